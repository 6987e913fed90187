import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { canCompile, encodeError, hex, roundTrip, schemaError } from './support/forms';

const v = b.value;
const inArea = <S extends b.Schema<unknown, never>>(area: string, target: S) =>
  b.pointer(b.u8, target, { base: 'input', area });

test('an area before its pointers holds their targets, in the order of its names', () => {
  const Entry = b.struct(v('name', inArea('files', b.cstring)));
  const End = b.magic('END');
  const Archive = b.struct(
    b.area(['files', 'directory'], b.before('END', { last: true })),
    End,
    v('count', b.u8),
    v(
      'size',
      b.derived(b.u8, [b.sizeOf('entries')], (size) => size),
    ),
    v('entries', b.pointer(b.u8, b.array(Entry, 'count'), { base: 'input', area: 'directory' })),
  );
  const entries = [{ name: 'ab' }, { name: 'c' }];
  roundTrip(Archive, { count: 2, size: 2, entries }, '616200 6300  00 03  454e44 02 02 05', { input: { entries } });
  expect(b.compile(Archive)).toBe(canCompile);
});

test('an area after its pointers, of a stored or a fixed length', () => {
  const names = v('names', b.array(inArea('heap', b.cstring), 2));
  const value = { names: ['a', 'b'], last: 7 };
  roundTrip(b.struct(names, b.area('heap', b.u8), v('last', b.u8)), value, '03 05 04 6100 6200 07');
  roundTrip(b.struct(names, b.area('heap', 5), v('last', b.u8)), value, '02 04 6100 6200 00 07');
  expect(encodeError(b.struct(names, b.area('heap', 3), v('last', b.u8)), value).code).toBe('length-mismatch');
});

test('a checksum covers the targets in an area, and those may have their own', () => {
  const Summed = b.struct(v('n', b.u8), v('d', b.bytes('n')), b.checksum('sum', b.u8, b.modularSum(1)));
  const File = b.struct(
    b.area('heap', b.u8),
    v('at', inArea('heap', Summed)),
    b.checksum('sum', b.u8, b.modularSum(1)),
  );
  roundTrip(File, { at: { n: 1, d: hex('05'), sum: 6 }, sum: 16 }, '03 010506 01 10', {
    input: { at: { d: hex('05') } },
  });
});

test('targets are aligned within their region', () => {
  const word = b.pointer(b.u8, b.u8, { base: 'region', align: 4 });
  roundTrip(b.tuple(b.u8, b.sized(b.u8, b.tuple(word, word))), [9, [1, 2]], '09 09 04 08 0000 01 000000 02');
});

test('targets at computed offsets go there, in any order, and may lie on equal bytes', () => {
  const at = (offset: number) =>
    b.pointer(
      b.computed([], () => offset),
      b.u8,
      { base: 'input' },
    );
  const Fixed = b.tuple(b.u8, b.pointer(b.u8, b.u8, { base: 'input' }), at(5), at(3), at(0));
  roundTrip(Fixed, [7, 1, 5, 3, 7], '07 06 00 03 00 05 01');
  expect(encodeError(Fixed, [7, 1, 5, 3, 8])).toMatchObject({ code: 'ambiguous', path: [4] });
});

test('an offset that is derived from its own target is checked', () => {
  const halved = b.derived(b.u8, [b.startOf('text')], (start) => start / 2);
  const Far = b.struct(
    v('half', halved),
    v(
      'text',
      b.pointer(
        b.computed(['half'], (half) => half * 2),
        b.cstring,
        { base: 'input', align: 2 },
      ),
    ),
  );
  roundTrip(Far, { half: 1, text: 'a' }, '01 00 6100', { input: { text: 'a' } });
});

test('a wrong name, and an absent area, are named', () => {
  expect(schemaError(() => b.struct(v('p', inArea('heap', b.u8))).encode({ p: 1 })).message).toContain(
    'an area named "heap"',
  );
  const Maybe = b.struct(v('on', b.bool), b.when('on', b.area('heap', b.u8)), v('p', inArea('heap', b.u8)));
  expect(encodeError(Maybe, { on: false, p: 1 }).code).toBe('missing-field');
});

test('a target in an area may look ahead', () => {
  const Items = b.array(
    b.struct(v('p', b.peek(b.u8)), b.when({ field: 'p', test: (p) => p > 9 }, v('high', b.u8)), v('v', b.u8)),
    24,
  );
  const File = b.struct(b.area('dir', b.before('END', { last: true })), b.magic('END'), v('xs', inArea('dir', Items)));
  const xs = Array.from({ length: 24 }, (_, i) => (i % 2 ? { high: 10, v: 1 } : { v: 2 }));
  expect(File.decode(File.encode({ xs }))).toMatchObject({ xs });
});

test('an offset in an area counts from the struct around its pointer', () => {
  const Inner = b.struct(v('p', inArea('x', b.pointer(b.u8, b.u8, { base: 'struct' }))));
  const File = b.struct(v('a', b.u8), v('inner', Inner), b.area('x', b.u8));
  expect(File.encode({ a: 1, inner: { p: 7 } })).toEqual(hex('01 03 01 03 07'));
});

test('what is absent from a target in an area must not appear there by chance', () => {
  const File = b.struct(v('p', inArea('x', b.struct(b.ifValid('on', b.bool), v('n', b.u8)))), b.area('x', b.u8));
  expect(File.encode({ p: { n: 5 } })).toEqual(hex('02 01 05'));
  expect(encodeError(File, { p: { n: 1 } })).toMatchObject({ code: 'ambiguous', path: ['p', 'on'] });
  const Flagged = b.struct(v('flag', b.bool), v('file', File));
  expect(Flagged.encode({ flag: true, file: { p: { n: 5 } } })).toEqual(hex('01 03 01 05'));
});

test('an area in a bit field has to be in a struct there', () => {
  const name = b.value('name', b.pointer(b.u8, b.cstring, { base: 'region', area: 'heap' }));
  expect(() => b.bitField(b.u8, b.sized(b.u8, b.alias(b.area('heap', b.u8), name)))).toThrow('needs a struct()');
  const own = b.value('own', b.sized(b.u8, b.struct(b.area('heap', b.u8), name)));
  roundTrip(b.struct(b.bitField(b.u8, own)), { own: { name: 'a' } }, '04 026100 01');
});
