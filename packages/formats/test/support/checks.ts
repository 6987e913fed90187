import * as b from '@bitloom/core';
import { expect } from 'vitest';
import { toHex } from '../../../../test-support/hex';

/** Decodes, and checks that the same bytes come back. */
export function roundTrip<Out extends In, In>(schema: b.Schema<Out, In>, bytes: Uint8Array): Out {
  const value = schema.decode(bytes);
  expect(toHex(schema.encode(value))).toBe(toHex(bytes));
  return value;
}

/** The lengths to which a file can be cut and still decode. Anything but a `DecodeError` is thrown. */
export function cutsThatDecode(schema: b.Schema<unknown, never>, bytes: Uint8Array): number[] {
  return Array.from(bytes.keys()).filter((length) => schema.safeDecode(bytes.subarray(0, length)).ok);
}

export function flipBit(bytes: Uint8Array, index: number, bit = 0): Uint8Array {
  return bytes.with(index, bytes[index] ^ (1 << bit));
}

export function concat(...pieces: (Uint8Array | string)[]): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece))),
  );
}

export function uint32(value: number, order: 'BE' | 'LE'): Uint8Array {
  const bytes = Buffer.alloc(4);
  bytes[`writeUInt32${order}`](value);
  return bytes;
}

/** As `toEqual`, and quick for long files. */
export function expectSame(actual: Uint8Array, expected: Uint8Array): void {
  if (Buffer.compare(actual, expected) !== 0) expect(toHex(actual)).toBe(toHex(expected));
}
