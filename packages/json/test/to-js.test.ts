import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { FORMS, seededRandom } from './support.js';

/** The literals for which `toJS` gives another double than `Number`. */
function misread(literals: string[], make: (text: string) => Json): string[] {
  const values = make(`[${literals.join()}]`).toJS() as number[];
  return literals.filter((literal, index) => !Object.is(values[index], Number(literal)));
}

/** Numbers from 1 to 2 with so many decimals that lie as near to the middle of two doubles as such numbers can. */
function nearTies(decimals: bigint): string[] {
  const [fives, modulus] = [5n ** decimals, 2n ** (53n - decimals)];
  // Newton's iteration for the inverse modulo a power of two.
  let inverse = 1n;
  for (let round = 0; round < 6; round++)
    inverse = (inverse * (2n + (modulus - (fives % modulus)) * inverse)) % modulus;
  return Array.from({ length: 2000 }, (_, index) => {
    const residue = index % 2 === 0 ? inverse : modulus - inverse;
    const middle = 2n ** 53n + BigInt(index) * 13n * modulus + residue;
    return `1.${String((middle * fives + modulus / 2n) / modulus).slice(1)}`;
  });
}

describe.each(FORMS)('toJS (%s)', (_, make) => {
  test('gives the nearest double for floats of every length', () => {
    const below = seededRandom(3);
    const digits = (count: number) => Array.from({ length: count }, () => below(10)).join('');
    const literals = Array.from({ length: 20_000 }, () => {
      const whole = below(4) === 0 ? '0' : `${1 + below(9)}${digits(below(20))}`;
      const fraction = '0'.repeat(below(3) * below(8)) + digits(1 + below(22));
      return `${below(2) === 0 ? '-' : ''}${whole}.${fraction}${below(20) === 0 ? `e-${below(30)}` : ''}`;
    });
    expect(misread([...literals, '-0.0', '0.0', '1E2'], make)).toEqual([]);
  });

  test('rounds at and next to the middle of two doubles', () => {
    const ties = ['9007199254740993.0', '9007199254740995.0', '4503599627370496.5', '4503599627370497.5'];
    expect(misread([...ties, ...[16n, 18n, 19n, 20n].flatMap(nearTies)], make)).toEqual([]);
  });

  test('gives a bigint exactly where an integer is not safe', () => {
    const text = '[-0,-1,536870912,9007199254740991,-9007199254740991,9007199254740992,-9007199254740993]';
    expect(make(text).toJS()).toEqual([-0, -1, 2 ** 29, 2 ** 53 - 1, 1 - 2 ** 53, 2n ** 53n, -(2n ** 53n) - 1n]);
  });

  test.each([1, 20, 200])('gives ordinary properties to each of several objects of %i keys', (count) => {
    const members = Array.from({ length: count }, (_, index) => `"k${index}":[${index}]`).join();
    const text = `[${`{${members}},{${members},"__proto__":{"a":1}},`.repeat(4)}{}]`;
    const described = (objects: unknown) =>
      (objects as object[]).map((item) => Object.entries(Object.getOwnPropertyDescriptors(item)));
    expect(described(make(text).toJS())).toEqual(described(JSON.parse(text)));
  });

  test('copies a deep document that was edited at many levels', () => {
    const depth = 10_000;
    const source = make('{"a":['.repeat(depth) + ']}'.repeat(depth), { maxDepth: Infinity });
    for (let level = 0, object = source; level < depth / 2; level++, object = object.at('a').at(0)) {
      if (level % 7 === 0) object.set('b', level);
      if (level % 11 === 0) object.at('a').push(level);
    }
    expect(Json.from(source.toJS(), { maxDepth: Infinity }).serialize() === source.serialize()).toBe(true);
  });
});
