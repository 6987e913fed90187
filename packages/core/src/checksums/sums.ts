import { requireInteger } from '../engine';
import { placesOf } from '../numbers/integer';
import type { ByteOrder } from '../numbers/whole-bytes';
import { algorithmOf, type ChecksumAlgorithm } from './algorithm';

function addWords(sum: number, bytes: Uint8Array, start: number, end: number, position: number): number {
  let at = start;
  if (position & 1 && at < end) sum += bytes[at++];
  while (at < end - 1) {
    // The carries are folded in often enough to keep the sum a small integer.
    const stop = Math.min(end - 1, at + 16_000);
    for (; at + 6 < stop; at += 8) {
      const high = bytes[at] + bytes[at + 2] + bytes[at + 4] + bytes[at + 6];
      sum += (high << 8) + bytes[at + 1] + bytes[at + 3] + bytes[at + 5] + bytes[at + 7];
    }
    for (; at < stop; at += 2) sum += (bytes[at] << 8) | bytes[at + 1];
    sum = (sum & 0xffff) + (sum >>> 16);
  }
  if (at < end) sum += bytes[at] << 8;
  return (sum & 0xffff) + (sum >>> 16);
}

/**
 * The checksum of IPv4, TCP and UDP (RFC 1071), to be stored high byte first.
 * The bytes `00 01 f2 03 f4 f5 f6 f7` give 0x220d.
 */
export const internetChecksum: ChecksumAlgorithm = /* @__PURE__ */ algorithmOf({
  width: 16,
  initial: 0,
  update: addWords,
  finish: (sum: number) => ~(sum + (sum >>> 16)) & 0xffff,
  // Ones' complement has two zeros.
  twins: [0, 0xffff],
});

/** The most bytes whose sums stay below 2^31 before they are reduced. */
const ADLER_RUN = 3800;

function addAdler(state: number, bytes: Uint8Array, start: number, end: number): number {
  let low = state & 0xffff;
  let high = state >>> 16;
  for (let at = start; at < end; low %= 65521, high %= 65521) {
    for (const stop = Math.min(end, at + ADLER_RUN); at < stop; at++) high = (high + (low += bytes[at])) | 0;
  }
  return (high << 16) | low;
}

/** The checksum of zlib streams (RFC 1950). The ASCII text `123456789` gives 0x091e01de. */
export const adler32: ChecksumAlgorithm = /* @__PURE__ */ algorithmOf({
  width: 32,
  initial: 1,
  update: addAdler,
  finish: (state: number) => state >>> 0,
});

/**
 * The sum of words of `bytes` bytes, kept to that size. A last partial word is filled with zeros. The value is a
 * `bigint` for words of 7 or 8 bytes.
 * @example
 * const sum = modularSum(2, 'big')();
 * sum.write(Uint8Array.of(0xff, 0xff, 0x00, 0x03)); // sum.value is 2
 */
export function modularSum<Bytes extends number>(
  bytes: Bytes,
  order: ByteOrder = 'big',
): ChecksumAlgorithm<number extends Bytes ? number | bigint : Bytes extends 7 | 8 ? bigint : number> {
  requireInteger(bytes, 'a number of bytes', 1, 8);
  const places = placesOf(bytes, order);
  const width = bytes * 8;

  /** The total of the bytes that stand at one place of their words. */
  const totalAt = (place: number, data: Uint8Array, start: number, end: number, position: number): number => {
    let total = 0;
    for (let at = start + ((place + bytes - (position % bytes)) % bytes); at < end; at += bytes) total += data[at];
    return total;
  };

  if (bytes <= 4) {
    return algorithmOf<number, number>({
      width,
      initial: 0,
      update(sum, data, start, end, position) {
        let added = 0;
        for (const place of places) added = (added << 8) + totalAt(place, data, start, end, position);
        return (sum + added) | 0;
      },
      finish: (sum) => (sum << (32 - width)) >>> (32 - width),
    }) as never;
  }
  return algorithmOf<bigint, number | bigint>({
    width,
    initial: 0n,
    update: (sum, ...range) =>
      BigInt.asUintN(
        width,
        sum + places.reduce((added, place) => (added << 8n) + BigInt(totalAt(place, ...range)), 0n),
      ),
    finish: (sum) => (bytes > 6 ? sum : Number(sum)),
  }) as never;
}
