import { NARROW_BITS, NARROW_RANGE, NUMBER_BITS, powerOfTwo } from '../widths.js';
import type { BitInput } from './input.js';

/** Which end of a buffer the bits that are read go to. */
export type Alignment = 'left' | 'right';

/** Reads 0 to 32 bits that have been requested, as a signed 32-bit integer, which needs no box on the heap. */
export function takeInt32(input: BitInput, width: number): number {
  if (width <= NARROW_BITS) return input.take(width);
  const first = input.take(NARROW_BITS);
  const rest = input.take(width - NARROW_BITS);
  return input.layout.lowFirst ? first | (rest << NARROW_BITS) : (first << (width - NARROW_BITS)) | rest;
}

/** Reads 0 to 53 bits that have been requested. */
export function takeNumber(input: BitInput, width: number): number {
  if (width <= 32) return takeInt32(input, width) >>> 0;
  const restWidth = width - NARROW_BITS;
  const first = input.take(NARROW_BITS);
  const rest = takeNumber(input, restWidth);
  return input.layout.lowFirst ? first + rest * NARROW_RANGE : first * powerOfTwo(restWidth) + rest;
}

/** Works by halves, since adding one piece at a time would take quadratic time. */
export function takeBig(input: BitInput, width: number): bigint {
  if (width <= NUMBER_BITS) return BigInt(takeNumber(input, width));
  const firstWidth = width >> 1;
  const first = takeBig(input, firstWidth);
  const rest = takeBig(input, width - firstWidth);
  return input.layout.lowFirst ? first | (rest << BigInt(firstWidth)) : (first << BigInt(width - firstWidth)) | rest;
}

/** Requests and copies up to `count` bytes that start `skipBits` after the cursor, which stays. */
export function peekWholeBytes(input: BitInput, count: number, skipBits: number): Uint8Array<ArrayBuffer> {
  const found = count === 0 ? 0 : input.request(skipBits + count * 8);
  const bytes = new Uint8Array(Math.max(0, Math.floor((found - skipBits) / 8)));
  input.copyBytes(input.cursor + skipBits, bytes, 0, bytes.length);
  input.markTaken(input.cursor + found);
  return bytes;
}

/** Reads `count` bits to one end of `target`, packed in the input's bit order. */
export function takeInto(input: BitInput, target: Uint8Array, count: number, alignment: Alignment): void {
  const whole = Math.floor(count / 8);
  const odd = count % 8;
  if (alignment === 'left') {
    input.takeBytes(target, 0, whole);
    if (odd > 0) target[whole] = input.take(odd) << (input.layout.lowFirst ? 0 : 8 - odd);
    return;
  }
  const start = target.length - whole;
  const partial = input.take(odd) << (input.layout.lowFirst ? 8 - odd : 0);
  input.takeBytes(target, start, whole);
  target.fill(0, 0, start);
  if (odd > 0) target[start - 1] = partial;
}
