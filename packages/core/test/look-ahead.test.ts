import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, schemaError, toHex } from './support/forms';
import { collect } from './support/streams';
import { piecesOf } from './support/samples';

const v = b.value;

describe('oneOf', () => {
  const Pair = b.struct(b.magic('P'), v('x', b.u8), v('y', b.bool));
  const Single = b.struct(b.magic('S'), v('x', b.u8));
  const Either = b.oneOf(Single, Pair, b.cstring);

  test('takes the first that decodes, and on encode drops no field', () => {
    roundTrip(Either, { x: 1 }, '53 01');
    roundTrip(Either, { x: 1, y: true }, '50 01 01');
    roundTrip(Either, 'hi', '686900');
  });

  test('reports the one that got furthest', () => {
    expect(decodeError(b.oneOf(Single, Pair), '50 01 07')).toMatchObject({
      code: 'out-of-range',
      path: ['y'],
      offset: 2,
    });
    expect(encodeError(Either, { x: 300 })).toMatchObject({ code: 'out-of-range', path: ['x'] });
    expect(String(b.inspect(b.oneOf(Single, Pair), hex('50 01 07')))).toContain('x: 1');
  });

  test('refuses bytes that an earlier one would read, with those that follow', () => {
    expect(encodeError(Either, 'So').message).toBe(
      'ambiguous: it fits schema 3 of oneOf(), but its bytes would decode as schema 1',
    );
    const Short = b.tuple(b.oneOf(b.struct(b.magic([1, 2])), b.u8), b.u8);
    expect(encodeError(Short, [1, 2])).toMatchObject({ code: 'ambiguous', path: [0] });
    roundTrip(Short, [1, 3], '01 03');
  });

  test('refers to outer fields, and may point', () => {
    const Far = b.pointer(b.u8, b.constant(b.u8, 7), { base: 'input' });
    const Outer = b.struct(v('n', b.u8), v('x', b.oneOf(b.tuple(Far, b.bool), b.bytes('n'))));
    roundTrip(Outer, { n: 2, x: hex('0109') }, '02 0109', { input: { x: hex('0109') } });
    roundTrip(Outer, { n: 0, x: [7, true] }, '00 03 01 07');
  });

  test('lets limits and checksums pass through', () => {
    const Summed = b.struct(v('a', b.u8), b.checksum('sum', b.u8, b.modularSum(1)));
    expect(decodeError(b.oneOf(Summed, b.u16be), '0102').code).toBe('checksum');
    expect(decodeError(b.array(b.oneOf(Single, b.u8), b.rest), '000000', { maxRereadBytes: 40 }).code).toBe('limit');
  });

  test('bounds tries within tries, both ways', () => {
    const Nest = b.recursive((self) =>
      b.oneOf(b.tuple(b.u8, self, b.constant(b.u8, 1)), b.tuple(b.u8, self, b.constant(b.u8, 2)), b.bool),
    );
    expect(decodeError(Nest, new Uint8Array(60)).code).toBe('limit');
    let value: unknown = 'wrong';
    for (let i = 0; i < 40; i++) value = [0, value, 2];
    expect(encodeError(Nest, value).code).toBe('limit');
  });

  test('waits for bytes in a stream before it gives up on a schema', async () => {
    const Record = b.oneOf(b.struct(b.magic('abc'), v('long', b.u8)), b.u8);
    expect(await collect(b.decodeStream(Record, piecesOf(hex('616263 07 6162'), 1)))).toEqual([
      { long: 7 },
      0x61,
      0x62,
    ]);
  });
});

describe('peek', () => {
  const Word = b.struct(v('first', b.peek(b.u8)), v('word', b.u16be));

  test('consumes nothing, and compares a given value with the final bytes', () => {
    roundTrip(Word, { first: 1, word: 258 }, '0102', { input: { word: 258 } });
    expect(encodeError(Word, { first: 2, word: 258 })).toMatchObject({ code: 'unexpected-value', path: ['first'] });
    const Early = b.struct(v('sum', b.peek(b.u8)), v('n', b.u8), v('d', b.bytes('n')));
    roundTrip(Early, { sum: 1, n: 1, d: hex('07') }, '01 07', { input: { sum: 1, d: hex('07') } });
  });

  test('of a pointer is a view, which neither writes nor counts as read', () => {
    const Named = b.struct(
      v('at', b.u8),
      v('name', b.peek(b.pointer('at', b.cstring, { base: 'input' }))),
      v('pool', b.bytes(3)),
    );
    roundTrip(Named, { at: 2, name: 'b', pool: hex('616200') }, '02 616200', { input: { at: 2, pool: hex('616200') } });
    expect(encodeError(Named, { at: 2, pool: hex('616263') })).toMatchObject({ code: 'ambiguous', path: ['name'] });
    expect(Named.decodePrefix(hex('04 000000 6100')).bytesRead).toBe(4);
  });

  test('chooses a byte order that comes later', () => {
    const Block = b.struct(
      v('order', b.peek(b.struct(b.padding(2), v('mark', b.u8)))),
      b.variant('order.mark', { 1: b.bigEndian, 2: b.littleEndian }, ({ u16 }) =>
        b.alias(v('n', u16), v('one', b.constant(u16, 0x102))),
      ),
    );
    roundTrip(Block, { order: { mark: 2 }, n: 5, one: 0x102 }, '0500 0201');
    expect(toHex(Block.encode({ n: 5 }))).toBe('00050102');
  });

  test('is a length', () => {
    const Whole = b.sized(
      b.peek(b.u8),
      b.struct(
        v(
          'size',
          b.derived(b.u8, [b.regionSize], (n) => n),
        ),
        v('d', b.bytes(b.rest)),
      ),
    );
    roundTrip(Whole, { size: 3, d: hex('0708') }, '03 0708', { input: { d: hex('0708') } });
  });
});

describe('before', () => {
  test('stops at bytes and leaves them', () => {
    const Pair = b.struct(v('key', b.string(b.before('='))), v('rest', b.string(b.rest)));
    roundTrip(Pair, { key: 'a', rest: '=b=' }, '61 3d623d');
    expect(encodeError(Pair, { key: 'a=', rest: '=' }).message).toBe('ambiguous at key: the data holds <3d> at byte 1');
    expect(encodeError(Pair, { key: 'a', rest: 'b' }).message).toBe(
      'ambiguous at key: the data is not followed by <3d>',
    );
    expect(decodeError(Pair, '6162')).toMatchObject({ code: 'end-of-input', path: ['key'], offset: 0 });
  });

  test('stops where a schema decodes, as at a marker of JPEG', async () => {
    const Marker = b.struct(
      b.magic([0xff]),
      v(
        'code',
        b.refine(b.u8, (code) => code !== 0),
      ),
    );
    const Scan = b.struct(v('data', b.bytes(b.before(Marker))), v('end', Marker));
    const scan = { data: hex('01 ff00 02'), end: { code: 0xd9 } };
    roundTrip(Scan, scan, '01 ff00 02 ffd9');
    expect(await collect(b.decodeStream(Scan, piecesOf(hex('01ff0002ffd9 01ff0002ffd9'), 1)))).toEqual([scan, scan]);
  });

  test('finds the last occurrence, within a distance', () => {
    const last = (within: number) =>
      b.struct(v('a', b.bytes(b.before(7, { last: true, within }))), v('z', b.bytes(b.rest)));
    roundTrip(last(2), { a: hex('0701'), z: hex('0702') }, '0701 0702');
    expect(decodeError(last(1), '0701 0702').code).toBe('end-of-input');
    expect(encodeError(last(9), { a: hex(''), z: hex('0707') }).code).toBe('ambiguous');
    expect(schemaError(() => b.decodeStream(b.bytes(b.before(7, { last: true })), [])).code).toBe('invalid-layout');
  });

  test('searches far, and in whole code units', () => {
    const long = new Uint8Array(200_001).fill(9, 200_000);
    expect(b.bytes(b.before(9)).decodePrefix(long).bytesRead).toBe(200_000);
    expect(b.bytes(b.before(9, { last: true })).decodePrefix(long.reverse()).bytesRead).toBe(0);
    roundTrip(b.tuple(b.string(b.before(0), 'utf-16le'), b.u16le), ['aĀ', 0], '6100 0001 0000');
  });

  test('ends an array where an item would start, or at the end', () => {
    const List = b.struct(
      v('items', b.array(b.u16be, b.before(0xff, { optionalAtEnd: true }))),
      v('rest', b.bytes(b.rest)),
    );
    roundTrip(List, { items: [0xff], rest: hex('ff') }, '00ff ff');
    roundTrip(List, { items: [1], rest: hex('') }, '0001');
    expect(encodeError(List, { items: [1, 0xff00], rest: hex('') }).path).toEqual(['items', 1]);
  });
});

describe('until', () => {
  test('may keep its terminator', () => {
    const Line = b.string(b.until('\n', { keep: true }));
    roundTrip(Line, 'a\n', '610a');
    expect(['a', 'a\n\n'].map((line) => encodeError(Line, line).code)).toEqual(['ambiguous', 'ambiguous']);
  });

  test('may miss it at the end', () => {
    const Lines = b.array(b.string(b.until('\r\n', { optionalAtEnd: true })), b.rest);
    expect(Lines.decode(hex('610d0a 62'))).toEqual(['a', 'b']);
    roundTrip(Lines, ['a', 'b'], '610d0a 620d0a');
    roundTrip(b.array(b.string(b.until('\n', { keep: true, optionalAtEnd: true })), b.rest), ['a\n', 'b'], '610a 62');
    expect(
      encodeError(b.array(b.string(b.until('\n', { keep: true, optionalAtEnd: true })), b.rest), ['a', 'b']).code,
    ).toBe('ambiguous');
  });

  test('leaves it out where a region has no room for it', () => {
    roundTrip(b.sized(2, b.string(b.until(0, { optionalAtEnd: true }))), 'ab', '6162');
    roundTrip(b.sized(2, b.array(b.u8, b.until(0, { optionalAtEnd: true }))), [1, 2], '0102');
    roundTrip(b.sized(2, b.array(b.bool, b.until(9, { optionalAtEnd: true }))), [true], '0109');
  });
});

test('the last item of an array may take the rest', () => {
  const Box = b.struct(
    v('open', b.bool),
    b.match('open', { true: v('data', b.bytes(b.rest)), false: v('data', b.bytes(1)) }),
  );
  const [closed, open] = [
    { open: false as const, data: hex('07') },
    { open: true as const, data: hex('0809') },
  ];
  for (const [Boxes, prefix] of [
    [b.array(Box, b.rest), ''],
    [b.array(Box, 2), ''],
    [b.sized(b.u8, b.array(Box, b.rest)), '05'],
  ] as const) {
    roundTrip(Boxes, [closed, open], `${prefix} 0007 010809`);
    expect(encodeError(Boxes, [open, closed]).code).toBe('ambiguous');
  }
});

test('whileRoom knows the size of a recursive item', () => {
  const Node = b.recursive((self) => b.struct(v('n', b.u8), v('kids', b.sized(b.u8, b.array(self, b.whileRoom)))));
  roundTrip(Node, { n: 1, kids: [{ n: 2, kids: [] }] }, '01 02 02 00');
});

test('what may be empty can follow a rest that may be absent', () => {
  const Either = b.struct(
    b.ifValid('on', b.struct(b.magic([1]), v('data', b.bytes(b.rest)))),
    v('other', b.bytes(b.rest)),
  );
  roundTrip(Either, { on: { data: hex('07') }, other: hex('') }, '01 07');
  roundTrip(Either, { other: hex('0207') }, '0207');
  expect(encodeError(Either, { on: { data: hex('') }, other: hex('07') }).code).toBe('ambiguous');
});

describe('oneOf() gives a schema the passes that it needs', () => {
  const other = b.struct(b.magic([0xff]), v('other', b.u8));

  test('to waste a byte', () => {
    const Words = b.oneOf(other, b.sized(b.from(b.u8, { scale: 2 }), b.varuint));
    expect(toHex(b.array(Words, 100).encode(Array<number>(100).fill(1)))).toBe('018100'.repeat(100));
  });

  test('to learn a derived value', () => {
    const size = b.derived(b.u8, [b.sizeOf('text')], (n) => n);
    const Aligned = b.struct(v('size', size), b.align(b.computed(['size'], (n) => n)), v('text', b.cstring));
    expect(toHex(b.oneOf(other, Aligned).encode({ text: 'z' }))).toBe('02007a00');
  });

  test('and then goes on to the next', () => {
    const Either = b.oneOf(
      b.tuple(b.constant(b.u8, 1), b.sized(1, b.varuint)),
      b.tuple(b.transform(b.constant(b.u8, 2), { decode: () => 1, encode: () => 2 as const }), b.u16be),
    );
    expect(toHex(Either.encode([1, 300]))).toBe('02012c');
  });
});
