import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { canCompile, decodeError, encodeError, hex, roundTrip, schemaError, toHex, untyped } from './support/forms';

const v = b.value;

describe('computed', () => {
  const stride = b.computed(['width', 'depth'], (width, depth) => Math.ceil((width * depth) / 32) * 4);
  const Bitmap = b.struct(
    v(
      'fileSize',
      b.derived(b.u32le, [b.endOf('rows')], (end) => end),
    ),
    v('width', b.u16le),
    v('height', b.u16le),
    v('depth', b.u8),
    v('rows', b.array(b.bytes(stride), 'height')),
  );

  test('is a length, which encoding checks', () => {
    const input = { width: 3, depth: 8, rows: [hex('01020300'), hex('04050600')] };
    roundTrip(Bitmap, { ...input, fileSize: 17, height: 2 }, '11000000 0300 0200 08 01020300 04050600', { input });
    expect(b.compile(Bitmap)).toBe(canCompile);
    expect(encodeError(Bitmap, { ...input, rows: [hex('010203')] }).message).toBe(
      'length-mismatch at rows[0]: it needs its length to be 3, but that comes to 4',
    );
  });

  test('is a field that may be left out, and must agree if it is not', () => {
    const Box = b.struct(
      v('w', b.u8),
      v(
        'area',
        b.computed(['w'], (w) => w * w),
      ),
      v('cells', b.bytes('area')),
    );
    roundTrip(Box, { w: 1, area: 1, cells: hex('07') }, '01 07', { input: { w: 1, cells: hex('07') } });
    expect(encodeError(Box, { w: 1, area: 2, cells: hex('07') })).toMatchObject({
      code: 'unexpected-value',
      path: ['area'],
    });
    expect(encodeError(Box, { w: 2, cells: hex('07') })).toMatchObject({ code: 'length-mismatch', path: ['cells'] });
  });

  test('is a tag, a condition, a padding, an alignment, an offset and the size of padded text', () => {
    const [high, low] = [b.computed(['n'], (n) => n >> 4), b.computed(['n'], (n) => n & 15)];
    const All = b.struct(
      v('n', b.u8),
      b.match(high, { 1: v('a', b.u8) }, v('z', b.u16be)),
      b.when(
        b.computed(['n'], (n) => n % 2 === 0),
        v('even', b.bool),
      ),
      b.padding(low, { fill: 0xee }),
      b.align(b.computed([low], (n) => n * 4)),
      v('name', b.paddedString(low)),
      v(
        'far',
        b.pointer(
          b.computed([low], (n) => n * 6),
          b.u8,
          { base: 'input' },
        ),
      ),
    );
    roundTrip(All, { n: 0x12, a: 7, even: true, name: 'x', far: 9 }, '12 07 01 eeee 000000 7800 0000 09');
  });

  test('sees the final value of a length', () => {
    const Twice = b.struct(v('n', b.u8), b.padding(b.computed(['n'], (n) => n * 2)), v('d', b.bytes('n')));
    roundTrip(Twice, { n: 2, d: hex('0708') }, '02 00000000 0708', { input: { d: hex('0708') } });
    expect(toHex(Twice.encode({ n: 9, d: hex('07') }))).toBe('01000007');
  });

  test('reports what its function throws, and what is no length', () => {
    const cause = new Error('no');
    const Failing = b.struct(
      v('a', b.u8),
      v(
        'z',
        b.computed(['a'], (): number => {
          throw cause;
        }),
      ),
    );
    expect(decodeError(Failing, '01')).toMatchObject({ code: 'invalid-value', path: ['z'], offset: 1, cause });
    expect(encodeError(Failing, { a: 1 })).toMatchObject({ code: 'invalid-value', path: ['z'], cause });
    for (const length of [-1, 0.5, NaN]) {
      expect(decodeError(b.bytes(b.computed([], () => length)), '00').code).toBe('out-of-range');
      expect(decodeError(b.struct(b.padding(b.computed([], () => length))), '00').code).toBe('out-of-range');
    }
  });

  test('refers to earlier fields only', () => {
    const later = () =>
      b.struct(
        untyped(
          v(
            'a',
            b.computed(['z'], (z) => z),
          ),
        ),
        v('z', b.u8),
      );
    expect(schemaError(later).message).toContain('"z" must come before its use');
  });
});

describe('derived', () => {
  test('follows from later objects, and serves a computed length by index', () => {
    const Piece = b.bytes(b.computed(['sizes', b.index], (sizes: number[], i) => sizes[i]));
    const Pieces = b.struct(
      v(
        'sizes',
        b.derived(b.array(b.u8, 3), ['pieces'], (pieces: Uint8Array[]) => pieces.map((p) => p.length)),
      ),
      v('pieces', b.array(Piece, 3)),
    );
    const pieces = [hex('0a'), hex(''), hex('0b0c')];
    roundTrip(Pieces, { sizes: [1, 0, 2], pieces }, '010002 0a 0b0c', { input: { pieces } });
    expect(toHex(Pieces.encode({ sizes: [9, 9, 9], pieces }))).toBe('0100020a0b0c');
  });

  test('settles where its own width counts', () => {
    const Whole = b.struct(
      v(
        'size',
        b.derived(b.varuint, [b.endOf('data')], (end) => end),
      ),
      v('data', b.bytes(b.rest)),
    );
    expect(toHex(Whole.encode({ data: new Uint8Array(126) }).subarray(0, 2))).toBe('7f00');
    expect(toHex(Whole.encode({ data: new Uint8Array(127) }).subarray(0, 2))).toBe('8101');
  });

  test('sees final values through a chain, in either order', () => {
    const next = <const Name extends string>(name: Name) => b.derived(b.u8, [name], (n: number) => n + 1);
    const Chain = b.struct(v('a', next('c')), v('n', b.u8), v('c', next('n')), v('e', next('a')), v('d', b.bytes('n')));
    roundTrip(Chain, { a: 3, n: 1, c: 2, e: 4, d: hex('09') }, '03 01 02 04 09', { input: { d: hex('09') } });
  });

  test('counts only the faults of the last pass, and refuses what never settles', () => {
    const Late = b.struct(
      v(
        'n',
        b.derived(b.varuint, [b.sizeOf('d')], (size) => size - 1),
      ),
      b.match('n', { 1: v('two', b.u8) }),
      v('d', b.cstring),
    );
    roundTrip(Late, { n: 1, two: 7, d: 'a' }, '01 07 6100', { input: { two: 7, d: 'a' } });
    expect(encodeError(Late, { two: 7, d: 'ab' }).code).toBe('unknown-tag');
    const Restless = b.struct(
      v(
        'n',
        b.derived(b.u8, ['n'], (n) => 1 - n),
      ),
    );
    expect(encodeError(Restless, {}).code).toBe('ambiguous');
  });

  test('may refer to itself, and then starts from what is given', () => {
    const Sticky = b.struct(
      v(
        'n',
        b.derived(b.u8, ['n', b.sizeOf('d')], (n, size) => (n === 255 ? n : size)),
      ),
      v('d', b.cstring),
    );
    expect([{ d: 'a' }, { n: 9, d: 'a' }, { n: 255, d: 'a' }].map((value) => Sticky.encode(value)[0])).toEqual([
      2, 2, 255,
    ]);
  });

  test('is checked, not overwritten, as a length', () => {
    const Named = b.struct(
      v(
        'n',
        b.derived(b.u8, ['k'], (k) => k * 2),
      ),
      v('k', b.u8),
      v('d', b.bytes('n')),
    );
    roundTrip(Named, { n: 2, k: 1, d: hex('0708') }, '02 01 0708', { input: { k: 1, d: hex('0708') } });
    expect(encodeError(Named, { k: 1, d: hex('07') })).toMatchObject({ code: 'length-mismatch', path: ['d'] });
    const Inline = b.struct(v('k', b.u8), v('d', b.bytes(b.derived(b.u64be, ['k'], (k) => BigInt(k)))));
    roundTrip(Inline, { k: 1, d: hex('07') }, '01 0000000000000001 07');
    expect(encodeError(Inline, { k: 2, d: hex('07') }).code).toBe('length-mismatch');
  });

  test('is verified on request, also against a later field of an outer struct', () => {
    const echo = b.derived(b.u8, ['last', b.index], (last, i) => last + i, { verify: true });
    const List = b.struct(v('items', b.array(b.struct(v('echo', echo)), 2)), v('last', b.u8));
    roundTrip(List, { items: [{ echo: 5 }, { echo: 6 }], last: 5 }, '05 06 05', {
      input: { items: [{}, {}], last: 5 },
    });
    expect(decodeError(List, '05 07 05').message).toBe('checksum at items[1].echo, byte 1: expected 6, found 7');
    const damaged = List.decode(hex('05 07 05'), { checksums: false });
    expect([List.encode(damaged), List.encode(damaged, { checksums: false })].map(toHex)).toEqual(['050605', '050705']);
  });

  test('is covered by a checksum, in a bit field, and refined', () => {
    const Summed = b.struct(
      v(
        'size',
        b.refine(
          b.derived(b.u8, [b.regionSize], (size) => size),
          (size) => size < 6,
        ),
      ),
      b.bitField(
        b.u8,
        v(
          'n',
          b.derived(b.bits(4), [b.sizeOf('d')], (n) => n),
        ),
        v('low', b.bits(4)),
      ),
      b.checksum('sum', b.u8, b.modularSum(1)),
      v('d', b.cstring),
    );
    roundTrip(Summed, { size: 5, n: 2, low: 1, sum: 0x26, d: 'a' }, '05 21 26 6100', { input: { low: 1, d: 'a' } });
    expect(encodeError(Summed, { low: 1, d: 'ab' })).toMatchObject({ code: 'invalid-value', path: ['size'] });
  });

  test('says where its result does not fit', () => {
    const Small = b.struct(
      v(
        'n',
        b.derived(b.u8, [b.sizeOf('d')], (n) => n),
      ),
      v('d', b.bytes(b.rest)),
    );
    expect(encodeError(Small, { d: new Uint8Array(256) })).toMatchObject({ code: 'out-of-range', path: ['n'] });
  });
});

test('a condition on the size of its region keeps the fields that are given', () => {
  const hasMore = b.computed([b.position, b.regionSize], (at, size) => at < size);
  const Growing = b.struct(v('a', b.u8), b.when(hasMore, v('z', b.u8)));
  roundTrip(Growing, { a: 1, z: 2 }, '0102');
  roundTrip(Growing, { a: 1 }, '01');
});

describe('places', () => {
  const same = (n: number) => n;

  test('count from the region of the referrer', () => {
    const Inner = b.struct(
      v('a', b.string(b.u8)),
      v(
        'at',
        b.computed([b.startOf('a'), b.endOf('a'), b.sizeOf('a'), b.position, b.regionSize], (...all) => all),
      ),
    );
    roundTrip(
      b.struct(b.padding(2), v('inner', b.sized(b.u8, b.tuple(b.u8, Inner, b.u8)))),
      { inner: [7, { a: 'x', at: [1, 3, 2, 3, 4] }, 8] },
      '0000 04 07 0178 08',
    );
  });

  test('of a pointer are those of its target', () => {
    const Far = b.struct(
      v('size', b.derived(b.u8, [b.sizeOf('text')], same, { verify: true })),
      v('text', b.pointer(b.u8, b.cstring, { base: 'input', nullable: true })),
      v('next', b.pointer(b.computed([b.endOf('text')], same), b.u8, { base: 'input' })),
    );
    roundTrip(Far, { size: 3, text: 'hi', next: 7 }, '03 02 686900 07', { input: { text: 'hi', next: 7 } });
    roundTrip(Far, { size: 0, text: null, next: 0 }, '00 00');
  });

  test('of an absent field are empty', () => {
    const Maybe = b.struct(
      v('on', b.bool),
      b.when('on', v('x', b.u16be)),
      v('end', b.derived(b.u8, [b.endOf('x')], same, { verify: true })),
    );
    roundTrip(Maybe, { on: false, end: 1 }, '00 01');
    roundTrip(Maybe, { on: true, x: 1, end: 3 }, '01 0001 03');
  });
});

describe('the item before', () => {
  test('gives running status, as in MIDI', () => {
    const Event = b.struct(
      v('next', b.peek(b.u8)),
      b.when({ field: 'next', test: (next) => next >= 0x80 }, v('given', b.u8)),
      v(
        'status',
        b.computed(['given', b.previous('status')], (given: number | undefined, before) => given ?? before ?? 0),
      ),
      b.match(
        b.computed(['status'], (status) => status >> 4),
        { 9: v('note', b.bytes(2)), 12: v('program', b.u8) },
      ),
    );
    const input = [
      { given: 0x90, note: hex('3c40') },
      { note: hex('3e40') },
      { given: 0xc0, program: 5 },
      { program: 6 },
    ];
    const nexts = [0x90, 0x3e, 0xc0, 6];
    const value = input.map((event, i) => ({ next: nexts[i], ...event, status: i < 2 ? 0x90 : 0xc0 }));
    roundTrip(b.array(Event, b.rest), value, '903c40 3e40 c005 06', { input });
  });

  test('is the whole item without a name, and belongs to the nearest array', () => {
    const Growing = b.array(b.bytes(b.computed([b.previous()], (before?: Uint8Array) => before?.[0] ?? 1)), b.u8);
    roundTrip(b.array(Growing, 2), [[hex('02'), hex('0709')], [hex('00')]], '02 02 0709  01 00');
  });

  test('gives the final value of its length', () => {
    const Item = b.struct(
      v('n', b.u8),
      v(
        'back',
        b.derived(b.u8, [b.previous('n')], (n = 0) => n),
      ),
      v('d', b.bytes('n')),
    );
    expect(encodeError(b.array(Item, b.rest), [{ d: hex('') }, { d: 7 }]).path).toEqual([1, 'd']);
    expect(toHex(b.array(Item, b.rest).encode([{ d: hex('0708') }, { d: hex('') }]))).toBe('020007080002');
  });

  test('may be a local field, which the value does not have', () => {
    const total = b.computed(['delta', b.previous('total')], (delta, before = 0) => before + delta);
    const Item = b.struct(v('delta', b.u8), b.local('total', total), v('data', b.bytes('total')));
    roundTrip(
      b.array(Item, b.rest),
      [
        { delta: 1, data: hex('07') },
        { delta: 1, data: hex('0809') },
      ],
      '01 07 01 0809',
    );
  });

  test('costs no stack in a long array', () => {
    const Item = b.struct(
      v('delta', b.u8),
      v(
        'time',
        b.computed(['delta', b.previous('time')], (delta, before = 0) => before + delta),
      ),
    );
    const Items = b.array(Item, b.rest);
    const items = Items.decode(new Uint8Array(50_000).fill(2));
    expect([items[49_999].time, Items.encode(items).length]).toEqual([100_000, 50_000]);
  });

  test('needs an array, and a field that its items have', () => {
    expect(schemaError(() => b.computed([b.index], (i) => i).decode(untyped(hex('')))).message).toContain(
      'inside an array',
    );
    const misspelt = () =>
      b.array(
        b.struct(
          v(
            'a',
            b.computed([b.previous('z')], (z) => z),
          ),
        ),
        1,
      );
    expect(schemaError(misspelt).message).toContain('the items have no field named "z"');
  });
});
