import { Json, shape, type Shape } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf, standardSchema } from './support.js';

test.each<[string, Shape, unknown]>([
  ['null', 'null', null],
  ['[null,"","0",[],[0],{},0,-0.0,1e-30]', ['boolean'], [false, false, true, false, true, false, false, false, true]],
  ['["a",1.50,18446744073709551616]', ['string'], ['a', '1.50', '18446744073709551616']],
  ['["007","-12",3.99,-3.99,-0.5,-0,1e3,12.0]', ['i32'], [7, -12, 3, -3, 0, 0, 1000, 12]],
  ['[9007199254740993.0,-9007199254740993.9,0.99999999999999999999]', ['i64'], [2n ** 53n + 1n, -(2n ** 53n) - 1n, 0n]],
  ['[1e23,1.5E+30,1e-999999999,"-5"]', ['bigint'], [10n ** 23n, 15n * 10n ** 29n, 0n, -5n]],
  ['[".5","1e3",7,9007199254740993]', ['f64'], [0.5, 1000, 7, 2 ** 53]],
  ['0.1', 'f32', 0.10000000149011612],
  ['[1e300,"2.5",9007199254740991]', ['number'], [1e300, 2.5, 2 ** 53 - 1]],
  ['["a","2"]', ['string', 'u8'], ['a', 2]],
  ['{"name":7,"ports":["80"],"more":0}', { name: 'string', ports: ['u16'] }, { name: '7', ports: [80] }],
  ['{"a":1}', { a: shape.optional('u8'), b: shape.optional('u8') }, { a: 1 }],
  ['{"a":null}', { a: shape.optional(shape.nullable('u8')), b: shape.nullable(shape.optional('u8')) }, { a: null }],
  ['{"a":"1"}', shape.record('u8'), { a: 1 }],
  ['{"a":"1"}', shape.map('u8'), new Map([['a', 1]])],
  ['[1,"1",2]', shape.set('u8'), new Set([1, 2])],
  ['[1,2,"x"]', shape.fixed('u8', 2), [1, 2]],
  ['[]', shape.fixed({ a: 'string', b: ['u64', 'boolean'], c: ['u8'] }, 1), [{ a: '', b: [0n, false], c: [] }]],
])('%s converts to %j', (text, target, expected) => {
  expect(Json.parse(text).to(target)).toStrictEqual(expected);
});

test.each<[string, Shape, string, (string | number)[]]>([
  ['0', 'null', 'wrong-kind', []],
  ['["a",null]', ['string'], 'wrong-kind', [1]],
  ['true', 'u8', 'wrong-kind', []],
  ['"1.5"', 'i32', 'invalid-value', []],
  ['" 1"', 'i32', 'invalid-value', []],
  ['""', 'f64', 'invalid-value', []],
  ['"Infinity"', 'f64', 'invalid-value', []],
  ['"1e999"', 'f64', 'out-of-range', []],
  ['1e39', 'f32', 'out-of-range', []],
  ['9007199254740993', 'number', 'out-of-range', []],
  ['"9007199254740993"', 'number', 'out-of-range', []],
  ['{"a":[{}]}', { a: [{ b: 'u8' }] }, 'not-found', ['a', 0, 'b']],
  ['{"a":null}', { a: shape.optional('u8') }, 'wrong-kind', ['a']],
  ['[1,2,3]', ['u8', 'u8'], 'invalid-value', []],
  ['{"k":[]}', shape.map(shape.map('u8')), 'wrong-kind', ['k']],
  ['{"a":1}', { a: 'int' as never }, 'invalid-argument', ['a']],
  ['1', 'toString' as never, 'invalid-argument', []],
])('%s does not convert to %j', (text, target, code, path) => {
  expect(errorOf(() => Json.parse(text).to(target))).toMatchObject({ code, path });
});

test.each([8n, 16n, 32n, 64n])('integers of %s bits convert up to their bounds and never wrap', (bits) => {
  const half = 2n ** (bits - 1n);
  for (const [sign, min, max] of [
    ['u', 0n, 2n * half - 1n],
    ['i', -half, half - 1n],
  ] as const) {
    const convert = (text: string) => Json.parse(text).to(`${sign}${String(bits)}` as Shape);
    for (const spell of [String, (n: bigint) => `"${String(n)}"`, (n: bigint) => `${String(n)}.0`]) {
      for (const fits of [min, max]) expect(convert(spell(fits))).toBe(bits === 64n ? fits : Number(fits));
      for (const beyond of [min - 1n, max + 1n]) expect(codeOf(() => convert(spell(beyond)))).toBe('out-of-range');
    }
  }
});

test('the path starts at the root of the document', () => {
  const server = Json.parse('{"servers":[{"ports":[80,70000]}]}').at('servers').at(0);
  expect(errorOf(() => server.to({ ports: ['u16'] })).message).toBe(
    'Expected u16, found the number 70000, which is out of its range (at $.servers[0].ports[1])',
  );
});

describe('a Standard Schema', () => {
  test('gets plain JavaScript, and undefined for a missing member', () => {
    const boxed = standardSchema((value) => ({ value: [value] }));
    const same = Object.assign(
      () => 0,
      standardSchema((value) => ({ value })),
    );
    expect(Json.parse('{"a":{"n":1.0}}').to({ a: boxed, b: boxed, c: same })).toStrictEqual({
      a: [{ n: 1 }],
      b: [undefined],
    });
  });

  test('adds the path of its issue to ours', () => {
    const picky = standardSchema(() => ({ issues: [{ message: 'Too small', path: [{ key: 'n' }, 2] }] }));
    const error = errorOf(() => Json.parse('{"a":0}').to({ a: picky }));
    expect(error).toMatchObject({ code: 'invalid-value', message: 'Too small (at $.a.n[2])' });
  });

  test('must be synchronous', () => {
    const slow = standardSchema(() => Promise.reject(new Error('late')));
    expect(codeOf(() => Json.parse('1').to(slow))).toBe('invalid-argument');
  });
});
