import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

const v = b.value;
const n = v('n', b.u8);
const Counted = b.struct(n, v('data', b.bytes('n')));

// `oneOf` is a union that passes on the references of each schema. No length inside it is filled in from outside.
const Either = b.oneOf(b.cstring, Counted);
expectType<string | { n: number; data: Uint8Array }>(output(Either));
expectType<string | { n?: number; data: Uint8Array }>(input(Either));
expectType<{ n?: number; x: boolean | Uint8Array }>(input(b.struct(n, v('x', b.oneOf(b.bool, b.bytes('n'))))));
expectType<{ n: number }>(input(b.struct(v('head', b.oneOf(b.struct(n))), v('data', b.bytes('head.n')))).head);
expectError(b.oneOf(b.bool, b.bytes('n')).decode(bytes));
expectError(b.oneOf());

// `variant` gives one type, from a part or from a schema.
const order = v('order', b.enumOf(b.u8, { little: 1, big: 2 }));
const orders = { little: b.littleEndian, big: b.bigEndian };
const body = b.variant('order', orders, ({ u16, u64 }) =>
  b.alias(v('size', u16), v('id', u64), v('text', b.string('size'))),
);
expectType<{ order: 'little' | 'big'; size: number; id: bigint; text: string }>(b.struct(order, body).decode(bytes));
expectType<{ order: 'little' | 'big'; size?: number; id: bigint; text: string }>(input(b.struct(order, body)));
const Samples = b.variant('order', orders, ({ i16 }) => b.typedArray(i16, b.rest));
expectType<Int16Array>(b.struct(order, v('samples', Samples)).decode(bytes).samples);
b.variant('order', orders, (numbers) => (expectType<b.Numbers>(numbers), n));
expectError(b.struct(v('order', b.u8), body));
expectError(b.struct(body, order));
expectError(Samples.decode(bytes));

// `match` on schemas, and on a tag that is no field.
const Word = b.match('isWide', { false: b.u8, true: b.u64be });
expectType<{ isWide: boolean; word: number | bigint }>(b.struct(v('isWide', b.bool), v('word', Word)).decode(bytes));
expectType<(string | number)[]>(b.array(b.match(b.index, { 0: b.cstring }, b.u8), b.rest).decode(bytes));
expectError(b.struct(v('isWide', b.u8), v('word', Word)));
expectError(b.match(b.index, { 0: b.cstring }).decode(bytes));
const high = b.computed(['n'], (n) => n >> 4);
const byHigh = b.match(high, { 1: v('id', b.u8) }, v('text', b.cstring));
expectType<{ n: number; id: number } | { n: number; text: string }>(b.struct(n, byHigh).decode(bytes));
expectError(b.struct(byHigh, n));

// `ifValid` may name an outer field, but not as a length.
expectType<{ n: number; high?: number }>(b.struct(n, b.ifValid('high', high)).decode(bytes));
expectError(b.ifValid('data', b.bytes('n')));
