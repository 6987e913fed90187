import * as b from '@bitloom/core';
import { Json, shape, type Shape } from '@bitloom/json';
import { json } from '@bitloom/json/schema';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../test-support/hex.js';
import { hasSharedFiles, readShared } from '../../../test-support/shared-files.js';
import { encoded, standardSchema } from './support.js';

const utf8 = (text: string) => encoded(text, 'utf-8');
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

describe('lengths', () => {
  test.each([
    ['a prefix', json(b.u16be), '0004 22c3a922'],
    ['a terminator', json(b.until(0)), '22c3a922 00'],
    ['the rest', json(b.rest), '22c3a922'],
    ['a fixed size, filled with spaces', json(6), '22c3a922 2020'],
    ['aligned text', json(b.u8, 'json', { align: 3 }), '06 22c3a922 2020'],
    ['aligned text that needs no padding', json(b.u8, 'json', { align: 4 }), '04 22c3a922'],
    ['aligned UTF-16', json(b.u8, undefined, { align: 4, encoding: 'utf-16be' }), '08 0022 00e9 0022 0020'],
  ])('%s', (_, schema, bytes) => {
    expect(schema.encode('é')).toEqual(hex(bytes));
    expect(schema.sizeOf('é')).toBe(hex(bytes).length);
    expect(String(schema.decode(hex(bytes)))).toBe('"é"');
  });

  test('a field that serves as the length is computed', () => {
    const Chunk = b.struct(b.value('size', b.u8), b.value('body', json('size')), b.value('end', b.u8));
    const chunk = Chunk.decode(hex('02 5b5d ff'));
    chunk.body.push(7);
    expect(Chunk.encode(chunk)).toEqual(hex('03 5b375d ff'));
    expect(Chunk.encode({ body: 1, end: 0 })).toEqual(hex('01 31 00'));
  });

  test('text that does not fit is an error', () => {
    expect(() => json(2).encode([1])).toThrow(b.EncodeError);
    expect(() => json(b.u8).encode('a'.repeat(254))).toThrow(b.EncodeError);
  });
});

describe('a decoded document', () => {
  const text = '\ufeff{ "a": ["\\/e\u0301", 1.0], "b": 0, "b": 1 }\r\n';
  const schema = json(b.rest);

  test('encodes to the bytes it came from, even when the input has been reused', () => {
    const input = Buffer.from(text);
    const document = schema.decode(input);
    input.fill(0);
    expect(document.at('a').at(0).to('string')).toBe('/é');
    expect(schema.encode(document)).toEqual(utf8(text));
  });

  test.each<[(document: Json) => unknown, string]>([
    [(document) => document.at('a').at(1).assign(2), '{"a":["/é",2],"b":1}'],
    [(document) => document.erase('a'), '{"b":1}'],
    [(document) => Json.from([]).swap(document), '[]'],
    [(document) => Json.of().merge(document), '{}'],
    [(document) => document.take(), 'null'],
  ])('is written anew after an edit', (edit, expected) => {
    const document = schema.decode(utf8(text));
    edit(document);
    expect(textOf(schema.encode(document))).toBe(expected);
  });

  test('is written anew by another schema, and so is a part of it', () => {
    const lenient = json(b.rest, 'json', { comments: true });
    const document = lenient.decode(utf8('[[ 1 ]] // one'));
    expect(textOf(schema.encode(document))).toBe('[[1]]');
    expect(textOf(lenient.encode(document.at(0)))).toBe('[1]');
  });
});

test('options apply to reading and to writing', () => {
  const schema = json(b.rest, 'json', { normalize: false, ascii: true, sortKeys: true, maxDepth: 1 });
  expect(textOf(schema.encode({ b: 'e\u0301', a: 1n }))).toBe('{"a":1,"b":"e\\u0301"}');
  expect(schema.safeDecode(utf8('[[]]'))).toMatchObject({ ok: false, error: { cause: { code: 'limit' } } });
});

test('bad JSON is a DecodeError that places the field, caused by a JsonError that places the fault', () => {
  const Message = b.struct(b.value('id', b.u16be), b.value('body', json(b.rest, { port: 'u8' })));
  const error = thrownBy(() => Message.decode(utf8('id{"port":1,}')));
  expect(error).toBeInstanceOf(b.DecodeError);
  expect(error).toMatchObject({
    code: 'invalid-value',
    path: ['body'],
    offset: 2,
    cause: { code: 'syntax', column: 10 },
  });
  expect(() => Message.decode(utf8('id{"port":256}'))).toThrow('(at $.port)');
});

describe('with a shape', () => {
  test('every kind of shape goes both ways', () => {
    const schema = json(b.rest, {
      id: 'u64',
      pair: ['i8', 'null'],
      at: shape.fixed('f32', 2),
      names: shape.map('utf-16'),
      tags: shape.set('boolean'),
      counts: shape.record(['number']),
      parent: shape.nullable('string'),
      extra: 'json',
      constructor: shape.optional('u8'),
    });
    const text =
      '{"id":18446744073709551615,"pair":[-1,null],"at":[1.0,0.5],"names":{"2":"é","1":""},"tags":[true],' +
      '"counts":{"a":[1,2.5]},"parent":null,"extra":[1.50]}';
    const value = schema.decode(utf8(text));
    expect(value).toMatchObject({ id: 2n ** 64n - 1n, at: [1, 0.5], tags: new Set([true]) });
    expect(textOf(schema.encode(value))).toBe(text);
  });

  test('the shape decides which members are written, and their order', () => {
    class Server {
      password = 'secret';
      port = 80;
      get host() {
        return `h${this.port}`;
      }
    }
    expect(textOf(json(b.rest, { host: 'string', port: 'u16' }).encode(new Server()))).toBe('{"host":"h80","port":80}');
  });

  test.each<[Shape, unknown, string]>([
    ['u8', 256, 'out-of-range'],
    ['u8', -1, 'out-of-range'],
    ['i8', 1.5, 'out-of-range'],
    ['u8', '7', 'wrong-kind'],
    ['u64', 7, 'wrong-kind'],
    ['f32', 1e39, 'out-of-range'],
    ['number', NaN, 'invalid-value'],
    ['string', 7, 'wrong-kind'],
    ['string', '\ud800', 'invalid-text'],
    ['utf-8', hex('ff'), 'invalid-text'],
    ['boolean', 1, 'wrong-kind'],
    ['u8', undefined, 'not-found'],
    [['u8'], 'ab', 'wrong-kind'],
    [['u8', 'u8'], [1], 'invalid-value'],
    [shape.fixed('u8', 1), [1, 2], 'invalid-value'],
    [shape.map('u8'), { a: 1 }, 'wrong-kind'],
    [{ a: 'u8' }, null, 'wrong-kind'],
  ])('%j does not take %o', (member, source, code) => {
    const error = thrownBy(() => json(b.rest, { member }).encode({ member: source }));
    expect(error).toBeInstanceOf(b.EncodeError);
    expect(error).toMatchObject({ code: 'invalid-value', cause: { code, path: ['member'] } });
  });

  test('a Standard Schema checks what is written, which is its input', () => {
    const length = standardSchema((value) =>
      typeof value === 'string' ? { value: value.length } : { issues: [{ message: 'No text' }] },
    );
    const schema = json(b.rest, length as Shape);
    expect(schema.decode(utf8('"abc"'))).toBe(3);
    expect(textOf(schema.encode('abc'))).toBe('"abc"');
    expect(() => schema.encode(3)).toThrow('No text');
  });
});

test.each([
  () => json(b.u8, { a: [shape.optional('int' as never)] }),
  () => json(b.u8, 'json', { align: 0 }),
  () => json(b.u8, 'json', { indent: -1 }),
  () => json(b.u8, 'json', { normalize: 'nfc' as never }),
])('a bad shape or option is a SchemaError on definition', (define) => {
  expect(define).toThrow(b.SchemaError);
});

describe('the JSON chunk of a GLB file', () => {
  const Chunk = b.struct(
    b.value('length', b.u32le),
    b.value('type', b.string(4, 'ascii')),
    b.value('content', json('length', 'json', { align: 4 })),
  );

  test('is padded with spaces', () => {
    expect(Chunk.encode({ type: 'JSON', content: { a: 100 } })).toEqual(
      hex('0c000000 4a534f4e 7b2261223a3130307d 202020'),
    );
  });

  test.skipIf(!hasSharedFiles)('of Box.glb encodes back byte for byte, as read and as a copy', () => {
    const afterHeader = readShared('corpus/glb/Box.glb').subarray(12);
    const { value, bytesRead } = Chunk.decodePrefix(afterHeader);
    expect(value.content.at('asset').to({ version: 'string' })).toEqual({ version: '2.0' });
    for (const content of [value.content, value.content.clone()]) {
      expect(Chunk.encode({ type: 'JSON', content })).toEqual(afterHeader.subarray(0, bytesRead));
    }
  });
});
