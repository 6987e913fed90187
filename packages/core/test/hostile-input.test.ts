import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { inSmallHeap } from './support/child';
import { decodeError, encodeError, hex, roundTrip, toHex, untyped } from './support/forms';
import { Tree } from './support/samples';

const awkwardNames = [
  ...['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length', 'then', 'class', '0', '', ' ', 'a.b'],
  ...['"', "'", '`${throw 1}`', '\\', '\n', '\u2028', '*/', '\ud800', '"]; throw 1; //', "'+(null.x)+'"],
];

describe.each(awkwardNames)('the name %j', (name) => {
  const loose = (schema: b.AnySchema) => schema as b.Schema<unknown>;
  const part = b.value(name, b.u8);
  const own = (value: unknown) => Object.fromEntries([[name, value]]);

  test('is data as a field, a length and a checksum', () => {
    roundTrip(loose(b.struct(part)), own(7), '07');
    roundTrip(loose(b.bitField(b.u8, b.value(name, b.bits(8)))), own(7), '07');
    const text = { text: 'a' };
    roundTrip(loose(b.struct(part, b.value('text', b.string(name)))), { ...own(1), ...text }, '01 61', { input: text });
    roundTrip(loose(b.struct(b.magic([7]), b.checksum(name, b.u8, b.modularSum(1)))), own(7), '07 07', { input: {} });
    expect(decodeError(b.struct(part), '').path).toEqual([name]);
  });

  test('is absent unless the object has it', () => {
    const Optional = loose(b.optionalField(b.u8, b.optionalValue(1, name, b.u8)));
    expect(Object.entries(Optional.decode(hex('01 07')) as object)).toEqual([[name, 7]]);
    expect(toHex(Optional.encode({}))).toBe('00');
    expect(encodeError(b.struct(part), {}).code).toBe('missing-field');
  });

  test('is data as a flag, a code, a constant and a tag', () => {
    roundTrip(loose(b.flags(b.u8, { [name]: 1 })), own(false), '00', { input: {} });
    const Code = b.enumOf(b.u8, { [name]: 1 });
    roundTrip(b.constant(Code, name), name, '01');
    const Tagged = b.struct(b.value('tag', Code), b.match('tag', { [name]: b.value('n', b.u8) }));
    roundTrip(loose(Tagged), { tag: name, n: 7 }, '01 07');
  });
});

test('a field named __proto__ sets no prototype', () => {
  const Evil = b.struct(b.value('__proto__', b.struct(b.value('isAdmin', b.bool))));
  for (const decoded of [Evil.decode(hex('01')), Evil.decodeInto({}, hex('01'))]) {
    expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
    expect(JSON.stringify(decoded)).toBe('{"__proto__":{"isAdmin":true}}');
  }
});

describe('nesting', () => {
  const nested = (depth: number) => hex(`${'01'.repeat(depth)} 00`);

  test('is bounded by maxDepth both ways, which can be raised', () => {
    const tree = Tree.decode(nested(500));
    expect(Tree.encode(tree)).toEqual(nested(500));
    expect(decodeError(Tree, nested(501))).toMatchObject({ code: 'limit', offset: 501 });
    expect(encodeError(Tree, { children: [tree] }).code).toBe('limit');
    const options = { maxDepth: 501 };
    expect(Tree.encode(Tree.decode(nested(501), options), options)).toEqual(nested(501));
  });

  test('counts depth, not siblings', () => {
    expect(Tree.decode(hex(`ff ${'00'.repeat(255)}`), { maxDepth: 1 }).children).toHaveLength(255);
  });

  test('past the stack is a limit error too, with a short message', () => {
    const error = decodeError(Tree, nested(200_000), { maxDepth: Infinity });
    expect(error.code).toBe('limit');
    expect(error.message.length).toBeLessThan(400);
  });

  test('that reads nothing ends', () => {
    const Loop: b.Schema<unknown> = b.custom({
      read: (input) => input.read(Loop),
      write: (output, value) => output.write(Loop, value),
    });
    expect([decodeError(Loop, '').code, encodeError(Loop, 1).code]).toEqual(['limit', 'limit']);
  });

  test('in a cyclic value ends', () => {
    const [tree, twin]: Tree[] = [{ children: [] }, { children: [] }];
    tree.children.push(tree, tree);
    twin.children.push(twin, twin);
    expect(encodeError(Tree, tree).code).toBe('limit');
    expect(encodeError(Tree, tree, { maxDepth: Infinity }).code).toBe('limit');
    expect(() => Tree.sizeOf(tree)).toThrow(b.EncodeError);
    expect(() => Tree.equals(tree, twin)).toThrow(b.EncodeError);
  });
});

describe('items of no bytes', () => {
  const Empty = b.struct();

  test('are bounded by maxEmptyItems, over the whole input', () => {
    const Rows = b.array(b.array(Empty, b.u8), b.u8);
    expect(Rows.decode(hex('02 02 02'), { maxEmptyItems: 4 }).flat()).toEqual([{}, {}, {}, {}]);
    expect(decodeError(Rows, '02 02 03', { maxEmptyItems: 4 }).code).toBe('limit');
    expect(b.array(Empty, b.u32be).decode(hex('000186a1'), { maxEmptyItems: Infinity })).toHaveLength(100_001);
  });

  test('do not fill the rest, or wait for a last one, without end', () => {
    expect(decodeError(b.array(b.bytes(0), b.rest), '00').code).toBe('limit');
    expect(decodeError(b.array(Empty, b.until(0)), '01').code).toBe('limit');
    expect(
      decodeError(
        b.array(
          Empty,
          b.through(() => false),
        ),
        '',
      ).code,
    ).toBe('limit');
  });
});

describe('pointers', () => {
  const Next = b.lazy(() => Link);
  const Link: b.Schema<unknown[]> = untyped(b.tuple(b.pointer(b.u16be, Next, { base: 'input' })));

  test('in a loop end, both ways', () => {
    expect(decodeError(Link, '0002 0000').code).toBe('limit');
    const link: unknown[] = [];
    link.push(link);
    expect(encodeError(Link, link).code).toBe('limit');
  });

  test('are bounded by maxRereadBytes, with 16 for each jump', () => {
    const Twice = b.array(b.pointer(b.u8, b.u32be, { base: 'input' }), 2);
    expect(Twice.decode(hex('02 02 00000007'), { maxRereadBytes: 40 })).toEqual([7, 7]);
    expect(decodeError(Twice, '02 02 00000007', { maxRereadBytes: 39 }).code).toBe('limit');
  });
});

test('a few bytes that ask for gigabytes are refused under a 32 MB heap', async () => {
  const codes = await inSmallHeap(
    32,
    `
    const filled = (length, byte = 0xff) => new Uint8Array(length).fill(byte);
    const to = (target) => b.pointer(b.u8, target, { base: 'input', nullable: true });
    const Tree = b.array(b.lazy(() => Tree), b.u32be);
    const Fork = b.array(to(b.lazy(() => Fork)), 2);
    const forks = Uint8Array.from({ length: 102 }, (_, i) => (i < 100 ? (i | 1) + 1 : 0));
    const shared = Uint8Array.from({ length: 40_001 }, (_, i) => (i < 20_000 ? [0x4e, 0x20][i & 1] : i < 40_000 ? 0x61 : 0));
    const cases = {
      array: [b.array(b.u8, b.u32be), filled(8)],
      strings: [b.array(b.cstring, b.u64be), Uint8Array.of(0, 0, 0, 1, 0, 0, 0, 0)],
      bits: [b.bitField(b.u8, b.value('all', b.array(b.bit, b.u32be))), filled(8)],
      bytes: [b.bytes(b.u32be), filled(8)],
      string: [b.string(b.u32be, 'utf-16le'), filled(8)],
      typedArray: [b.typedArray(b.f64le, b.u32be), filled(8)],
      map: [b.mapOf(b.u8, b.u8, b.u32be), filled(8)],
      unknownSize: [b.array(b.lazy(() => b.u8), b.u32be), filled(8)],
      empty: [b.array(b.struct(), b.u32be), filled(4)],
      emptyRows: [b.array(b.array(b.array(b.struct(), 999), 999), b.u8), filled(1)],
      varint: [b.bigVaruint, filled(1e6)],
      counts: [Tree, Uint8Array.from({ length: 4e6 }, (_, i) => (i % 4 === 1 ? 4 : 0))],
      forks: [Fork, forks],
      shared: [b.array(b.pointer(b.u16be, b.cstring, { base: 'input' }), 10_000), shared],
    };
    const codes = Object.entries(cases).map(([name, [schema, input]]) => [name, schema.safeDecode(input).error?.code]);
    console.log(JSON.stringify(Object.fromEntries(codes)));
    `,
  );
  const all = (code: string, names: string) => Object.fromEntries(names.split(' ').map((name) => [name, code]));
  expect(codes).toEqual({
    ...all('end-of-input', 'array strings bits bytes string typedArray map unknownSize'),
    ...all('limit', 'empty emptyRows varint counts forks shared'),
  });
});
