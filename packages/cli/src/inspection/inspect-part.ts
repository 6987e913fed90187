// `inspect` wants all bytes in one array. An array of zeros takes no memory until it is written to, so for one part of a
// large file it is filled only where decoding that part has read.
import { constants } from 'node:buffer';
import * as b from '@bitloom/core';
import { Failure } from '../failure';
import type { Input } from '../io/input';
import { fieldAt } from '../paths/field-at';
import { valueAt } from '../paths/value-at';
import { errorIn } from '../regions/undecoded';
import { regionsIn } from '../regions/walk';
import type { Format } from '../schemas/format';

/** A dump shows no more than this of one field. */
const SHOWN_BYTES = 64;

const keyOf = ({ offset, length }: b.ByteRange): string => `${offset}+${length}`;

export interface InspectedPart {
  readonly inspection: b.Inspection<unknown>;
  readonly field: b.InspectedField;
  /** That of the first region in it that does not decode. */
  readonly error?: b.DecodeError | undefined;
}

/** Inspects one part without reading the rest. Gives `undefined` where only the whole file can tell what is wrong. */
export async function inspectPart(
  input: Input,
  { schema }: Format,
  options: b.InspectOptions,
  path: b.Path,
  maxItems: number,
): Promise<InspectedPart | undefined> {
  if (input.size > constants.MAX_LENGTH) return undefined;
  const bytes = new Uint8Array(input.size);
  const read = (offset: number, length: number): Uint8Array => {
    const piece = input.read(offset, length);
    bytes.set(piece, offset);
    return piece;
  };
  const entered = new Set<string>();
  const enter = (node: unknown): void => {
    for (let region = node; region instanceof b.Deferred; region = region.get()) entered.add(keyOf(region));
  };
  try {
    const whole = await b.decodeFrom(schema, { size: input.size, read }, options);
    const regions = [...regionsIn(valueAt(input.name, whole, path, enter), maxItems)];
    for (const region of regions) entered.add(keyOf(region));
    const inspection = b.inspect(schema, bytes, { ...options, enters: (region) => entered.has(keyOf(region)) });
    if (!inspection.ok) return undefined;
    const field = fieldAt(input.name, inspection.root, path);
    // Decoding passes over some bytes that a dump shows, such as padding.
    for (const pending = [field]; pending.length > 0;) {
      const { bitOffset, bitLength, children, convertedBytes } = pending.pop() as b.InspectedField;
      read(Math.floor(bitOffset / 8), Math.min(SHOWN_BYTES, Math.ceil(bitLength / 8)));
      if (!convertedBytes) for (const child of children) pending.push(child);
    }
    return { inspection, field, error: regions.map(errorIn).find(Boolean) };
  } catch (error) {
    if (error instanceof b.DecodeError || error instanceof Failure) return undefined;
    throw error;
  }
}
