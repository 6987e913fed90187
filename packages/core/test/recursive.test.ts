import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { decodeError, hex, roundTrip, schemaError } from './support/forms';

const v = b.value;

test('a schema contains itself', () => {
  const Tree = b.recursive((self) => b.struct(v('children', b.array(self, b.u8))));
  roundTrip(Tree, { children: [{ children: [] }, { children: [{ children: [] }] }] }, '02 00 01 00');
  expect(decodeError(Tree, new Uint8Array(600).fill(1)).code).toBe('limit');
  expect(schemaError(() => b.recursive((self) => self)).code).toBe('invalid-layout');
});

test('it may refer to fields outside', () => {
  const Node = b.recursive((self) => b.struct(v('key', b.bytes('width')), v('children', b.array(self, b.u8))));
  const root = { key: hex('0102'), children: [{ key: hex('0304'), children: [] }] };
  roundTrip(b.struct(v('width', b.u8), v('root', Node)), { width: 2, root }, '02 0102 01 0304 00', {
    input: { root },
    plain: 'both',
  });
});

test('one may lie inside another', () => {
  const Outer = b.recursive((outer) =>
    b.struct(
      v(
        'list',
        b.recursive((inner: b.Self<'list'>) =>
          b.struct(v('more', b.array(inner, b.u8)), v('down', b.array(outer, b.u8))),
        ),
      ),
    ),
  );
  const leaf = { more: [], down: [] };
  roundTrip(Outer, { list: { more: [leaf], down: [{ list: leaf }] } }, '01 0000 01 0000');
});

test('a dotted path reaches into lazy and custom', () => {
  const Size = b.struct(v('n', b.u8));
  const own = b.custom({
    read: (input) => input.read(Size),
    write: (output, size: { n: number }) => output.write(Size, size),
  });
  for (const header of [b.lazy(() => Size), own])
    roundTrip(b.struct(v('h', header), v('d', b.bytes('h.n'))), { h: { n: 1 }, d: hex('07') }, '01 07');
});
