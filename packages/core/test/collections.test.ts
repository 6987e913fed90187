import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';
import { noise } from './support/samples';

test('each collection takes only its own kind', () => {
  for (const [schema, value] of [
    [b.array(b.u8, b.u8), 'ab'],
    [b.array(b.u8, b.u8), { length: 0 }],
    [b.tuple(b.u8), { 0: 1 }],
    [b.mapOf(b.cstring, b.u8, b.u8), { a: 1 }],
    [b.setOf(b.u8, b.u8), [1]],
    [b.typedArray(b.u8, b.u8), Int8Array.of(-1)],
    [b.typedArray(b.u16be, b.u8), [1]],
  ] as const) {
    expect(encodeError(schema, value).code).toBe('wrong-type');
  }
});

test('a hole in an array is an error at its index', () => {
  expect(encodeError(b.array(b.u8, b.u8), Object.assign([1], { 2: 3 })).path).toEqual([1]);
});

test('a key or an item that comes twice is an error', () => {
  expect(decodeError(b.mapOf(b.u8, b.u8, b.u8), '02 0107 0108')).toMatchObject({ code: 'duplicate-key', offset: 3 });
  expect(decodeError(b.setOf(b.cstring, b.rest), '6100 6100')).toMatchObject({ code: 'duplicate-key', offset: 2 });
});

test('a map takes every length', () => {
  const map = new Map(Object.entries({ a: 1, z: 0 }));
  const isLast = ([, value]: [string, number]) => value === 0;
  roundTrip(b.mapOf(b.string(1), b.u8, 2), map, '6101 7a00');
  roundTrip(b.mapOf(b.string(1), b.u8, b.rest), map, '6101 7a00');
  roundTrip(b.mapOf(b.string(1), b.u8, b.through(isLast)), map, '6101 7a00');
  roundTrip(b.mapOf(b.string(1), b.u8, b.until(0)), map, '6101 7a00 00');
});

describe('a typed array', () => {
  test.each([
    ['i8', 1, 'getInt8'],
    ['u16be', 2, 'getUint16'],
    ['i16le', 2, 'getInt16'],
    ['i32be', 4, 'getInt32'],
    ['u32le', 4, 'getUint32'],
    ['f32be', 4, 'getFloat32'],
    ['f64le', 8, 'getFloat64'],
    ['u64be', 8, 'getBigUint64'],
    ['i64le', 8, 'getBigInt64'],
  ] as const)('of %s agrees with DataView at an odd address', (name, size, get) => {
    const Numbers = b.typedArray<Iterable<number | bigint>, typeof b.rest>(b[name], b.rest);
    for (const length of [0, 3, 200]) {
      // Without this bit no float is a NaN, whose payload may change.
      const bytes = noise(1 + length * size)
        .map((byte) => byte & 0xef)
        .subarray(1);
      const view = new DataView(bytes.buffer, 1);
      const numbers = Numbers.decode(bytes);
      expect([...numbers]).toEqual(Array.from({ length }, (_, i) => view[get](i * size, name.endsWith('le'))));
      expect(Numbers.encode(numbers)).toEqual(bytes);
    }
  });

  test('may be a view, and is left as it was', () => {
    const all = Uint16Array.of(1, 2, 3);
    expect(toHex(b.typedArray(b.u16be, b.u8).encode(all.subarray(1, 2)))).toBe('010002');
    expect([...all]).toEqual([1, 2, 3]);
  });

  test('does not wrap what is wider than its numbers', () => {
    const error = encodeError(b.typedArray(b.i24le, b.rest), Int32Array.of(0, 2 ** 23));
    expect(error).toMatchObject({ code: 'out-of-range', path: [1] });
    expect(b.typedArray(b.i24le, 1).decode(hex('feffff'))).toEqual(Int32Array.of(-2));
  });
});

test.each([
  [b.u16be, 'getUint16'],
  [b.i32be, 'getInt32'],
  [b.u64be, 'getBigUint64'],
] as const)('a long typed array in the other byte order, at an odd address: %#', (number, method) => {
  const bytes = noise(241).subarray(1);
  const view = new DataView(bytes.buffer, 1);
  const Items = b.typedArray(number as typeof b.u16be, b.rest);
  const items = Items.decode(bytes);
  expect([...items]).toEqual(Array.from(items, (_, i) => view[method](i * number.size.min)));
  expect([items.length * number.size.min, Items.encode(items)]).toEqual([240, bytes]);
});

// Generated code collects items in another way after 16, and after 4,096.
test.each([0, 1, 16, 17, 4095, 4096, 4097, 9000])('%i items without a stored count keep their order', (count) => {
  const names = Array.from({ length: count }, (_, i) => String(i).padStart(4, '0'));
  const [joined, ended] = ['', '\0'].map((end) => toHex(Buffer.from(names.map((name) => name + end).join(''))));
  roundTrip(b.array(b.string(4), b.rest), names, joined);
  roundTrip(b.array(b.cstring, b.rest), names, ended);
  roundTrip(b.array(b.string(4), b.until(0)), names, `${joined}00`);
  const isEmpty = (name: string) => name === '';
  roundTrip(b.array(b.cstring, b.through(isEmpty)), [...names, ''], `${ended}00`);
  const isAtCount = b.computed([], () => (_: string, index: number) => index === count);
  expect(b.arrayThrough(b.cstring, isAtCount).decode(hex(`${ended}00`))).toEqual([...names, '']);
});
