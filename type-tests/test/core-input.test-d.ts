import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

// A length is filled in only inside real structs.
const n = b.value('n', b.u8);
const Real = b.struct(n);
const Converted = b.transform(b.u8, { decode: (n) => ({ n }), encode: ({ n }) => n });
const Custom = b.custom({ read: (from) => ({ n: from.byte() }), write: (to, { n }) => to.byte(n) });
const data = b.value('data', b.bytes('k.n'));
type Given = { k: { n: number }; data: Uint8Array };
type Filled = { k: { n?: number }; data: Uint8Array };

expectType<Filled>(input(b.struct(b.value('k', Real), data)));
expectType<Filled>(input(b.struct(b.value('k', b.sized(1, b.refine(Real, Boolean))), data)));
const Annotated: b.Schema<{ n: number }> = Real;
expectType<Filled>(input(b.struct(b.value('k', Annotated), data)));

const k = b.value('k', Converted);
const Lazy = b.lazy(() => Real);
expectType<Given>(input(b.struct(k, data)));
expectType<Given>(output(b.struct(k, data)));
expectType<Given>(input(b.struct(b.value('k', Custom), data)));
expectType<Given>(input(b.struct(b.value('k', Lazy), data)));
expectType<Given>(input(b.struct(b.value('k', b.pointer(b.u8, Real, { base: 'input' })), data)));
expectType<Given>(input(b.struct(b.value('k', b.sized(1, b.refine(Converted, Boolean))), data)));
expectType<Given>(input(b.struct(b.sized(1, b.alias(k)), data)));
expectType<Given>(input(b.struct(b.alias(k, data))));
expectError(b.struct(k, data).encode({ k: {}, data: bytes }));

type MaybeGiven = { k?: { n: number }; data: Uint8Array };
expectType<MaybeGiven>(input(b.struct(b.ifRoom(k), data)));
expectType<MaybeGiven>(input(b.struct(b.ifValid('k', Converted), data)));
expectType<MaybeGiven>(input(b.struct(b.optionalField(b.u8, b.optionalValue(1, 'k', Converted)), data)));
expectType<{ n: 1; k: { n: number }; data: Uint8Array }>(input(b.struct(n, b.match('n', { 1: k }), data)));
expectType<{ head: { n?: number; k: { n: number } }; x: string; y: string }>(
  input(
    b.struct(b.value('head', b.struct(n, k)), b.value('x', b.string('head.n')), b.value('y', b.string('head.k.n'))),
  ),
);

// A converted number is filled in as a whole.
const Doubled = b.transform(b.u8, { decode: (half) => half * 2, encode: (count) => count / 2 });
expectType<{ n?: number; x: string }>(input(b.struct(b.value('n', Doubled), b.value('x', b.string('n')))));

// Converted schemas and plain ones stand in for each other.
const plain: b.Part<{ k: { n: number } }> = k;
const converted: typeof Converted = Real;
expectType<{ k: { n: number }; other: { n: number } }>(output(b.struct(plain, b.value('other', converted))));
const boxed = <Out, In>(item: b.Schema<Out, In>) =>
  b.struct(b.value('box', b.transform(item, { decode: (value) => [value], encode: ([value]: [In]) => value })));
expectType<{ box: string[] }>(output(boxed(b.cstring)));
const framed = <S extends b.AnySchema>(item: S) =>
  b.transform(b.sized(b.u8, item), { decode: (value) => [value], encode: ([value]: [b.Input<S>]) => value });
expectType<string[]>(output(framed(b.cstring)));

// An optional field may be left out, though every object inherits its name.
const Inherited = b.struct(b.ifValid('constructor', b.u8), b.value('valueOf', b.constant(b.u8, 1)));
expectType<{ constructor?: number; valueOf: 1 }>(output(Inherited));
Inherited.encode({});
Inherited.encode({ constructor: 1, valueOf: 1 });
Inherited.encode(Inherited.decode(bytes));
expectError(Inherited.encode({ constructor: 'one' }));
const Counter = b.struct(b.value('toString', b.u8));
expectType<{ toString: number }>(input(Counter));
expectError(Counter.encode({}));
b.struct(b.value('toString', b.u8), b.value('x', b.string('toString'))).encode({ x: '' });
b.struct(b.value('k', Counter), b.value('x', b.string('k.toString'))).encode({ k: {}, x: '' });
b.flags(b.u8, { constructor: 1, other: 2 }).encode({ other: true });

// Inside a generic combinator a field can still be looked at.
const unwrapped = <S extends b.AnySchema>(item: S) =>
  b.transform(b.sized(b.u8, b.value('item', item)), { decode: ({ item }) => item, encode: (never: never) => never });
expectType<string>(output(unwrapped(b.cstring)));

// The signature for plain numbers takes nothing else for one.
declare const Bit: b.NumberSchema<0 | 1, Uint8Array>;
declare const Word: b.NumberSchema<number | bigint, never>;
expectType<{ bit: 0 | 1 }>(output(b.struct(b.value('bit', Bit))));
expectType<{ word: number | bigint }>(output(b.struct(b.value('word', Word))));
const Letter = b.struct(b.value('x', b.transform(b.u8, { decode: String, encode: (text) => text.length })));
expectType<{ x: string }>(input(Letter));
