import { awaiting, type Job, perform, Reading } from '../deferral/reading';
import {
  type AnySchema,
  type DecodeOptions,
  type IfComplete,
  limitsOf,
  type Need,
  newBudget,
  objectOf,
} from '../engine';
import { type FileSource, storeOf } from '../sources/source';

/** Options of `decodeFrom`: those of `decode`, and two more. */
export interface SourceOptions extends DecodeOptions {
  /** Stops the read, and those of its deferred regions. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Allows bytes after the value, as `decodePrefix` does. */
  readonly prefix?: boolean | undefined;
}

/**
 * Decodes a file of any size, and reads only what it needs of it: `deferred` regions and areas are passed over. A source
 * that fails, gives too few bytes or changes its size is a `DecodeError` with the code `source`.
 * @example
 * const movie = await decodeFrom(Mp4, await open('film.mp4'));
 */
export async function decodeFrom<Value, Needs extends Need = never>(
  schema: AnySchema<Value, Needs>,
  source: IfComplete<Needs, FileSource>,
  options?: SourceOptions,
): Promise<Value> {
  const [{ codec }, limits, signal] = [objectOf(schema).runner, limitsOf(options), options?.signal];
  signal?.throwIfAborted();
  const store = await storeOf(source);
  const fills = options?.prefix === true ? undefined : 'input';
  const job: Job = {
    codec,
    store,
    origin: 0,
    start: 0,
    end: store.size,
    limits,
    budget: newBudget(store.size),
    depth: 0,
    fills,
    signal,
  };
  return (await awaiting(perform(new Reading(job), signal, {}))) as Value;
}
