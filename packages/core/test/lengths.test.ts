import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex, untyped } from './support/forms';

const n = b.value('n', b.u8);
const text = b.value('text', b.string('n'));

describe('a field that serves as a length is computed', () => {
  test.each([undefined, 0, 99, -1, 'stale'])('whatever it held: %o', (held) => {
    roundTrip(b.struct(n, text), { n: 3, text: 'né' }, '03 6ec3a9', { input: { n: untyped(held), text: 'né' } });
  });

  test('in items for a collection, and in bytes for a region', () => {
    const input = { items: [1, 2] };
    roundTrip(b.struct(n, b.value('items', b.array(b.u16be, 'n'))), { n: 2, ...input }, '02 00010002', { input });
    const Region = b.sized('n', b.array(b.u16be, b.rest));
    roundTrip(b.struct(n, b.value('items', Region)), { n: 4, ...input }, '04 00010002', { input });
    const Table = b.struct(n, b.value('map', b.mapOf(b.u8, b.u8, 'n')), b.value('all', b.typedArray(b.u16be, 'n')));
    const table = { map: new Map([[7, 8]]), all: Uint16Array.of(9) };
    roundTrip(Table, { n: 1, ...table }, '01 0708 0009', { input: table });
  });

  test('as a bigint', () => {
    const input = { text: 'a' };
    roundTrip(b.struct(b.value('n', b.u64le), text), { n: 1n, ...input }, '0100000000000000 61', { input });
    roundTrip(b.struct(b.value('n', b.bigVaruint), text), { n: 1n, ...input }, '01 61', { input });
  });

  test('in a bit field, beside its neighbours', () => {
    const Header = b.struct(
      b.bitField(b.u16le, b.value('a', b.bits(3)), b.value('n', b.bits(9)), b.value('c', b.bits(4))),
      text,
    );
    const input = { a: 7, c: 15, text: 'hi' };
    roundTrip(Header, { ...input, n: 2 }, '2fe0 6869', { input });
    expect(encodeError(Header, { ...input, text: 'a'.repeat(512) }).code).toBe('out-of-range');
  });

  test('in a nested header', () => {
    const File = b.struct(b.value('head', b.struct(b.value('id', b.u8), n)), b.value('text', b.string('head.n')));
    roundTrip(File, { head: { id: 7, n: 1 }, text: 'a' }, '07 01 61', { input: { head: { id: 7 }, text: 'a' } });
  });

  test('in a struct around its user, where the nearest of that name counts', () => {
    const Outer = b.struct(n, b.value('own', b.struct(n, text)), b.value('inner', b.struct(text)));
    const input = { own: { text: 'a' }, inner: { text: 'bc' } };
    roundTrip(Outer, { ...input, n: 2, own: { n: 1, text: 'a' } }, '02 01 61 6263', { input });
  });

  test('for each item anew', () => {
    const input = [{ text: 'a' }, { text: '' }];
    const notes = input.map((note) => ({ n: note.text.length, ...note }));
    roundTrip(b.array(b.struct(n, text), b.rest), notes, '01 61 00', { input });
  });

  test('when varints grow inside one another', () => {
    const Inner = b.struct(b.value('n', b.varuint), text);
    const Outer = b.struct(b.value('size', b.varuint), b.value('inner', b.sized('size', Inner)), b.magic('!'));
    for (const [length, prefixes] of [
      [126, '7f 7e'],
      [127, '8001 7f'],
      [128, '8201 8001'],
      [16384, '838001 808001'],
    ] as const) {
      const bytes = Outer.encode({ inner: { text: 'a'.repeat(length) } });
      expect(bytes).toEqual(hex(`${prefixes} ${'61'.repeat(length)} 21`));
    }
  });

  test('before the padding that depends on its width', () => {
    const Aligned = b.struct(b.value('n', b.varuint), b.align(4), text);
    expect(toHex(Aligned.encode({ text: 'a'.repeat(128) }))).toBe(`80010000${'61'.repeat(128)}`);
  });

  test('and decides a condition too', () => {
    const Noted = b.struct(n, b.when('n', b.value('lang', b.u8)), text);
    expect(toHex(Noted.encode({ lang: 7, text: 'a' }))).toBe('010761');
    expect(toHex(Noted.encode({ n: 1, text: '' }))).toBe('00');
  });

  test('unless its user is absent: then it is as given', () => {
    const Optional = b.struct(n, b.value('has', b.bool), b.when('has', text));
    roundTrip(Optional, { n: 9, has: false }, '09 00');
    expect(toHex(Optional.encode({ has: false }))).toBe('0000');
  });
});

describe('several users of one length', () => {
  test('have to agree', () => {
    const Pair = b.struct(n, text, b.value('data', b.bytes(b.from('n', { scale: 2 }))));
    roundTrip(Pair, { n: 1, text: 'a', data: hex('cafe') }, '01 61 cafe');
    expect(encodeError(Pair, { text: 'a', data: hex('') })).toMatchObject({ code: 'length-mismatch', path: ['data'] });
  });

  test('may be the rows of a table', () => {
    const Table = b.struct(n, b.value('rows', b.array(b.string('n'), b.u8)));
    roundTrip(Table, { n: 2, rows: ['ab', 'cd'] }, '02 02 6162 6364', { input: { rows: ['ab', 'cd'] } });
    expect(encodeError(Table, { rows: ['ab', 'c'] })).toMatchObject({ code: 'length-mismatch', path: ['rows', 1] });
  });
});

describe('a length that cannot be stored', () => {
  test('is too large for its field', () => {
    expect(b.struct(n, text).encode({ text: 'a'.repeat(255) })).toHaveLength(256);
    expect(encodeError(b.struct(n, text), { text: 'a'.repeat(256) }).code).toBe('out-of-range');
    expect(encodeError(b.array(b.u8, b.i8), Array(128).fill(0)).code).toBe('out-of-range');
    expect(encodeError(b.sized(b.u8, b.cstring), 'a'.repeat(255)).code).toBe('out-of-range');
  });

  test('is no multiple of the scale', () => {
    expect(encodeError(b.bytes(b.from(b.u8, { scale: 4 })), hex('0102')).code).toBe('length-mismatch');
  });

  test('is below the offset', () => {
    expect(encodeError(b.bytes(b.from(b.u8, { offset: 1 })), hex('')).code).toBe('out-of-range');
  });

  test('differs from a fixed one', () => {
    for (const value of ['a', 'abc', 'aé']) expect(encodeError(b.string(2), value).code).toBe('length-mismatch');
    expect(encodeError(b.array(b.u8, 2), [1]).code).toBe('length-mismatch');
    expect(encodeError(b.tuple(b.u8), [1, 2]).code).toBe('length-mismatch');
    expect(encodeError(b.sized(2, b.u8), 1).code).toBe('length-mismatch');
  });

  test('fails the test of its field', () => {
    const Short = b.struct(
      b.value(
        'n',
        b.refine(b.u8, (size) => size < 2),
      ),
      text,
    );
    expect(encodeError(Short, { text: 'ab' }).code).toBe('invalid-value');
  });
});

test('a stored length below zero is an error', () => {
  expect(decodeError(b.bytes(b.i8), 'ff').code).toBe('out-of-range');
  expect(decodeError(b.array(b.u8, b.from(b.u8, { offset: -4 })), '03').code).toBe('out-of-range');
});

describe('a region', () => {
  test('keeps its content from what follows', () => {
    expect(decodeError(b.tuple(b.sized(1, b.u16be), b.u8), '01 02')).toMatchObject({ code: 'end-of-input', path: [0] });
    expect(decodeError(b.tuple(b.sized(1, b.cstring), b.u8), '61 00').code).toBe('end-of-input');
  });

  test('has to be filled', () => {
    expect(decodeError(b.sized(b.u8, b.u8), '02 01 02')).toMatchObject({ code: 'trailing-bytes', offset: 2 });
  });

  test('with a shortfall may be cut off, and keeps its length', () => {
    const Captured = b.struct(n, b.sized('n', b.value('data', b.bytes(b.rest)), { shortfall: 'cut' }));
    roundTrip(Captured, { n: 9, data: hex('cafe'), cut: 7 }, '09 cafe', { input: { data: hex('cafe'), cut: 7 } });
    roundTrip(Captured, { n: 2, data: hex('cafe'), cut: 0 }, '02 cafe', { input: { data: hex('cafe') } });
  });

  test('that is not enforced goes to the end, and gets the right length back', () => {
    const Recording = b.struct(n, b.sized('n', b.value('data', b.bytes(b.rest)), { enforce: false }));
    for (const stored of ['00', 'ff']) {
      expect(toHex(Recording.encode(Recording.decode(hex(`${stored} cafe`))))).toBe('02cafe');
    }
  });
});

describe('all but the last bytes', () => {
  const butTwo = b.from(b.rest, { offset: -2 });
  const end = b.value('end', b.u16be);

  test('serves bytes, text, items and regions', () => {
    roundTrip(b.tuple(b.bytes(butTwo), b.u16be), [hex(''), 7], '0007');
    roundTrip(b.tuple(b.string(butTwo), b.u16be), ['hi', 7], '6869 0007');
    roundTrip(b.tuple(b.array(b.u16be, butTwo), b.u16be), [[1, 2], 7], '0001 0002 0007');
    roundTrip(b.tuple(b.array(b.cstring, butTwo), b.u16be), [['a', ''], 7], '6100 00 0007');
    roundTrip(b.tuple(b.typedArray(b.u16be, butTwo), b.u16be), [Uint16Array.of(1), 7], '0001 0007');
    roundTrip(b.struct(b.sized(butTwo, b.value('all', b.string(b.rest))), end), { all: 'hi', end: 7 }, '6869 0007');
  });

  test('counts from the end of its region, and leaves room for a checksum', () => {
    const Frame = b.struct(b.value('text', b.string(butTwo)), b.checksum('crc', b.u16be, b.crc16));
    const frames = [
      { text: '123456789', crc: 0xbb3d },
      { text: '', crc: 0 },
    ];
    const input = frames.map(({ text }) => ({ text }));
    roundTrip(b.array(b.sized(b.u8, Frame), b.rest), frames, '0b 313233343536373839 bb3d 02 0000', { input });
  });

  test('needs those bytes, and no item reaches into them', () => {
    expect(decodeError(b.tuple(b.bytes(butTwo), b.u16be), '00').code).toBe('end-of-input');
    expect(decodeError(b.tuple(b.array(b.u16be, butTwo), b.u16be), '01 0007')).toMatchObject({
      code: 'end-of-input',
      path: [0, 0],
    });
    expect(decodeError(b.tuple(b.array(b.cstring, butTwo), b.u16be), '61 0007').code).toBe('end-of-input');
  });

  test('encodes only if what follows fills them exactly', () => {
    const Frame = b.tuple(b.bytes(butTwo), b.cstring);
    roundTrip(Frame, [hex('cafe'), 'a'], 'cafe 6100');
    for (const last of ['', 'ab']) expect(() => Frame.encode([hex('cafe'), last])).toThrow(b.EncodeError);
  });
});

describe('a terminator', () => {
  test('has to come', () => {
    expect(decodeError(b.string(b.until('\r\n')), '61 0d').code).toBe('end-of-input');
    expect(decodeError(b.array(b.u8, b.until(0)), '01 02').code).toBe('end-of-input');
  });

  test('is found after a false start', () => roundTrip(b.string(b.until('aab')), 'xa', '7861 616162'));

  test('may not appear early, even in part', () => {
    expect(encodeError(b.bytes(b.until(0)), hex('0100')).code).toBe('ambiguous');
    expect(encodeError(b.string(b.until('--')), 'a-').code).toBe('ambiguous');
    expect(encodeError(b.sized(b.until(0), b.u16be), 1).code).toBe('ambiguous');
    expect(encodeError(b.array(b.u16be, b.until(0)), [1, 0])).toMatchObject({ code: 'ambiguous', path: [1] });
    expect(encodeError(b.array(b.string(b.u8), b.until(0)), [''])).toMatchObject({ code: 'ambiguous', path: [0] });
  });
});

describe('through', () => {
  const Run = b.array(
    b.u8,
    b.through((byte) => byte < 0x80),
  );

  test('stops at the first item that passes', () => {
    expect(Run.decodePrefix(hex('81 05 06'))).toEqual({ value: [0x81, 5], bytesRead: 2 });
    expect(decodeError(Run, '81 82')).toMatchObject({ code: 'end-of-input', path: [2], offset: 2 });
  });

  test.each([[[]], [[0x81]], [[1, 2]]])('refuses %j, which would not decode to itself', (items) => {
    expect(encodeError(Run, items).code).toBe('ambiguous');
  });
});

test('align counts from the start of the value, wherever that is written', () => {
  roundTrip(b.array(b.struct(n, b.align(2)), 2), [{ n: 1 }, { n: 2 }], '0100 0200');
  expect(decodeError(b.struct(n, b.align(4)), '01').code).toBe('end-of-input');
  expect(b.struct(n, b.align(4, { optionalAtEnd: true })).decode(hex('01'))).toEqual({ n: 1 });
  expect(b.struct(n, b.align(2), b.padding(1)).decode(hex('01 ee ee'))).toEqual({ n: 1 });
});

test('padding is missing after a cut in an inner region, also beside a pointer', () => {
  const cut = b.sized(b.u8, b.alias(b.sized(b.u8, b.alias(b.value('x', b.u8)), { shortfall: 'lost' })));
  const name = b.value('name', b.pointer(b.u8, b.cstring, { base: 'region' }));
  roundTrip(b.struct(cut, b.align(2), name), { x: 7, lost: 3, name: 'b' }, '02 0407 04 6200');
  const padded = b.sized(b.u8, b.alias(b.value('y', b.u8), b.align(2)));
  roundTrip(b.struct(cut, padded, name), { x: 7, lost: 3, y: 9, name: 'b' }, '02 0407 0109 06 6200');
});
