import { unexpected } from './error.js';

/** Bytes in memory. Of a view, only the part that it covers is used. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The same memory as a `Uint8Array`, or `undefined` if `value` is not bytes. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // The tag also recognises buffers of other realms, and works where SharedArrayBuffer is not defined.
  const tag = Object.prototype.toString.call(value);
  const isBuffer = tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBufferLike) : undefined;
}

export function checkBytes(value: unknown, stream: { readonly position: number }): Uint8Array {
  const bytes = asBytes(value);
  if (bytes) return bytes;
  throw unexpected('invalid-argument', 'bytes, such as a Uint8Array', value, stream.position);
}

export function hasMethod(value: unknown, name: string): boolean {
  return value !== null && value !== undefined && typeof (value as Record<string, unknown>)[name] === 'function';
}
