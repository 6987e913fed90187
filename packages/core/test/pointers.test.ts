import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';

const plain = 'encode';
const Name = b.pointer(b.u8, b.cstring, { base: 'input' });

test('targets may lie in any order, with gaps, and be shared', () => {
  const Names = b.array(Name, 3);
  const names = Names.decode(hex('06 04 06 ee 6100 6200'));
  expect(names).toEqual(['b', 'a', 'b']);
  expect(toHex(Names.encode(names))).toBe('030507620061006200');
});

test('a target may lie before its pointer', () => {
  expect(b.tuple(b.cstring, Name).decode(hex('6100 00'))).toEqual(['a', 'a']);
  expect(b.tuple(b.cstring, b.pointer(b.i8, b.cstring, { base: 'field' })).decode(hex('6100 fe'))).toEqual(['a', 'a']);
});

test('the value ends where its last target does', () => {
  expect(Name.decodePrefix(hex('01 6100 ff'))).toEqual({ value: 'a', bytesRead: 3 });
  expect(decodeError(Name, '01 6100 ff')).toMatchObject({ code: 'trailing-bytes', offset: 3 });
});

test('a directory gets the size and the offset of each entry', () => {
  const Entry = b.struct(
    b.value('size', b.u8),
    b.value('at', b.u16le),
    b.value('text', b.pointer('at', b.string('size'), { base: 'input' })),
  );
  const entries = [
    { size: 2, at: 7, text: 'ab' },
    { size: 1, at: 9, text: 'c' },
  ];
  const input = entries.map(({ text }) => ({ text, at: 99 }));
  roundTrip(b.array(Entry, b.u8), entries, '02 02 0700 01 0900 6162 63', { input, plain });
});

test('pointers lead on to pointers', () => {
  interface Link {
    n: number;
    next: Link | null;
  }
  const Next = b.lazy(() => Link);
  const Link: b.Schema<Link> = b.struct(
    b.value('n', b.u8),
    b.value('next', b.pointer(b.u8, Next, { base: 'input', nullable: true })),
  );
  roundTrip(Link, { n: 7, next: { n: 8, next: { n: 9, next: null } } }, '07 02 08 04 09 00', { plain });
});

test('each region is a base of its own', () => {
  const Block = b.sized(b.u8, b.pointer(b.u8, b.cstring, { base: 'region' }));
  roundTrip(b.array(Block, b.rest), ['a', 'bc'], '03 01 6100 04 01 626300', { plain });
  expect(decodeError(b.tuple(Block, b.bytes(b.rest)), '01 02 ff 6100').code).toBe('end-of-input');
});

test('where offsets count words, each target is padded to a whole one', () => {
  const Names = b.array(b.pointer(b.from(b.u8, { scale: 4 }), b.cstring, { base: 'input' }), 3);
  roundTrip(Names, ['abc', 'a', ''], '010203 00 61626300 6100 0000 00', { plain });
});

test('a nullable pointer keeps its target off offset 0', () => {
  const target = b.sized(b.rest, b.pointer('at', b.u8, { base: 'region', nullable: true }));
  const Entry = b.struct(b.value('at', b.u8), b.value('n', target));
  roundTrip(Entry, { at: 1, n: 7 }, '01 00 07', { input: { n: 7 }, plain });
});

test('a negative offset stays inside its region', () => {
  const Back = b.sized(2, b.tuple(b.u8, b.pointer(b.i8, b.u8, { base: 'field' })));
  expect(b.tuple(b.u8, Back).decode(hex('06 07 ff'))).toEqual([6, [7, 7]]);
  expect(decodeError(b.tuple(b.u8, Back), '06 07 fe')).toMatchObject({ code: 'out-of-range', path: [1, 1], offset: 2 });
});

test('a varint offset makes room for its own growth', () => {
  const Far = b.tuple(b.pointer(b.varuint, b.u8, { base: 'input' }), b.bytes(127));
  roundTrip(Far, [7, new Uint8Array(127)], `8101 ${'00'.repeat(127)} 07`, { plain });
});

test('a checksum covers the final offset, and a target may have its own', () => {
  const sum = b.checksum('sum', b.u8, b.modularSum(1));
  const Target = b.struct(b.value('n', b.u8), sum);
  const File = b.struct(b.value('to', b.pointer(b.u8, Target, { base: 'input' })), sum);
  roundTrip(File, { to: { n: 7, sum: 7 }, sum: 2 }, '02 02 07 07', { input: { to: { n: 7 } }, plain });
});

test('an offset outside the input is an error at the pointer', () => {
  expect(decodeError(b.tuple(b.u8, Name), '00 09')).toMatchObject({ code: 'end-of-input', path: [1], offset: 1 });
  expect(decodeError(b.pointer(b.i8, b.u8, { base: 'field' }), 'ff').code).toBe('out-of-range');
  expect(decodeError(b.pointer(b.u64be, b.u8, { base: 'input' }), 'ff'.repeat(8)).offset).toBe(0);
});

test('a fault in a target has the path of the pointer and the offset of the target', () => {
  const File = b.struct(b.value('names', b.array(Name, 2)));
  expect(decodeError(File, '02 04 6100 ff00')).toMatchObject({ code: 'invalid-text', path: ['names', 1], offset: 4 });
  expect(encodeError(File, { names: ['a', 7] })).toMatchObject({ code: 'wrong-type', path: ['names', 1] });
});

test('an offset that does not fit is an error', () => {
  expect(encodeError(b.array(Name, 2), ['a'.repeat(300), 'b'])).toMatchObject({
    code: 'out-of-range',
    path: [1],
    message: 'out-of-range at [1]: its offset does not fit: expected an integer from 0 to 255, found 303',
  });
});

test('null needs a nullable pointer', () => {
  expect(encodeError(Name, null).code).toBe('wrong-type');
});

test('encodes many pointers to terminated text, each of which is searched for its terminator', () => {
  const Names = b.array(b.pointer(b.u32le, b.cstring, { base: 'input' }), b.u32le);
  const names = Array.from({ length: 50_000 }, (_, i) => String(i).padStart(5, '0'));
  const bytes = Buffer.from(Names.encode(names));
  expect(bytes.readUInt32LE(4 * 50_000)).toBe(4 + 4 * 50_000 + 6 * 49_999);
  expect(Names.decode(bytes)).toEqual(names);
});

test('the place of a pointer to a pointer is that of the last target', () => {
  const Name = b.pointer(b.u8, b.pointer(b.u8, b.cstring, { base: 'input' }), { base: 'input' });
  const Start = b.derived(b.u8, [b.startOf('name')], (start) => start, { verify: true });
  roundTrip(b.struct(b.value('name', Name), b.value('start', Start)), { name: 'a', start: 3 }, '02 03 03 6100');
});

test('a region around a pointer has a place of its own', () => {
  const Name = b.sized(b.u8, b.pointer(b.u8, b.cstring, { base: 'region' }));
  const Size = b.derived(b.u8, [b.sizeOf('name')], (size) => size, { verify: true });
  roundTrip(b.struct(b.value('name', Name), b.value('size', Size)), { name: 'a', size: 4 }, '03 01 6100 04');
});
