import { runInNewContext } from 'node:vm';
import { Json, JsonError } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf } from './support.js';

describe('input', () => {
  test('is any view or buffer, of which only the view is read', () => {
    const bytes = new TextEncoder().encode('xx[12]xx');
    const shared = new SharedArrayBuffer(4);
    new Uint8Array(shared).set(bytes.subarray(2, 6));
    const inputs = [
      bytes.subarray(2, 6),
      new DataView(bytes.buffer, 2, 4),
      bytes.buffer.slice(2, 6),
      shared,
      Uint16Array.from('[12]', (character) => character.charCodeAt(0)),
      runInNewContext('Uint8Array.of(91, 49, 50, 93).buffer') as ArrayBuffer,
    ];
    for (const input of inputs) expect(Json.parse(input).toJS()).toEqual([12]);
  });

  test.each([undefined, null, 7, { a: 1 }])('%j is no input', (input) => {
    expect(codeOf(() => Json.parse(input as never))).toBe('invalid-argument');
  });

  test.each([{ normalize: 'nfc' }, { duplicateKeys: 'throw' }, { comments: 1 }, { maxDepth: -1 }, { maxDepth: NaN }])(
    'the setting %j is refused by name',
    (options) => {
      const error = errorOf(() => Json.parse('1', options as never));
      expect(error.code).toBe('invalid-argument');
      expect(error.message).toContain(Object.keys(options)[0]);
    },
  );

  test('a document owes nothing to its input or to later parses', () => {
    const bytes = new TextEncoder().encode('["abc",1.5,{"k":-2}]');
    const first = Json.parse(bytes);
    bytes.fill(0);
    Json.parse('["xyz",9.9,{"q":-7}]');
    expect(first.serialize()).toBe('["abc",1.5,{"k":-2}]');
  });
});

describe('numbers', () => {
  test.each([
    ['0', 'unsigned', 0],
    ['-0', 'signed', -0],
    ['536870911', 'unsigned', 2 ** 29 - 1],
    ['536870912', 'unsigned', 2 ** 29],
    ['4294967297', 'unsigned', 2 ** 32 + 1],
    ['9007199254740991', 'unsigned', 2 ** 53 - 1],
    ['9007199254740992', 'unsigned', 2n ** 53n],
    ['-9007199254740993', 'signed', -(2n ** 53n) - 1n],
    [`-1${'0'.repeat(400)}`, 'signed', -(10n ** 400n)],
    ['1.0', 'float', 1],
    ['1.50', 'float', 1.5],
    ['1E+02', 'float', 100],
    ['1e-400', 'float', 0],
    ['0e999', 'float', 0],
    ['1.7976931348623157e308', 'float', Number.MAX_VALUE],
  ])('%s keeps its kind, value and digits', (text, kind, value) => {
    for (const number of [Json.parse(text), Json.parse(`[${text}]`).clone().at(0)]) {
      expect([number.kind, number.toJS(), number.serialize()]).toEqual([kind, value, text]);
    }
  });

  test.each(['1e309', '-1.8e308', `1${'0'.repeat(309)}.0`, `1${'0'.repeat(400)}e-1`, `1${'0'.repeat(250)}e99`])(
    'a float that overflows a double is an error',
    (text) => {
      expect(errorOf(() => Json.parse(`[${text}]`))).toMatchObject({ code: 'out-of-range', column: 2 });
    },
  );
});

test('strings and numbers of every length survive, alone and in a row', () => {
  const texts = Array.from({ length: 300 }, (_, size) => [`"${'a'.repeat(size)}"`, '7'.repeat(size + 1)]).flat();
  for (const text of [...texts, `[${texts.join()}]`]) expect(Json.parse(text).serialize()).toBe(text);
});

describe('repeated keys', () => {
  const text = '{"a":1,"b":[2],"\\u0061":{"c":3}}';

  test('stay where they first were, with the last value or the first', () => {
    expect(Json.parse(text).serialize()).toBe('{"a":{"c":3},"b":[2]}');
    expect(Json.parse(`[${text},${text}]`, { duplicateKeys: 'first' }).serialize()).toBe(
      '[{"a":1,"b":[2]},{"a":1,"b":[2]}]',
    );
  });

  test('can be an error', () => {
    const error = errorOf(() => Json.parse(text, { duplicateKeys: 'error' }));
    expect(error).toMatchObject({ code: 'duplicate-key', line: 1, column: 16 });
    expect(Json.parse('[{"a":{"a":1}},{"a":2}]', { duplicateKeys: 'error' }).size).toBe(2);
  });
});

test('objects that begin alike keep their own keys', () => {
  const objects = Array.from({ length: 10_000 }, (_, index) => ({ id: index, [`k${index % 5000}`]: 1, idle: {} }));
  const text = JSON.stringify([...objects, { id: 1 }, { i: 1 }, {}]);
  expect(Json.parse(text).serialize() === text).toBe(true);
});

test('an object is judged by its own text, however like its neighbours it is', () => {
  const alike = '{"a":1, "b":2},'.repeat(3);
  const odd = ['{"a":1,"b" :3}', '{"a":1, "bb":4}', '{"a":1, "b":{"a":5, "b":6}}', '{"a":1}'];
  for (const text of odd) expect(Json.parse(`[${alike}${text}]`).back().toJS()).toEqual(JSON.parse(text));
  for (const text of ['{"a":1, "b":}', '{"a":1, "b"2}', '{"a":1 "b":2}', '{, "b":2}', '["a", "b":2]']) {
    expect(codeOf(() => Json.parse(`[${alike}${text}]`))).toBe('syntax');
  }
});

test('an error is an Error with a code, a position and a whole sentence', () => {
  const error = errorOf(() => Json.parse('{"a":1\n "b":2}'));
  expect(error).toBeInstanceOf(Error);
  expect(error).toBeInstanceOf(JsonError);
  expect(error).toMatchObject({ name: 'JsonError', code: 'syntax', line: 2, column: 2, path: undefined });
  expect(error.message).toBe('Expected "," or "}", found a string (line 2, column 2)');
});

test('every truncation of a text is a syntax error', () => {
  const text = '{"a":[-1.5e+3,true,false,null,"x\\n\\u00e9é"],"b":{}}';
  for (let end = 0; end < text.length; end++) expect(codeOf(() => Json.parse(text.slice(0, end)))).toBe('syntax');
});
