import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

declare const c: boolean;
const a = b.value('a', b.u8);
const text = b.value('text', b.cstring);
const tag = b.value('tag', b.u8);
const sum = b.checksum('sum', b.u8, b.modularSum(1));
const either = c ? a : text;
type Either = { a: number } | { text: string };

// One of several parts, wherever a part may stand
expectType<Either>(output(b.struct(either)));
expectType<Either>(input(b.struct(either)));
expectType<{ tag: number; a: number } | { tag: number; text: string }>(output(b.struct(tag, either)));
expectType<Either>(output(b.alias(either)));
expectType<Either>(input(b.struct(b.alias(either))));
expectType<Either>(output(b.bitField(b.u8, either)));
expectType<Either>(output(b.sized(b.u8, either)));
expectType<Either>(output(b.optionalField(b.u8, either)));
expectType<{ a?: number } | { text?: string }>(output(b.struct(b.ifRoom(either))));
expectType<{ tag: number; a?: number } | { tag: number; text?: string }>(output(b.struct(tag, b.when('tag', either))));
const InCase = b.struct(tag, b.match('tag', { 1: either }));
expectType<{ tag: 1; a: number } | { tag: 1; text: string }>(output(InCase));
expectType<{ tag: 1; a: number } | { tag: 1; text: string }>(input(InCase));
expectType<{ tag: 1 } | { tag: number; a: number } | { tag: number; text: string }>(
  output(b.struct(tag, b.match('tag', { 1: b.alias() }, either))),
);
expectError(b.struct(either).decode(bytes).a);
expectError(b.struct(either, a));

// A part with fewer fields is an alternative too.
expectType<{ tag: number; a: number } | { tag: number }>(output(b.struct(tag, c ? a : b.padding(1))));
expectType<{ tag: number; a: number } | { tag: number }>(output(b.struct(tag, c ? a : b.alias())));
expectType<{ a: number } | { a?: number }>(output(b.struct(c ? a : b.ifValid('a', b.u8))));
expectType<{ a: number } | { a: number; sum?: number }>(input(b.struct(c ? a : b.alias(a, sum))));

// One of several schemas
const Word = b.struct(b.value('word', c ? b.u32le : b.u64le), b.value('name', c ? b.cstring : b.bytes(2)));
expectType<{ word: number | bigint; name: string | Uint8Array }>(output(Word));
expectType<{ word: number | bigint; name: string | Uint8Array }>(input(Word));
expectType<readonly (number | string)[]>(input(b.array(c ? b.u8 : b.cstring, 2)));

// A spread array may hold any of its parts, or none.
const some = [a, text];
expectType<{ a?: number; text?: string }>(output(b.struct(...some)));
expectType<{ tag: number; a?: number; text?: string; sum: number }>(output(b.struct(tag, ...some, sum)));
expectType<{ tag: number; a?: number; text?: string; sum?: number }>(input(b.struct(tag, ...some, sum)));
expectType<{ a?: number; tag: number }>(output(b.alias(...(c ? [a] : []), tag)));
expectType<{ a: number; text: string }>(output(b.struct(...([a, text] as const))));
b.struct(...some, b.value('data', b.bytes('a'))).decode(bytes);
declare const names: string[];
expectType<{ [name: string]: number | string }>(
  output(b.struct(...names.map((name) => (c ? b.value(name, b.u8) : b.value(name, b.cstring))))),
);

// One of several names
declare const side: 'width' | 'height';
expectType<{ width: number } | { height: number }>(output(b.struct(b.value(side, b.u8))));
expectType<{ width: string } | { height: string }>(input(b.struct(b.value(side, b.cstring))));
expectType<{ width: number } | { height: number }>(output(b.struct(b.checksum(side, b.u32be, b.crc32))));
expectType<{ width?: number } | { height?: number }>(output(b.struct(b.ifValid(side, b.u8))));
expectType<{ width?: number } | { height?: number }>(output(b.optionalField(b.u8, b.optionalValue(1, side, b.u8))));
expectType<{ a: number; width: number } | { a: number; height: number }>(output(b.sized(b.u8, a, { shortfall: side })));
const width = b.value('width', b.u8);
expectType<{ width: 1; height: number; a: number } | { width: number; height: 1; a: number }>(
  output(b.struct(width, b.value('height', b.u8), b.match(side, { 1: a }))),
);
expectError(b.struct(width, b.when(side, a)).decode(bytes));

// One of several tables, and tables with optional keys
expectType<'on' | 'off'>(output(b.enumOf(b.u8, c ? { on: 1 } : { off: 0 })));
declare const codes: { on: 1 } | { off: 0 };
expectType<'on' | 'off'>(output(b.enumOf(b.u8, codes)));
expectType<{ on: boolean } | { off: boolean }>(output(b.flags(b.u8, codes)));
declare const masks: { read: 1; write?: 2 };
expectType<{ read: boolean; write?: boolean }>(output(b.flags(b.u8, masks)));
expectType<{ on: boolean; unknownBits?: number }>(output(b.flags(b.u8, { on: 1 }, { keepUnknown: c })));
expectType<{ tag: 1; a: number } | { tag: 2; text: string }>(
  output(b.struct(tag, b.match('tag', c ? { 1: a } : { 2: text }))),
);
declare const cases: { on: typeof a; off?: typeof text };
const state = b.value('state', b.enumOf(b.u8, { on: 1, off: 0 }));
expectType<{ state: 'on'; a: number } | { state: 'off'; text: string } | { state: 'off'; tag: number }>(
  output(b.struct(state, b.match('state', cases, tag))),
);

// A reference needs its field in every alternative.
const data = b.value('data', b.bytes('a'));
expectType<{ a?: number; data: Uint8Array } | { a?: bigint; data: Uint8Array }>(
  input(b.struct(c ? a : b.value('a', b.u64le), data)),
);
expectType<{ a?: number; data: Uint8Array } | { text: string }>(input(b.struct(c ? b.alias(a, data) : text)));
b.struct(tag, b.match('tag', { 1: a, 2: text }), data).decode(bytes);
declare const table: Record<number, typeof a>;
expectType<{ tag: number; a: number } | { tag: number; text: string }>(
  output(b.struct(tag, b.match('tag', table, text))),
);
b.struct(tag, b.match('tag', table), data).decode(bytes);
expectError(b.struct(state, b.match('state', cases), b.when({ field: 'text', test: (s: string) => s > '' }, tag)));
expectError(b.struct(either, data));
expectError(b.struct(c ? a : b.value('a', b.cstring), data));
expectError(b.struct(b.alias(b.sized(b.u8, either)), data));
expectError(b.struct(b.ifRoom(either), b.when('a', tag)));
expectError(b.struct(tag, b.match('tag', { 1: either }), data));
expectError(b.struct(either, b.checksum('sum', b.u32be, b.crc32, { from: 'a' })));
expectError(b.struct(b.value(side, b.u8), b.value('data', b.bytes('width'))));
const nested = b.value('data', b.bytes('head.a'));
b.struct(b.value('head', c ? b.struct(a) : b.struct(a, text)), nested).decode(bytes);
expectError(b.struct(b.value('head', b.struct(either)), nested));
expectError(b.struct(b.value('head', c ? b.struct(a) : b.struct(text)), nested));

// Parts still fit the types that programs write out for them.
const named = <Name extends string>(name: Name): b.Part<Record<Name, number>> => b.value(name, b.u8);
expectType<{ id: number }>(output(b.struct(named('id'))));
const enumFor = <Name extends string>(table: Record<Name, number>): b.Schema<`${Name}`> => b.enumOf(b.u8, table);
expectType<'on'>(output(enumFor({ on: 1 })));
const flagsIn = <Name extends string>(table: Record<Name, number>): Record<Name, boolean> =>
  b.flags(b.u8, table).decode(bytes);
expectType<Record<'on', boolean>>(flagsIn({ on: 1 }));
const tried = <S extends b.AnySchema<unknown, never>>(schema: S) => b.struct(b.ifValid('maybe', schema));
expectType<{ maybe?: string }>(output(tried(b.cstring)));
const choice = <Out, In>(body: b.Schema<Out, In>) => b.struct(tag, c ? b.value('body', body) : a);
expectType<{ tag: number; body: string } | { tag: number; a: number }>(input(choice(b.cstring)));
