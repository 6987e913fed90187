import { Json, shape } from '@bitloom/json';
import { expect, test } from 'vitest';
import { codeOf, errorOf, FORMS, nestedArrays, nestedText } from './support.js';

test.each(FORMS)('integer-like keys keep their order (%s)', (_, make) => {
  const document = make('{"2":0,"1":0}').set('0', 0);
  expect(document.serialize()).toBe('{"2":0,"1":0,"0":0}');
  expect([...document.to(shape.map('u8')).keys()]).toEqual(['2', '1', '0']);
});

test.each(FORMS)('__proto__ and constructor are ordinary members (%s)', (_, make) => {
  const text = '{"__proto__":{"admin":true},"constructor":1}';
  const document = make(text);
  expect([document.has('__proto__'), document.has('toString'), document.serialize()]).toEqual([true, false, text]);
  const named = document.to({ ['__proto__']: { admin: 'boolean' }, constructor: 'u8' });
  for (const plain of [document.toJS(), document.toJSON(), document.to(shape.record('json')), named]) {
    expect(Object.getPrototypeOf(plain)).toBe(Object.prototype);
    expect(JSON.stringify(plain)).toBe(text);
    expect(Json.from(plain).serialize()).toBe(text);
  }
});

test('signed zeros and the smallest double are written back unchanged', () => {
  expect(Json.parse('[-0.0,0.0,5e-324]').serialize()).toBe('[-0.0,0.0,5e-324]');
  expect(Json.parse('[-0.0,0.0,5e-324]').toJS()).toEqual([-0, 0, Number.MIN_VALUE]);
});

test.each(['0.8120414029545044', `0.${'8'.repeat(200)}`])('a long fraction is a float', (text) => {
  const number = Json.parse(text);
  expect([number.kind, number.toJS(), number.serialize()]).toEqual(['float', Number(text), text]);
});

test('a lone surrogate is an error on entry, with its position', () => {
  expect(errorOf(() => Json.parse('[\n "a\\ud800"]'))).toMatchObject({ code: 'invalid-text', line: 2, column: 4 });
  expect(errorOf(() => Json.from({ a: ['\ud800'] }))).toMatchObject({ code: 'invalid-text', path: ['a', 0] });
});

test('NUL does not end the text', () => {
  expect(errorOf(() => Json.parse('123\0x'))).toMatchObject({ code: 'syntax', column: 4 });
  expect(errorOf(() => Json.parse(Buffer.from('123\0x')))).toMatchObject({ code: 'syntax', column: 4 });
});

test('100,000 nested arrays are a limit error wherever they would enter', () => {
  const deep = nestedArrays(100_000);
  const document = Json.from([]);
  const deepJson = Json.parse(nestedText(100_000), { maxDepth: Infinity });
  const attempts = [
    () => Json.parse(nestedText(100_000)),
    () => Json.from(deep),
    () => Json.from(deepJson),
    () => document.push(deep),
    () => document.swap(deepJson),
    () => document.equals(deep),
    () => document.compare(deep),
    () => JSON.stringify(deepJson),
    () => {
      for (let level = 0, inner = Json.from(null); level < 100_000; level++) inner = inner.slot(0);
    },
  ];
  expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'limit'));
  expect(document.serialize()).toBe('[]');
});

test('backslashes mean something only to the parser', () => {
  expect(Json.from('C:\\temp').to('string')).toBe('C:\\temp');
  expect(Json.from('C:\\temp').serialize()).toBe('"C:\\\\temp"');
});

test('-1 is less than any unsigned integer', () => {
  expect(Json.from(-1).compare(Json.fromNumber(1, 'unsigned'))).toBe(-1);
  expect(Json.from(-1).equals(2n ** 64n - 1n)).toBe(false);
});

test('a missing member named as an inherited property reads as undefined', () => {
  const result = Json.parse('{"a":1}').to({
    a: 'u8',
    constructor: shape.optional('u8'),
    valueOf: shape.optional('u8'),
  });
  expect([result.a, result.constructor, result.valueOf, Object.keys(result)]).toEqual([1, undefined, undefined, ['a']]);
});

test('null is no string', () => {
  expect(errorOf(() => Json.parse('[null]').to(['string']))).toMatchObject({ code: 'wrong-kind', path: [0] });
});
