import { BitStreamError, type BitStreamErrorCode, unexpected } from './error.js';

/** Bytes in memory. Of a view, only the part that it covers is used. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

export function isBytes(value: unknown): value is Bytes {
  if (ArrayBuffer.isView(value)) return true;
  // The tag also recognises buffers of other realms, and works where SharedArrayBuffer is not defined.
  const tag = Object.prototype.toString.call(value);
  return tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]';
}

/**
 * Whether `bytes` has `size` bytes or more. Its `length` cannot tell: in Node 20, optimised code that has met a
 * resizable buffer gives the old length of a detached one.
 */
export function holds(bytes: Uint8Array, size: number): boolean {
  return size === 0 || (bytes[size - 1] as number | undefined) !== undefined;
}

/** The same memory as a `Uint8Array`, or `undefined` if it is lost: detached, or shrunk to before a view's end. */
export function viewOf(bytes: Bytes): Uint8Array | undefined {
  if (bytes instanceof Uint8Array && holds(bytes, 1)) return bytes;
  try {
    if (!ArrayBuffer.isView(bytes)) return new Uint8Array(bytes);
    // A typed array that has lost its memory looks empty, but its methods throw.
    if ('length' in bytes) Uint8Array.prototype.at.call(bytes, 0);
    return bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  } catch {
    return undefined;
  }
}

export function lostMemory(code: BitStreamErrorCode, position: number | undefined): BitStreamError {
  const message = 'The buffer was detached or has shrunk, as when it is transferred or WebAssembly memory grows';
  return new BitStreamError(code, message, position);
}

export function checkBytes(value: unknown, stream: { readonly position: number }): Uint8Array {
  if (!isBytes(value)) throw unexpected('invalid-argument', 'bytes, such as a Uint8Array', value, stream.position);
  const bytes = viewOf(value);
  if (bytes) return bytes;
  throw lostMemory('invalid-argument', stream.position);
}

/** A source or a sink is the user's code, and may have taken away the memory of an argument that had `size` bytes. */
export function checkStillThere(bytes: Uint8Array, size: number, position: number): void {
  if (!holds(bytes, size)) throw lostMemory('invalid-argument', position);
}

export function hasMethod(value: unknown, name: string): boolean {
  return value !== null && value !== undefined && typeof (value as Record<string, unknown>)[name] === 'function';
}
