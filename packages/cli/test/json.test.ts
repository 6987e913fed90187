import * as b from '@bitloom/core';
import { Json } from '@bitloom/json';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasTool, runTool } from '../../formats/test/support/tools';
import { inputOf } from '../src/io/input';
import { Restorer } from '../src/json/keep-unedited';
import { JsonReader } from '../src/json/read';
import { JsonWriter } from '../src/json/write';
import { FakeTerminal } from './support/fake-terminal';

class Point {
  constructor(readonly x: bigint) {}
}

class Secret {
  readonly #code: number;
  constructor(code: number) {
    this.#code = code;
  }
  reveal() {
    return this.#code;
  }
}

const classes = new Map([['Point', Point.prototype]]);

function print(value: unknown): FakeTerminal {
  const terminal = new FakeTerminal();
  new JsonWriter(terminal, classes).print(value);
  return terminal;
}

const write = (value: unknown) => print(value).text;
const read = (text: string | Uint8Array) => new JsonReader(inputOf('in.json', Buffer.from(text)), classes).read();
const document = (text: string) => Json.parse(text, { normalize: false });

const samples: [unknown, string][] = [
  [2n ** 64n - 1n, '{"$bigint":"18446744073709551615"}'],
  [-5n, '{"$bigint":"-5"}'],
  [2 ** 60, '1152921504606847000'],
  [[NaN, -0], '[{"$number":"NaN"},{"$number":"-0"}]'],
  [-Infinity, '{"$number":"-Infinity"}'],
  [hex('00 ff 10').subarray(1), '{"$bytes":"ff10"}'],
  [Buffer.of(1), '{"$buffer":"01"}'],
  [hex('01').buffer, '{"$ArrayBuffer":"01"}'],
  [new DataView(hex('01').buffer), '{"$DataView":"01"}'],
  [new Map([[1n, 'a']]), '{"$map":[{"key":{"$bigint":"1"},"value":"a"}]}'],
  [new Map([['a', undefined]]), '{"$map":[{"key":"a","value":{"$undefined":true}}]}'],
  [new Set([2, 1]), '{"$set":[2,1]}'],
  [Int16Array.of(-1), '{"$Int16Array":[-1]}'],
  [Float32Array.of(0.5, NaN), '{"$Float32Array":[0.5,{"$number":"NaN"}]}'],
  [BigUint64Array.of(2n ** 63n), '{"$BigUint64Array":["9223372036854775808"]}'],
  [new Date(0), '{"$date":"1970-01-01T00:00:00.000Z"}'],
  [new Date(NaN), '{"$date":null}'],
  [new URL('file:///a'), '{"$url":"file:///a"}'],
  [new Point(1n), '{"$class":"Point","x":{"$bigint":"1"}}'],
  [[undefined, null], '[{"$undefined":true},null]'],
  [{ 'e\u0301': 'e\u0301', '\u00e9': 1 }, '{"e\u0301":"e\u0301","\u00e9":1}'],
  ['\x1b\x9b\u202e\u{e0001}', '"\\u001b\\u009b\\u202e\\udb40\\udc01"'],
  [{ $bytes: 'ff', $$set: 1, $schema: 2, $class: 3 }, '{"$$bytes":"ff","$$$set":1,"$schema":2,"$$class":3}'],
  [JSON.parse('{"__proto__":{"a":1},"toJSON":2}'), '{"__proto__":{"a":1},"toJSON":2}'],
];

describe('the JSON of a value', () => {
  it.each(samples.map(([value, text]) => ({ value, text })))('is $text', ({ value, text }) => {
    expect(write(value).replace(/\s/g, '')).toBe(text);
    expect(read(text)).toStrictEqual(value);
  });

  it.skipIf(!hasTool('jq'))('comes through jq unchanged', () => {
    const values = samples.map(([value]) => value);
    const embedded = document('{"id":18446744073709551615}');
    const [after, again] = read(runTool('jq', ['.'], Buffer.from(write([values, embedded])))) as [unknown, Json];
    expect(after).toStrictEqual(values);
    expect(again.serialize()).toBe('{"id":18446744073709551615}');
  });

  it('gives any value back', () => {
    const key = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('$map', '$$map', '$', '$json', '__proto__'));
    const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
    const values = fc.anything({ key, ...kinds, stringUnit: 'binary', maxDepth: 3 });
    fc.assert(
      fc.property(values, (value) => {
        expect(read(write(value))).toEqual(value);
      }),
      { numRuns: 300, seed: 1 },
    );
  });

  it('keeps half a surrogate pair', () => expect(read(write('\ud83d'))).toBe('\ud83d'));

  it('keeps the digits, order and spelling of an embedded document', () => {
    const text = '{"b":1.0,"2":[1e2,-0,9007199254740993],"$ref":"e\u0301","$bigint":"x","__proto__":null}';
    expect((read(write(document(text))) as Json).serialize()).toBe(text);
  });

  it('has a line for each member, and one for a list of numbers', () => {
    expect(write({ a: [1, 2], b: [{}], c: [] })).toBe('{\n  "a": [1, 2],\n  "b": [\n    {}\n  ],\n  "c": []\n}\n');
  });

  it('is written in pieces', () => {
    const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
    const { chunks, text } = print(bytes);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(200_000);
    expect(Buffer.compare(read(text) as Uint8Array, bytes)).toBe(0);
  });

  it('encodes to the bytes that it was decoded from', () => {
    const Everything = b.struct(
      b.value('kinds', b.array(b.enumOf(b.u8, { one: 1 }, { keepUnknown: true }), 2)),
      b.value('wide', b.enumOf(b.u64be, { one: 1n }, { keepUnknown: true })),
      b.value('flags', b.flags(b.u8, { low: 1 }, { keepUnknown: true })),
      b.value('floats', b.typedArray(b.f32be, 2)),
      b.value('names', b.mapOf(b.bytes(1), b.setOf(b.i64le, 1), 1)),
      b.value('time', b.transform(b.u8, { decode: (ms) => new Date(ms), encode: (date: Date) => date.getTime() })),
      b.value('$set', b.string(3)),
    );
    const bytes = hex('0107 ffffffffffffffff 81 80000000 7fc00000 aa feffffffffffffff 09 65cc81');
    expect(Everything.encode(read(write(Everything.decode(bytes))) as never)).toEqual(bytes);
  });

  it('notes once that a class cannot be made again', () => {
    expect(print({ all: [new Secret(1), new Secret(2)], known: new Point(1n) }).said).toEqual([
      'Note: all[0] is a Secret, a class without public fields, so encode cannot make one.',
    ]);
  });

  it('is refused for a function or a cycle, with the path', () => {
    const loop: unknown[] = [];
    loop.push({ back: loop });
    expect(() => write({ a: [() => 1] })).toThrow('a[0] is a function');
    expect(() => write(loop)).toThrow('[0].back contains itself');
  });
});

describe('reading JSON', () => {
  it.each([
    ['{"$base64": "/wA="}', hex('ff00')],
    ['{"$utf8": "\u00e9"}', hex('c3a9')],
    ['{"$bytes": "FF 00"}', hex('ff00')],
    ['{"$bigint": "0xff"}', 255n],
    ['{"$bigint": 5}', 5n],
    ['-0', -0],
    ['\ufeff[1, /* two */ 2,]', [1, 2]],
  ])('takes %s', (text, value) => expect(read(text)).toStrictEqual(value));

  it.each([
    ['{"$bytes": "f"}', '$bytes takes pairs of hex digits'],
    ['{"$bytes": "0xff"}', '$bytes takes pairs of hex digits'],
    ['{"$base64": "a?"}', '$base64 takes'],
    ['{"$bytes": "", "b": 1}', '$bytes has to be the only member'],
    ['{"$bigint": 9007199254740993}', '$bigint takes an integer in quotes'],
    ['{"$bigint": ""}', '$bigint takes'],
    ['{"$Int8Array": [128]}', '$Int8Array takes'],
    ['{"$Uint16Array": [1.5]}', '$Uint16Array takes'],
    ['{"$Float32Array": [1e39]}', '$Float32Array takes'],
    ['{"$BigUint64Array": ["-1"]}', '$BigUint64Array takes'],
    ['{"$set": [1, 1]}', '$set takes'],
    ['{"$map": [{"key": 1, "value": 1}, {"key": 1, "value": 2}]}', '$map takes'],
    ['{"$date": "01/02/2024"}', '$date takes'],
    ['{"$date": "2024-02-30"}', '$date takes'],
    ['{"$date": "2024-02-01T12:00:00"}', '$date takes'],
    ['{"$json": {"$bytes": ""}}', '$bytes cannot stand inside $json'],
    ['1e999', 'the number is too large'],
  ])('refuses %s', (text, reason) => expect(() => read(`{"a": [${text}]}`)).toThrow(`in.json: at a[0]: ${reason}`));

  it('names the line of a mistake', () => {
    expect(() => read('{"a": 1,\n"a": 2}')).toThrow(/^in\.json: .*line 2/);
    expect(() => read('['.repeat(50_000) + ']'.repeat(50_000))).toThrow('nested too deeply');
  });
});

describe('what was not edited', () => {
  it("is the original's own object", () => {
    const original = {
      documents: [document('{"a": 1.0}'), document('[1]')],
      secret: new Secret(7),
      point: new Point(1n),
    };
    const text = write(original).replace('1.0', '1').replace('[1]', '[2]').replace('"1"', '"2"');
    const kept = new Restorer().keepUnedited(original, read(text)) as typeof original;
    expect(kept.documents[0]).toBe(original.documents[0]);
    expect(kept.documents[1].serialize()).toBe('[2]');
    expect(kept.secret.reveal()).toBe(7);
    expect(kept.point).toStrictEqual(new Point(2n));
  });
});
