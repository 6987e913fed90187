import { inspect } from 'node:util';
import { Json, shape } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { errorOf, standardSchema } from './support.js';

describe.each([
  ['\u009b', '\\u009b'],
  ['\u007f', '\\u007f'],
  ['\u202e', '\\u202e'],
  ['\u2028', '\\u2028'],
  ['\u{e0041}', '\\u{e0041}'],
])('%#: a character that a terminal would act on', (raw, escaped) => {
  const document = Json.from({ [raw]: raw });

  test.each<[string, () => unknown]>([
    ['a value', () => Json.from(raw).to('u8')],
    ['a path', () => Json.from({ [raw]: null }).to(shape.record('u8'))],
    ['a missing key', () => Json.of().at(raw)],
    ['a repeated key', () => Json.parse(`{"${raw}":1,"${raw}":2}`, { duplicateKeys: 'error' })],
    ['an option', () => document.serialize({ indent: raw })],
    ['a kind', () => document.take(raw as never)],
    ['a symbol', () => Json.from(Symbol(raw))],
    ['the name of a type', () => Json.from({ [Symbol.toStringTag]: raw })],
    ['the issue of a schema', () => document.to(standardSchema(() => ({ issues: [{ message: raw }] })))],
  ])('is escaped in an error about %s', (_, action) => {
    const error = errorOf(action);
    expect(error.message).toContain(escaped);
    expect(inspect(error)).not.toContain(raw);
  });

  test('is escaped in the console, and kept in the data', () => {
    expect(inspect(document)).toBe(`Json {"${escaped}":"${escaped}"}`);
    expect(inspect(document.keys(), { depth: null })).not.toContain(raw);
    expect(document.serialize()).toBe(`{"${raw}":"${raw}"}`);
    expect(errorOf(() => Json.of().at(raw)).path).toEqual([raw]);
  });
});

test('a bigint too long to spell is only named', () => {
  expect(errorOf(() => Json.fromNumber(-1n << 100_000_000n, 'unsigned')).message).toContain('a huge bigint');
});
