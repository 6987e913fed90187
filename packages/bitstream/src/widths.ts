import { unexpected } from './error.js';

/** The widest value that fits one 32-bit word wherever in a byte it starts, with a bit to spare for shifts. */
export const NARROW_BITS = 24;
export const NARROW_RANGE = 0x1000000;

/** The widest integer that a `number` holds exactly. */
export const NUMBER_BITS = 53;

/** The widest `bigint` that all engines can make. */
export const BIG_BITS = 0x100000;

export const ANY_COUNT = 0x1fffffffffffff;

/** Whether `width` is one of 1 to `max`, in the form that compiles to a single comparison. */
export function isWithin(width: unknown, max: number): boolean {
  return typeof width === 'number' && (width | 0) === width && (width - 1) >>> 0 < max;
}

export function checkWidth(width: number, max: number, stream?: { readonly position: number }): void {
  if (Number.isInteger(width) && width >= 0 && width <= max) return;
  const expected = max === ANY_COUNT ? 'a count that is a whole number' : `a width of 0 to ${max} bits`;
  throw unexpected('invalid-width', expected, width, stream?.position);
}

/**
 * An integer with its low `width` bits set. A `number` width goes up to 53; pass a `bigint` for more.
 *
 * @example
 * bitMask(12); // 0xfff
 * bitMask(64n); // 0xffffffffffffffffn
 */
export function bitMask(width: number): number;
/** A `bigint` with its low `width` bits set. */
export function bitMask(width: bigint): bigint;
export function bitMask(width: number | bigint): number | bigint {
  if (typeof width === 'bigint') {
    checkWidth(Number(width), BIG_BITS);
    return (1n << width) - 1n;
  }
  checkWidth(width, NUMBER_BITS);
  return powerOfTwo(width) - 1;
}

/** Exact up to 2^60. The language lets `**` approximate, and shifts are faster. */
export function powerOfTwo(exponent: number): number {
  return exponent <= 30 ? 1 << exponent : (1 << (exponent - 30)) * 0x40000000;
}
