import { Json } from '@bitloom/json';
import { expect, test } from 'vitest';
import { codeOf } from './support.js';

/** In ascending order; the values of a row are equal. */
const LADDER = [
  ['null'],
  ['""'],
  ['"B"'],
  ['"a"'],
  ['"ab"'],
  ['"é"', '"e\\u0301"'],
  ['"～"'],
  ['"😀"'],
  ['{}'],
  ['{"a":1}'],
  ['{"a":1,"b":2}', '{"b":2.0,"a":1}'],
  ['{"b":1,"a":2}'],
  ['{"b":0}'],
  ['[]'],
  ['[[],9]'],
  ['[[0],1]'],
  ['[1,2]'],
  ['[1,2,0]'],
  ['[2]'],
  ['false'],
  ['true'],
  ['-9007199254740993'],
  ['-1', '-1.0'],
  ['0', '-0', '0.0', '-0.0'],
  ['5e-324'],
  ['0.1', '0.10', '1e-1'],
  ['9007199254740992', '9007199254740992.0'],
  ['9007199254740993'],
  ['1e22', `1${'0'.repeat(22)}`],
  ['1e308'],
  [`1${'0'.repeat(400)}`],
].flatMap((row, rank) => row.map((text) => ({ rank, text, json: Json.parse(text) })));

test('compare, equals and hash follow the order of kinds, code points and exact numbers', () => {
  for (const left of LADDER) {
    for (const right of LADDER) {
      const equal = left.rank === right.rank;
      const found = [
        left.json.compare(right.json),
        left.json.equals(right.json),
        left.json.hash() === right.json.hash(),
      ];
      expect(found, `${left.text} and ${right.text}`).toEqual([Math.sign(left.rank - right.rank), equal, equal]);
    }
  }
});

test('the other side may be a JavaScript value', () => {
  expect(Json.parse('{"a":[1,18446744073709551615]}').equals({ a: [1, 2n ** 64n - 1n] })).toBe(true);
  expect(Json.from('b').compare('a')).toBe(1);
  expect(codeOf(() => Json.from(1).equals(NaN))).toBe('invalid-value');
});

test('the hash is an unsigned 32-bit integer that tells similar values apart', () => {
  const values = Array.from({ length: 50 }, (_, x) => Array.from({ length: 50 }, (_, y) => [[x, y], { x, y }])).flat(2);
  const hashes = values.map((value) => Json.from(value).hash());
  expect(hashes.every((hash) => hash === hash >>> 0)).toBe(true);
  expect(new Set(hashes).size).toBe(values.length);
});

test('approximatelyEquals lets floats differ by the machine epsilon, at any depth', () => {
  const sum = Json.from({ sum: [0.1 + 0.2] });
  expect([sum.equals({ sum: [0.3] }), sum.approximatelyEquals({ sum: [0.3] })]).toEqual([false, true]);
  expect(Json.from(1).approximatelyEquals(1 + 2 ** -52)).toBe(true);
  expect(Json.from(1).approximatelyEquals(1 + 2 ** -51)).toBe(false);
  expect(Json.from(1).approximatelyEquals(1.25, 0.5)).toBe(true);
  expect(Json.from(2n ** 53n).approximatelyEquals(2n ** 53n + 1n, 5)).toBe(false);
  expect(codeOf(() => sum.approximatelyEquals(sum, NaN))).toBe('invalid-argument');
});
