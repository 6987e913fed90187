// The keys of an attribute that take more than one of core's combinators.
import * as b from '@bitloom/core';
import { compareBytes, hex } from './values';

type Like<S extends b.AnySchema, Needs extends b.Need = never> = b.Schema<b.Infer<S>, b.Input<S>, b.NeedsOf<S> | Needs>;
type Test<S extends b.AnySchema> = (item: b.Infer<S>, index: number) => boolean;
type Loose = b.Schema<unknown>;

/** A struct with a stream of its own. The bytes that it leaves there are kept as `_rest`. */
export function whole<S extends b.AnySchema<object>>(schema: S): Like<S> {
  return b.withRest('_rest', schema) as never;
}

/** The same for an opaque type, whose values need not be objects. */
export function opaque<S extends b.AnySchema>(schema: S): Like<S> {
  return b.withRest('_rest', schema as b.AnySchema<object>) as never;
}

/** `contents`. It may be left out on encode. */
export function contents(bytes: Uint8Array): b.Schema<Uint8Array, Uint8Array | undefined> {
  if (bytes.length === 0) return b.constant(b.bytes(0), bytes);
  // Making a view takes longer than reading most headers, so all values share these bytes.
  const shared = bytes.slice();
  const encode = (given: Uint8Array): object => {
    if (compareBytes(given, bytes) !== 0) throw new Error(`expected the bytes <${hex(bytes)}>`);
    return {};
  };
  return b.withDefault(b.transform(b.struct(b.magic(bytes)), { decode: () => shared, encode }), bytes);
}

/** What a switch gives where no case fits. */
export const nothing: b.Schema<undefined> = /* @__PURE__ */ b.computed([], () => undefined);

/** An instance with an `if`. */
export function optional<Needs extends b.Need, S extends b.AnySchema>(
  condition: b.AnySchema<boolean, Needs>,
  schema: S,
): b.Schema<b.Infer<S> | undefined, b.Input<S> | undefined, b.NeedsOf<S> | Needs> {
  return b.match(condition as b.Computed<boolean>, { true: schema }, nothing) as never;
}

/** The one field of a struct, as a value by itself. */
function unwrapped(struct: unknown): never {
  return b.transform(struct as b.Schema<{ _: unknown }>, {
    decode: ({ _ }) => _,
    encode: (_: unknown) => ({ _ }),
  }) as never;
}

/** Bits that start at a byte, and are padded to the next. */
export function packed<S extends b.AnySchema>(order: 'msb' | 'lsb', schema: S): Like<S> {
  return unwrapped(b.struct(b.bitField({ block: b.u8, order }, b.value('_', schema as unknown as Loose))));
}

/** `valid`. A test that needs other fields is a `computed` that gives one. */
export function valid<S extends b.AnySchema, Needs extends b.Need = never>(
  schema: S,
  test: ((item: b.Infer<S>) => boolean) | b.AnySchema<(item: b.Infer<S>) => boolean, Needs>,
  message: string,
): Like<S, NoInfer<Needs>> {
  const inner = schema as unknown as Loose;
  if (typeof test === 'function') return b.refine(inner, test, message);
  const check = b.computed(['_', test as b.Computed<(item: unknown) => boolean>], (item: unknown, passes) => {
    if (passes(item)) return false;
    throw new Error(typeof item === 'number' || typeof item === 'bigint' ? `${message} (found ${item})` : message);
  });
  return unwrapped(b.struct(b.value('_', inner), b.when(check)));
}

/** `repeat: until`. A test that needs other fields is a `computed` that gives one. */
export function repeatUntil<S extends b.AnySchema, Needs extends b.Need = never>(
  item: S,
  test: Test<S> | b.AnySchema<Test<S>, Needs>,
): b.Schema<b.Infer<S>[], readonly b.Input<S>[], Exclude<b.NeedsOf<S>, { role: 'item' }> | NoInfer<Needs>> {
  if (typeof test !== 'function') return b.arrayThrough(item, test as b.Computed<Test<S>>) as never;
  if (test.length < 2) return b.array(item, b.through(test as (item: unknown) => boolean)) as never;
  return b.arrayThrough(
    item,
    b.computed([], () => test),
  ) as never;
}

/** The part that sets the byte order of a type, and of the types declared in it. */
export function byteOrder<Needs extends b.Need>(
  order: b.AnySchema<string | undefined, Needs>,
): b.Part<object, object, Needs> {
  const decided = b.computed([order as b.Computed<string | undefined>], (chosen) => {
    if (chosen === undefined) throw new Error('no case tells the byte order');
    return chosen;
  });
  return b.provide('_order', decided);
}

/** A number in the byte order that `byteOrder` has set. */
export function ordered<T>(le: b.Schema<T>, be: b.Schema<T>): b.Schema<T> {
  return b.match(b.parameter<string>('_order'), { le, be });
}
