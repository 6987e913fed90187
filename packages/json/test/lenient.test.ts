import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf, FORMS } from './support.js';

describe.each(FORMS)('loneSurrogates (%s)', (_, make) => {
  const halves = { '\ud83d': ['a\ud83d', '\ude00\ud83d\ude00'] };
  const text = JSON.stringify(halves);
  const keep = { loneSurrogates: 'keep' } as const;

  test('is named by the error', () => {
    expect(errorOf(() => make(text)).message).toContain('loneSurrogates');
  });

  test("'keep' reads and writes what JSON.stringify writes", () => {
    const document = make(text, keep);
    expect([document.toJS(), document.serialize(), Buffer.from(document.toBytes()).toString()]).toEqual([
      halves,
      text,
      text,
    ]);
    expect(document.at(Uint16Array.of(0xd83d)).push('\udc00').size).toBe(3);
    expect(make('"\ud83dab"', keep).resize(2).toJS()).toBe('\ud83da');
  });

  test("'replace' gives U+FFFD, and reports keys that become one", () => {
    const options = { loneSurrogates: 'replace' } as const;
    expect(make(text, options).toJS()).toEqual({ '\ufffd': ['a\ufffd', '\ufffd😀'] });
    expect(errorOf(() => make('{"\\ud800":1,"\\ud801":2}', options)).message).toContain("loneSurrogates: 'keep'");
  });

  test('other faults of the string are still found', () => {
    expect(errorOf(() => make('"\\ud83d\\x"', keep))).toMatchObject({ code: 'syntax', column: 8 });
    expect(errorOf(() => make('"\\ud83d', keep))).toMatchObject({ code: 'syntax', column: 1 });
  });

  test('a kept half goes nowhere that cannot hold it', () => {
    const half = make('"\\ud83d"', keep);
    const attempts = [
      () => half.to('utf-8'),
      () => half.to('utf-32'),
      () => Json.from(half),
      () => half.swap(make('1')),
    ];
    expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'invalid-text'));
    expect(half.to('utf-16')).toEqual(Uint16Array.of(0xd83d));
  });

  test('kept halves sort by code point', () => {
    const ascending = ['\ud83d', '\ud83d\uffff', '\ue000', '😀'].map((item) => make(JSON.stringify(item), keep));
    for (const [i, left] of ascending.entries()) {
      expect(ascending.map((right) => left.compare(right))).toEqual(ascending.map((_, j) => Math.sign(i - j)));
    }
  });
});

describe.each(FORMS)('hugeFloats (%s)', (_, make) => {
  const huge = (text: string) => make(text, { hugeFloats: 'keep' });

  test('is named by the error', () => {
    expect(errorOf(() => make('[3e500]')).message).toContain('hugeFloats');
  });

  test("'keep' keeps the digits, and has the value that JSON.parse gives", () => {
    const text = `[3e500,-1.5E+999999999999,${'9'.repeat(400)}.5]`;
    expect([huge(text).serialize(), huge(text).toJS()]).toEqual([text, JSON.parse(text)]);
    expect(JSON.stringify(huge('3e500'))).toContain('3e500');
  });

  test('a kept float converts only to what holds it', () => {
    const number = huge('3.25e500');
    expect([number.to('string'), number.to('bigint')]).toEqual(['3.25e500', 325n * 10n ** 498n]);
    const attempts = [
      ...(['f32', 'f64', 'number', 'u8', 'i64'] as const).map((name) => () => number.to(name)),
      () => huge('1e999999999999').to('u8'),
      () => Json.from([number]),
      () => number.swap(make('1')),
    ];
    expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'out-of-range'));
    expect(codeOf(() => huge('1e999999999999').to('bigint'))).toBe('limit');
  });

  test('kept floats compare and hash by their digits', () => {
    const integer = String(3n * 10n ** 500n);
    const ascending = ['-4e500', '-3e500', '-3e499', '1e308', '3e499', integer, '3.01e500', '4e500'].map(huge);
    for (const [i, left] of ascending.entries()) {
      expect(ascending.map((right) => left.compare(right))).toEqual(ascending.map((_, j) => Math.sign(i - j)));
    }
    for (const same of ['3e500', '0.0300e502'].map(huge)) {
      expect([same.equals(huge(integer)), same.approximatelyEquals(same.clone())]).toEqual([true, true]);
      expect(same.hash()).toBe(huge(integer).hash());
    }
  });
});

describe('what was accepted can be copied', () => {
  const forms = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;

  // U+0344 and U+0F73 decompose to two marks, and U+0CCB to three.
  test.each(['\u0344', '\u0f73', '\u0ccb', '\uff9e'])('a run of %j that normalizing lengthens', (mark) => {
    const text = `\u1fb7${mark.repeat(1000)}`;
    for (const normalize of forms) {
      const normal = text.normalize(normalize);
      const document = Json.from({ [text]: text }, { normalize });
      for (const copy of [document.clone(), Json.parse(document.serialize(), { normalize })]) {
        expect(copy.at(normal).take().toJS()).toBe(normal);
      }
      for (const next of forms) {
        expect(Json.from(document, { normalize: next }).clone().front().toJS()).toBe(normal.normalize(next));
      }
    }
  });

  test('a longer run is refused even if it is normalized', () => {
    expect(Json.from('\u0301'.repeat(4000)).size).toBe(4000);
    expect([codeOf(() => Json.from('\u0301'.repeat(4001))), codeOf(() => Json.from('\u0ccb'.repeat(1334)))]).toEqual([
      'limit',
      'limit',
    ]);
  });
});
