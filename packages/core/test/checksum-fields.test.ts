import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';
import { ascii, Chunk, IEND } from './support/samples';

const byteSum = b.modularSum(1);
const [x, y] = [b.value('x', b.u8), b.value('y', b.u8)];

describe('the CRC of a PNG chunk', () => {
  test('is computed anew after an edit', () => {
    const input = { ...Chunk.decode(hex(IEND)), type: 'tEXt', data: ascii('a\0b') };
    const crc = gzipSync('tEXta\0b').subarray(-8).readUInt32LE();
    const digits = `00000003 74455874 610062 ${crc.toString(16).padStart(8, '0')}`;
    roundTrip(Chunk, { ...input, length: 3, crc }, digits, { input });
  });

  test('catches every flipped bit that it covers', () => {
    for (let bit = 32; bit < 96; bit++) {
      const bytes = hex(IEND);
      bytes[bit >> 3] ^= 1 << (bit & 7);
      const isStillText = bit >= 64 || (bit & 7) < 7;
      if (isStillText) expect(decodeError(Chunk, bytes)).toMatchObject({ code: 'checksum', path: ['crc'], offset: 8 });
    }
  });

  test('is an ordinary field with checksums: false', () => {
    const options = { checksums: false };
    const bytes = hex('00000000 49454e44 00000007');
    const chunk = Chunk.decode(bytes, options);
    expect(chunk.crc).toBe(7);
    expect(Chunk.decodePrefix(bytes, options).value).toEqual(chunk);
    expect(Chunk.decodeInto({}, bytes, options)).toEqual(chunk);
    expect(Chunk.encode({ ...chunk, length: 5 }, options)).toEqual(bytes);
    const [target, sent] = [new Uint8Array(12), [] as Uint8Array[]];
    Chunk.encodeInto(chunk, target, 0, options);
    Chunk.write(chunk, { write: (piece) => sent.push(piece) }, options);
    expect([target, ...sent]).toEqual([bytes, bytes]);
    expect(encodeError(Chunk, { type: 'IEND', data: hex('') }, options).code).toBe('missing-field');
    expect(Chunk.safeDecode(bytes).ok).toBe(false);
  });
});

test('an IPv4 header covers its own checksum, a bit field and a derived length', () => {
  const Header = b.struct(
    b.bitField(b.u8, b.value('version', b.bits(4)), b.value('ihl', b.bits(4))),
    b.value('before', b.bytes(9)),
    b.checksum('sum', b.u16be, b.internetChecksum, { from: 'version', to: 'options' }),
    b.value('addresses', b.bytes(8)),
    b.value('options', b.bytes(b.from('ihl', { scale: 4, offset: -20 }))),
  );
  const [before, addresses] = ['00 0073 0000 4000 4011', 'c0a80001 c0a800c7'];
  const input = { version: 4, before: hex(before), addresses: hex(addresses), options: hex('') };
  roundTrip(Header, { ...input, ihl: 5, sum: 0xb861 }, `45 ${before} b861 ${addresses}`, { input });
  // The longer header adds 0100 + 0101 + 0100 to the sum.
  const longer = Header.encode({ ...input, options: hex('01010100') });
  expect(longer).toEqual(hex(`46 ${before} b560 ${addresses} 01010100`));
});

test('a checksum may come before all that it covers', () => {
  const Leading = b.struct(b.checksum('sum', b.u8, byteSum, { from: 'x', to: 'y' }), x, y);
  roundTrip(Leading, { sum: 3, x: 1, y: 2 }, '03 01 02', { input: { x: 1, y: 2 } });
  expect(decodeError(Leading, '04 01 02')).toMatchObject({ code: 'checksum', path: ['sum'], offset: 0 });
});

test('a checksum covers the final value of a length whose user comes after it', () => {
  for (const [schema, length, header] of [
    [b.u8, 2, '02 02'],
    [b.varuint, 130, '8201 83'],
  ] as const) {
    const Frame = b.struct(b.value('n', schema), b.checksum('sum', b.u8, byteSum), b.value('text', b.string('n')));
    expect(Frame.encode({ text: 'a'.repeat(length) })).toEqual(hex(header + '61'.repeat(length)));
  }
});

test('a checksum covers the final value of another, whichever comes first', () => {
  const inner = b.checksum('inner', b.u8, byteSum, { from: 'x', to: 'x' });
  const value = { x: 3, inner: 3, outer: 6 };
  roundTrip(b.struct(x, inner, b.checksum('outer', b.u8, byteSum)), value, '03 03 06', { input: { x: 3 } });
  const Leading = b.struct(b.checksum('outer', b.u8, byteSum, { from: 'inner', to: 'x' }), inner, x);
  roundTrip(Leading, value, '06 03 03', { input: { x: 3 }, plain: 'encode' });
});

test('by default a checksum starts with its own struct', () => {
  const Items = b.array(b.struct(x, b.checksum('sum', b.u8, byteSum)), b.u8);
  expect(toHex(Items.encode([{ x: 5 }, { x: 6 }]))).toBe('0205050606');
  expect(decodeError(Items, '02 0505 060b')).toMatchObject({ code: 'checksum', path: [1, 'sum'], offset: 4 });
});

test('a range may span a union, and a checksum may be optional', () => {
  const Message = b.struct(
    x,
    b.match('x', { 1: y, 2: b.alias() }),
    b.value('checked', b.bool),
    b.when('checked', b.checksum('sum', b.u8, byteSum, { from: 'x' })),
  );
  roundTrip(Message, { x: 1, y: 5, checked: true, sum: 7 }, '01 05 01 07', { input: { x: 1, y: 5, checked: true } });
  roundTrip(Message, { x: 2, checked: false }, '02 00');
});

test('a range may end at a field that is absent', () => {
  const Message = b.struct(x, b.when('x', y), b.checksum('sum', b.u8, byteSum, { from: 'x', to: 'y' }));
  roundTrip(Message, { x: 1, y: 2, sum: 3 }, '01 02 03');
  roundTrip(Message, { x: 0, sum: 0 }, '00 00');
});

test('a checksum may be a bigint', () => {
  const Wide = b.struct(
    b.value('text', b.string(9)),
    b.checksum('crc', b.u64le, b.crc({ width: 64, poly: 0x42f0e1eba9ea3693n })),
  );
  roundTrip(Wide, { text: '123456789', crc: 0x6c40df5f0b497347n }, '313233343536373839 4773490b5fdf406c');
  roundTrip(b.struct(x, b.checksum('sum', b.u64be, byteSum)), { x: 5, sum: 5n }, '05 0000000000000005');
});

test('an algorithm may be a hash of the platform', () => {
  function sha1() {
    const hash = createHash('sha1');
    return {
      write: (bytes: Uint8Array) => hash.update(bytes),
      get value() {
        return new Uint8Array(hash.copy().digest());
      },
    };
  }
  const Signed = b.struct(b.value('text', b.string(3)), b.checksum('hash', b.bytes(20), sha1));
  const digest = 'a9993e364706816aba3e25717850c26c9cd0d89d';
  roundTrip(Signed, { text: 'abc', hash: hex(digest) }, `616263 ${digest}`, { input: { text: 'abc' } });
  expect(decodeError(Signed, `616264 ${digest}`).code).toBe('checksum');
});

test('a checksum that does not fit its field is not cut down', () => {
  const Narrow = b.struct(
    x,
    b.checksum('sum', b.u8, () => ({ write: () => undefined, value: 256 })),
  );
  expect(encodeError(Narrow, { x: 1 })).toMatchObject({ code: 'out-of-range', path: ['sum'] });
});

test('a checksum that reaches the cut of a region passes as it is', () => {
  const body = b.alias(
    b.checksum('sum', b.u8, byteSum, { from: 'data', to: 'data' }),
    b.value('data', b.bytes(b.rest)),
  );
  const Captured = b.sized(b.u8, body, { shortfall: 'cut' });
  roundTrip(Captured, { sum: 6, data: hex('0102'), cut: 1 }, '04 06 0102');
  expect(decodeError(Captured, '03 06 0102').code).toBe('checksum');
});
