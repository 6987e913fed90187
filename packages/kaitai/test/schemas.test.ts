// What imported schemas do with bytes, in both forms. Expected values follow Kaitai Struct's user guide.
import { deflateSync, inflateSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { zlib } from '@bitloom/kaitai/zlib';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { thrownBy } from '../../../test-support/thrown';
import { inPlainForm } from '../../core/test/support/forms';
import { CASES } from './support/cases';
import { importText, run, schemaOf } from './support/load';

/* eslint-disable @typescript-eslint/no-unsafe-member-access, @typescript-eslint/no-unsafe-assignment, @typescript-eslint/no-unsafe-return -- see Loaded */

test.each(Object.entries(CASES))('%s', (_, [description, digits, value]) => {
  const [schema, bytes] = [schemaOf(description), hex(digits)];
  expect(schema.decode(bytes)).toEqual(value);
  expect(toHex(schema.encode(value))).toBe(toHex(bytes));
});

describe('integers', () => {
  /** Every operator on a row of operands, against `bigint` arithmetic as the guide defines it. */
  const MODEL: Record<string, (x: bigint, y: bigint) => bigint> = {
    '+': (x, y) => x + y,
    '-': (x, y) => x - y,
    '/': (x, y) => (x - (((x % y) + y) % y)) / y,
    '%': (x, y) => ((x % y) + y * y) % (y < 0 ? -y : y),
    '&': (x, y) => x & y,
    '|': (x, y) => x | y,
    '^': (x, y) => x ^ y,
    '<< 31 &': (x, y) => (x << 31n) & y,
    '>> 3 ^': (x, y) => (x >> 3n) ^ y,
    '* 0x10001 + ~': (x, y) => x * 0x10001n + ~y,
    '>> (y & 63) ^': (x, y) => (x >> (y & 63n)) ^ y,
  };
  const instances = Object.keys(MODEL).map((operator, i) => `r${i}: { value: 'x ${operator} y' }`);
  const WORDS = ['ffffffffffffffff', '8000000000000001', '7ffffffffffffffe', 'f1e2d3c4b5a69788', '0102030405060708'];

  test.each([
    ['s1', 'u1'],
    ['u4', 's4'],
    ['s4', 'u4'],
    ['u4', 'u4'],
    ['b48', 's2'],
    ['s8', 's1'],
    ['u2', 'u8'],
  ])('%s and %s are exact', (x, y) => {
    const schema = schemaOf(
      `seq: [{ id: x, type: ${x} }, { id: y, type: ${y} }]\ninstances: { ${instances.filter((_, i) => x !== 'b48' || ![7, 9].includes(i)).join(', ')} }`,
    );
    const size = x === 'b48' ? 6 : Number(x[1]);
    for (const first of WORDS)
      for (const second of WORDS) {
        const value = schema.decode(hex(first.slice(0, 2 * size) + second)) as Record<string, number | bigint>;
        Object.values(MODEL).forEach((model, i) => {
          if (`r${i}` in value)
            expect(BigInt(value[`r${i}`]), instances[i]).toBe(model(BigInt(value.x), BigInt(value.y)));
        });
      }
  });

  test('that a number cannot hold are an error, and not rounded', () => {
    const schema = schemaOf('seq: [{ id: x, type: u4 }, { id: data, size: x * x }]');
    expect(() => schema.decode(hex('ffffffff'))).toThrow(/data.*holds exactly/);
  });
});

describe('encoding', () => {
  test('fills in lengths, counts, contents and value instances', () => {
    const schema = schemaOf(`
seq:
  - { id: magic, contents: [A, 1] }
  - { id: len, type: u1 }
  - { id: num, type: u1 }
  - { id: text, type: str, size: len, encoding: UTF-8 }
  - { id: items, size: width, repeat: expr, repeat-expr: num }
instances: { width: { value: len - 1 } }`);
    expect(toHex(schema.encode({ text: 'é', items: [hex('07')] }))).toBe('41010201c3a907');
  });

  test('refuses what valid refuses, and so does decoding', () => {
    const schema = schemaOf(
      'seq: [{ id: most, type: u1, valid: { any-of: [1, 5] } }, { id: n, type: u1, valid: { max: most } }]',
    );
    expect(() => schema.decode(hex('0200'))).toThrow('expected 1 or 5');
    expect(() => schema.decode(hex('0102'))).toThrow(b.DecodeError);
    expect(() => schema.encode({ most: 1, n: 2 })).toThrow(b.EncodeError);
  });

  test('refuses data that holds its own terminator', () => {
    const schema = schemaOf('seq: [{ id: name, size: 4, terminator: 0 }]');
    expect(thrownBy(b.EncodeError, () => schema.encode({ name: hex('610062') })).path).toEqual(['name']);
  });

  test('and patch write an edit of a positioned instance in its place', () => {
    const schema = schemaOf(`
seq: [{ id: ofs, type: u1 }]
instances: { entry: { pos: ofs, size: 2, type: entry } }
types:
  entry:
    seq: [{ id: ofs, type: u1 }]
    instances: { body: { io: _root._io, pos: ofs, type: u2 } }`);
    const bytes = hex('02 ee 04 ee 0102 ee');
    const value = schema.decode(bytes);
    value.entry.body = 0x0a0b;
    expect([schema.encode(value), b.patch(schema, bytes, value)].map(toHex)).toEqual([
      '02ee04ee0a0bee',
      '02ee04ee0a0bee',
    ]);
    expect(toHex(schema.encode({ ofs: 1, entry: { ofs: 4, body: 7, _rest: hex('00') } }))).toBe('010400000007');
  });

  test('and patch keep what lies behind a terminator', () => {
    const schema = schemaOf('seq: [{ id: name, size: 4, type: strz, encoding: ASCII }, { id: n, type: u1 }]');
    expect(toHex(b.patch(schema, hex('6100eeee 01'), { name: 'a', n: 2 }))).toBe('6100eeee02');
  });
});

describe('an instance', () => {
  test('that leads to its own type is lazy', () => {
    const schema = schemaOf(
      'seq: [{ id: ofs, type: u1 }]\ninstances: { next: { pos: ofs, type: test }, up: { value: _root } }',
    );
    const value = schema.decode(hex('01 00'));
    expect([value.next.ofs, value.next.next.next.ofs]).toEqual([0, 0]);
    expect(value.next.up).toBe(value);
    expect(JSON.stringify(value)).toBe('{"ofs":1,"_rest":{"0":0}}');
  });

  test('that cannot be worked out throws only when it is asked for', () => {
    const schema = schemaOf(
      'seq: [{ id: n, type: u1 }]\ninstances: { ratio: { value: 8 / n }, far: { pos: 9, type: u1 } }',
    );
    const value = inPlainForm(() => schema.decode(hex('00')));
    expect(value).toEqual({ n: 0 });
    expect(() => value.ratio).toThrow('division by zero');
    expect(thrownBy(b.DecodeError, () => value.far).code).toBe('end-of-input');
  });

  test('that depends on itself is an error', () => {
    const schema = schemaOf('instances: { a: { pos: b, type: u1 }, b: { pos: a, type: u1 } }');
    expect(() => schema.decode(hex('00')).a).toThrow('depends on itself');
  });
});

test('a user supplies opaque types and processes', () => {
  const imported = importText(`
meta: { id: test, ks-opaque-types: true }
seq: [{ id: a, type: own_type(2) }, { id: b, size: 1, process: ciphers.add_key(a.first.as<u1>) }]`);
  expect(imported.supplied).toEqual(
    expect.arrayContaining([
      { module: './own_type.js', name: 'OwnType' },
      { module: './ciphers.add_key.js', name: 'addKey' },
    ]),
  );
  const by = (key: number) => (bytes: Uint8Array) => bytes.map((byte) => byte + key);
  const schema = run(imported, {
    './own_type.js': { OwnType: b.struct(b.value('first', b.u8), b.padding(b.parameter<number>('0'))) },
    './ciphers.add_key.js': { addKey: (key: number) => ({ decode: by(key), encode: by(-key) }) },
  });
  expect(schema.decode(hex('05 0000 01'))).toEqual({ a: { first: 5 }, b: hex('06') });
});

describe('zlib', () => {
  const schema = schemaOf('seq: [{ id: data, size-eos: true, process: zlib }]');
  const noise = Uint8Array.from({ length: 60_000 }, (_, i) => Math.sin(i) * 1e6);

  test.each([0, 100, noise.length])("agrees with Node's on %i bytes", (length) => {
    const data = noise.slice(0, length);
    expect(toHex(schema.decode(deflateSync(data)).data as Uint8Array)).toBe(toHex(data));
    expect(toHex(inflateSync(schema.encode({ data })))).toBe(toHex(data));
  });

  test('refuses a wrong checksum and a bomb', () => {
    expect(() => schema.decode(hex('789c630700 00080009'))).toThrow('checksum');
    const bomb = deflateSync(new Uint8Array(24e6));
    expect(zlib.decode(bomb, 1000).length).toBeLessThan(20e6);
  });
});
