import { DecodeError, EncodeError, type Path } from '../../errors/errors';
import { isExhaustion } from '../../errors/exhaustion';
import type { Cursor } from './cursor';

/** A failure on its way out of the plain form. An attempt may drop it, so it spares the cost of an `Error`. */
export class Fault {
  constructor(
    readonly code: string,
    readonly detail: string,
    readonly path: Path,
    readonly options?: ErrorOptions,
    /** On decode: where the fault is and how far reading had come, from the start of the input. */
    readonly offset = 0,
    readonly reached = 0,
  ) {}
}

/** For an error that a user's code lets pass: its fault and, on decode, the bytes that its offset counts in. */
export const origins = new WeakMap<object, { readonly fault: Fault; readonly input: Uint8Array | undefined }>();

/** What users get for something that the plain form threw. `input` is given on decode. */
export function errorOf(thrown: unknown, cursor: Cursor, input?: Uint8Array): unknown {
  const fault = isExhaustion(thrown)
    ? cursor.fault('limit', `too large or too deep for this platform (${thrown.message})`, { cause: thrown })
    : thrown;
  if (!(fault instanceof Fault)) return fault;
  const { code, detail, path, offset, options } = fault;
  const error = input
    ? new DecodeError(code as never, detail, path, offset, options)
    : new EncodeError(code as never, detail, path, options);
  origins.set(error, { fault, input });
  return error;
}
