import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';

describe.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 64])('an integer of %i bytes', (size) => {
  const half = 1n << BigInt(8 * size - 1);
  const typed = (value: bigint) => (size > 6 ? value : Number(value));

  test.each([
    ['unsigned', b.uint, 0n, 2n * half - 1n],
    ['signed', b.int, -half, half - 1n],
  ])('holds its %s range and no more', (_, integer, min, max) => {
    for (const order of ['big', 'little'] as const) {
      const schema = integer(size, order) as b.Schema<number | bigint>;
      for (const value of [min, min + 1n, 0n, max / 7n, max]) {
        const bytes = hex(
          BigInt.asUintN(8 * size, value)
            .toString(16)
            .padStart(2 * size, '0'),
        );
        roundTrip(schema, typed(value), toHex(order === 'big' ? bytes : bytes.reverse()));
      }
      for (const value of [min - 1n, max + 1n]) expect(encodeError(schema, typed(value)).code).toBe('out-of-range');
    }
  });
});

test('nothing is coerced to a number, a bigint or a boolean', () => {
  const others = ['1', null, [1], { valueOf: () => 1 }, Symbol()];
  const expectRefused = (schemas: b.AnySchema[], values: unknown[]) => {
    for (const schema of schemas)
      for (const value of values) expect(encodeError(schema, value).code).toBe('wrong-type');
  };
  expectRefused(
    [b.u8, b.i32le, b.uint(6, 'big'), b.varuint, b.varint, b.f16be, b.f32be, b.f64le],
    [1n, true, ...others],
  );
  expectRefused([b.u64be, b.i64le, b.bigVaruint, b.bigVarint], [1, true, ...others]);
  expectRefused([b.bool], [0, 1, ...others]);
});

test('a bool is 00 or 01', () => {
  expect(decodeError(b.bool, '02').code).toBe('out-of-range');
});

describe('floats', () => {
  test('agree with Buffer', () => {
    for (const value of [0, -0, 1 / 3, -1e30, 1e-42, 5e-324, Infinity, -Infinity]) {
      const bytes = Buffer.alloc(12);
      bytes.writeDoubleBE(value, bytes.writeFloatLE(value));
      roundTrip(b.tuple(b.f32le, b.f64be), [Math.fround(value), value], toHex(bytes), { input: [value, value] });
    }
  });

  test('of half precision have the value that IEEE 754 gives each bit pattern', () => {
    const patterns = Array.from({ length: 0x7c00 }, (_, i) => i);
    const values = patterns.map((i) => (i < 1024 ? i * 2 ** -24 : (1024 + (i % 1024)) * 2 ** ((i >> 10) - 25)));
    const bytes = Buffer.from(Uint16Array.from(patterns).buffer);
    expect(b.array(b.f16le, b.rest).decode(bytes)).toEqual(values);
    expect(toHex(b.array(b.f16le, b.rest).encode(values))).toBe(toHex(bytes));
    roundTrip(b.array(b.f16be, 3), [-0, Infinity, -Infinity], '8000 7c00 fc00');
  });

  // From Python's struct.pack('>e', …).
  test.each([
    [0.1, '2e66'],
    [2049, '6800'],
    [2049.0000001, '6801'],
    [2051, '6802'],
    [65519, '7bff'],
    [2 ** -25, '0000'],
  ])('of half precision round %d to the nearest, ties to even', (value, digits) => {
    expect(toHex(b.f16be.encode(value))).toBe(digits);
  });

  test('do not overflow to infinity', () => {
    expect(encodeError(b.f16be, 65520).code).toBe('out-of-range');
    expect(encodeError(b.f32le, -1e39).code).toBe('out-of-range');
  });

  test('keep NaN', () => {
    for (const float of [b.f16le, b.f32be, b.f64be]) expect(float.decode(float.encode(NaN))).toBeNaN();
  });
});

describe('varints', () => {
  const leb128 = (value: bigint): string =>
    value < 128n ? toHex(Uint8Array.of(Number(value))) : (128n + (value % 128n)).toString(16) + leb128(value / 128n);
  const zigzag = (value: bigint) => (value < 0n ? -2n * value - 1n : 2n * value);

  test('agree with a model around every power of two', () => {
    for (let power = 0n; power <= 72n; power++) {
      for (const value of [2n ** power - 1n, 2n ** power]) {
        const isSafe = value < 2n ** 53n;
        roundTrip(b.bigVaruint, value, leb128(value));
        if (isSafe) roundTrip(b.varuint, Number(value), leb128(value));
        else expect(decodeError(b.varuint, leb128(value)).code).toBe('out-of-range');
        for (const signed of [value, -value]) {
          roundTrip(b.bigVarint, signed, leb128(zigzag(signed)));
          if (isSafe) roundTrip(b.varint, Number(signed), leb128(zigzag(signed)));
          else expect(decodeError(b.varint, leb128(zigzag(signed))).code).toBe('out-of-range');
        }
      }
    }
  });

  test('refuse what they cannot hold exactly', () => {
    for (const value of [-1, 0.5, 2 ** 53, Infinity]) expect(encodeError(b.varuint, value).code).toBe('out-of-range');
    expect(encodeError(b.varint, -(2 ** 53)).code).toBe('out-of-range');
    expect(encodeError(b.bigVaruint, -1n).code).toBe('out-of-range');
    expect(encodeError(b.bigVaruint, 1n << 7168n).code).toBe('limit');
  });

  test('may be padded, as WebAssembly linkers leave them', () => {
    expect(b.varuint.decode(hex('8380808000'))).toBe(3);
  });
});

describe('named values', () => {
  test('an unknown code or bit is an error unless it is kept', () => {
    expect(decodeError(b.enumOf(b.u8, { tcp: 6 }), '07').code).toBe('unknown-tag');
    expect(encodeError(b.enumOf(b.u8, { tcp: 6 }), 6).code).toBe('wrong-type');
    expect(decodeError(b.flags(b.u8, { read: 4 }), '05').code).toBe('unknown-tag');
  });

  test('what is kept as unknown may not be known', () => {
    expect(encodeError(b.enumOf(b.u8, { tcp: 6 }, { keepUnknown: true }), 6).code).toBe('ambiguous');
    expect(encodeError(b.flags(b.u8, { read: 4 }, { keepUnknown: true }), { unknownBits: 4 }).code).toBe('ambiguous');
  });

  test('flags reach the top bit, and one that is left out is false', () => {
    const input = { top: true };
    roundTrip(b.flags(b.u32be, { top: 2 ** 31, low: 1 }), { top: true, low: false }, '80000000', { input });
    roundTrip(b.flags(b.uint(6, 'big'), { top: 2 ** 47 }), input, '800000000000', { plain: 'both' });
    const Wide = b.flags(b.u64be, { top: 2n ** 63n }, { keepUnknown: true });
    roundTrip(b.tuple(Wide), [{ top: true, unknownBits: 1n }], '8000000000000001');
    expect(encodeError(b.flags(b.u8, { top: 1 }), { top: 1 })).toMatchObject({ code: 'wrong-type', path: ['top'] });
  });

  test('a mask of several bits loses none of them', () => {
    const Both = b.flags(b.u8, { both: 3 }, { keepUnknown: true });
    roundTrip(Both, { both: true, unknownBits: 0 }, '03');
    roundTrip(Both, { both: false, unknownBits: 1 }, '01');
  });

  test('a constant has no other value', () => {
    expect(decodeError(b.constant(b.u8, 2), '03').code).toBe('unexpected-value');
    expect(encodeError(b.constant(b.u8, 2), 3).code).toBe('unexpected-value');
  });
});
