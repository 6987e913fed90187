// What is done to bytes before their type reads them.
import * as b from '@bitloom/core';
import { compareBytes } from './values';

/** `process: xor(key)`. */
export function xor(key: number | bigint | Uint8Array): b.Conversion {
  const mask = typeof key === 'object' ? key : Uint8Array.of(Number(BigInt(key) & 0xffn));
  const flip = (bytes: Uint8Array): Uint8Array => Uint8Array.from(bytes, (byte, i) => byte ^ mask[i % mask.length]);
  return { decode: flip, encode: flip };
}

/** `process: rol(bits)`. */
export function rotateLeft(bits: number): b.Conversion {
  const by = (count: number) => (bytes: Uint8Array) =>
    Uint8Array.from(bytes, (byte) => (byte << count) | (byte >> (8 - count)));
  return { decode: by(bits & 7), encode: by(-bits & 7) };
}

/** `process: ror(bits)`. */
export function rotateRight(bits: number): b.Conversion {
  return rotateLeft(-bits);
}

/** `terminator`, `include` and `pad-right` of an attribute that has a size. */
export interface Trimming {
  /** The data ends here. One of several bytes is looked for at multiples of its length. */
  readonly terminator?: number | Uint8Array;
  /** The terminator is part of the data. */
  readonly include?: boolean;
  /** The byte that fills the room behind the data. */
  readonly pad?: number;
}

function indexOf(bytes: Uint8Array, mark: Uint8Array): number {
  if (mark.length < 2) return mark.length === 0 ? -1 : bytes.indexOf(mark[0]);
  for (let at = 0; at + mark.length <= bytes.length; at += mark.length)
    if (mark.every((byte, i) => bytes[at + i] === byte)) return at;
  return -1;
}

function trimming({ terminator = new Uint8Array(0), include = false, pad }: Trimming, size?: number): b.Conversion {
  const mark = typeof terminator === 'number' ? Uint8Array.of(terminator) : terminator;
  const decode = (stored: Uint8Array): Uint8Array => {
    const at = indexOf(stored, mark);
    if (at >= 0) return stored.subarray(0, include ? at + mark.length : at);
    let end = stored.length;
    while (end > 0 && stored[end - 1] === pad) end--;
    return stored.subarray(0, end);
  };
  const encode = (bytes: Uint8Array): Uint8Array => {
    const ended = bytes.length + (include ? 0 : mark.length);
    const stored = new Uint8Array(Math.max(size ?? ended, bytes.length)).fill(pad ?? 0);
    stored.set(bytes);
    if (!include && ended <= stored.length) stored.set(mark, bytes.length);
    if (compareBytes(decode(stored), bytes) !== 0)
      throw new Error('its terminator or padding would not give this data back');
    return stored;
  };
  return { decode, encode };
}

/** Cuts off a terminator and padding, and on encode fills up to `size` again. */
export function trimmed(how: Trimming, size?: number): b.Conversion;
/** The same for a size that follows from other fields. */
export function trimmed<Needs extends b.Need>(
  how: Trimming,
  size: b.AnySchema<number | bigint, Needs>,
): b.Computed<b.Conversion, Needs>;
export function trimmed(how: Trimming, size?: number | b.AnySchema): unknown {
  if (typeof size !== 'object') return trimming(how, size);
  return b.computed([size as b.Computed<number | bigint>], (bytes) => trimming(how, Number(bytes)));
}

/** For a terminator that is part of the data, and yet left for what follows. */
export function endingWith(terminator: Uint8Array): b.Conversion {
  return {
    decode(stored) {
      const bytes = new Uint8Array(stored.length + terminator.length);
      bytes.set(stored);
      bytes.set(terminator, stored.length);
      return bytes;
    },
    encode(bytes) {
      if (compareBytes(bytes.subarray(-terminator.length), terminator) !== 0)
        throw new Error('the data must end with its terminator');
      return bytes.subarray(0, -terminator.length);
    },
  };
}
