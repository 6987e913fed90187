import { runInNewContext } from 'node:vm';
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, hex, toHex, untyped } from './support/forms';
import { Chunk, IEND } from './support/samples';

const Header = b.alias(b.value('kind', b.u8), b.value('id', b.u16be));
const Packet = b.struct(Header, b.value('ttl', b.u8), b.value('body', b.string(b.u8)));
const packet = { kind: 1, id: 0x0203, ttl: 4, body: 'a' };

describe('decoding', () => {
  const memory = hex('ffffffff 01020304 ffffffff').buffer;
  const shared = new SharedArrayBuffer(4);
  new Uint8Array(shared).set([1, 2, 3, 4]);

  test.each<[string, b.BinaryInput]>([
    ['a Uint8Array', new Uint8Array(memory, 4, 4)],
    ['a pooled Buffer', Buffer.from([1, 2, 3, 4])],
    ['a DataView', new DataView(memory, 4, 4)],
    ['an Int8Array', new Int8Array(memory, 4, 4)],
    ['a Uint8ClampedArray', new Uint8ClampedArray(memory, 4, 4)],
    ['a Uint16Array', new Uint16Array(memory, 4, 2)],
    ['a Float32Array', new Float32Array(memory, 4, 1)],
    ['an ArrayBuffer', memory.slice(4, 8)],
    ['a SharedArrayBuffer', shared],
    ['a view of another realm', runInNewContext('Uint8Array.of(1, 2, 3, 4)')],
    ['a buffer of another realm', runInNewContext('Uint8Array.of(1, 2, 3, 4).buffer')],
  ])('takes %s', (_, input) => {
    expect(b.u32be.decode(input)).toBe(0x01020304);
    expect(b.f32be.decode(input)).toBe(Buffer.of(1, 2, 3, 4).readFloatBE());
    expect(b.string(b.rest).decode(input)).toBe('\x01\x02\x03\x04');
    expect(b.bytes(b.rest).decode(input)).toStrictEqual(hex('01020304'));
    expect(b.u8.decodePrefix(input)).toEqual({ value: 1, bytesRead: 1 });
    expect(b.u64be.safeDecode(input).ok).toBe(false);
  });

  test.each([['01'], [[1]], [1], [null], [undefined], [{ length: 1, 0: 1 }]])('refuses %o as input', (input) => {
    expect(b.u8.safeDecode(untyped(input))).toMatchObject({ ok: false, error: { code: 'wrong-type' } });
  });

  test('finds no bytes in a buffer that was transferred', () => {
    const bytes = hex('01');
    structuredClone(bytes, { transfer: [bytes.buffer] });
    expect(decodeError(b.u8, bytes).code).toBe('end-of-input');
    expect(b.bytes(b.rest).decode(bytes.buffer)).toHaveLength(0);
  });

  test('leaves bytes over only in decodePrefix', () => {
    expect(decodeError(Header, '01 0203 04')).toMatchObject({ code: 'trailing-bytes', path: [], offset: 3 });
    expect(Header.decodePrefix(hex('01 0203 04'))).toEqual({ value: { kind: 1, id: 0x0203 }, bytesRead: 3 });
  });

  test('safely gives the value or the error', () => {
    expect(b.u8.safeDecode(hex('07'))).toStrictEqual({ ok: true, value: 7 });
    expect(b.u8.safeDecode(hex(''))).toStrictEqual({ ok: false, error: decodeError(b.u8, '') });
  });

  test('gives bytes as a view of the input, and a typed array as a copy', () => {
    const input = hex('01 02');
    const [view, copy] = b.tuple(b.bytes(1), b.typedArray(b.u8, 1)).decode(input);
    input.fill(9);
    expect([view[0], copy[0]]).toEqual([9, 2]);
  });

  test('gives the fields in wire order', () => {
    expect(Object.keys(Packet.decode(hex('01 0203 04 0161')))).toEqual(['kind', 'id', 'ttl', 'body']);
  });

  test('and encoding work as callbacks', () => {
    const Port = b.struct(b.value('port', b.u16be));
    const { decode, encode } = Port as {
      decode: (input: Uint8Array) => unknown;
      encode: (value: unknown) => Uint8Array;
    };
    expect([hex('0001'), hex('0002')].map(decode).map(encode).map(toHex)).toEqual(['0001', '0002']);
  });
});

describe('encoding', () => {
  test.each([0, 1, 64, 65, 5000, 1e6])('gives %i bytes a buffer of their own', (length) => {
    const All = b.bytes(b.rest);
    const data = new Uint8Array(length).fill(1);
    const bytes = All.encode(data);
    All.encode(data.fill(2));
    expect([bytes.constructor, bytes.byteOffset, bytes.buffer.byteLength]).toEqual([Uint8Array, 0, length]);
    expect(bytes.every((byte) => byte === 1)).toBe(true);
  });

  test('leaks nothing of an earlier value into padding', () => {
    b.bytes(b.rest).encode(new Uint8Array(256).fill(0xff));
    const Gaps = b.struct(
      b.padding(2),
      b.bitField(b.u16be, b.skipBits(1)),
      b.value('s', b.paddedString(3)),
      b.align(8),
    );
    expect(Gaps.encode({ s: '' })).toEqual(new Uint8Array(8));
  });

  test('writes two fields of an object that has four', () => {
    expect(toHex(Header.encode(packet))).toBe('010203');
  });

  test('takes a class instance, with getters and inherited fields', () => {
    class Base {
      #id = 0x0203;
      get id() {
        return this.#id;
      }
    }
    class Message extends Base {
      kind = 1;
    }
    expect(toHex(Header.encode(new Message()))).toBe('010203');
  });

  test('changes nothing in the value', () => {
    const chunk = Object.freeze({ length: 9, type: 'IEND', data: hex(''), crc: 9 });
    expect(Chunk.encode(chunk)).toEqual(hex(IEND));
  });

  test('feeds a checksum with the header alone', () => {
    const sum = b.internetChecksum();
    Header.write(packet, sum);
    expect(sum.value).toBe(0xffff - (0x0102 + 0x0300));
  });

  test('gives a sink bytes that it may keep, and nothing on failure', () => {
    const kept: Uint8Array[] = [];
    const sink = { write: (bytes: Uint8Array) => kept.push(bytes) };
    Header.write(packet, sink);
    expect(() => Packet.write({ ...packet, ttl: -1 }, sink)).toThrow(b.EncodeError);
    Header.write({ kind: 9, id: 9 }, sink);
    expect(toHex(Buffer.concat(kept))).toBe('010203090009');
  });

  test('fails in sizeOf too', () => {
    expect(() => Packet.sizeOf({ ...packet, ttl: 256 })).toThrow(b.EncodeError);
  });
});

describe('encodeInto', () => {
  test('takes any view or buffer, and counts the offset in bytes', () => {
    const memory = new ArrayBuffer(12);
    expect(Header.encodeInto(packet, memory)).toBe(3);
    Header.encodeInto(packet, new DataView(memory, 4, 3));
    Header.encodeInto(packet, new Uint32Array(memory, 8), 1);
    expect(new Uint8Array(memory)).toEqual(hex('01020300 01020300 00010203'));
  });

  test.each([
    ['target-too-small', packet, 3],
    ['target-too-small', packet, 99],
    ['out-of-range', packet, -1],
    ['out-of-range', packet, 0.5],
    ['out-of-range', { ...packet, ttl: 256 }, 0],
  ])('leaves the target untouched on %s (case %#)', (code, value, offset) => {
    const memory = new Uint8Array(16);
    expect(() => Packet.encodeInto(value, memory.subarray(0, 8), offset)).toThrow(code);
    expect(memory).toEqual(new Uint8Array(16));
  });

  test('may write over the input that the value is a view of', () => {
    const memory = hex('010203 00');
    b.bytes(b.u8).encodeInto(b.bytes(3).decodePrefix(memory).value, memory);
    expect(memory).toEqual(hex('03 010203'));
  });
});

describe('decodeInto', () => {
  test('assigns just its fields, and returns the target', () => {
    const target = { ...packet };
    expect(Header.decodeInto(target, hex('09 0008'))).toBe(target);
    expect(target).toEqual({ ...packet, kind: 9, id: 8 });
  });

  test('goes through the setters of a class', () => {
    class Message {
      ids: number[] = [];
      set id(id: number) {
        this.ids.push(id);
      }
    }
    expect(Header.decodeInto(new Message(), hex('01 0002')).ids).toEqual([2]);
  });

  test.each(['09 00', '09 0008 ff'])('assigns nothing from %s', (digits) => {
    const target = { ...packet };
    expect(() => Header.decodeInto(target, hex(digits))).toThrow(b.DecodeError);
    expect(target).toEqual(packet);
  });

  test('removes the fields that are absent this time', () => {
    const Entry = b.struct(b.value('named', b.bool), b.when('named', b.value('name', b.cstring)));
    expect(Entry.decodeInto({ name: 'old', other: 1 }, hex('00'))).toStrictEqual({ named: false, other: 1 });
  });
});

test.each<[string, { size: b.Size }, number, number]>([
  ['a fixed struct', Header, 3, 3],
  ['a prefixed string', Packet, 5, 260],
  ['a varuint', b.varuint, 1, 8],
  ['a cstring', b.cstring, 1, Infinity],
  ['a counted array', b.array(b.u16be, b.u8), 1, 511],
  ['an empty array of unbounded items', b.array(b.cstring, 0), 0, 0],
  ['bits', b.bits(4), 0.5, 0.5],
  ['a bit field', b.bitField(b.u16be, b.value('n', b.bits(17))), 4, 4],
  ['a condition', b.struct(b.value('n', b.u8), b.when('n', b.value('x', b.u16be))), 1, 3],
  ['a union', b.struct(b.value('n', b.u8), b.match('n', { 1: Header, 2: b.value('x', b.u8) })), 2, 4],
])('size bounds %s', (_, schema, min, max) => {
  expect(schema.size).toEqual({ min, max });
});

describe('Standard Schema', () => {
  const standard = b.struct(b.value('items', b.array(b.bool, b.u8)))['~standard'];

  test('goes from bytes to the value', () => {
    expect(standard).toMatchObject({ version: 1, vendor: 'bitloom' });
    expect(standard.validate(hex('01 01'))).toStrictEqual({ value: { items: [true] } });
  });

  test('reports issues, and throws none', () => {
    expect(standard.validate(hex('02 01 07'))).toStrictEqual({
      issues: [{ message: 'out-of-range at items[1], byte 2: expected 0 or 1, found 7', path: ['items', 1] }],
    });
    expect(standard.validate('text').issues).toHaveLength(1);
  });
});
