import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, schemaError, toHex } from './support/forms';
import { Tree } from './support/samples';

const cause = new TypeError('not a date');
const refuse = () => {
  throw cause;
};

/** Puts a schema at the path `[1]` and the offset 1. */
const second = (schema: b.AnySchema) => b.tuple(b.u8, schema);

describe('lazy', () => {
  test('lets a schema hold itself', () => {
    roundTrip(Tree, { children: [{ children: [{ children: [] }] }, { children: [] }] }, '02 01 00 00');
    expect(decodeError(Tree, '02 00 01').path).toEqual(['children', 1, 'children', 0, 'children']);
  });

  test('lets two schemas hold each other, with derived lengths at each level', () => {
    type Box = { size?: number; boxes: Box[] };
    const Content = b.lazy((): b.Schema<Box[], readonly Box[]> => b.array(Box, b.rest));
    const Box: b.Schema<Box> = b.struct(b.value('size', b.varuint), b.value('boxes', b.sized('size', Content)));
    const bytes = Box.encode({ boxes: [{ boxes: [{ boxes: [] }] }, { boxes: [] }] });
    expect(toHex(bytes)).toBe('03010000');
    expect(Box.decode(bytes).boxes.map(({ size }) => size)).toEqual([1, 0]);
  });

  test('looks its schema up once, on first use', () => {
    let calls = 0;
    const Later = b.tuple(b.lazy(() => (calls++, b.u8)));
    expect(calls).toBe(0);
    roundTrip(Later, [1], '01');
    expect(calls).toBe(1);
  });
});

describe('transform', () => {
  test('passes on the length that its schema needs', () => {
    const Words = b.transform(b.string('n'), {
      decode: (text) => text.split(' '),
      encode: (words: string[]) => words.join(' '),
    });
    const input = { words: ['a', 'b'] };
    roundTrip(b.struct(b.value('n', b.u8), b.value('words', Words)), { n: 3, ...input }, '03 612062', { input });
  });

  test('may give a length', () => {
    const Decimal = b.transform(b.string(2), { decode: Number, encode: (n: number) => String(n).padStart(2, '0') });
    roundTrip(b.string(Decimal), 'abc', '3033 616263');
  });

  test('may give null', () => {
    const Maybe = b.transform(b.u8, { decode: (n) => n || null, encode: (n) => n ?? 0 });
    roundTrip(b.array(Maybe, 2), [null, 1], '00 01');
  });

  test('makes no data out of a field that was forgotten', () => {
    const Decimal = b.transform(b.cstring, { decode: Number, encode: String });
    expect(encodeError(b.struct(b.value('n', Decimal)), {})).toMatchObject({ code: 'missing-field', path: ['n'] });
  });

  test('has what it encodes checked', () => {
    const Doubled = b.transform(b.u8, { decode: (n) => n / 2, encode: (n: number) => n * 2 });
    expect(encodeError(Doubled, 200).code).toBe('out-of-range');
  });

  test('reports what it throws, with the place and the cause', () => {
    const Broken = second(b.transform(b.u16be, { decode: refuse, encode: refuse }));
    expect(decodeError(Broken, '00 0001')).toMatchObject({ code: 'invalid-value', path: [1], offset: 1, cause });
    expect(encodeError(Broken, [0, 1])).toMatchObject({ code: 'invalid-value', path: [1], cause });
  });

  test('may use other schemas, even while one is encoding', () => {
    const Embedded = b.transform(b.bytes(b.u8), {
      decode: (bytes) => b.cstring.decode(bytes),
      encode: (text: string) => b.cstring.encode(text),
    });
    roundTrip(b.tuple(b.u16be, Embedded, b.u8), [0xcafe, 'a', 7], 'cafe 02 6100 07');
    const error = decodeError(second(Embedded), '00 01 61');
    expect(error).toMatchObject({ path: [1], offset: 1, cause: { code: 'end-of-input' } });
  });
});

describe('refine', () => {
  const Percentage = second(b.refine(b.u8, (n) => n <= 100));

  test('tests both ways', () => {
    expect(decodeError(Percentage, '00 65')).toMatchObject({ code: 'invalid-value', path: [1], offset: 1 });
    expect(encodeError(Percentage, [0, 101])).toMatchObject({ code: 'invalid-value', path: [1] });
  });

  test('leaves a value of the wrong type to its schema', () => {
    const Name = b.refine(b.cstring, (name) => name.startsWith('a'));
    expect(encodeError(Name, null).code).toBe('wrong-type');
  });

  test('reports what its test throws', () => {
    expect(decodeError(b.refine(b.u8, refuse), '00')).toMatchObject({ code: 'invalid-value', cause });
    expect(encodeError(b.refine(b.u8, refuse), 0)).toMatchObject({ code: 'invalid-value', cause });
  });
});

describe('custom', () => {
  /** The variable-length quantity of the Standard MIDI File specification, up to two bytes. */
  const Quantity = b.custom({
    size: { min: 1, max: 2 },
    read(input) {
      const first = input.byte();
      if (first < 0x80) return first;
      const last = input.byte();
      return last < 0x80 ? (first - 0x80) * 0x80 + last : input.fail('expected at most two bytes', 'out-of-range');
    },
    write(output, n: number) {
      if (n > 0x3fff) output.fail('expected at most 16383');
      if (n >= 0x80) output.byte(0x80 | (n >> 7));
      output.byte(n & 0x7f);
    },
  });

  test('is a schema like any other', () => {
    roundTrip(b.array(Quantity, 4), [0x7f, 0x80, 0x2000, 0x3fff], '7f 8100 c000 ff7f');
    expect(b.array(Quantity, 4).size).toEqual({ min: 4, max: 8 });
  });

  test('serves as a length, and in a bit field', () => {
    roundTrip(b.string(Quantity), 'a'.repeat(128), `8100 ${'61'.repeat(128)}`);
    const Packed = b.bitField(b.u8, b.skipBits(4), b.value('n', Quantity));
    roundTrip(b.tuple(Packed), [{ n: 0x80 }], '081000');
  });

  test('fails with the path and the start of its value', () => {
    expect(decodeError(second(Quantity), '00 8080')).toMatchObject({ code: 'out-of-range', path: [1], offset: 1 });
    expect(decodeError(second(Quantity), '00 80')).toMatchObject({ code: 'end-of-input', path: [1] });
    expect(encodeError(second(Quantity), [0, 0x4000])).toMatchObject({ code: 'invalid-value', path: [1] });
  });

  test('stays inside its region', () => {
    expect(decodeError(b.tuple(b.sized(1, Quantity), b.u8), '81 00').code).toBe('end-of-input');
  });

  test('adds its keys to the path', () => {
    const Keyed = second(
      b.custom({ read: (input) => input.read(b.bool, 'on'), write: (output, on) => output.write(b.bool, on, 'on') }),
    );
    expect(decodeError(Keyed, '00 02')).toMatchObject({ code: 'out-of-range', path: [1, 'on'], offset: 1 });
    expect(encodeError(Keyed, [0, 2])).toMatchObject({ code: 'wrong-type', path: [1, 'on'] });
  });

  test('reports what it throws', () => {
    const Broken = second(b.custom({ read: refuse, write: refuse }));
    expect(decodeError(Broken, '00')).toMatchObject({ code: 'invalid-value', path: [1], offset: 1, cause });
    expect(encodeError(Broken, [0, 0])).toMatchObject({ code: 'invalid-value', path: [1], cause });
  });

  test('cannot wrap a byte or step backwards', () => {
    const Careless = b.custom({ read: (input) => input.bytes(-1), write: (output, n: number) => output.byte(n) });
    expect(decodeError(Careless, '00').code).toBe('out-of-range');
    for (const n of [256, -1, 0.5]) expect(encodeError(Careless, n).code).toBe('out-of-range');
  });

  test('is held to the size that it declares', () => {
    const Liar = b.custom({ size: 2, read: (input) => input.byte(), write: (output, n) => output.byte(n) });
    expect(schemaError(() => Liar.decode(hex('0102'))).code).toBe('invalid-layout');
    expect(schemaError(() => Liar.encode(1)).code).toBe('invalid-layout');
  });
});
