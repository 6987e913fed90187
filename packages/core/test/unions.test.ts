import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';

const [x, y] = [b.value('x', b.u8), b.value('y', b.u16be)];

describe('match', () => {
  const Shape = b.struct(b.value('tag', b.u8), b.match('tag', { 1: x, 2: y }));

  test('goes by text, a name, a boolean, a bigint or a negative number', () => {
    roundTrip(b.struct(b.value('tag', b.string(1)), b.match('tag', { a: x, c: y })), { tag: 'c', y: 1 }, '63 0001');
    roundTrip(b.struct(b.value('tag', b.bool), b.match('tag', { true: x, false: y })), { tag: true, x: 1 }, '01 01');
    roundTrip(b.struct(b.value('tag', b.bigVaruint), b.match('tag', { 1: x, 2: y })), { tag: 1n, x: 1 }, '01 01');
    roundTrip(b.struct(b.value('tag', b.i8), b.match('tag', { '-1': x, 1: y })), { tag: -1, x: 1 }, 'ff 01');
    const Kind = b.enumOf(b.u8, { small: 7 }, { keepUnknown: true });
    const Named = b.struct(b.value('tag', Kind), b.match('tag', { small: x }, y));
    roundTrip(Named, { tag: 'small', x: 1 }, '07 01');
    roundTrip(Named, { tag: 8, y: 1 }, '08 0001');
  });

  test('goes by a field of a header, or of a struct around it', () => {
    const head = b.value('head', b.struct(b.value('tag', b.u8)));
    const File = b.struct(head, b.value('items', b.array(b.struct(b.match('head.tag', { 1: x, 2: y })), 2)));
    roundTrip(File, { head: { tag: 2 }, items: [{ y: 1 }, { y: 2 }] }, '02 0001 0002');
  });

  test('nests, and its cases may share a name', () => {
    const Nested = b.struct(
      x,
      b.match('x', { 1: b.value('v', b.cstring), 2: b.alias(y, b.match('y', { 3: b.value('v', b.bool) })) }),
    );
    roundTrip(Nested, { x: 1, v: 'a' }, '01 6100');
    roundTrip(Nested, { x: 2, y: 3, v: true }, '02 0003 01');
  });

  test('refuses a tag without a case', () => {
    expect(decodeError(Shape, '03 00').code).toBe('unknown-tag');
    expect(encodeError(Shape, { tag: 3, x: 1 }).code).toBe('unknown-tag');
  });

  test.each(['constructor', '__proto__', 'toString', '01', '1.0'])('finds no case for the tag %s', (tag) => {
    const Tagged = b.struct(b.value('tag', b.cstring), b.match('tag', { '1': x }));
    expect(decodeError(Tagged, Buffer.from(`${tag}\0\0`)).code).toBe('unknown-tag');
    expect(encodeError(Tagged, { tag, x: 0 }).code).toBe('unknown-tag');
  });

  test('writes the case of the tag, whatever else the object has', () => {
    const both = { tag: 1, x: 1, y: 2 } as const;
    expect(toHex(Shape.encode(both))).toBe('0101');
    expect(encodeError(Shape, { tag: 2, x: 1 })).toMatchObject({ code: 'missing-field', path: ['y'] });
  });

  test('is told apart by isCase', () => {
    const shape = Shape.decode(hex('02 0001'));
    expect([b.isCase(shape, 'tag', 1), b.isCase(shape, 'tag', 2)]).toEqual([false, true]);
  });
});

describe('when', () => {
  const Entry = b.struct(x, b.when('x', y));

  test('lets the earlier field decide on encode', () => {
    expect(toHex(Entry.encode({ x: 0, y: 5 }))).toBe('00');
    expect(encodeError(Entry, { x: 1 })).toMatchObject({ code: 'missing-field', path: ['y'] });
  });

  test('takes a bigint, a flag or a test of text', () => {
    const Big = b.struct(b.value('n', b.bigVaruint), b.when('n', x));
    roundTrip(Big, { n: 0n }, '00');
    roundTrip(Big, { n: 2n, x: 1 }, '02 01');
    const Flagged = b.struct(b.value('has', b.flags(b.u8, { x: 1, y: 2 })), b.when('has.x', x), b.when('has.y', y));
    roundTrip(Flagged, { has: { x: false, y: true }, y: 1 }, '02 0001', { input: { has: { y: true }, y: 1 } });
    const Named = b.struct(
      b.value('name', b.cstring),
      b.when({ field: 'name', test: (name: string) => name > 'm' }, x),
    );
    roundTrip(Named, { name: 'z', x: 1 }, '7a00 01');
    roundTrip(Named, { name: 'a' }, '6100');
  });

  test('counts a field that is absent as false', () => {
    const Chain = b.struct(x, b.when('x', y), b.when('y', b.value('z', b.u8)));
    roundTrip(Chain, { x: 0 }, '00');
    roundTrip(Chain, { x: 1, y: 1, z: 2 }, '01 0001 02');
    const stale = { x: 0, y: 1, z: 2 };
    expect(toHex(Chain.encode(stale))).toBe('00');
  });

  test('sees a constant that was left out', () => {
    const Versioned = b.struct(b.value('version', b.constant(b.u8, 2)), b.when('version', x));
    roundTrip(Versioned, { version: 2, x: 1 }, '02 01', { input: { x: 1 } });
  });

  test('cannot give a length that is absent', () => {
    const Loose = b.struct(x, b.when('x', y), b.value('data', b.bytes('y')));
    expect(decodeError(Loose, '00')).toMatchObject({ code: 'missing-field', path: ['data'] });
    expect(encodeError(Loose, { x: 0, data: hex('01') })).toMatchObject({ code: 'missing-field', path: ['data'] });
  });
});

describe('optionalField', () => {
  const Style = b.optionalField(b.u8, b.optionalValue(1, 'bold', b.bool), b.optionalValue(0x80, 'font', b.cstring));

  test('counts false and empty values as present, and undefined as absent', () => {
    roundTrip(Style, { bold: false, font: '' }, '81 00 00');
    roundTrip(Style as b.Schema<object>, {}, '00', { input: { bold: undefined } });
  });

  test('refuses a flag that no mask explains', () => {
    expect(decodeError(Style, '03 01')).toMatchObject({ code: 'unknown-tag', offset: 0 });
  });

  test('takes flags of any width', () => {
    roundTrip(b.optionalField(b.u32be, b.optionalValue(2 ** 31, 'n', b.u8)), { n: 1 }, '80000000 01');
    const Wide = b.optionalField(b.u64be, b.optionalValue(2n ** 63n, 'n', b.u8));
    roundTrip(b.tuple(Wide), [{ n: 1 }], '8000000000000000 01');
    roundTrip(b.tuple(b.optionalField(b.varuint, b.optionalValue(128, 'n', b.u8))), [{ n: 1 }], '8001 01');
  });

  test('wants all or none of the values that share a mask', () => {
    const Point = b.optionalField(b.u8, b.optionalValue(1, 'x', b.u8), b.optionalValue(1, 'y', b.u8));
    roundTrip(Point, { x: 1, y: 2 }, '01 01 02');
    expect(encodeError(Point, { x: 1 })).toMatchObject({ code: 'missing-field', path: ['y'] });
  });

  test('nests, each with its own flags', () => {
    const Nested = b.optionalField(b.u8, Style, b.optionalValue(1, 'n', b.u8));
    roundTrip(Nested, { n: 7 }, '01 00 07');
    roundTrip(Nested, { bold: true }, '00 01 01');
  });

  test('sets the flag of a length whose user is present', () => {
    const Note = b.optionalField(b.u8, b.optionalValue(1, 'n', b.u8), b.optionalValue(1, 'text', b.string('n')));
    roundTrip(Note, { n: 1, text: 'a' }, '01 01 61', { input: { text: 'a' } });
  });
});

describe('ifRoom', () => {
  test('looks at the region, not at the input', () => {
    const Headers = b.array(b.sized(b.u8, b.struct(x, b.ifRoom(y))), 2);
    roundTrip(Headers, [{ x: 1 }, { x: 2, y: 3 }], '01 01 03 02 0003');
  });

  test('leaves over what is too short for it', () => {
    expect(decodeError(b.struct(x, b.ifRoom(y)), '01 02').code).toBe('trailing-bytes');
  });

  test('refuses a later extension without the earlier one, which it would be read as', () => {
    expect(encodeError(b.struct(b.ifRoom(x), b.ifRoom(y)), { y: 1 }).code).toBe('ambiguous');
  });
});

describe('a union too large for one function', () => {
  const v = b.value;
  const body = b.alias(
    v(
      'size',
      b.derived(b.u8, [b.sizeOf('text')], (size) => size, { verify: true }),
    ),
    v('text', b.string('length')),
    b.ifValid('on', b.bool),
    v(
      'end',
      b.refine(b.u8, (end) => end > 1),
    ),
  );
  const cases: Record<number, typeof body> = Object.fromEntries(
    Array.from({ length: 80 }, (_, tag) => [tag, b.alias(b.magic([tag]), body)]),
  );
  const Message = b.struct(
    v('tag', b.u8),
    v('length', b.u8),
    b.match('tag', cases),
    b.checksum('sum', b.u8, b.modularSum(1, 'big')),
  );
  const message = { tag: 70, length: 1, size: 1, text: 'a', end: 2, sum: (70 + 1 + 70 + 1 + 0x61 + 2) % 256 };

  test('shares lengths and checksums with its struct', () => {
    roundTrip(Message, message, '46 01 46 01 61 02 f1', { input: { tag: 70, text: 'a', end: 2 } });
    roundTrip(Message, { ...message, on: true, sum: 0xf2 }, '46 01 46 01 61 01 02 f2');
    expect(decodeError(Message, '46 01 46 02 61 02 f2')).toMatchObject({ code: 'checksum', path: ['size'] });
  });

  test('can fail within a try', () => {
    const Maybe = b.struct(b.ifValid('message', Message), v('rest', b.bytes(b.rest)));
    expect(Maybe.decode(hex('46 01 46 01 61 02 f1'))).toEqual({ message, rest: hex('') });
    expect(Maybe.decode(hex('46 01 45 01 61 02 f0'))).toEqual({ rest: hex('46 01 45 01 61 02 f0') });
  });
});

test('a computed tag may be a number, a bigint or text', () => {
  const tag = b.computed(['kind'], (kind) => [1, 1n, '1', 2n, 'two', true][kind]);
  const Shape = b.struct(b.value('kind', b.u8), b.match(tag, { 1: x, 2: y, two: y, true: x }));
  for (const kind of [0, 1, 2, 5]) roundTrip(Shape, { kind, x: 7 }, `0${kind} 07`);
  for (const kind of [3, 4]) roundTrip(Shape, { kind, y: 7 }, `0${kind} 0007`);
});
