// What the compiler refuses in TypeScript has to be refused at run time for plain JavaScript.
import * as core from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { schemaError } from './support/forms';

/** The package as plain JavaScript sees it. */
const b = core as unknown as Record<keyof typeof core, (...args: unknown[]) => unknown>;

const [x, y] = [b.value('x', b.u8), b.value('y', b.u8)];
const sum = (name: string, range?: object) => b.checksum(name, b.u32be, b.crc32, range);
const uses = (field: string) => b.value('data', b.bytes(field));

/** The error has to come on definition or first use, in either direction and whatever the data. */
function expectRefused(define: () => unknown, code: core.SchemaErrorCode, mention: string) {
  const schema = () => define() as core.Schema<unknown>;
  for (const use of [() => schema().safeDecode(new Uint8Array()), () => schema().encode(undefined)]) {
    const error = schemaError(use);
    expect(error).toMatchObject({ name: 'SchemaError', code });
    expect(error.message).toContain(mention);
  }
}

function refusals(code: core.SchemaErrorCode, rows: [what: string, define: () => unknown, mention: string][]) {
  describe(code, () => {
    test.each(rows)('%s', (_, define, mention) => expectRefused(define, code, mention));
  });
}

refusals('invalid-reference', [
  ['a misspelt length', () => b.struct(x, uses('z')), '"z"'],
  ['a later length', () => b.struct(uses('x'), x), '"x"'],
  ['a length that is its own field', () => b.struct(uses('data')), '"data"'],
  ['a length that is text', () => b.struct(b.value('x', b.cstring), uses('x')), '"x"'],
  ['a length that is a name', () => b.struct(b.value('x', b.enumOf(b.u8, { a: 1 })), uses('x')), '"x"'],
  ['a length that is a checksum', () => b.struct(x, sum('crc'), uses('crc')), '"crc"'],
  ['a length with no struct around it', () => b.bytes('x'), '"x"'],
  ['a misspelt nested length', () => b.struct(b.value('head', b.struct(x)), uses('head.z')), '"head.z"'],
  ['a name that every object has', () => b.struct(x, uses('constructor')), '"constructor"'],
  ['a length in another case', () => b.struct(x, b.match('x', { 1: y, 2: uses('y') })), '"y"'],
  ['a misspelt condition', () => b.struct(x, b.when('z', y)), '"z"'],
  ['a condition that is text', () => b.struct(b.value('x', b.cstring), b.when('x', y)), '"x"'],
  ['a case that its tag can never be', () => b.struct(x, b.match('x', { a: y })), '"a"'],
  ['a case that is out of range', () => b.struct(x, b.match('x', { 1: y, 256: y })), '256'],
  ['a misspelt case', () => b.struct(b.value('x', b.enumOf(b.u8, { tcp: 6 })), b.match('x', { tpc: y }, y)), '"tpc"'],
  ['a later tag', () => b.struct(b.match('x', { 1: y }), x), '"x"'],
  ['a misspelt end of a range', () => b.struct(x, sum('crc', { to: 'z' })), '"z"'],
]);

refusals('duplicate-name', [
  ['in a struct', () => b.struct(x, y, x), '"x"'],
  ['through an alias', () => b.struct(x, b.alias(x)), '"x"'],
  ['through a bit field', () => b.struct(x, b.bitField(b.u8, x)), '"x"'],
  ['through a case', () => b.struct(x, y, b.match('x', { 1: y })), '"y"'],
  ['through a checksum', () => b.struct(x, sum('x')), '"x"'],
  ['through a shortfall', () => b.sized(b.u8, x, { shortfall: 'x' }), '"x"'],
]);

refusals('invalid-layout', [
  [
    'a field after rest in a nested struct',
    () => b.struct(b.value('all', b.struct(b.value('a', b.bytes(b.rest)))), x),
    '"x"',
  ],
  ['an item after rest', () => b.tuple(b.bytes(b.rest), b.u8), 'rest'],
  ['items that end with rest', () => b.array(b.bytes(b.rest), 2), 'rest'],
  ['bits outside a bit field', () => b.struct(b.value('n', b.bits(8))), 'bitField'],
  ['skipped bits outside a bit field', () => b.struct(b.skipBits(8)), 'bitField'],
  ['a checksum inside a bit field', () => b.bitField(b.u8, x, sum('crc')), 'checksum'],
  ['an optional value without flags', () => b.struct(b.optionalValue(1, 'x', b.u8)), 'optionalField'],
  ['a range that runs backwards', () => b.struct(x, y, sum('crc', { from: 'y', to: 'x' })), '"crc"'],
  ['checksums that cover each other', () => b.struct(sum('p', { from: 'p', to: 'q' }), sum('q')), 'each other'],
  ['a pointer from a struct without one', () => b.pointer(b.u8, b.u8, { base: 'struct' }), 'struct'],
]);

refusals('invalid-argument', [
  ['a schema for a part', () => b.struct(b.u8), 'value()'],
  ['a part for a schema', () => b.array(x, 1), 'struct()'],
  ['an object of fields', () => b.struct({ x: b.u8 }), 'a part'],
  ['an export that does not exist', () => b.value('x', undefined), 'undefined'],
  ['a factory that was not called', () => b.value('x', b.string), 'a function'],
  ['a name that is no text', () => b.value(1, b.u8), 'name'],
  ['no length', () => b.bytes(), 'length'],
  ['a negative length', () => b.bytes(-1), '-1'],
  ['a fractional length', () => b.array(b.u8, 1.5), '1.5'],
  ['a prefix that is text', () => b.bytes(b.cstring), 'integer'],
  ['a scale of 0', () => b.bytes(b.from(b.u8, { scale: 0 })), 'scale'],
  ['more than the rest', () => b.bytes(b.from(b.rest, { offset: 1 })), 'rest'],
  ['an empty terminator', () => b.bytes(b.until('')), 'terminator'],
  ['a terminator that is no byte', () => b.bytes(b.until(256)), '256'],
  ['through for bytes', () => b.bytes(b.through(() => true)), 'through'],
  ['an unknown encoding', () => b.string(1, 'utf8'), '"utf-8"'],
  ['a pad that the encoding lacks', () => b.paddedString(4, { encoding: 'ascii', pad: 'é' }), 'pad'],
  ['an integer of no bytes', () => b.uint(0, 'big'), '0'],
  ['an unknown byte order', () => b.uint(2, 'be'), '"be"'],
  ['PDP order without whole words', () => b.uint(3, 'pdp'), '3'],
  ['more bits than a number holds', () => b.bits(54), '53'],
  ['a signed block', () => b.bitField(b.i8, x), 'block'],
  ['an unknown bit order', () => b.bitField({ block: b.u8, order: 'little' }, x), '"little"'],
  ['two names for one code', () => b.enumOf(b.u8, { a: 1, c: 1 }), '"c"'],
  ['a code that does not fit', () => b.enumOf(b.u8, { a: 256 }), '256'],
  ['a mask that does not fit', () => b.flags(b.u8, { a: 256 }), '256'],
  ['a mask of no bits', () => b.optionalField(b.u8, b.optionalValue(0, 'x', b.u8)), 'mask'],
  ['a constant that does not fit', () => b.constant(b.u8, 256), '256'],
  ['a magic that is no bytes', () => b.struct(b.magic('€')), '€'],
  ['an alignment of 0', () => b.struct(b.align(0)), '0'],
  ['a fill that is no byte', () => b.struct(b.padding(1, { fill: 256 })), '256'],
  ['a typed array of text', () => b.typedArray(b.cstring, 1), 'u16le'],
  ['a pointer without a base', () => b.pointer(b.u8, b.u8), 'base'],
  ['a running checksum for an algorithm', () => b.checksum('crc', b.u32be, b.crc32()), 'algorithm'],
  ['a checksum too wide for its field', () => b.checksum('crc', b.u16be, b.crc32), '32 bits'],
  ['a CRC wider than 64 bits', () => b.crc({ width: 65, poly: 1 }), '65'],
  ['a polynomial with its top bit', () => b.crc({ width: 8, poly: 0x107 }), 'poly'],
  ['a transform of one direction', () => b.transform(b.u8, { decode: String }), 'encode'],
  ['a transform without functions', () => b.transform(b.u8), 'decode'],
  ['a custom schema of one direction', () => b.custom({ read: String }), 'write'],
  ['a schema for a lookup', () => b.lazy(b.u8), 'function'],
  ['a lookup that gives no schema', () => b.lazy(() => undefined), 'schema'],
  ['a match without cases', () => b.struct(x, b.match('x')), 'tags and parts'],
  ['a condition without a test', () => b.struct(x, b.when({ field: 'x' }, y)), 'test'],
]);

test.each([NaN, -1, '5'])('a limit of %o is refused', (limit) => {
  for (const name of ['maxDepth', 'maxEmptyItems', 'maxRereadBytes']) {
    expect(schemaError(() => core.u8.decode(Uint8Array.of(1), { [name]: limit })).message).toContain(name);
  }
});

test('a schema that was refused is refused again', () => {
  const Open = b.bytes('x') as core.Schema<unknown>;
  expectRefused(() => Open, 'invalid-reference', 'invalid-reference: no earlier field is named "x"');
  expect((b.struct(x, b.value('data', Open)) as core.Schema<unknown>).sizeOf({ data: new Uint8Array(2) })).toBe(3);
});
