import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { hex } from './support/forms';
import { Chunk, IEND, Tree } from './support/samples';

function expectAscending<Out, In>(schema: b.Schema<Out, In>, values: NoInfer<In>[]) {
  for (const [i, x] of values.entries()) {
    for (const [j, y] of values.entries()) {
      const order = Math.sign(i - j);
      expect([i, j, schema.compare(x, structuredClone(y)), schema.equals(x, y)]).toEqual([i, j, order, order === 0]);
    }
  }
}

test('numbers compare by value, not by their bytes', () => {
  expectAscending(b.i16le, [-256, -1, 0, 1, 256]);
  expectAscending(b.u64le, [1n, 2n ** 53n, 2n ** 53n + 1n]);
  expectAscending(b.varint, [-2, 1, 200]);
  expectAscending(b.f64le, [-Infinity, -1, 0.5, Infinity]);
  expectAscending(b.bool, [false, true]);
});

test('NaN equals itself and has a place in the order', () => {
  expect(b.f32be.equals(NaN, NaN)).toBe(true);
  expect([b.f32be.compare(NaN, 1), b.f32be.compare(1, NaN)].sort()).toEqual([-1, 1]);
});

test('sequences compare item by item, and a prefix comes first', () => {
  expectAscending(b.string(b.u8), ['', 'B', 'a', 'aa', 'b']);
  expectAscending(b.bytes(b.u8), ['', '01', '0100', '02'].map(hex));
  expectAscending(b.array(b.i8, b.u8), [[], [-1], [-1, 5], [0]]);
  expectAscending(b.typedArray(b.i16le, b.u8), [Int16Array.of(-1), Int16Array.of(-1, 0), Int16Array.of(1)]);
  expectAscending(b.setOf(b.u8, b.u8), [new Set([1]), new Set([1, 2]), new Set([2])]);
  expectAscending(b.mapOf(b.u8, b.u8, b.u8), [new Map(), new Map([[1, 1]]), new Map([[1, 2]]), new Map([[2, 0]])]);
  expectAscending(Tree, [{ children: [] }, { children: [{ children: [] }] }]);
});

test('fields compare in declared order, whatever their names', () => {
  expectAscending(b.struct(b.value('z', b.u8), b.bitField(b.u8, b.value('1', b.bits(4)))), [
    { 1: 8, z: 0 },
    { 1: 9, z: 0 },
    { 1: 0, z: 1 },
  ]);
});

test('an absent field sorts first', () => {
  const Style = b.optionalField(b.u8, b.optionalValue(2, 'a', b.i8), b.optionalValue(1, 'c', b.i8));
  expectAscending(Style, [{}, { c: -1 }, { a: -1 }, { a: -1, c: -1 }]);
  expectAscending(b.pointer(b.u8, b.i8, { base: 'input', nullable: true }), [null, -1, 0]);
});

test('a union compares by its tag, then by the fields of the case', () => {
  const Shape = b.struct(b.value('kind', b.u8), b.match('kind', { 1: b.value('r', b.u8), 2: b.value('s', b.cstring) }));
  expectAscending(Shape, [
    { kind: 1, r: 1 },
    { kind: 1, r: 2 },
    { kind: 2, s: 'a' },
    { kind: 2, s: 'b' },
  ]);
});

test('a converted value compares as what is stored', () => {
  const Time = b.transform(b.u32le, { decode: (ms) => new Date(ms), encode: (date: Date) => date.getTime() });
  expectAscending(Time, [new Date(1), new Date(256)]);
});

test('a custom schema compares by its own rule, else primitives by value and objects by their bytes', () => {
  const codec: b.CustomCodec<number> = { read: (input) => input.read(b.i8), write: (out, n) => out.write(b.i8, n) };
  expectAscending(b.custom(codec), [-1, 1]);
  expectAscending(b.custom({ ...codec, compare: (x, y) => y - x }), [5, -5]);
  const Boxed = b.custom({ read: (input) => [codec.read(input)], write: (out, [n]) => codec.write(out, n) });
  expectAscending(Boxed, [[1], [-1]]);
});

test('other properties do not count', () => {
  const [x, y] = [1, 2].map((other) => ({ id: 7, other }));
  expect(b.struct(b.value('id', b.u8)).equals(x, y)).toBe(true);
});

test('a derived field that is left out is absent, not computed', () => {
  expect(Chunk.compare({ type: 'IEND', data: hex('') }, Chunk.decode(hex(IEND)))).toBe(-1);
});

test('a constant or a flag that is left out equals what it stands for', () => {
  expect(b.struct(b.value('version', b.constant(b.u8, 2))).equals({}, { version: 2 })).toBe(true);
  expect(b.flags(b.u8, { read: 1 }).equals({}, { read: false })).toBe(true);
});
