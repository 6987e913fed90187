import * as b from '@bitloom/core';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip } from './support/forms';

const v = b.value;
const xor = (key: number): b.Conversion => {
  const flip = (bytes: Uint8Array) => bytes.map((byte) => byte ^ key);
  return { decode: flip, encode: flip };
};
const Inner = b.struct(v('n', b.u8), v('on', b.array(b.bool, 'n')));
const Hidden = b.struct(v('id', b.u8), v('body', b.converted(b.u8, xor(0xff), Inner)));

test('a schema reads converted bytes, with pointers and checksums of their own', () => {
  roundTrip(Hidden, { id: 7, body: { n: 1, on: [true] } }, '07 02 fefe', { input: { id: 7, body: { on: [true] } } });
  const Far = b.struct(v('at', b.pointer(b.u8, b.u8, { base: 'input' })), b.checksum('sum', b.u8, b.modularSum(1)));
  roundTrip(b.tuple(b.u8, b.converted(3, xor(0x80), Far)), [1, { at: 7, sum: 2 }], '01 828287');
});

test('a conversion may depend on fields, and its schema may give one its length', () => {
  const Keyed = b.struct(v('n', b.u8), v('d', b.converted(b.rest, b.computed(['n'], xor), b.bytes('n'))));
  roundTrip(Keyed, { n: 2, d: hex('0001') }, '02 0203', { input: { d: hex('0001') } });
});

test('errors keep their path, and point at the stored bytes', () => {
  expect(decodeError(Hidden, '07 02 fef8').message).toBe(
    'out-of-range at body.on[0], byte 2: expected 0 or 1, found 7 (at byte 1 of the converted bytes)',
  );
  expect(decodeError(Hidden, '07 02 ffff').code).toBe('trailing-bytes');
  expect(encodeError(Hidden, { id: 1, body: { on: [2] } }).path).toEqual(['body', 'on', 0]);
});

test('inspect enters them', () => {
  const inspection = b.inspect(Hidden, hex('07 02 fefe'));
  const content = inspection.root.children[1].children[1];
  expect([content.bitOffset, content.bitLength, content.convertedBytes]).toEqual([16, 16, hex('0101')]);
  expect(content.children.map(({ path, bitOffset }) => [path, bitOffset])).toEqual([
    [['body', 'n'], 0],
    [['body', 'on'], 8],
  ]);
  expect(String(inspection)).toMatch(/^0001' 01 .* \[0\]: true$/m);
  expect(String(b.inspect(Hidden, hex('07 02 fef8')))).toContain('^^ out-of-range');
});

test('their size is bounded over the whole input', () => {
  const deflate: b.Conversion = {
    decode: (stored) => inflateRawSync(stored),
    encode: (bytes) => deflateRawSync(bytes),
  };
  const Files = b.array(b.converted(b.u8, deflate, b.bytes(b.rest)), b.rest);
  const bytes = Files.encode([new Uint8Array(600), new Uint8Array(600)]);
  expect(Files.decode(bytes, { maxConvertedBytes: 1200 })).toHaveLength(2);
  expect(decodeError(Files, bytes, { maxConvertedBytes: 1199 })).toMatchObject({ code: 'limit', path: [1] });
  const bounded = b.converted(
    b.u8,
    { ...deflate, decode: (stored, most) => inflateRawSync(stored, { maxOutputLength: most }) },
    b.bytes(b.rest),
  );
  expect(decodeError(b.array(bounded, b.rest), bytes, { maxConvertedBytes: 999 }).code).toBe('limit');
  expect(decodeError(Files, '01 ff')).toMatchObject({
    code: 'invalid-value',
    offset: 1,
    cause: { code: 'Z_DATA_ERROR' },
  });
});

test('converted bytes end where they do, also after a region in them that is read in the plain form', () => {
  const byte = b.custom({ read: (input) => input.byte(), write: (output, n: number) => output.byte(n) });
  const Region = b.sized(b.u8, byte);
  expect(b.converted(b.u8, xor(0), b.tuple(Region, b.u8)).decode(hex('03 01 07 08'))).toEqual([7, 8]);
  expect(decodeError(b.converted(b.u8, xor(0), Region), '03 01 07 08').code).toBe('trailing-bytes');
});

test('a target cannot follow what takes the rest of converted bytes', () => {
  const same = { decode: (bytes: Uint8Array) => bytes, encode: (bytes: Uint8Array) => bytes };
  const Content = b.struct(b.value('to', b.pointer(b.u8, b.u8, { base: 'struct' })), b.value('text', b.string(b.rest)));
  expect(encodeError(b.converted(b.u8, same, Content), { to: 1, text: 'a' }).code).toBe('ambiguous');
});
