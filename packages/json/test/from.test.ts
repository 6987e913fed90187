import { runInNewContext } from 'node:vm';
import { Json } from '@bitloom/json';
import { expect, test } from 'vitest';
import { codeOf, errorOf } from './support.js';

class Point {
  x = 1;
  length() {
    return this.x;
  }
}

test.each<[string, unknown, string]>([
  ['scalars', [null, true, 'a', 1, -1, 0.5], '[null,true,"a",1,-1,0.5]'],
  ['bigints', [5n, -(2n ** 64n)], '[5,-18446744073709551616]'],
  ['doubles that are no safe integers', [-0, 2 ** 53, 1e21], '[-0.0,9007199254740992.0,1e+21]'],
  ['a Map', new Map(Object.entries({ b: 1 })).set('1', 2), '{"b":1,"1":2}'],
  ['a Set', new Set([2, 1]), '[2,1]'],
  ['typed arrays', [Buffer.of(1), Float32Array.of(1, 0.5), BigInt64Array.of(-1n)], '[[1],[1.0,0.5],[-1]]'],
  ['a Date', new Date(0), '"1970-01-01T00:00:00.000Z"'],
  ['toJSON', { k: { toJSON: (key: string) => [key] } }, '{"k":["k"]}'],
  ['a class instance', new Point(), '{"x":1}'],
  ['an object without a prototype', Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  ['values of another realm', runInNewContext('({ a: new Map([["b", new Set([1])]]) })'), '{"a":{"b":[1]}}'],
  ['an undefined member', { a: undefined, b: 1 }, '{"b":1}'],
  ['a Json', { a: Json.parse('[1.50]') }, '{"a":[1.50]}'],
])('Json.from takes %s', (_, value, text) => {
  expect(Json.from(value).serialize()).toBe(text);
});

test.each<[string, unknown]>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['an infinity', -Infinity],
  ['a function', () => 1],
  ['a symbol', Symbol('s')],
  ['a RegExp', /a/],
  ['an Error', new Error('e')],
  ['a Promise', Promise.resolve(1)],
  ['an ArrayBuffer', new ArrayBuffer(1)],
  ['an invalid Date', new Date(NaN)],
  ['an iterator', [1].values()],
  ['the iterator of a Json', Json.from([1]).values()],
])('%s is an error with its path', (_, value) => {
  expect(errorOf(() => Json.from({ list: [0, value] }))).toMatchObject({ code: 'invalid-value', path: ['list', 1] });
});

test('a hole in an array, and a Map key that is no text, are errors', () => {
  expect(errorOf(() => Json.from(new Array(1)))).toMatchObject({ code: 'invalid-value', path: [0] });
  expect(codeOf(() => Json.from(new Map([[1, 2]])))).toBe('invalid-argument');
});

test('a cycle is an error, and a value used twice is not', () => {
  const twice = { a: 1 };
  const document = Json.from([twice, twice]);
  document.at(0).set('a', 2);
  expect(document.toJS()).toEqual([{ a: 2 }, { a: 1 }]);
  const loop: unknown[] = [];
  loop.push({ loop });
  expect(errorOf(() => Json.from(loop))).toMatchObject({ code: 'cycle', path: [0, 'loop'] });
});

test('new Json() is null', () => {
  expect([new Json().kind, new Json([1]).kind]).toEqual(['null', 'array']);
});

test('Json.of makes an object of pairs, and an array of anything else', () => {
  expect(Json.of(['a', 1], Json.from(['b', [2]]), ['a', 3]).serialize()).toBe('{"a":1,"b":[2]}');
  expect(Json.of(['a', 1], [2, 'b']).serialize()).toBe('[["a",1],[2,"b"]]');
  expect(Json.of().serialize()).toBe('{}');
  expect([['a', 1], ['a'], [1, 'a'], 'ab'].map((item) => Json.from(item).isObjectLike())).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('numbers can be given a kind', () => {
  const numbers = [Json.fromNumber(5, 'signed'), Json.fromNumber(5n, 'float'), Json.from(Int8Array.of(5)).at(0)];
  expect(numbers.map((number) => `${number.kind} ${number.serialize()}`)).toEqual([
    'signed 5',
    'float 5.0',
    'signed 5',
  ]);
  expect(codeOf(() => Json.fromNumber(-1, 'unsigned'))).toBe('out-of-range');
  expect(codeOf(() => Json.fromNumber(1.5, 'signed'))).toBe('out-of-range');
  expect(codeOf(() => Json.fromNumber('1' as never, 'signed'))).toBe('invalid-argument');
});

test.each([Uint8Array.of(97), Buffer.from('a'), Uint16Array.of(97), Uint32Array.of(97)])(
  'Json.of takes %o as a key, as set does',
  (key) => {
    expect(Json.of([key, 1]).serialize()).toBe('{"a":1}');
    expect(Json.of([key, 1], 2).serialize()).toBe('[[[97],1],2]');
  },
);
