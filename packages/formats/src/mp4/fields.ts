// Fields that many boxes have.
import * as b from '@bitloom/core';

export const FourCC = b.string(4, 'latin1');
export const U64 = b.safeInteger(b.u64be);

/** The start of a FullBox. */
export const Version = b.value('version', b.withDefault(b.u8, 0));
export const Full = b.alias(Version, b.value('flags', b.withDefault(b.u24be, 0)));

/** Bytes after the last field: those of a later revision, or the four zeros with which QuickTime ends a list. */
export const Trailing = b.value('trailing', b.withDefault(b.bytes(b.rest), new Uint8Array()));

/** A number of 32 bits in version 0 of a box, and of 64 in version 1. There it is signed, so "unknown" reads as −1. */
export const Time = b.match('version', { 0: b.u32be, 1: b.safeInteger(b.i64be) });

/** A time on the media's own clock, which for a live stream passes 2^53. */
export const Timestamp = b.match('version', {
  0: b.transform(b.u32be, { decode: (time) => BigInt(time), encode: (time: bigint) => Number(time) }),
  1: b.u64be,
});

/** Positions in the file, which follow the bytes that they point to. */
export const [Address32, Address64] = [b.address(b.u32be), b.address(U64)];

export const fixedPoint = (integer: b.Schema<number>, fractionBits: number): b.Schema<number> =>
  b.transform(integer, {
    decode: (stored) => stored / 2 ** fractionBits,
    encode: (value: number) => Math.round(value * 2 ** fractionBits),
  });

export const reserved = (length: number): b.Schema<Uint8Array, Uint8Array | undefined> =>
  b.withDefault(b.bytes(length), new Uint8Array(length));
