// Small inputs that other binary libraries got wrong.
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, schemaError } from './support/forms';

describe('input that is too short', () => {
  test('for its prefix gives no shorter value', () => {
    expect(decodeError(b.bytes(b.u8), '05 01 02').code).toBe('end-of-input');
  });

  test('is not made up from the buffer around a view', () => {
    expect(decodeError(b.u32be, new Uint8Array(16).subarray(4, 5))).toMatchObject({ code: 'end-of-input', offset: 0 });
  });

  test('for its last item does not drop it', () => {
    const Items = b.array(b.u16be, b.rest);
    expect(decodeError(Items, '00 01 00')).toMatchObject({ code: 'end-of-input', path: [1], offset: 2 });
    expect(decodeError(b.typedArray(b.u16be, b.rest), '00 01 00').code).toBe('end-of-input');
  });

  test('for a count of 2^32 - 1 is refused before any item is read', () => {
    let reads = 0;
    const Item = b.refine(b.u8, () => ++reads > 0);
    expect(decodeError(b.array(Item, b.u32be), 'ffffffff 01 02').code).toBe('end-of-input');
    expect(reads).toBe(0);
  });
});

describe('encoding', () => {
  test.each([
    [300, 'out-of-range'],
    [1.5, 'out-of-range'],
    [NaN, 'out-of-range'],
    ['7', 'wrong-type'],
  ])('refuses %o as a u8', (value, code) => {
    expect(encodeError(b.u8, value).code).toBe(code);
  });

  test('refuses 8 in three bits', () => {
    expect(encodeError(b.bitField(b.u8, b.value('n', b.bits(3))), { n: 8 }).code).toBe('out-of-range');
  });

  test('refuses 300 bytes under a u8 prefix', () => {
    expect(encodeError(b.bytes(b.u8), new Uint8Array(300)).code).toBe('out-of-range');
  });

  test.each(['udp', 'toString', '__proto__'])('refuses the name %s, which is not in the enum', (name) => {
    expect(encodeError(b.enumOf(b.u8, { tcp: 6 }), name).code).toBe('unknown-tag');
  });
});

describe('text', () => {
  test('keeps a byte order mark and NULs', () => {
    roundTrip(b.string(4), '\ufeffA', 'efbbbf 41');
    roundTrip(b.string(b.u8), '\0a\0', '03 006100');
  });

  test('in latin1 is ISO 8859-1, not windows-1252', () => roundTrip(b.string(1, 'latin1'), '\x80', '80'));

  test('cannot hold its own terminator', () => {
    expect(encodeError(b.cstring, 'a\0b').code).toBe('ambiguous');
  });

  test('that is empty has a size', () => {
    expect([b.cstring, b.string(b.u16be), b.string(b.rest)].map((text) => text.sizeOf(''))).toEqual([1, 2, 0]);
  });
});

describe('a bit field', () => {
  test('reads 33 bits', () => roundTrip(b.bitField(b.u8, b.value('n', b.bits(33))), { n: 0x155555555 }, 'aaaaaaaa80'));

  test('extends the sign', () => roundTrip(b.bitField(b.u8, b.value('n', b.signedBits(5))), { n: -1 }, 'f8'));

  test('holds a struct of bytes and bits', () => {
    const Inner = b.struct(b.value('c', b.u32be), b.value('d', b.bits(24)));
    const Outer = b.bitField(b.u8, b.value('a', b.bits(8)), b.value('b', b.bits(8)), b.value('inner', Inner));
    roundTrip(Outer, { a: 8, b: 47, inner: { c: 1666, d: 10619504 } }, '08 2f 00000682 a20a70');
  });

  test('does not realign for a byte, and counts its padding in the size', () => {
    const Unaligned = b.bitField(b.u8, b.value('first', b.bits(1)), b.value('byte', b.u8));
    expect(Unaligned.decode(hex('7b2d'))).toEqual({ first: 0, byte: 246 });
    roundTrip(Unaligned, { first: 0, byte: 246 }, '7b00');
  });

  test('of u16le blocks swaps the bytes of a u32be', () => {
    roundTrip(b.bitField(b.u16le, b.value('n', b.u32be)), { n: 0x0b0a0d0c }, '0a0b0c0d');
  });
});

describe('a length', () => {
  test('of a region counts bytes, not items', () => {
    roundTrip(b.sized(b.u8, b.array(b.u16be, b.rest)), [1, 2, 3], '06 0001 0002 0003');
  });

  test('of a later union is computed in its header', () => {
    const Message = b.struct(
      b.value('tag', b.u8),
      b.value('size', b.u16be),
      b.sized('size', b.match('tag', { 1: b.value('n', b.u32be), 2: b.value('text', b.cstring) })),
    );
    roundTrip(Message, { tag: 1, size: 4, n: 7 }, '01 0004 00000007', { input: { tag: 1, n: 7 } });
    roundTrip(Message, { tag: 2, size: 3, text: 'hi' }, '02 0003 686900', { input: { tag: 2, size: 4, text: 'hi' } });
  });

  test('that grows from one byte to two leaves later fields whole', () => {
    const Note = b.struct(b.value('n', b.varuint), b.value('id', b.u16be), b.value('text', b.string('n')));
    const grown = { ...Note.decode(hex(`7f cafe ${'61'.repeat(127)}`)), text: 'a'.repeat(128) };
    roundTrip(Note, { ...grown, n: 128 }, `8001 cafe ${'61'.repeat(128)}`, { input: grown });
  });

  test('may count itself', () => roundTrip(b.bytes(b.from(b.u8, { offset: -1 })), hex('010203'), '04 010203'));

  test('of rest allows no field after it', () => {
    const define = () => b.struct(b.value('all', b.bytes(b.rest)), b.value('more', b.u8)).decode(hex('0102'));
    expect(schemaError(define).code).toBe('invalid-layout');
  });
});

describe('a union with a fallback', () => {
  const Message = b.struct(
    b.value('tag', b.u8),
    b.match('tag', { 1: b.value('n', b.u32be) }, b.value('raw', b.bytes(b.rest))),
  );

  test('does not take it for a known tag with a cut-off body', () => {
    expect(decodeError(Message, '01 0000')).toMatchObject({ code: 'end-of-input', path: ['n'] });
  });

  test('keeps an unknown tag', () => roundTrip(Message, { tag: 9, raw: hex('cafe') }, '09 cafe'));
});

test('fields named b and 1 are read in that order', () => {
  roundTrip(b.struct(b.value('b', b.u8), b.value('1', b.u8)), { b: 10, 1: 11 }, '0a 0b');
});

test('a varuint goes past 32 bits', () => roundTrip(b.varuint, 4294967296, '8080808010'));

test('an honest array of twenty million items decodes', () => {
  const input = Buffer.alloc(4 + 20e6, 7);
  input.writeUInt32BE(20e6);
  const items = b.array(b.u8, b.u32be).decode(input);
  expect([items.length, items[0], items.at(-1)]).toEqual([20e6, 7, 7]);
});
