import { Json, shape } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../test-support/hex.js';
import { codeOf, errorOf, FORMS } from './support.js';

const COMPOSED = '\u00e9';
const DECOMPOSED = 'e\u0301';

describe('normalization', () => {
  // The long s with two dots is the example of Unicode Standard Annex 15 that differs in all four forms.
  test.each([
    [undefined, '\u1e9b\u0323'],
    ['NFD', '\u017f\u0323\u0307'],
    ['NFKC', '\u1e69'],
    ['NFKD', 's\u0323\u0307'],
    [false, '\u017f\u0307\u0323'],
  ] as const)('%s applies to keys and strings, escaped or not', (normalize, expected) => {
    const text = '\u017f\u0307\u0323';
    const documents = [
      Json.from({ [text]: text }, { normalize }),
      Json.parse(`{"${text}":"${text}"}`, { normalize }),
      Json.parse('{"\\u017f\\u0307\\u0323":"\\u017f\\u0307\\u0323"}', { normalize }),
    ];
    for (const document of documents) expect(document.toJS()).toEqual({ [expected]: expected });
  });

  test('a combining mark does not combine with the syntax around it', () => {
    expect(Json.parse('["\\n\u0303","\\u0065\u0301","\u0338"]').toJS()).toEqual(['\n\u0303', COMPOSED, '\u0338']);
  });

  test.each(FORMS)('holds for all that enters later, lookups included (%s)', (_, make) => {
    const document = make(`{"${COMPOSED}":["${COMPOSED}"]}`, { normalize: 'NFD' });
    const list = document.at(COMPOSED).push(COMPOSED).insert(0, Json.from(COMPOSED)).insertAll(0, [COMPOSED]);
    list.slot(4).assign(COMPOSED);
    list.slot(5).swap(Json.from(COMPOSED));
    document.merge(Json.from({ [`${COMPOSED}2`]: COMPOSED }));
    expect(document.toJS()).toEqual({ [DECOMPOSED]: Array(6).fill(DECOMPOSED), [`${DECOMPOSED}2`]: DECOMPOSED });
    expect(list.front().equals(COMPOSED)).toBe(true);
    expect(document.to({ [COMPOSED]: shape.set('string') })).toEqual({ [COMPOSED]: new Set([DECOMPOSED]) });
    expect(list.clone().push(COMPOSED).back().to('string')).toBe(DECOMPOSED);
    expect(document.erase(COMPOSED)).toBe(1);
  });
});

describe('keys that normalize alike', () => {
  const members = { [COMPOSED]: 1, [DECOMPOSED]: 2 };

  test.each([
    ['parsed', () => Json.parse(JSON.stringify(members))],
    ['parsed with duplicateKeys', () => Json.parse(JSON.stringify(members), { duplicateKeys: 'first' })],
    ['in an object', () => Json.from(members)],
    ['in a Map, the other way round', () => Json.from(new Map(Object.entries(members).reverse()))],
    ['in a list', () => Json.of(...Object.entries(members))],
    ['merged', () => Json.from({}).merge(Json.from(members, { normalize: false }))],
  ])('are an error that names both and the option: %s', (_, enter) => {
    const { code, message } = errorOf(enter);
    expect(code).toBe('key-collision');
    for (const part of ['"\\u00e9"', '"e\\u0301"', '{ normalize: false }']) expect(message).toContain(part);
  });

  test('stay apart without normalization', () => {
    const document = Json.parse(JSON.stringify(members), { normalize: false });
    expect([document.at(COMPOSED).toJS(), document.at(DECOMPOSED).toJS()]).toEqual([1, 2]);
  });

  test('one spelling twice is only a repeat', () => {
    expect(Json.parse(`{"${DECOMPOSED}":1,"e\\u0301":2}`).toJS()).toEqual({ [COMPOSED]: 2 });
  });
});

describe('code units', () => {
  const units = [
    hex('65 cc81 f09f9880'),
    Uint16Array.of(0x65, 0x301, 0xd83d, 0xde00),
    Uint32Array.of(0x65, 0x301, 0x1f600),
  ];

  test.each(units)('go in as strings and as keys', (text) => {
    expect(Json.fromEncoded(text).to('string')).toBe('é😀');
    expect(Json.from({}).set(text, 1).toJS()).toEqual({ 'é😀': 1 });
    expect(Json.from(new Map([[text, 1]])).has(text)).toBe(true);
  });

  test('come out in each encoding', () => {
    const text = Json.from('e\u0301😀', { normalize: false });
    expect([text.to('utf-8'), text.to('utf-16'), text.to('utf-32')]).toEqual(units);
    expect(text.size).toBe(3);
  });

  test('a byte order mark in a string is data', () => {
    expect(Json.fromEncoded(hex('efbbbf 41')).to('string')).toBe('\ufeffA');
  });

  test.each([
    ...['ff', 'c080', 'c3', 'eda080', 'f4908080', 'efbfbd 80'].map(hex),
    Uint16Array.of(0xd800),
    Uint16Array.of(0xde00, 0xd83d),
    Uint32Array.of(0x110000),
    Uint32Array.of(0xd83d, 0xde00),
  ])('ill-formed %o is refused', (text) => {
    expect(codeOf(() => Json.fromEncoded(text, { normalize: false }))).toBe('invalid-text');
    expect(codeOf(() => Json.from({}).has(text))).toBe('invalid-text');
  });

  test('other arrays are not text', () => {
    expect(codeOf(() => Json.fromEncoded([65] as never))).toBe('invalid-argument');
  });
});

test.each(['"\ud800"', '"\\udc00"', '"\\ud83d\ude00"', '"\ud83d\\ude00"', '{"\\ud800":1}', '"\\ud800\\u0041"'])(
  'the text %j has a lone surrogate',
  (text) => {
    expect(codeOf(() => Json.parse(text, { normalize: false }))).toBe('invalid-text');
  },
);

test.each([
  ['22 efbfbd c3 22', 'Byte 0xC3 at offset 4', 3],
  ['2200 6100 00d8 2200', 'U+D800', 3],
  ['00000022 00110000 00000022', '0x00110000', 2],
])('the bytes %s are refused where they go wrong', (bytes, fault, column) => {
  const error = errorOf(() => Json.parse(hex(bytes)));
  expect(error).toMatchObject({ code: 'invalid-text', line: 1, column });
  expect(error.message).toContain(fault);
});
