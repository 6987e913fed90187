import { isUtf8 } from 'node:buffer';
import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../test-support/hex.js';
import { inSmallHeap, loadInRealm } from './realm.js';
import { codeOf, encoded, ENCODINGS, errorOf } from './support.js';

describe.each([
  ['that is lent TextDecoder and TextEncoder', { TextDecoder, TextEncoder }],
  ['without them', {}],
])('in a realm %s', (_, globals) => {
  const realm = loadInRealm(globals);

  function failureOf(action: () => unknown): string | undefined {
    try {
      action();
      return undefined;
    } catch (error) {
      if (error instanceof realm.JsonError) return `${error.code}: ${error.message}`;
      throw error;
    }
  }

  test.each(ENCODINGS)('%s is read and written', (encoding) => {
    const edges = '\u007f\u0080\u07ff\u0800\ud7ff\ue000\ufeff\uffff\u{10000}\u{10ffff}';
    const text = JSON.stringify({ edges, many: Array.from({ length: 3000 }, (_, index) => `item ${index}`) });
    const document = realm.Json.parse(encoded(`\ufeff${text}`, encoding));
    const bytes = document.toBytes({ encoding });
    expect(document.serialize()).toBe(text);
    expect([bytes instanceof realm.Uint8Array, Buffer.compare(bytes, encoded(text, encoding))]).toEqual([true, 0]);
  });

  test('a fault in the bytes is named', () => {
    expect(failureOf(() => realm.Json.parse(hex('22 e9 22')))).toMatch(
      /^invalid-text: Byte 0xE9 at offset 1.*column 2/,
    );
    expect(failureOf(() => realm.Json.parse(hex('2200 00d8 2200')))).toMatch(/^invalid-text: U\+D800/);
    expect(failureOf(() => realm.Json.of().has(hex('e9')))).toMatch(/^invalid-text/);
  });

  test('UTF-8 is judged as Node judges it', () => {
    const leads = hex('7f 80 bf c0 c1 c2 df e0 e1 ed ef f0 f1 f4 f5 ff');
    for (const lead of leads) {
      for (const second of hex('7f 80 8f 90 9f a0 bf c0')) {
        for (const tail of ['', '80', 'bf bf', '80 7f', 'c2 80']) {
          const bytes = Buffer.of(lead, second, ...hex(tail));
          const read = () => realm.Json.fromEncoded(bytes, { normalize: false }).toJS();
          if (isUtf8(bytes)) expect(read()).toBe(bytes.toString());
          else expect(failureOf(read)).toMatch(/^invalid-text/);
        }
      }
    }
  });

  test('values of the realm outside are taken', () => {
    const source = { map: new Map([[hex('61'), new Set([new Date(0)])]]), bytes: hex('01') };
    expect(realm.Json.from(source).serialize()).toBe('{"map":{"a":["1970-01-01T00:00:00.000Z"]},"bytes":[1]}');
    expect(realm.Json.parse(Uint8Array.of(0x37).buffer).toJS()).toBe(7);
  });
});

describe('from a second copy of the package', () => {
  const other = loadInRealm({});
  const text = '{"2":9007199254740993,"1":[1.0,1e2,-0,"a",true,null]}';
  const foreign = () => other.Json.parse(text);

  test('a Json is copied exactly, wherever a value is taken', () => {
    const copies = [
      Json.from(foreign()),
      Json.from([{ toJSON: foreign }]).at(0),
      new Json().assign(foreign()),
      new Json().push(foreign()).back(),
      Json.of().insertAll(foreign()),
      Json.from([])
        .insertAll(0, other.Json.from([foreign()]))
        .front(),
      Json.of(other.Json.from(['k', foreign()])).at('k'),
      Json.of([other.Json.from('k'), foreign()]).at('k'),
    ];
    expect(copies.map(String)).toEqual(copies.map(() => text));
    expect(Json.from(other.Json.fromNumber(5, 'signed')).kind).toBe('signed');
    expect(codeOf(() => Json.from([]).insertAll(0, foreign()))).toBe('wrong-kind');
  });

  test('a Json is compared as it is', () => {
    expect(Json.parse(text).equals(foreign())).toBe(true);
    expect(Json.from('\u00e9').equals(other.Json.from('e\u0301', { normalize: false }))).toBe(false);
  });

  test('merge moves its members, and swap says why it cannot', () => {
    const source = foreign();
    expect(Json.of(['1', 0]).merge(source).serialize()).toBe('{"1":0,"2":9007199254740993}');
    expect([...source.keys()]).toEqual(['1']);
    expect(errorOf(() => new Json().swap(source)).message).toContain('another copy');
  });

  test('a shape is understood', () => {
    const target = { a: other.shape.optional('u8'), b: other.shape.fixed('u8', 2) };
    expect(Json.parse('{"b":[1]}').to(target)).toEqual({ b: [1, 0] });
  });
});

describe('a small heap is enough', () => {
  test.each([
    ['for one key a million times', `Json.parse('{' + '"":0,'.repeat(1e6) + '"":1}').serialize()`, '{"":1}'],
    ['to add to a long parsed array', `Json.parse('[' + '0,'.repeat(15e5) + '0]').push(1).size`, 1_500_002],
    ['to write many short strings', `Json.from([]).insert(0, 'é', 1e6).serialize().length`, 4_000_001],
  ])('%s', async (_, expression, expected) => {
    expect(await inSmallHeap(expression)).toBe(expected);
  });
});
