import { deflateRawSync, constants } from 'node:zlib';
import { runInNewContext } from 'node:vm';
import { bitMask, BitReader } from '@bitloom/bitstream';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { failure } from './model.js';

describe('exact reads', () => {
  test('33 bits do not wrap at 32', () => {
    expect(new BitReader(hex('aa aa aa aa 80')).readBits(33)).toBe(0x155555555);
  });

  test('five ones are -1 when signed', () => {
    expect(new BitReader(hex('f8')).readSigned(5)).toBe(-1);
  });

  test('the extremes of 32, 53 and 64 bits are exact', () => {
    const ones = () => new BitReader(hex('ff'.repeat(8)));
    const lowest = () => new BitReader(hex('80'.padEnd(16, '0')));
    expect([ones().readBits(32), ones().readBits(53), ones().readBigBits(64)]).toEqual([
      2 ** 32 - 1,
      2 ** 53 - 1,
      2n ** 64n - 1n,
    ]);
    expect([lowest().readSigned(32), lowest().readSigned(53), lowest().readBigSigned(64)]).toEqual([
      -(2 ** 31),
      -(2 ** 52),
      -(2n ** 63n),
    ]);
  });

  test('wide fields follow narrow ones', () => {
    const reader = new BitReader(hex('08 2f 00 00 06 82 a2 0a 70'));
    expect([8, 8, 32, 24].map((width) => reader.readBits(width))).toEqual([8, 47, 1666, 10619504]);
  });

  test('a byte after one bit is not realigned', () => {
    const reader = new BitReader(hex('7b 2d'));
    expect([reader.readBits(1), reader.readByte()]).toEqual([0, 246]);
  });

  test('little-endian blocks of 16 bits give PDP-11 order', () => {
    expect(new BitReader(hex('0a 0b 0c 0d'), { block: 'u16le' }).readBits(32)).toBe(0x0b0a0d0c);
    expect(toHex(new BitReader(hex('0a 0b 0c 0d'), { block: 'u16le' }).readBytes(4))).toBe('0b0a0d0c');
  });

  test('a word follows the bit order', () => {
    expect(new BitReader(hex('12 34')).readWord()).toBe(0x1234);
    expect(new BitReader(hex('12 34'), { order: 'lsb' }).readWord()).toBe(0x3412);
  });

  test('readBytes gives a copy', () => {
    const bytes = Buffer.alloc(40, 1);
    new BitReader(bytes).readBytes(40).fill(2);
    expect(bytes).toEqual(Buffer.alloc(40, 1));
  });

  test("low bit first reads zlib's DEFLATE blocks", () => {
    const stored = new BitReader(deflateRawSync('bits', { level: 0 }), { order: 'lsb' });
    expect([stored.readBits(1), stored.readBits(2)]).toEqual([1, 0]);
    stored.align();
    expect([stored.readWord(), stored.readWord()]).toEqual([4, 0xffff - 4]);
    expect(Buffer.from(stored.readBytes(4)).toString()).toBe('bits');

    // RFC 1951, 3.2.6: the fixed codes of literals below 144 count up from 0x30, and are sent high bit first.
    const fixed = new BitReader(deflateRawSync('bits', { strategy: constants.Z_FIXED }), { order: 'lsb' });
    const code = (width: number) => parseInt(Array.from({ length: width }, () => fixed.readBits(1)).join(''), 2);
    expect([fixed.readBits(1), fixed.readBits(2)]).toEqual([1, 1]);
    expect(String.fromCharCode(...[8, 8, 8, 8].map((width) => code(width) - 0x30))).toBe('bits');
    expect(code(7)).toBe(0);
  });
});

describe('short reads', () => {
  test('stand where the full read would have put them', () => {
    expect(new BitReader(hex('ab')).readUpTo(12)).toEqual({ value: 0xab0, count: 8 });
    expect(new BitReader(hex('ab'), { order: 'lsb' }).readUpTo(12)).toEqual({ value: 0x0ab, count: 8 });
    expect(new BitReader(hex('ab')).readBigUpTo(64)).toEqual({ value: 0xabn << 56n, count: 8 });
  });

  test.each([
    ['readBitsInto', 12, 'left', 'abc0ee', 12],
    ['readBitsInto', 12, 'right', '000abc', 12],
    ['readBitsInto', 99, 'right', 'abcdef', 24],
    ['readBytesInto', 2, 'left', 'abcdee', 2],
    ['readBytesInto', 2, 'right', '00abcd', 2],
    ['readBytesInto', 9, 'left', 'abcdef', 3],
  ] as const)('%s of %i to the %s gives %s', (method, count, alignment, expected, read) => {
    const target = hex('ee ee ee');
    expect(new BitReader(hex('ab cd ef 12'))[method](target, count, alignment)).toBe(read);
    expect(toHex(target)).toBe(expected);
  });

  test('of whole bytes leave the last few bits', () => {
    const reader = new BitReader(hex('ab cd ef'));
    const target = new Uint8Array(4);
    reader.discardBits(4);
    expect(reader.readBytesInto(target, 4)).toBe(2);
    expect(toHex(target)).toBe('bcde0000');
    expect(reader.readUpTo(4)).toEqual({ value: 0xf, count: 4 });
  });
});

describe('bytes in memory', () => {
  const { buffer } = hex('ff ff 12 34 ff ff');
  const shared = new SharedArrayBuffer(2);
  new Uint8Array(shared).set([0x12, 0x34]);

  test.each([
    ['a Uint8Array with an offset', new Uint8Array(buffer, 2, 2)],
    ['a Buffer', Buffer.from(buffer, 2, 2)],
    ['a DataView', new DataView(buffer, 2, 2)],
    ['a Uint16Array', new Uint16Array(buffer, 2, 1)],
    ['an ArrayBuffer', buffer.slice(2, 4)],
    ['a SharedArrayBuffer', shared],
    ['a view of another realm', runInNewContext('Uint8Array.of(0x12, 0x34)') as Uint8Array],
    ['a buffer of another realm', runInNewContext('Uint8Array.of(0x12, 0x34).buffer') as ArrayBuffer],
  ])('%s is read, and nothing outside it', (_, source) => {
    expect(new BitReader(source).readUpTo(32)).toEqual({ value: 0x12340000, count: 16 });
  });

  test('an incomplete last block is never delivered, nor passed off as a clean end', () => {
    const reader = new BitReader(hex('34 12 56'), { block: 'u16le' });
    expect(reader.readUpTo(24)).toEqual({ value: 0x123400, count: 16 });
    expect(reader.fullyConsumed).toBe(false);
    expect(failure(() => reader.readUpTo(8)).message).toBe(
      'Expected 8 bits, found 0 and an incomplete block (at bit 16)',
    );
  });
});

test('bitMask sets the low bits', () => {
  for (let width = 0; width <= 53; width++) expect(bitMask(width)).toBe(parseInt(`0${'1'.repeat(width)}`, 2));
  expect([bitMask(0n), bitMask(64n)]).toEqual([0n, 0xffff_ffff_ffff_ffffn]);
  for (const width of [-1, 54, 0.5, NaN]) expect(failure(() => bitMask(width)).code).toBe('invalid-width');
  for (const width of [-1n, 2n ** 40n]) expect(failure(() => bitMask(width)).code).toBe('invalid-width');
});
