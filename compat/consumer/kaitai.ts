import * as b from '@bitloom/core';
import { importDescription } from '@bitloom/kaitai';
import * as k from '@bitloom/kaitai/runtime';
import { zlib } from '@bitloom/kaitai/zlib';
import { expectEqual, hex } from './expect.js';

export interface Inner {
  byte: number;
  readonly sum: number;
}

export interface Outer {
  base: number;
  inner: Inner;
}

export const Inner: k.Type<Inner> = k.type(
  b.struct(
    k.linked(),
    b.value('byte', b.u8),
    b.aside(
      'sum',
      b.computed(['byte', k.parent<Outer>()], (byte: number, parent: Outer) => byte + parent.base),
    ),
  ),
);

export const Outer: k.Type<Outer> = k.type(
  b.struct(k.linked(), b.value('base', b.u8), b.value('inner', b.converted(b.rest, zlib, k.whole(Inner)))),
);

export function run(): void {
  expectEqual(importDescription('a.ksy', { read: () => 'meta: { id: point_list }' }).name, 'PointList');
  expectEqual(Outer.decode(hex('05 789c630700 00080008')).inner.sum, 12);
  expectEqual(Outer.decode(Outer.encode({ base: 1, inner: { byte: 2 } })).inner.sum, 3);
}
