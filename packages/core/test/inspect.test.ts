import { inspect as nodeInspect, stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import * as b from '../src';

/** Each node as "kind path bitOffset+bitLength", parents first. */
function ranges(node: b.InspectedField): string[] {
  const own = `${node.kind} ${node.path.join('.')} ${node.bitOffset}+${node.bitLength}${node.isComplete ? '' : ' cut'}`;
  return [own, ...node.children.flatMap(ranges)];
}

const lines = (text: string) => text.replace(/^\n/, '').trimEnd();

/** The dump without its columns of offsets and bytes. */
const annotations = (inspection: { format(options?: b.DumpOptions): string }, options?: b.DumpOptions) =>
  inspection
    .format(options)
    .split('\n')
    .map((line) => line.slice(41));

const Message = b.struct(
  b.magic('M1'),
  b.bitField(b.u8, b.value('version', b.bits(3)), b.value('urgent', b.bit)),
  b.value('name', b.string(b.u8)),
  b.padding(1),
  b.value('points', b.array(b.struct(b.value('x', b.i16be), b.value('label', b.cstring)), b.u8)),
  b.checksum('sum', b.u8, b.modularSum(1), { from: 'points' }),
);
const message = hex('4d31 50 026869 00 01 fffe 6100 5f');

describe('the tree', () => {
  it('has the value that decode gives', () => {
    expect(b.inspect(Message, message)).toMatchObject({ ok: true, value: Message.decode(message) });
  });

  it('gives the path and the bits of every field, prefix and filler', () => {
    expect(ranges(b.inspect(Message, message).root)).toEqual([
      'field  0+104',
      'magic  0+16',
      'field version 16+3',
      'field urgent 19+1',
      'padding  20+4',
      'field name 24+24',
      'length name 24+8',
      'padding  48+8',
      'field points 56+40',
      'length points 56+8',
      'field points.0 64+32',
      'field points.0.x 64+16',
      'field points.0.label 80+16',
      'field sum 96+8',
    ]);
  });

  it('holds the values of fields and prefixes', () => {
    const name = b.inspect(Message, message).root.children.find(({ key }) => key === 'name');
    expect(name).toMatchObject({ value: 'hi', children: [{ kind: 'length', value: 2 }] });
  });

  it('counts from the start of a view, not of its buffer', () => {
    const inspection = b.inspect(b.u16be, new DataView(hex('ff 01 02 ff').buffer, 1, 2));
    expect(String(inspection)).toBe('0000  01 02                    ··        258');
  });

  it('puts the target of a pointer at its place', () => {
    const name = b.pointer(b.u8, b.string(b.u8), { base: 'input', nullable: true });
    const inspection = b.inspect(b.struct(b.value('a', name), b.value('b', name)), hex('03 00 ee 01 78'));
    expect(ranges(inspection.root)).toEqual([
      'field  0+16',
      'field a 24+16',
      'offset a 0+8',
      'length a 24+8',
      'field b 8+8',
      'offset b 8+8',
    ]);
    expect(inspection.root.children.map(({ isPointedTo }) => isPointedTo)).toEqual([true, false]);
    expect(String(inspection)).toBe(
      lines(`
0000  03                       ·         a (offset): 3
0003  01                       ·         a (length): 1
0004  78                       x         a: "x"
0001  00                       ·         b (offset): 0
                                         b: null`),
    );
  });

  it('does not show the targets in a region twice', () => {
    const Region = b.sized(b.u8, b.struct(b.value('n', b.pointer(b.u8, b.u8, { base: 'region' }))));
    expect(annotations(b.inspect(Region, hex('02 01 07')))).toEqual(['(length): 2', 'n (offset): 1', 'n: 7']);
  });

  it('shows what ends an array', () => {
    const numbers = b.inspect(b.array(b.u16be, b.until(0xffff)), hex('0001 ffff'));
    expect(numbers.root.children.map(({ kind }) => kind)).toEqual(['field', 'terminator']);
    const names = b.inspect(b.array(b.cstring, b.until(0)), hex('6100 00'));
    expect(ranges(names.root)).toEqual(['field  0+24', 'field 0 0+16', 'terminator  16+8']);
  });

  it('takes a prefix with fields of its own as one prefix', () => {
    const Digits = b.transform(b.tuple(b.u8, b.u8), {
      decode: ([tens, ones]) => tens * 10 + ones,
      encode: (n: number) => [Math.floor(n / 10), n % 10] as const,
    });
    expect(annotations(b.inspect(b.string(Digits), hex('00 01 61')))).toEqual(['(length): 1', '"a"']);
  });

  it('shows the flags of optional values', () => {
    const Optional = b.struct(b.optionalField(b.u8, b.optionalValue(1, 'a', b.u8), b.optionalValue(2, 'b', b.u8)));
    expect(annotations(b.inspect(Optional, hex('02 09')))).toEqual(['(flags): 2', 'b: 9']);
  });

  it('shows the named and unnamed bytes of a custom schema', () => {
    const Tagged = b.custom({
      read: (input) => `${input.byte()}/${input.read(b.u16be, 'id')}/${input.byte()}`,
      write: (output) => output.fail('not needed'),
    });
    const inspection = b.inspect(b.struct(b.value('tag', Tagged)), hex('01 0002 03'));
    expect(annotations(inspection)).toEqual(['tag: "1/2/3"', '│ (other)', '│ id: 2', '│ (other)']);
  });

  it('keeps only the first items and the last when asked to', () => {
    const inspection = b.inspect(b.array(b.cstring, b.rest), new Uint8Array(1000), { keepItems: 2 });
    expect(inspection.root.children.map(({ key }) => key)).toEqual([0, 1, 999]);
    expect(inspection.ok && inspection.value).toHaveLength(1000);
    expect(annotations(inspection)).toEqual(['(1000 items)', '[0]: ""', '[1]: ""', '… 997 more items', '[999]: ""']);
  });

  it('takes the options of decode', () => {
    const damaged = message.with(-1, 0);
    expect(b.inspect(Message, damaged).ok).toBe(false);
    expect(b.inspect(Message, damaged, { checksums: false }).ok).toBe(true);
  });

  it('throws for what is no schema, no bytes or no limit', () => {
    expect(() => b.inspect({} as typeof b.u8, message)).toThrow(b.SchemaError);
    expect(() => b.inspect(b.bytes('size'), message as never)).toThrow(b.SchemaError);
    expect(() => b.inspect(b.u8, 'text' as never)).toThrow(b.DecodeError);
    expect(() => b.inspect(b.u8, message, { keepItems: NaN })).toThrow(b.SchemaError);
    expect(() => b.inspect(b.u8, message).format({ maxBytes: -1 })).toThrow(b.SchemaError);
  });
});

describe('the dump', () => {
  it('has offsets, bytes, text and fields', () => {
    expect(String(b.inspect(Message, message))).toBe(
      lines(`
0000  4d 31                    M1        (magic)
0002  010·····                           version: 2
0002  ···1····                           urgent: true
0002  ····0000                           (padding)
0003  02                       ·         name (length): 2
0004  68 69                    hi        name: "hi"
0006  00                       ·         (padding)
                                         points (1 item)
0007  01                       ·         │ (length): 1
                                         │ [0]
0008  ff fe                    ··        │ │ x: -2
000a  61 00                    a·        │ │ label: "a"
000c  5f                       _         sum: 95`),
    );
  });

  it('has colours only when asked, or when Node says that the stream has', () => {
    const inspection = b.inspect(Message, message);
    const colored = inspection.format({ color: true });
    expect(colored).toContain('\x1b[');
    expect(stripVTControlCharacters(colored)).toBe(String(inspection));
    expect(nodeInspect(inspection)).toBe(String(inspection));
    expect(nodeInspect(inspection, { colors: true })).toBe(colored);
  });

  it('shows the bits of a little-endian block where they lie', () => {
    const Date = b.bitField(
      b.u16le,
      b.value('year', b.bits(7)),
      b.value('month', b.bits(4)),
      b.value('day', b.bits(5)),
    );
    expect(String(b.inspect(Date, hex('95 5d')))).toBe(
      lines(`
0001  0101110·                           year: 46
0000  100····· ·······1                  month: 12
0000  ···10101                           day: 21`),
    );
  });

  it('marks the very bits that encoding sets, in any block, order and nesting', () => {
    const layout = fc.record({
      block: fc.constantFrom(b.u8, b.u16be, b.u16le, b.u32le),
      order: fc.constantFrom('msb' as const, 'lsb' as const),
      skip: fc.nat(40),
    });
    const property = fc.property(fc.array(layout, { minLength: 1, maxLength: 3 }), fc.nat(29), (layouts, less) => {
      const width = 30 - less;
      const part = layouts.reduce<b.Part<{ ones: number }>>(
        (inner, { skip, ...packing }) => b.bitField(packing, b.skipBits(skip), inner),
        b.value('ones', b.bits(width)),
      );
      const schema = b.struct(b.padding(1), part);
      const bytes = schema.encode({ ones: 2 ** width - 1 });
      const rows = String(b.inspect(schema, bytes)).split('\n');
      const first = rows.findIndex((row) => row.includes('ones'));
      const next = rows.findIndex((row, i) => i > first && row.includes('padding'));
      const digits = rows
        .slice(first, next < 0 ? undefined : next)
        .map((row) => row.slice(6, 29).replaceAll('ff', '11111111'))
        .join('');
      expect(digits.replace(/[ ·]/g, '')).toBe('1'.repeat(width));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('elides long data, up to a limit that can be lifted', () => {
    const inspection = b.inspect(b.bytes(b.rest), new Uint8Array(1000));
    expect(annotations(inspection)).toEqual(['1000 bytes', '', '', '', '  … 968 more bytes']);
    expect(annotations(inspection, { maxBytes: 8 })).toEqual(['1000 bytes', '  … 992 more bytes']);
    expect(annotations(inspection, { maxBytes: 0 })).toEqual(['1000 bytes', '  … 1000 more bytes']);
    expect(annotations(inspection, { maxBytes: Infinity })).toHaveLength(125);
  });

  it('elides the middle of a long array', () => {
    const inspection = b.inspect(b.array(b.bool, b.rest), new Uint8Array(50));
    expect(annotations(inspection, { maxItems: 1 })).toEqual([
      '(50 items)',
      '[0]: false',
      '… 48 more items',
      '[49]: false',
    ]);
    expect(annotations(inspection, { maxItems: Infinity })).toHaveLength(51);
  });

  it('gives a list of numbers one line, if they fit', () => {
    expect(annotations(b.inspect(b.array(b.u8, 9), new Uint8Array(9)))).toHaveLength(10);
    expect(annotations(b.inspect(b.array(b.u8, b.u8), hex('03 01 02 03')))).toEqual(['(length): 3', '[1, 2, 3]']);
  });

  it('lets no control character of a name, a value or a message through', () => {
    const nasty = '\x1b[2J\n\x9b\u202e';
    const Text = b.string(b.rest);
    const thrower = () => {
      throw new Error(nasty);
    };
    const schemas = [
      Text,
      b.transform(Text, { decode: (text) => ({ [text]: [text] }), encode: thrower }),
      b.transform(Text, { decode: (text) => ({ toString: () => text }), encode: thrower }),
      b.transform(Text, { decode: thrower, encode: thrower }),
      b.refine(Text, () => false, nasty),
    ];
    for (const schema of schemas) {
      const dump = String(b.inspect(b.struct(b.value(nasty, schema)), Text.encode(nasty)));
      expect(dump).toContain('\\u001b[2J');
      expect(dump).not.toMatch(/[^\P{C}\n]|\[2J\n/u);
    }
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;
  it.each([
    [-0, '-0'],
    [2n ** 64n, '18446744073709551616n'],
    ['x'.repeat(100), `"${'x'.repeat(60)}"…`],
    [new Int16Array(10), '[0, 0, 0, 0, 0, 0, 0, 0, … 2 more]'],
    [new Map([['a', 1]]), '{ "a" => 1 }'],
    [new Set([1, 2]), '{ 1, 2 }'],
    [new Date(60_000), '1970-01-01T00:01:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [{ read: true, write: false, unknownBits: 8 }, '{ read, unknownBits: 8 }'],
    [cyclic, '{ self: { self: … } }'],
    [Object.assign(Object.create(null) as object, { a: 1 }), '{ a: 1 }'],
    [{ toString: (): unknown => JSON.parse('') }, 'an object'],
  ])('shows value %# on one short line', (value, shown) => {
    const schema = b.transform(b.u8, { decode: () => value, encode: () => 0 });
    expect(annotations(b.inspect(schema, hex('00')))).toEqual([shown]);
  });
});

describe('on bad input', () => {
  it('shows what was read, and marks where it stopped', () => {
    const inspection = b.inspect(Message, hex('4d31 50 05 6869'));
    expect(ranges(inspection.root).slice(-2)).toEqual(['field name 24+8 cut', 'length name 24+8']);
    expect(String(inspection)).toBe(
      lines(`
0000  4d 31                    M1        (magic)
0002  010·····                           version: 2
0002  ···1····                           urgent: true
0002  ····0000                           (padding)
0003  05                       ·         name (length): 5
                                         ✗ name
0004  68 69                    hi        (not decoded)
      ^^ end-of-input
✗ end-of-input at name, byte 4: expected 5 bytes, found 2`),
    );
  });

  it('marks a wrong checksum', () => {
    expect(String(b.inspect(Message, message.with(-1, 0)))).toContain(
      lines(`
000c  00                       ·         ✗ sum: 0
      ^^ checksum
✗ checksum at sum, byte 12`),
    );
  });

  it('marks bytes left over', () => {
    expect(String(b.inspect(b.u8, hex('01 02')))).toContain(
      lines(`
0001  02                       ·         (not decoded)
      ^^ trailing-bytes`),
    );
  });

  it('marks the end of an empty input', () => {
    expect(String(b.inspect(b.u8, hex('')))).toMatch(/^0000 {2}\^\^ end-of-input\n✗ end-of-input/);
  });

  it('shows a faulty byte that lies deep in long data', () => {
    const bytes = new Uint8Array(1000).fill(0x61).with(0x203, 0xff);
    expect(String(b.inspect(b.string(b.rest, 'ascii'), bytes))).toMatch(/\n0203 {2}ff 61.*\n {6}\^\^ invalid-text\n/);
  });

  it('shows the faulty item of a long array', () => {
    const bytes = Uint8Array.from({ length: 100 }, (_, i) => i).with(50, 7);
    expect(String(b.inspect(b.setOf(b.u8, b.rest), bytes))).toMatch(/✗ \[50\]: 7\n {6}\^\^ duplicate-key/);
  });

  it('reports what decode reports, for every cut and every changed byte', () => {
    const inputs = Array.from(message).flatMap((byte, i) => [message.subarray(0, i), message.with(i, byte ^ 0x81)]);
    for (const input of inputs) {
      const inspection = b.inspect(Message, input);
      const result = Message.safeDecode(input);
      expect(inspection).toMatchObject(result);
      expect(String(inspection).split('^^')).toHaveLength(result.ok ? 1 : 2);
    }
  });
});

describe('at scale', () => {
  interface Chain {
    more: boolean;
    next?: Chain;
  }
  const Chain: b.Schema<Chain> = b.struct(
    b.value('more', b.bool),
    b.when(
      'more',
      b.value(
        'next',
        b.lazy(() => Chain),
      ),
    ),
  );

  it('prints deep nesting in lines of bounded length', () => {
    const inspection = b.inspect(Chain, new Uint8Array(400).fill(1, 0, 399));
    const shown = annotations(inspection);
    expect(inspection.ok).toBe(true);
    expect(shown.at(-1)).toMatch(/\+379 more: false$/);
    expect(Math.max(...shown.map(({ length }) => length))).toBeLessThan(60);
  });

  it('turns the end of the stack into a limit error, and still prints', () => {
    const inspection = b.inspect(Chain, new Uint8Array(200_000).fill(1), { maxDepth: Infinity });
    expect(inspection).toMatchObject({ ok: false, error: { code: 'limit' } });
    expect(String(inspection)).toContain('^^ limit');
  });

  it('records and prints a quarter of a million items', () => {
    const inspection = b.inspect(b.array(b.bool, b.rest), new Uint8Array(250_000));
    expect(inspection.root.children.at(-1)).toMatchObject({ path: [249_999], bitOffset: 249_999 * 8 });
    expect(annotations(inspection)).toHaveLength(19);
    expect(inspection.format({ maxItems: Infinity }).split('\n')).toHaveLength(250_001);
  });
});
