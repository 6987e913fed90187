import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex, untyped } from './support/forms';

const utf32le = (text: string) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);
const unicode = '\ufeffA\x7f\x80\u07ff\u0800\ud7ff\ue000\ufffd\uffff\u{10000}\u{10ffff}';

describe.each([
  ['utf-8', (text: string) => Buffer.from(text), unicode],
  ['utf-16le', (text: string) => Buffer.from(text, 'utf16le'), unicode],
  ['utf-16be', (text: string) => Buffer.from(text, 'utf16le').swap16(), unicode],
  ['utf-32le', utf32le, unicode],
  ['utf-32be', (text: string) => utf32le(text).swap32(), unicode],
  ['latin1', (text: string) => Buffer.from(text, 'latin1'), '\x01A\x7f\x80\x9f\xff'],
  ['ascii', (text: string) => Buffer.from(text, 'latin1'), '\x01A\x7f'],
] as const)('%s', (encoding, encode, edges) => {
  test('agrees with Buffer at the edges of each range, after short and long runs', () => {
    const Text = b.tuple(b.string(b.u16be, encoding), b.u8);
    for (const run of [0, 1, 7, 8, 15, 16, 31, 32, 33, 64, 300]) {
      for (const edge of ['', ...Array.from(edges)]) {
        const text = 'x'.repeat(run) + edge;
        const bytes = Buffer.concat([hex('0000'), encode(text), hex('07')]);
        bytes.writeUInt16BE(bytes.length - 3);
        expect(Text.decode(bytes)).toEqual([text, 7]);
        expect(toHex(Text.encode([text, 7]))).toBe(toHex(bytes));
      }
    }
  });

  test('ends at one whole code unit', () => {
    roundTrip(b.string(b.until(0), encoding), edges, toHex(encode(`${edges}\0`)));
    roundTrip(b.string(b.until('\r\n'), encoding), edges, toHex(encode(`${edges}\r\n`)));
    const padded = encode(`${edges}  `);
    roundTrip(b.paddedString(padded.length, { encoding, pad: ' ' }), edges, toHex(padded));
  });

  test('takes more characters than a call takes arguments', () => {
    const text = edges.repeat(200_000 / edges.length);
    const Text = b.string(b.rest, encoding);
    expect(encode(text).equals(Text.encode(text))).toBe(true);
    expect(Text.decode(encode(text)) === text).toBe(true);
  });

  test.each(['\ud800', '\udc00', '\ud800a', '\udc00\ud800'])('refuses the lone surrogate in %j', (bad) => {
    for (const run of [0, 300]) {
      expect(encodeError(b.string(b.rest, encoding), 'x'.repeat(run) + bad).code).toBe('invalid-text');
    }
  });
});

test.each([
  ['utf-8', '80', 'a stray continuation'],
  ['utf-8', 'c080', 'an overlong NUL'],
  ['utf-8', 'e09fbf', 'an overlong form of three bytes'],
  ['utf-8', 'f08fbfbf', 'an overlong form of four bytes'],
  ['utf-8', 'eda080', 'a surrogate'],
  ['utf-8', 'f4908080', 'a code point past U+10FFFF'],
  ['utf-8', 'e282', 'a cut-off sequence'],
  ['utf-8', 'c341', 'a missing continuation'],
  ['utf-8', 'ff', 'the byte ff'],
  ['utf-16le', '41', 'half a unit'],
  ['utf-16le', '00d8', 'a high surrogate at the end'],
  ['utf-16be', 'd8000041', 'a high surrogate before a letter'],
  ['utf-16be', 'dc00', 'a low surrogate'],
  ['utf-32le', '410000', 'part of a unit'],
  ['utf-32le', '00001100', 'a code point past U+10FFFF'],
  ['utf-32be', '0000d83d0000de00', 'a surrogate pair'],
  ['utf-32be', 'ffffffff', 'the top bit'],
  ['ascii', '80', 'the eighth bit'],
] as const)('%s refuses %s, %s, and says where', (...[encoding, digits]) => {
  for (const offset of [0, 4, 400]) {
    const error = decodeError(b.string(b.rest, encoding), '00'.repeat(offset) + digits);
    expect(error).toMatchObject({ code: 'invalid-text', offset });
  }
});

test('a sequence is not completed by the next field', () => {
  expect(decodeError(b.tuple(b.string(1), b.u8), 'c3 a9').code).toBe('invalid-text');
});

test('a single-byte encoding replaces nothing', () => {
  expect(encodeError(b.string(b.u8, 'latin1'), '\u0100').code).toBe('invalid-text');
  expect(encodeError(b.string(b.u8, 'ascii'), '\x80').code).toBe('invalid-text');
});

test('text is not normalized', () => roundTrip(b.cstring, 'e\u0301', '65 cc81 00'));

test('only a string is text, and only a Uint8Array is bytes', () => {
  for (const value of [7, null, ['a'], hex('61')]) expect(encodeError(b.cstring, value).code).toBe('wrong-type');
  for (const value of ['a', [1], Uint16Array.of(1)]) expect(encodeError(b.bytes(1), value).code).toBe('wrong-type');
});

describe('padded text', () => {
  test('loses its pad only at the end', () => roundTrip(b.paddedString(5), '\0a\0b', '00610062 00'));

  test('keeps a zero byte that belongs to a wide character', () => {
    roundTrip(b.paddedString(4, { encoding: 'utf-16le' }), 'a', '6100 0000');
  });

  test('is never cut to fit', () => {
    expect(encodeError(b.paddedString(2), 'aé').code).toBe('length-mismatch');
  });

  test('that is terminated ends at its first whole pad, whatever follows', () => {
    const Name = b.paddedString(4, { terminated: true });
    roundTrip(Name, 'full', '66756c6c');
    expect(b.tuple(Name, b.u8).decode(hex('61 00 ffee 07'))).toEqual(['a', 7]);
    expect(b.tuple(Name, b.u8).decode(hex('66756c6c 00'))).toEqual(['full', 0]);
    expect(b.paddedString(8, { terminated: true, encoding: 'utf-16le' }).decode(hex('4100 0001 0000 00d8'))).toBe('AĀ');
    expect(encodeError(Name, 'a\0b').code).toBe('ambiguous');
  });

  test('may not end with its pad', () => {
    expect(encodeError(b.paddedString(4, { pad: ' ' }), 'a ').code).toBe('ambiguous');
  });
});

describe("a user's encoding", () => {
  const cause = new Error('not in this code page');
  const refuse = () => {
    throw cause;
  };

  test('works with every length', () => {
    const encoding = { decode: (bytes: Uint8Array) => toHex(bytes), encode: hex };
    roundTrip(b.string(2, encoding), 'cafe', 'cafe');
    roundTrip(b.string(b.until(0), encoding), 'cafe', 'cafe 00');
    roundTrip(b.paddedString(4, { encoding }), 'cafe', 'cafe 0000');
  });

  test('turns what it throws into invalid-text', () => {
    const Text = b.tuple(b.u8, b.string(1, { decode: refuse, encode: refuse }));
    expect(decodeError(Text, '00 61')).toMatchObject({ code: 'invalid-text', path: [1], offset: 1, cause });
    expect(encodeError(Text, [0, 'a'])).toMatchObject({ code: 'invalid-text', path: [1], cause });
  });

  test('has to give bytes', () => {
    const Text = b.string(b.u8, { decode: refuse, encode: (text) => untyped(text) });
    expect(encodeError(Text, 'a').code).toBe('invalid-text');
  });
});
