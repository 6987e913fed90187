import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test-support/thrown';
import { decodeError, hex, inPlainForm, roundTrip, toHex } from './support/forms';

const v = b.value;
const refusal = (encode: () => unknown) => thrownBy(b.EncodeError, encode);

describe('a parameter', () => {
  const depth = b.parameter<number>('depth');
  interface Level {
    data: Uint8Array;
    inner?: Level;
  }
  const Level: b.Schema<Level> = b.struct(
    v('data', b.bytes(depth)),
    b.when(
      b.computed([depth], (n) => n > 1),
      v(
        'inner',
        b.bind(
          { depth: b.computed([depth], (n) => n - 1) },
          b.lazy(() => Level),
        ),
      ),
    ),
  );

  test('reaches through lazy, and is put back after a bind', () => {
    const Top = b.struct(v('n', b.u8), b.provide('depth', 'n'), v('level', Level), v('tail', b.bytes(depth)));
    const value = { n: 2, level: { data: hex('0a0b'), inner: { data: hex('0c') } }, tail: hex('0d0e') };
    roundTrip(Top, value, '02 0a0b 0c 0d0e');
  });

  test('is not seen outside the struct that provides it', () => {
    const Inner = b.struct(
      v('n', b.u8),
      b.provide('depth', 'n'),
      v(
        'level',
        b.lazy(() => Level),
      ),
    );
    const error = decodeError(b.struct(v('inner', Inner), v('after', b.bytes(depth))), '01 0a 0b');
    expect(error).toMatchObject({
      path: ['after'],
      message: expect.stringContaining('"depth" has no value') as string,
    });
  });

  test('can be swapped with another in one bind', () => {
    const [x, y] = [b.parameter<number>('x'), b.parameter<number>('y')];
    const Swapped = b.bind({ x: y, y: x }, b.tuple(x, y));
    expect(
      b.struct(v('a', b.u8), v('b', b.u8), v('pair', b.bind({ x: 'a', y: 'b' }, Swapped))).decode(hex('0102')).pair,
    ).toEqual([2, 1]);
  });

  test('is not left behind by an attempt that fails', () => {
    const Failing = b.struct(
      v('n', b.u8),
      b.provide('depth', 'n'),
      v(
        'level',
        b.lazy(() => Level),
      ),
      b.magic([0xff]),
    );
    const Top = b.struct(b.ifValid('first', Failing), v('seen', b.parameter('depth', 9)), v('rest', b.bytes(b.rest)));
    expect(Top.decode(hex('01 0a 00')).seen).toBe(9);
  });

  test('makes patch write again what depends on it', () => {
    const Number16 = b.struct(v('n', b.match(b.parameter<number>('order'), { 0: b.u16le, 1: b.u16be })));
    const Top = b.struct(v('order', b.u8), v('inner', b.bind({ order: 'order' }, Number16)));
    expect(toHex(b.patch(Top, hex('00 0102'), { order: 1, inner: { n: 0x0201 } }))).toBe('010201');
  });
});

test('enclosing is the very object that is decoded, with the fields so far', () => {
  const Top = b.struct(
    v('a', b.u8),
    b.when('a', v('b', b.u8)),
    v(
      'keys',
      b.computed([b.enclosing], (own) => Object.keys(own).join()),
    ),
    v(
      'get',
      b.computed([b.enclosing], (own) => () => own),
    ),
  );
  const [with_, without] = [Top.decode(hex('0107')), Top.decode(hex('00'))];
  expect([with_.keys, without.keys]).toEqual(['a,b', 'a']);
  expect(with_.get()).toBe(with_);
});

describe('a view', () => {
  const File = b.withRest(
    'rest',
    b.struct(v('at', b.u8), v('name', b.view('at', b.cstring)), v('first', b.view(0, b.u8))),
  );
  const bytes = hex('02 ee 616200 ff');

  test('gives the same bytes again', () => {
    roundTrip(File, { at: 2, name: 'ab', first: 2, rest: bytes.slice(1) }, toHex(bytes));
  });

  test('that has changed is written over the rest, by encode and by patch', () => {
    const value = { ...File.decode(bytes), name: 'x' };
    expect([File.encode(value), b.patch(File, bytes, value)].map(toHex)).toEqual(['02ee780000ff', '02ee780000ff']);
  });

  test('gets room where there is no rest', () => {
    expect(toHex(File.encode({ at: 3, name: 'a' }))).toBe('0300006100');
  });

  test('cannot grow into bytes that may be in use, nor change a field', () => {
    expect(refusal(() => File.encode({ ...File.decode(bytes), name: 'abc' }))).toMatchObject({
      code: 'length-mismatch',
      path: ['name'],
    });
    expect(refusal(() => File.encode({ ...File.decode(bytes), first: 9 }))).toMatchObject({
      code: 'unexpected-value',
      path: ['first'],
    });
  });

  test('that is left alone does not undo a change to another of the same bytes', () => {
    const Twice = b.withRest('rest', b.struct(v('x', b.view(0, b.u8)), v('y', b.view(0, b.u8))));
    expect(toHex(Twice.encode({ x: 5, y: 1, rest: hex('01') }))).toBe('05');
    expect(refusal(() => Twice.encode({ x: 5, y: 6, rest: hex('01') })).code).toBe('ambiguous');
  });

  test('looks from converted bytes into the input', () => {
    const flip = (stored: Uint8Array) => stored.map((byte) => byte ^ 0xff);
    const Item = b.struct(v('at', b.u8), v('word', b.view('at', b.u16be, { region: b.parameter<b.Region>('file') })));
    const Top = b.struct(
      b.provide('file', b.region),
      v('head', b.bytes(600)),
      v('items', b.converted(2, { decode: flip, encode: flip }, b.array(Item, b.rest))),
    );
    const input = Uint8Array.from([1, 2, 3, ...new Uint8Array(597), 0xff, 0xfe]);
    expect(Top.decode(input).items).toEqual([
      { at: 0, word: 0x0102 },
      { at: 1, word: 0x0203 },
    ]);
    expect(Top.encode(Top.decode(input))).toEqual(input);
  });

  test('counts against maxRereadBytes', () => {
    const Many = b.array(b.struct(v('n', b.u8), v('all', b.view(0, b.array(b.u8, b.rest)))), b.rest);
    expect(Many.safeDecode(new Uint8Array(100), { maxRereadBytes: 5000 })).toMatchObject({ error: { code: 'limit' } });
  });

  test('past the end is an error', () => {
    expect(decodeError(File, '09')).toMatchObject({ code: 'end-of-input', path: ['name'] });
  });
});

describe('an aside', () => {
  interface Node {
    next: number;
    target: Node;
  }
  const next = b.computed([b.parameter<number>('next')], (at) => at);
  const Node: b.Schema<Node, never> = b.struct(
    v('next', b.u8),
    b.provide('next', 'next'),
    b.aside(
      'target',
      b.view(
        next,
        b.lazy(() => Node),
      ),
      { lazy: true },
    ),
  );
  const Chain = b.withRest('rest', Node);

  test('that is lazy can be endless, is read once and is not enumerable', () => {
    const first = Chain.decode(hex('01 00'));
    expect(first.target.target.target.next).toBe(0);
    expect(first.target).toBe(first.target);
    expect(Object.keys(first)).toEqual(['next', 'rest']);
  });

  test('that is lazy throws the error of decoding when it is asked for', () => {
    const first = Chain.decode(hex('09'));
    expect(thrownBy(b.DecodeError, () => first.target)).toMatchObject({ code: 'end-of-input', path: ['target'] });
  });

  test('that is lazy can be edited', () => {
    const bytes = hex('01 02 00');
    const first = Chain.decode(bytes);
    first.target.target.next = 1;
    expect([Chain.encode(first as never), b.patch(Chain, bytes, first as never)].map(toHex)).toEqual([
      '010201',
      '010201',
    ]);
  });

  test('that fails leaves the other fields as they are', () => {
    const Entry = b.struct(v('at', b.u8), b.aside('target', b.view('at', b.u16be)), v('after', b.u8));
    const value = inPlainForm(() => Entry.decode(hex('01 07')));
    expect(value).toEqual({ at: 1, after: 7 });
    expect(thrownBy(b.DecodeError, () => value.target)).toMatchObject({ path: ['target'], offset: 1 });
  });

  test('is worked out anew on encode, and with verify must agree', () => {
    const layout = (verify: boolean) =>
      b.struct(
        v('n', b.u8),
        b.aside(
          'size',
          b.computed(['n'], (n) => n + 1),
          { verify },
        ),
        v('data', b.bytes(b.computed(['size'], (n) => n))),
      );
    const stale = { n: 0, size: 5, data: hex('07') };
    expect(toHex(layout(false).encode(stale))).toBe('0007');
    expect(refusal(() => layout(true).encode(stale))).toMatchObject({ code: 'unexpected-value', path: ['size'] });
  });

  test('takes no bytes, and no field if it is lazy', () => {
    expect(() => b.aside('x', b.u8)).toThrow(b.SchemaError);
    expect(() => b.aside('x', b.view('at', b.u8), { lazy: true })).toThrow(b.SchemaError);
  });
});

test('patch does not move the bytes that withRest keeps', () => {
  const Note = b.withRest('rest', b.struct(v('text', b.cstring)));
  const bytes = hex('6100 ee');
  expect(refusal(() => b.patch(Note, bytes, { ...Note.decode(bytes), text: 'ab' })).code).toBe('conflict');
});

test('nothing can be written behind a rest that mayEnd lets pass', () => {
  const Pair = b.tuple(b.mayEnd(b.bytes(b.rest)), b.string(b.rest));
  expect(refusal(() => Pair.encode([hex('07'), 'a'])).code).toBe('ambiguous');
});

test('arrayThrough encodes only items of which the last alone ends it', () => {
  const Items = b.struct(
    v('end', b.u8),
    v(
      'items',
      b.arrayThrough(
        b.u8,
        b.computed(['end'], (end) => (n: number) => n === end),
      ),
    ),
  );
  roundTrip(Items, { end: 7, items: [1, 7] }, '07 01 07');
  for (const items of [[], [1], [7, 7]]) expect(refusal(() => Items.encode({ end: 7, items })).code).toBe('ambiguous');
});

test('lenientString reads as a TextDecoder does', () => {
  expect(b.lenientString(4).decode(hex('efbbbf ff'))).toBe('\ufeff\ufffd');
  expect(b.lenientString(b.rest, 'utf-16be').decode(hex('d800 0061'))).toBe('\ufffda');
});
