import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex } from './support/forms';
import { Chunk, IEND } from './support/samples';

const File = b.struct(b.magic('\x89PNG'), b.value('chunks', b.array(Chunk, b.rest)));
const Note = b.struct(b.value('size', b.u8), b.value('text', b.string('size')));
const Shape = b.struct(b.value('kind', b.u8), b.match('kind', { 1: b.value('radius', b.u8), 2: b.alias() }));
const Protocol = b.enumOf(b.u8, { tcp: 6, udp: 17 });
const Percentage = b.refine(b.u8, (n) => n <= 100, 'expected a percentage');

test('a DecodeError has a code, a path and an offset from the start of the input', () => {
  const error = decodeError(File, hex(`ffff 89504e47 ${IEND} ${IEND} 00000000 49454e44 ae426083`).subarray(2));
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'DecodeError', code: 'checksum', path: ['chunks', 2, 'crc'], offset: 36 });
  expect(error.stack).toMatch(
    /^DecodeError: checksum at chunks\[2\]\.crc, byte 36: expected 0xae426082, found 0xae426083/,
  );
});

test('an EncodeError has a code and a path', () => {
  const error = encodeError(File, { chunks: [{ type: 'IEND', data: hex('') }, { type: 'IEND' }] });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'EncodeError', code: 'missing-field', path: ['chunks', 1, 'data'] });
});

test('an offset counts through regions, and a path leaves out what is flattened', () => {
  const Inner = b.sized(b.u8, b.alias(b.padding(1), b.bitField(b.u8, b.value('on', b.bool))));
  const Outer = b.tuple(b.u16be, b.sized(b.u8, b.struct(Inner)));
  expect(decodeError(Outer, '0000 03 02 00 07')).toMatchObject({ path: [1, 'on'], offset: 5 });
});

test('in a run of fixed fields, the one that is cut off is named', () => {
  const Run = b.struct(b.value('a', b.u8), b.value('c', b.u16be), b.value('d', b.u32be));
  const places = ['', '00', '0000', '000000'].map((digits) => decodeError(Run, digits));
  expect(places.map(({ path, offset }) => [...path, offset])).toEqual([
    ['a', 0],
    ['c', 1],
    ['c', 1],
    ['d', 3],
  ]);
});

test('a failure leaves nothing behind for the next use', () => {
  const first = encodeError(b.array(Note, 2), [{ text: 'a' }, { text: 7 }]);
  expect(Note.encode({ text: 'hi' })).toEqual(hex('02 6869'));
  expect(encodeError(Note, {}).path).toEqual(['text']);
  expect(first.path).toEqual([1, 'text']);
});

test("what a value's getter throws is not hidden", () => {
  const failure = new Error('not loaded');
  const note = {
    get text(): string {
      throw failure;
    },
  };
  expect(() => Note.encode(note)).toThrow(failure);
});

describe('the message', () => {
  test.each<[b.AnySchema, string, string]>([
    [b.u16be, '01', 'end-of-input at byte 0: expected 2 bytes, found 1'],
    [b.u8, '01 02 03', 'trailing-bytes at byte 1: expected the end of the input, found 2 bytes'],
    [Note, '05 6869', 'end-of-input at text, byte 1: expected 5 bytes, found 2'],
    [Note, '02 68ff', 'invalid-text at text, byte 2: expected utf-8, found <ff>'],
    [File, '47494638', 'unexpected-value at byte 0: expected the magic <89 50 4e 47>, found <47 49 46 38>'],
    [File, '8950', 'end-of-input at byte 0: expected the magic <89 50 4e 47>, at least 4 bytes, found 2 bytes'],
    [Shape, '03', 'unknown-tag at byte 1: expected "kind" to be one of 1, 2, found 3'],
    [Protocol, '07', 'unknown-tag at byte 0: expected one of 6, 17, found 7'],
    [Percentage, '65', 'invalid-value at byte 0: expected a percentage (found 101)'],
    [b.bool, '02', 'out-of-range at byte 0: expected 0 or 1, found 2'],
    [b.cstring, '6869', 'end-of-input at byte 0: expected the terminator <00>, found the end'],
    [b.varuint, '80', 'end-of-input at byte 1: expected 1 byte, found 0'],
    [
      b.varuint,
      'ffffffffffffffff01',
      'out-of-range at byte 0: expected at most 53 bits in 8 bytes, found more; bigVaruint reads those',
    ],
    [b.array(b.u32be, b.u8), 'ff 00', 'end-of-input at byte 1: expected 255 items, at least 1020 bytes, found 1 byte'],
    [b.sized(b.u8, b.u8), '02 0102', 'trailing-bytes at byte 2: expected the end of the region, found 1 byte'],
    [
      b.tuple(b.sized(1, b.u16be), b.u8),
      '01 02',
      'end-of-input at [0], byte 0: expected 2 bytes, found 1 in the region',
    ],
    [b.bytes(b.i8), 'ff', 'out-of-range at byte 0: expected a length of 0 or more, found -1'],
    [b.constant(b.u8, 2), '03', 'unexpected-value at byte 0: expected 2, found 3'],
    [b.flags(b.u8, { read: 4 }), '05', 'unknown-tag at byte 0: expected only named bits, found 0x1 too'],
    [b.setOf(b.u8, b.u8), '02 0707', 'duplicate-key at [1], byte 2: expected each key once, found 7 again'],
    [b.bitField(b.u8, b.value('n', b.bits(12))), 'ff', 'end-of-input at n, byte 0: expected 12 bits, found 8'],
    [
      b.pointer(b.u8, b.u8, { base: 'input' }),
      '09',
      'end-of-input at byte 0: expected an offset of at most 1, found 9',
    ],
  ])('of decoding, case %#', (schema, digits, message) => {
    expect(decodeError(schema, digits).message).toBe(message);
  });

  test.each<[b.AnySchema, unknown, string]>([
    [b.u8, 300, 'out-of-range: expected an integer from 0 to 255, found 300'],
    [b.u8, '7', 'wrong-type: expected a number, found "7"'],
    [b.u64be, 1, 'wrong-type: expected a bigint, found 1'],
    [b.f32be, 1e39, 'out-of-range: expected a number that 32 bits can hold, found 1e+39'],
    [Note, null, 'wrong-type: expected an object, found null'],
    [Note, {}, 'missing-field at text: expected a string, found undefined'],
    [Note, { text: 7 }, 'wrong-type at text: expected a string, found 7'],
    [
      Note,
      { text: 'a'.repeat(300) },
      'out-of-range at text: its length does not fit: expected an integer from 0 to 255, found 300',
    ],
    [Shape, { kind: 3 }, 'unknown-tag: expected "kind" to be one of 1, 2, found 3'],
    [Protocol, 'ip', 'unknown-tag: expected one of "tcp", "udp", found "ip"'],
    [Percentage, 101, 'invalid-value: expected a percentage (found 101)'],
    [
      b.bytes(b.u8),
      new Uint8Array(300),
      'out-of-range: its length does not fit: expected an integer from 0 to 255, found 300',
    ],
    [b.bytes(2), [1, 2], 'wrong-type: expected a Uint8Array, found an array of 2'],
    [b.string(4), 'abc', 'length-mismatch: expected a length of 4, found 3'],
    [b.array(b.u8, 2), [1], 'length-mismatch: expected a length of 2, found 1'],
    [b.string(b.u8, 'ascii'), 'né', 'invalid-text: expected text that ascii can hold, found U+00E9 at index 1'],
    [b.cstring, 'a\0', 'ambiguous: the data holds its own terminator <00> at byte 1'],
    [b.paddedString(2), 'abc', 'length-mismatch: expected at most 2 bytes, found 3'],
    [
      b.bytes(b.from(b.u8, { scale: 4 })),
      hex('0102'),
      'length-mismatch: expected a length that is a multiple of 4, found 2',
    ],
    [
      b.struct(b.value('n', b.u8), b.value('x', b.string('n')), b.value('y', b.string('n'))),
      { x: 'a', y: 'bc' },
      'length-mismatch at y: it needs n to be 2, but an earlier field made that 1',
    ],
    [
      b.bitField(b.u8, b.value('n', b.bits(3))),
      { n: 8 },
      'out-of-range at n: expected an integer from 0 to 7, found 8',
    ],
  ])('of encoding, case %#', (schema, value, message) => {
    expect(encodeError(schema, value).message).toBe(message);
  });

  test('stays short, and escapes what a terminal would act on', () => {
    const Tagged = b.struct(b.value('a\nb', b.constant(b.cstring, 'ok')));
    const { message } = decodeError(Tagged, Buffer.from(`\x1b[2J\u202e${'x'.repeat(10_000)}\0`));
    expect(message).toMatch(/^unexpected-value at \["a\\nb"\], byte 0: [ -~…]{1,120}$/);
  });
});
