import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, readSharedJson } from '../../../test-support/shared-files';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';
import { piecesOf } from './support/samples';

const blocks = ['u8', 'u16be', 'u16le', 'u32be', 'u32le', 'u64be', 'u64le'] as const;
type Block = (typeof blocks)[number];
type Order = 'msb' | 'lsb';
type Field = [width: number, value: bigint];

/** Packs by way of a text of ones and zeros. */
function model(block: Block, order: Order, fields: Field[]) {
  const mirror = (digits: string) => (order === 'msb' ? digits : digits.split('').reverse().join(''));
  const size = parseInt(block.slice(1));
  const stream = fields.map(([width, value]) => mirror(value.toString(2).padStart(width, '0'))).join('');
  const words = (stream.match(new RegExp(`.{1,${size}}`, 'g')) ?? []).map((word) => mirror(word.padEnd(size, '0')));
  const digits = words.map((word) =>
    BigInt(`0b${word}`)
      .toString(16)
      .padStart(size / 4, '0'),
  );
  const bytes = piecesOf(hex(digits.join('')), size / 8);
  return bytes.map((word) => toHex(block.endsWith('le') ? word.reverse() : word)).join('');
}

function packedAs(block: Block, order: Order, fields: Field[]) {
  const schemas = fields.map(([width]): b.Schema<unknown, never> => (width > 53 ? b.bigBits(width) : b.bits(width)));
  return b.bitField({ block: b[block], order }, b.value('all', b.tuple(...schemas)));
}

function expectPacked(block: Block, order: Order, fields: Field[], digits: string) {
  const values = fields.map(([width, value]) => (width > 53 ? value : Number(value)));
  roundTrip(packedAs(block, order, fields), { all: values }, digits);
}

describe.each(blocks)('blocks of %s', (block) => {
  test.each(['msb', 'lsb'] as const)('agree with a model at every width, %s first', (order) => {
    for (let width = 1; width <= 66; width++) {
      const top = 1n << BigInt(width - 1);
      const fields: Field[] = [
        [1 + (width % 7), 1n],
        [width, top | (0x9e3779b97f4a7c15n % top)],
        [3, 6n],
      ];
      expectPacked(block, order, fields, model(block, order, fields));
    }
  });
});

test.skipIf(!hasSharedFiles)('the recorded bit streams hold, but a value that is too wide is refused', () => {
  const { cases } = readSharedJson('vectors/block-bit-stream.json') as {
    cases: { block: Block; writes: { bits: number; value: string }[]; hex: string; overwide?: boolean }[];
  };
  expect(cases.length).toBeGreaterThan(0);
  for (const { block, writes, hex: digits, overwide } of cases) {
    const fields = writes.map(({ bits, value }): Field => [bits, BigInt(value)]);
    if (overwide) {
      const all = fields.map(([, value]) => Number(value));
      expect(encodeError(packedAs(block, 'msb', fields), { all }).code).toBe('out-of-range');
    }
    const lowBits = fields.map(([width, value]): Field => [width, BigInt.asUintN(width, value)]);
    expectPacked(block, 'msb', lowBits, digits);
  }
});

test.each([1, 2, 8, 31, 32, 33, 53])('%i bits hold their whole range and no more', (width) => {
  const Unsigned = b.bitField(b.u8, b.value('n', b.bits(width)));
  const Signed = b.bitField(b.u8, b.value('n', b.signedBits(width)));
  const half = 2 ** (width - 1);
  const packed = (n: number) => model('u8', 'msb', [[width, BigInt.asUintN(width, BigInt(n))]]);
  for (const n of [0, 2 * half - 1]) roundTrip(Unsigned, { n }, packed(n));
  for (const n of [-half, -1, half - 1]) roundTrip(Signed, { n }, packed(n));
  for (const n of [-1, 2 * half, 0.5]) expect(encodeError(Unsigned, { n }).code).toBe('out-of-range');
  for (const n of [-half - 1, half]) expect(encodeError(Signed, { n }).code).toBe('out-of-range');
});

describe('four bits into a byte', () => {
  const expectShifted = <Out, In>(schema: b.Schema<Out, In>, value: NoInfer<Out>, digits: string) => {
    const Shifted: b.AnySchema = b.tuple(b.bitField(b.u8, b.value('first', b.bits(4)), b.value('value', schema)));
    roundTrip(Shifted as b.Schema<unknown>, [{ first: 15, value }], `f${digits}0`);
  };

  test('numbers work', () => {
    expectShifted(b.u16le, 0x1234, '3412');
    expectShifted(b.i64be, -2n, 'fffffffffffffffe');
    expectShifted(b.f32be, -2.5, 'c0200000');
    expectShifted(b.varuint, 300, 'ac02');
    expectShifted(b.bool, true, '01');
  });

  test('bytes, text and collections work', () => {
    expectShifted(b.bytes(b.u8), hex('cafe'), '02cafe');
    expectShifted(b.cstring, 'né', '6ec3a900');
    expectShifted(b.paddedString(3), 'a', '610000');
    expectShifted(b.array(b.bits(4), b.bits(4)), [1, 2, 3], '3123');
    expectShifted(b.typedArray(b.u16be, 2), Uint16Array.of(1, 2), '00010002');
    expectShifted(b.sized(b.u8, b.string(b.rest)), 'hi', '026869');
  });
});

test('enums, flags, conditions and unions work on bits', () => {
  const Header = b.bitField(
    b.u8,
    b.value('kind', b.enumOf(b.bits(2), { short: 1, long: 2 })),
    b.value('mode', b.flags(b.bits(2), { read: 2, write: 1 })),
    b.value('more', b.bit),
    b.when('more', b.value('extra', b.bits(3))),
    b.match('kind', { short: b.value('n', b.bits(3)), long: b.value('n', b.bits(8)) }),
  );
  const mode = { read: true, write: false };
  roundTrip(Header, { kind: 'short', mode, more: false, n: 5 }, '65', { plain: 'both' });
  roundTrip(Header, { kind: 'long', mode, more: true, extra: 1, n: 255 }, 'a9ff', { plain: 'both' });
});

test('each bit field starts a block of its own', () => {
  const Two = b.struct(b.bitField(b.u16be, b.value('a', b.bit)), b.bitField(b.u8, b.value('c', b.bit)));
  roundTrip(Two, { a: true, c: true }, '8000 80');
  expect(Two.decode(hex('7fff 7f'))).toEqual({ a: false, c: false });
});

test('a block that is cut off is an error, though its fields would fit', () => {
  expect(decodeError(b.bitField(b.u32be, b.value('a', b.bit)), 'ffff').code).toBe('end-of-input');
});

test('an error gives the byte in which the bits start', () => {
  const Versioned = b.bitField(b.u8, b.skipBits(12), b.value('version', b.constant(b.bits(4), 4)));
  expect(decodeError(b.tuple(b.u8, Versioned), '00 0006')).toMatchObject({ path: [1, 'version'], offset: 2 });
});

test('a bit takes only a boolean, and big bits only a bigint', () => {
  expect(encodeError(b.bitField(b.u8, b.value('n', b.bit)), { n: 1 }).code).toBe('wrong-type');
  expect(encodeError(b.bitField(b.u8, b.value('n', b.bigBits(8))), { n: 1 }).code).toBe('wrong-type');
});

test('a bit field inside another keeps its own order and padding', () => {
  const inner = (order: 'msb' | 'lsb') => b.bitField({ block: b.u8, order }, b.value('a', b.bits(6)));
  roundTrip(b.struct(b.bitField(b.u16be, inner('lsb'))), { a: 0b110001 }, '3100');
  roundTrip(b.struct(b.bitField({ block: b.u8, order: 'lsb' }, inner('msb'))), { a: 0b110001 }, 'c4');
  roundTrip(b.struct(b.bitField(b.u16be, inner('msb'), b.value('z', b.bits(2)))), { a: 0b110001, z: 3 }, 'c4c0');
});
