import { inspect } from 'node:util';
import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, encoded, ENCODINGS, FORMS } from './support.js';

describe.each(FORMS)('%s', (_, make) => {
  const value = { b: [1, [], {}, [null, 'x\n"é']], a: { c: true } };

  test.each([undefined, 0, 2, '\t'])('indent %j lays out as JSON.stringify does', (indent) => {
    expect(make(JSON.stringify(value)).serialize({ indent })).toBe(JSON.stringify(value, null, indent));
  });

  test('ascii escapes all but printable ASCII, in keys too', () => {
    expect(make('{"é":"😀\x7f/\\u001f"}').serialize({ ascii: true })).toBe(
      '{"\\u00e9":"\\ud83d\\ude00\\u007f/\\u001f"}',
    );
  });

  test('sortKeys goes by code point, at every depth, and leaves the document alone', () => {
    const text = '[{"😀":0,"～":{"2":0,"10":0},"a":0}]';
    const document = make(text);
    expect(document.serialize({ sortKeys: true })).toBe('[{"a":0,"～":{"10":0,"2":0},"😀":0}]');
    expect(document.serialize()).toBe(text);
  });

  test('long output is whole, whatever falls on the edge of a buffer', () => {
    const items = Array.from({ length: 5000 }, (_, index) => [
      index / 7,
      'a'.repeat(index % 140),
      'é'.repeat(index % 3),
    ]);
    expect(make(JSON.stringify(items)).serialize({ indent: 1 }) === JSON.stringify(items, null, 1)).toBe(true);
  });
});

test.each([-1, 1.5, 101, '--', '\n'])('indent %j is refused', (indent) => {
  expect(codeOf(() => Json.from([]).serialize({ indent }))).toBe('invalid-argument');
});

test.each(ENCODINGS)('toBytes writes %s, with a mark if asked', (encoding) => {
  const document = Json.from(['é😀']);
  expect(document.toBytes({ encoding })).toEqual(encoded('["é😀"]', encoding));
  expect(document.toBytes({ encoding, bom: true })).toEqual(encoded('\ufeff["é😀"]', encoding));
});

test('String, JSON.stringify and the console show the value', () => {
  const document = Json.parse('{"a":[1.5,"x"]}');
  expect(String(document)).toBe('{"a":[1.5,"x"]}');
  expect(JSON.stringify({ document })).toBe('{"document":{"a":[1.5,"x"]}}');
  expect(inspect({ document })).toBe('{ document: Json {"a":[1.5,"x"]} }');
  expect(inspect(Json.from('a'.repeat(20_000)))).toMatch(/^Json "a{9999}… 10002 more characters$/);
});

test('JSON.stringify keeps the digits of a large integer', () => {
  const expected = 'rawJSON' in JSON ? '[9007199254740993]' : '["9007199254740993"]';
  expect(JSON.stringify(Json.parse('[9007199254740993]'))).toBe(expected);
});
