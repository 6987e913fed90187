import { isDeepStrictEqual } from 'node:util';
import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files.js';
import { codeOf, errorOf, rounded } from './support.js';

const filesOf = (prefix: string) => listShared('corpus/json-parsing').filter((path) => path.includes(`/${prefix}`));

/** The files that RFC 8259 leaves to the parser and that are read. All the others overflow or are ill-formed Unicode. */
const ACCEPTED = new Map([
  ['i_number_double_huge_neg_exp', '[123.456e-789]'],
  ['i_number_real_underflow', '[123e-10000000]'],
  ['i_number_too_big_neg_int', '[-123123123123123123123123123123]'],
  ['i_number_too_big_pos_int', '[100000000000000000000]'],
  ['i_number_very_big_negative_int', '[-237462374673276894279832749832423479823246327846]'],
  ['i_string_UTF-16LE_with_BOM', '["é"]'],
  ['i_string_utf16BE_no_BOM', '["é"]'],
  ['i_string_utf16LE_no_BOM', '["é"]'],
  ['i_structure_500_nested_arrays', '['.repeat(500) + ']'.repeat(500)],
  ['i_structure_UTF-8_BOM_empty_object', '{}'],
]);

describe.skipIf(!hasSharedFiles)('JSONTestSuite', () => {
  test('is all there', () => {
    expect(['y_', 'n_', 'i_'].map((prefix) => filesOf(prefix).length)).toEqual([95, 188, 35]);
  });

  test.each(filesOf('y_'))('%s parses', (path) => {
    const bytes = readShared(path);
    const expected: unknown = JSON.parse(Buffer.from(bytes).toString());
    expect(rounded(Json.parse(bytes, { normalize: false }).toJS())).toEqual(expected);
    const document = Json.parse(bytes);
    expect(Json.parse(document.serialize()).equals(document)).toBe(true);
  });

  test.each(filesOf('n_'))('%s is refused with a position', (path) => {
    const error = errorOf(() => Json.parse(readShared(path)));
    expect(['syntax', 'invalid-text', 'limit']).toContain(error.code);
    expect(error.message).toContain(`(line ${String(error.line)}, column ${String(error.column)})`);
  });

  test.each(filesOf('i_'))('%s', (path) => {
    const name = path.replace(/^.*\/|\.json$/g, '');
    const parse = () => Json.parse(readShared(path));
    if (ACCEPTED.has(name)) expect(parse().serialize()).toBe(ACCEPTED.get(name));
    else expect(codeOf(parse)).toBe(name.startsWith('i_number') ? 'out-of-range' : 'invalid-text');
  });
});

describe.skipIf(!hasSharedFiles)('large real files', () => {
  const numbersIn = (text: string) => text.replace(/"(\\.|[^"\\])*"/g, '').match(/-?\d[\d.eE+-]*/g);

  test.each(listShared('corpus/json-bench'))('%s keeps its values and digits', (path) => {
    const text = Buffer.from(readShared(path)).toString();
    const expected: unknown = JSON.parse(text);
    const document = Json.parse(text, { normalize: false });
    const written = document.serialize();
    expect(isDeepStrictEqual(rounded(document.toJS()), expected)).toBe(true);
    expect(isDeepStrictEqual(JSON.parse(written), expected)).toBe(true);
    expect(isDeepStrictEqual(numbersIn(written), numbersIn(text))).toBe(true);
    expect(document.clone().serialize() === written).toBe(true);
  });
});
