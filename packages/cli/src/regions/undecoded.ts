import { DecodeError, type Deferred } from '@bitloom/core';
import { regionsIn } from './walk';

/** Stands for a deferred region that does not decode, by its stored bytes. */
export class Undecoded {
  constructor(readonly bytes: Uint8Array) {}
}

export type UndecodedRegions = ReadonlyMap<unknown, Undecoded>;

/** Why a region does not decode, if it does not. */
export function errorIn(region: Deferred<unknown>): DecodeError | undefined {
  try {
    region.get();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

/** Loads all regions in a value. Gives those that do not decode, and the error of the first. */
export async function loadRegions(value: unknown): Promise<{ undecoded: UndecodedRegions; error?: DecodeError }> {
  const undecoded = new Map<unknown, Undecoded>();
  let first: DecodeError | undefined;
  for (const region of regionsIn(value)) {
    const error = errorIn(region);
    if (!error) continue;
    first ??= error;
    undecoded.set(region, new Undecoded(new Uint8Array(await new Response(region.stream()).arrayBuffer())));
  }
  return first ? { undecoded, error: first } : { undecoded };
}
