// `recursive` builds its schema around a placeholder type, and then puts the whole type in the placeholder's stead.
import type { Deferred } from '../engine/model/deferred';
import type { AnySchema, Infer, Input, Schema, StructSchema } from './schema';

type Placeholder<Name extends string> = unknown extends unknown
  ? { readonly 'the type of self is not known yet; to look into it, use lazy() with a type written out': Name }
  : never;

/** The argument of `recursive`. One inside another needs a name of its own: `(inner: Self<'inner'>) => …`. */
export type Self<Name extends string = 'self'> = Schema<Placeholder<Name>>;

/** `T`, with `Root` for each placeholder. Declarations need this name. */
export type Unrolled<T, Root, Name extends string> =
  T extends Placeholder<Name> ? Opened<Root, Root, Name> : Opened<T, Root, Name>;

/** The same for each property. Declarations need this name. */
export type UnrolledFields<T, Root, Name extends string> = { [Key in keyof T]: Unrolled<T[Key], Root, Name> };

/** Each branch is a type that the compiler fills in only on demand. A mapped tuple would not be. */
type Opened<T, Root, Name extends string> =
  T extends Placeholder<string>
    ? T extends Placeholder<Name>
      ? never
      : T
    : T extends readonly unknown[]
      ? number extends T['length']
        ? T extends unknown[]
          ? Unrolled<T[number], Root, Name>[]
          : readonly Unrolled<T[number], Root, Name>[]
        : T extends unknown[]
          ? OpenedTuple<T, Root, Name>
          : OpenedReadonlyTuple<T, Root, Name>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? T extends Map<Key, Value>
          ? Map<Unrolled<Key, Root, Name>, Unrolled<Value, Root, Name>>
          : ReadonlyMap<Unrolled<Key, Root, Name>, Unrolled<Value, Root, Name>>
        : T extends ReadonlySet<infer Item>
          ? T extends Set<Item>
            ? Set<Unrolled<Item, Root, Name>>
            : ReadonlySet<Unrolled<Item, Root, Name>>
          : T extends Deferred<infer Value>
            ? Deferred<Unrolled<Value, Root, Name>>
            : T extends Record<string, unknown>
              ? UnrolledFields<T, Root, Name>
              : T;

type OpenedTuple<T extends unknown[], Root, Name extends string> = T extends [infer A]
  ? [Unrolled<A, Root, Name>]
  : T extends [infer A, infer B]
    ? [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>]
    : T extends [infer A, infer B, infer C]
      ? [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>, Unrolled<C, Root, Name>]
      : T extends [infer A, infer B, infer C, infer D]
        ? [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>, Unrolled<C, Root, Name>, Unrolled<D, Root, Name>]
        : UnrolledFields<T, Root, Name>;

type OpenedReadonlyTuple<T extends readonly unknown[], Root, Name extends string> = T extends readonly [infer A]
  ? readonly [Unrolled<A, Root, Name>]
  : T extends readonly [infer A, infer B]
    ? readonly [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>]
    : T extends readonly [infer A, infer B, infer C]
      ? readonly [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>, Unrolled<C, Root, Name>]
      : T extends readonly [infer A, infer B, infer C, infer D]
        ? readonly [Unrolled<A, Root, Name>, Unrolled<B, Root, Name>, Unrolled<C, Root, Name>, Unrolled<D, Root, Name>]
        : UnrolledFields<T, Root, Name>;

export type Recursive<S extends AnySchema, Name extends string> = S extends { decodeInto: unknown }
  ? StructSchema<Opened<Infer<S>, Infer<S>, Name>, Opened<Input<S>, Input<S>, Name>, S['~types']['needs']>
  : Schema<Opened<Infer<S>, Infer<S>, Name>, Opened<Input<S>, Input<S>, Name>, S['~types']['needs']>;
