import * as b from '@bitloom/core';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test-support/thrown';
import { hex, toHex } from './support/forms';
import { Chunk } from './support/samples';

const v = b.value;

/** The digits of the bytes after an edit of what they decode to. */
function edited<Out, In>(schema: b.Schema<Out, In>, digits: string, edit: (value: Out) => unknown) {
  const original = hex(digits);
  const { value } = schema.decodePrefix(original);
  edit(value);
  return toHex(b.patch(schema, original, value as unknown as In));
}
const digits = (text: string) => toHex(hex(text));
const refusal = (run: () => unknown) => thrownBy(b.EncodeError, run);

describe('beside an edit', () => {
  test('padding, NaN payloads, overlong varints and spare bits stay', () => {
    const Odd = b.struct(
      b.padding(1),
      v('nan', b.f32be),
      v('n', b.varuint),
      v('text', b.string(b.varuint)),
      b.bitField(b.u8, v('low', b.bits(3)), b.skipBits(2), v('flag', b.bit)),
      v('name', b.paddedString(4, { terminated: true })),
      v('data', b.bytes('n')),
      b.align(4),
    );
    const original = 'ee 7f800001 8100 8100 61 3b 6200cccc 07 ';
    expect(edited(Odd, original, (odd) => (odd.low = 7))).toBe(digits('ee 7f800001 8100 8100 61 fb 6200cccc 07'));
    expect(edited(Odd, original, (odd) => (odd.text = 'z'))).toBe(digits('ee 7f800001 8100 8100 7a 3b 6200cccc 07'));
    expect(edited(Odd, original, (odd) => (odd.data = hex('070809')))).toBe(
      digits('ee 7f800001 03 8100 61 3b 6200cccc 070809 000000'),
    );
  });

  test('compressed bytes stay, and change only with their content', () => {
    const deflate: b.Conversion = {
      decode: (stored) => inflateRawSync(stored),
      encode: (bytes) => deflateRawSync(bytes),
    };
    const Entry = b.struct(v('id', b.u8), v('text', b.converted(b.u8, deflate, b.string(b.rest))));
    expect(edited(Entry, '01 06 010100feff61', (entry) => (entry.id = 2))).toBe(digits('02 06 010100feff61'));
    expect(Entry.decode(hex(edited(Entry, '01 06 010100feff61', (entry) => (entry.text = 'b')))).text).toBe('b');
  });

  test('a length that was not enforced, a sum that is not verified and a wrong derived field stay unless it touches them', () => {
    const Lax = b.struct(
      v('id', b.u8),
      v(
        'twice',
        b.derived(b.u8, ['x'], (x) => 2 * x),
      ),
      b.sized(b.u8, b.alias(v('x', b.u8), b.checksum('sum', b.u8, b.modularSum(1), { from: 'x', verify: false })), {
        enforce: false,
      }),
    );
    expect(edited(Lax, '01 99 00 05 77', (lax) => (lax.id = 2))).toBe(digits('02 99 00 05 77'));
    expect(edited(Lax, '01 99 00 05 77', (lax) => (lax.x = 6))).toBe(digits('01 0c 00 06 06'));
  });

  test('the schema of oneOf stays, and so do values of a class', () => {
    const Wide = b.oneOf(
      b.refine(b.u8, (n) => n < 0x80),
      b.transform(b.u16be, { decode: (n) => n & 0x7fff, encode: (n: number) => n | 0x8000 }),
    );
    expect(edited(b.array(Wide, b.rest), '8001 02', (items) => (items[0] = 5))).toBe(digits('8005 02'));
    const Link = b.transform(b.cstring, { decode: (text) => new URL(text), encode: (url: URL) => url.href });
    const Links = b.struct(v('link', Link), v('id', b.u8));
    expect(edited(Links, '413a 00 01', (links) => (links.id = 2))).toBe(digits('413a 00 02'));
    expect(edited(Links, '413a 00 01', (links) => (links.link.hash = 'x'))).toBe(digits('613a2378 00 01'));
  });

  test('a computed field follows, unless it is edited itself', () => {
    const Square = b.struct(
      v('side', b.u8),
      v(
        'area',
        b.computed(['side'], (side) => side * side),
      ),
    );
    expect(edited(Square, '02', (square) => (square.side = 3))).toBe('03');
    expect(refusal(() => edited(Square, '02', (square) => (square.area = 9))).code).toBe('unexpected-value');
  });
});

test('arrays keep their common start and end, and other items pair by index', () => {
  const Items = b.array(b.struct(v('n', b.u8), b.padding(1)), b.u8);
  const original = '03 01aa 02bb 03cc';
  expect(edited(Items, original, (items) => items.splice(1, 0, { n: 9 }))).toBe(digits('04 01aa 0900 02bb 03cc'));
  expect(edited(Items, original, (items) => items.splice(1, 1))).toBe(digits('02 01aa 03cc'));
  expect(edited(Items, original, (items) => items.splice(1, 1, { n: 8 }, { n: 9 }))).toBe(
    digits('04 01aa 08bb 0900 03cc'),
  );
});

test('a checksum comes out right after a write into a view', () => {
  const original = b.array(Chunk, b.rest).encode([{ type: 'tEXt', data: hex('0102') }]);
  const chunks = b.array(Chunk, b.rest).decode(original);
  chunks[0].data[0] = 9;
  expect(b.patch(b.array(Chunk, b.rest), original, chunks)).toEqual(Chunk.encode({ type: 'tEXt', data: hex('0902') }));
});

describe('the target of a pointer', () => {
  const name = b.pointer(b.u8, b.cstring, { base: 'input' });
  const Names = b.struct(v('title', b.string(b.u8)), v('a', name), v('z', name));
  const original = '01 74 08 05 ee 626200 6100';

  test('stays while it fits, and otherwise goes to the end', () => {
    expect(edited(Names, original, (names) => (names.z = 'c'))).toBe(digits('01 74 08 05 ee 630000 6100'));
    expect(edited(Names, original, (names) => (names.z = 'ccc'))).toBe(digits('01 74 08 0a ee 626200 6100 63636300'));
    expect(edited(Names, original, (names) => (names.a = 'aa'))).toBe(digits('01 74 08 05 ee 626200 616100'));
    expect(edited(Names, original, (names) => (names.a = ''))).toBe(digits('01 74 08 05 ee 626200 00'));
  });

  test('moves with the rest only where no undescribed byte would', () => {
    expect(edited(Names, '01 74 06 04 6200 6100', (names) => (names.title = 'tt'))).toBe(
      digits('02 7474 07 05 6200 6100'),
    );
    expect(edited(Names, original, (names) => (names.title = ''))).toBe(digits('00 08 05 00 ee 626200 6100'));
    expect(refusal(() => edited(Names, original, (names) => (names.title = 'tt'))).message).toBe(
      'conflict: the edit would move 1 byte at offset 4, which the schema does not describe',
    );
  });

  test('that is shared stays so, and is not damaged', () => {
    const shared = '01 74 04 04 6100';
    expect(edited(Names, shared, (names) => (names.title = 'u'))).toBe(digits('01 75 04 04 6100'));
    expect(edited(Names, shared, (names) => (names.a = names.z = 'b'))).toBe(digits('01 74 04 04 6200'));
    expect(edited(Names, shared, (names) => (names.a = 'bb'))).toBe(digits('01 74 06 04 6100 626200'));
    expect(refusal(() => edited(Names, shared, (names) => (names.a = 'b'))).code).toBe('conflict');
  });

  test('inside bytes that move, moves with them, as an address does', () => {
    const Indexed = b.struct(
      v('at', name),
      v('raw', b.address(b.u8)),
      v('title', b.cstring),
      v('data', b.bytes(b.rest)),
    );
    expect(edited(Indexed, '04 05 00 ee6100', (indexed) => (indexed.title = 'tt'))).toBe(digits('06 07 747400 ee6100'));
  });

  test('goes to the end of its own area', () => {
    const Entry = b.struct(v('name', b.pointer(b.u8, b.cstring, { base: 'input', area: 'files' })));
    const Archive = b.struct(
      b.area(['files', 'directory'], b.before('END', { last: true })),
      b.magic('END'),
      v('count', b.u8),
      v('entries', b.pointer(b.u8, b.array(Entry, 'count'), { base: 'input', area: 'directory' })),
    );
    const archive = 'ee 6100 6200  01 03  454e44 02 05';
    expect(edited(Archive, archive, ({ entries }) => (entries[0].name = 'aa'))).toBe(
      digits('ee 6100 6200 616100  05 03  454e44 02 08'),
    );
    expect(edited(Archive, archive, ({ entries }) => entries.push({ name: 'c' }))).toBe(
      digits('ee 6100 6200 6300  01 03 05  454e44 03 07'),
    );
    expect(edited(Archive, archive, ({ entries }) => entries.pop())).toBe(digits('ee 6100  01  454e44 01 03'));
  });
});

test('bytes after the value stay where they are', () => {
  const Head = b.struct(v('name', b.cstring));
  expect(edited(Head, '6100 eeee', (head) => (head.name = 'b'))).toBe(digits('6200 eeee'));
  for (const name of ['', 'bb'])
    expect(refusal(() => edited(Head, '6100 eeee', (head) => (head.name = name))).code).toBe('conflict');
});

test('a deferred region is patched if it was loaded, and copied if not', () => {
  const Body = b.struct(b.padding(1), v('text', b.string(b.u8)));
  const File = b.struct(v('id', b.u8), v('body', b.deferred(b.u8, Body)));
  expect(edited(File, '01 03 ee0161', (file) => (file.body.get().text = 'bb'))).toBe(digits('01 04 ee026262'));
  expect(edited(File, '01 03 ee0961', (file) => (file.id = 2))).toBe(digits('02 03 ee0961'));
});

test('inspect lists the bytes that no field describes', () => {
  const Far = b.struct(v('at', b.pointer(b.u8, b.u8, { base: 'input' })), b.area('heap', 2), b.padding(1));
  const inspection = b.inspect(Far, hex('02 aa 07 00 bbbb'));
  expect(inspection.undescribed).toEqual([
    { offset: 1, length: 1 },
    { offset: 4, length: 2 },
  ]);
  expect(b.inspect(Far, hex('02 aa 07 00')).format({ undescribed: true })).toMatch(/^0001 {2}aa .*\(not described\)$/m);
});

test('a terminator that the original lacks stays away, unless something comes behind it', () => {
  const Lines = b.array(b.string(b.until('\n', { optionalAtEnd: true })), b.rest);
  expect(edited(Lines, '610a 62', (lines) => (lines[0] = 'c'))).toBe(digits('630a 62'));
  expect(edited(Lines, '610a 62', (lines) => lines.push('c'))).toBe(digits('610a 620a 630a'));
});

test('an offset in a target counts from the struct around its pointer', () => {
  const inner = b.pointer(b.varint, b.u8, { base: 'struct' });
  const Items = b.array(b.struct(v('name', b.bytes(b.u8)), v('p', b.pointer(b.u8, inner, { base: 'input' }))), b.u8);
  // The struct starts at 1, so the zigzag offsets 06 and 0a lead to 4 and 6.
  const patched = b.patch(Items, hex('01 00 03 06 07'), [{ name: hex('0909'), p: 8 }]);
  expect(toHex(patched)).toBe(digits('01 020909 05 0a 08'));
});

describe('an edit of another field leaves alone', () => {
  const withTail = (part: b.AnyPart, bytes: string) => {
    const schema = b.struct(part as never, v('tail', b.u8));
    return edited(schema, `${bytes} 00`, (value) => Object.assign(value, { tail: 1 }));
  };

  test('a derived value that depends on its own width', () => {
    const start = b.derived(b.sleb128, [b.startOf('tail')], (at) => at);
    expect(withTail(v('start', start), 'ea01')).toBe('ea0101');
  });

  test('the payloads of NaNs in a bit field', () => {
    const floats = b.bitField(b.u8, v('n', b.bits(3)), v('floats', b.typedArray(b.f16be, 'n')), b.skipBits(5));
    expect(withTail(floats, '3fffe0')).toBe('3fffe001');
  });

  test('a key of -0', () => {
    expect(withTail(b.alias(v('n', b.u8), v('keys', b.setOf(b.f16be, 'n'))), '01 8000')).toBe('01800001');
    expect(withTail(b.alias(v('n', b.u8), v('keys', b.mapOf(b.f16be, b.u8, 'n'))), '01 8000 07')).toBe('0180000701');
  });

  test('a target in which something is absent', () => {
    const target = b.struct(b.ifValid('on', b.bool), v('n', b.u8));
    const File = b.struct(v('flag', b.bool), v('p', b.pointer(b.u8, target, { base: 'input' })));
    expect(edited(File, '00 02 05', (file) => (file.flag = true))).toBe('010205');
    expect(() => edited(File, '00 02 05', (file) => (file.p.n = 1))).toThrow('ambiguous at p.on');
  });
});

test('a target does not stay where its offset would become the 0 that means null', () => {
  const Empty = b.pointer(b.u8, b.tuple(), { base: 'struct', nullable: true });
  const Root = b.pointer(b.u8, b.struct(v('name', b.cstring), v('empty', Empty)), { base: 'input' });
  const value = { name: 'ab', empty: [] as [] };
  expect(Root.decode(b.patch(Root, hex('01 0003 ff'), value))).toEqual(value);
});

test('a pointer in a region in a bit field takes an edit', () => {
  const Target = b.pointer(b.u8, b.u16be, { base: 'region' });
  const Packed = b.struct(
    v('name', b.cstring),
    b.bitField(b.u8, v('a', b.bits(4)), v('to', b.sized(b.bits(4), Target))),
  );
  for (const name of ['', 'abc']) {
    const value = { name, a: 2, to: 0x0506 };
    expect(Packed.decode(b.patch(Packed, hex('6100 14 02ee0304'), value))).toEqual(value);
  }
});
