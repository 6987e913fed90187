import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../test-support/hex.js';
import { encoded, ENCODINGS, errorOf } from './support.js';

const CLEAN = '{"name":"Café 😀","ports":[80,443]}';
const TYPED = '{\n\t"name": "Café 😀",\n\t"ports": [80, 443]\n}\n\n';

describe.each(ENCODINGS)('%s', (encoding) => {
  test.each(['', '\ufeff'])('gives the value of the clean file, with the mark %j', (mark) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      expect(Json.parse(encoded(mark + TYPED.replaceAll('\n', lineEnd), encoding)).serialize()).toBe(CLEAN);
    }
    for (const text of ['7', '""', '"一"', '"Ā"']) {
      expect(Json.parse(encoded(mark + text, encoding)).serialize()).toBe(text);
    }
  });

  test('counts columns in code points, and not the mark', () => {
    const error = errorOf(() => Json.parse(encoded('\ufeff["😀",x]', encoding)));
    expect([error.line, error.column]).toEqual([1, 6]);
  });

  test('a mark alone is an empty file', () => {
    expect(errorOf(() => Json.parse(encoded('\ufeff', encoding))).message).toContain('The input is empty');
  });
});

test('text may start with a mark, and have accents as macOS stores them', () => {
  expect(Json.parse(`\ufeff${TYPED.normalize('NFD')}`).serialize()).toBe(CLEAN);
});

test.each<[string, string | Uint8Array, string, number, number]>([
  ['a line comment', '{\r\n  // port\r\n  "a": 1\r\n}', '{ comments: true }', 2, 3],
  ['a block comment at the end', '{}\r/* end */', '{ comments: true }', 2, 1],
  ['a shell comment', '# settings\n{}', 'no comments', 1, 1],
  ['a trailing comma in an array', '[\n  1,\n]', '{ trailingCommas: true }', 2, 4],
  ['a trailing comma in an object', '{"a":1,}', '{ trailingCommas: true }', 1, 7],
  ['JSON Lines', '{"a":1}\r\n{"a":2}\r\n', 'JSON Lines', 2, 1],
  ['Windows-1252', Buffer.from('{\n"a":"Café"}', 'latin1'), 'legacy code page', 2, 9],
  ['GBK', hex('22 d6d0 cec4 22'), 'legacy code page', 1, 2],
  ['no bytes', new Uint8Array(), 'empty', 1, 1],
  ['blank lines', ' \n', 'empty', 2, 1],
  ['a Markdown fence', '```json\n{}\n```', 'Markdown code fence', 1, 1],
  ['single quotes', "{'a':1}", 'straight double quotes', 1, 2],
  ['curly quotes', '[“a”]', 'straight double quotes', 1, 2],
  ['a bare key', '{a:1}', 'a key in double quotes', 1, 2],
  ['Python constants', '[True]', 'true, false and null', 1, 2],
  ['NaN', '[NaN]', 'no such value', 1, 2],
  ['-Infinity', '[-Infinity]', 'no such value', 1, 3],
  ['a no-break space', '[1,\u00a02]', 'U+00A0: the white space of JSON', 1, 4],
  ['a Windows path', '"C:\\Users"', 'Windows path', 1, 4],
  ['a line break in a string', '["a\nb"]', 'The line ends inside a string', 1, 4],
  ['a postal code', '[01234]', 'leading zeros', 1, 2],
  ['an error page', '<!DOCTYPE html>', 'HTML', 1, 1],
  ['a cut-off download', '{"a":[1,', 'the text ends', 1, 9],
  ['two files joined', '{}\ufeff{}', 'only at the very start', 1, 3],
  ['UTF-16 read as UTF-8', Buffer.from('\ufeff{}', 'utf16le').toString(), 'pass the bytes', 1, 1],
  ['unmarked UTF-16 read as UTF-8', Buffer.from('{"a":1}', 'utf16le').toString(), 'pass the bytes', 1, 2],
  ['UTF-16 with a byte appended', hex('fffe 5b00 5d00 0a'), 'middle of a UTF-16LE code unit', 1, 3],
])('%s gets a message that names the cause', (_, input, cause, line, column) => {
  const error = errorOf(() => Json.parse(input));
  expect(error.message).toContain(cause);
  expect([error.line, error.column]).toEqual([line, column]);
});

test('the options that the messages name do read such files', () => {
  const text = '// settings\r{ "url": "http://a/*b*/", /* old,\n */ "ports": [80, /**/ ], // last\n} // end';
  expect(Json.parse(text, { comments: true, trailingCommas: true }).toJS()).toEqual({
    url: 'http://a/*b*/',
    ports: [80],
  });
});

test.each(['[,]', '{,}', '[1,,]', '{"a":,}', '1,', '[1] /* open', '[1 / 2]', '/*/ 1', '// only'])(
  'the options do not admit %s',
  (text) => {
    expect(errorOf(() => Json.parse(text, { comments: true, trailingCommas: true })).code).toBe('syntax');
  },
);
