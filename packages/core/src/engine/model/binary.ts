import { DecodeError } from '../../errors/errors';
import { expected, tagOf } from '../../errors/wording';

/** Bytes to decode: a `Uint8Array` or `Buffer`, any other view, or a whole `ArrayBuffer`. */
export type BinaryInput = ArrayBufferView | ArrayBufferLike;

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || isViewOf(value, 'Uint8Array');
}

export function isViewOf(value: unknown, className: string): boolean {
  return ArrayBuffer.isView(value) && tagOf(value) === className;
}

/** The same memory as bytes, or `undefined` for what is not binary. */
export function asBytes(input: unknown): Uint8Array | undefined {
  if (input instanceof Uint8Array) return input;
  try {
    if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    return tagOf(input).endsWith('ArrayBuffer') ? new Uint8Array(input as ArrayBuffer) : undefined;
  } catch {
    // A buffer that was transferred away has no bytes left.
    return new Uint8Array();
  }
}

export function inputBytes(input: unknown, offset = 0): Uint8Array {
  const bytes = asBytes(input);
  if (bytes) return bytes;
  throw new DecodeError('wrong-type', expected('a Uint8Array, another view or an ArrayBuffer', input), [], offset);
}

/** Unlike `subarray`, this gives a plain `Uint8Array` for a `Buffer` too. */
export function viewOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  return length === 0 ? new Uint8Array() : new Uint8Array(bytes.buffer, bytes.byteOffset + start, length);
}
