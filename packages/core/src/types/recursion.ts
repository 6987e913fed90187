// `recursive` builds its schema around a placeholder type, and then puts the whole type in the placeholder's stead.
import type { Deferred } from '../engine/model/deferred';
import type { Faulty } from './references';
import type { AnySchema, Infer, Input, Schema, StructSchema } from './schema';

type Placeholder<Name extends string> = unknown extends unknown
  ? { readonly 'self: to look into it, use lazy()': Name }
  : never;

/** The argument of `recursive`. One inside another needs a name of its own: `(inner: Self<'inner'>) => …`. */
export type Self<Name extends string = 'self'> = Schema<Placeholder<Name>>;

/** `T`, with `Root` for each placeholder. Declarations need this name. */
export type Unrolled<T, Root, Name extends string> =
  T extends Placeholder<Name> ? Opened<Root, Root, Name> : Opened<T, Root, Name>;

/** The same for each property. Declarations need this name. */
export type UnrolledFields<T, Root, Name extends string> = { [Key in keyof T]: Unrolled<T[Key], Root, Name> };

/** The same for each kind of container. In declarations, a cycle of types without a name is cut off with `any`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- it keeps names that nobody writes out of the exports
export declare namespace Unrolled {
  type List<T, R, N extends string> = Unrolled<T, R, N>[];
  type ReadonlyList<T, R, N extends string> = readonly Unrolled<T, R, N>[];
  type Table<K, V, R, N extends string> = Map<Unrolled<K, R, N>, Unrolled<V, R, N>>;
  type ReadonlyTable<K, V, R, N extends string> = ReadonlyMap<Unrolled<K, R, N>, Unrolled<V, R, N>>;
  type Members<T, R, N extends string> = Set<Unrolled<T, R, N>>;
  type ReadonlyMembers<T, R, N extends string> = ReadonlySet<Unrolled<T, R, N>>;
  type Later<T, R, N extends string> = Deferred<Unrolled<T, R, N>>;
  type Single<A, R, N extends string> = [Unrolled<A, R, N>];
  type ReadonlySingle<A, R, N extends string> = readonly [Unrolled<A, R, N>];
  type Pair<A, B, R, N extends string> = [Unrolled<A, R, N>, Unrolled<B, R, N>];
  type ReadonlyPair<A, B, R, N extends string> = readonly [Unrolled<A, R, N>, Unrolled<B, R, N>];
  type Triple<A, B, C, R, N extends string> = [Unrolled<A, R, N>, Unrolled<B, R, N>, Unrolled<C, R, N>];
  type ReadonlyTriple<A, B, C, R, N extends string> = readonly [
    Unrolled<A, R, N>,
    Unrolled<B, R, N>,
    Unrolled<C, R, N>,
  ];
}

/** Each branch is a type that the compiler fills in only on demand. */
type Opened<T, Root, Name extends string> =
  T extends Placeholder<string>
    ? T extends Placeholder<Name>
      ? never
      : T
    : T extends readonly unknown[]
      ? OpenedArray<T, Root, Name>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? T extends Map<Key, Value>
          ? Unrolled.Table<Key, Value, Root, Name>
          : Unrolled.ReadonlyTable<Key, Value, Root, Name>
        : T extends ReadonlySet<infer Item>
          ? T extends Set<Item>
            ? Unrolled.Members<Item, Root, Name>
            : Unrolled.ReadonlyMembers<Item, Root, Name>
          : T extends Deferred<infer Value>
            ? Unrolled.Later<Value, Root, Name>
            : T extends Record<string, unknown>
              ? UnrolledFields<T, Root, Name>
              : T;

type OpenedList<T extends readonly unknown[], Root, Name extends string> = T extends unknown[]
  ? Unrolled.List<T[number], Root, Name>
  : Unrolled.ReadonlyList<T[number], Root, Name>;

/** A mapped tuple is filled in at once, so it serves only where no item is the placeholder itself. */
type OpenedArray<T extends readonly unknown[], Root, Name extends string> = [Extract<T[number], object>] extends [never]
  ? T
  : number extends T['length']
    ? OpenedList<T, Root, Name>
    : [Extract<T[number], Placeholder<Name>>] extends [never]
      ? UnrolledFields<T, Root, Name>
      : OpenedTuple<T, Root, Name>;

/** A longer tuple is a list with a type for each index, which reads and encodes as a tuple does. */
type OpenedTuple<T extends readonly unknown[], Root, Name extends string> = T extends readonly [infer A]
  ? T extends unknown[]
    ? Unrolled.Single<A, Root, Name>
    : Unrolled.ReadonlySingle<A, Root, Name>
  : T extends readonly [infer A, infer B]
    ? T extends unknown[]
      ? Unrolled.Pair<A, B, Root, Name>
      : Unrolled.ReadonlyPair<A, B, Root, Name>
    : T extends readonly [infer A, infer B, infer C]
      ? T extends unknown[]
        ? Unrolled.Triple<A, B, C, Root, Name>
        : Unrolled.ReadonlyTriple<A, B, C, Root, Name>
      : UnrolledFields<Pick<T, keyof T & (`${number}` | 'length')>, Root, Name> & OpenedList<T, Root, Name>;

/**
 * Two unnamed placeholders are one type, so an inner `recursive` takes the outer one's for its own. That shows only
 * where it leaves the outer one none, and unrolling then changes nothing.
 */
type LostSelf<Out, Name extends string> = Name extends 'self'
  ? [Out] extends [Opened<Out, Out, Name>]
    ? Faulty<"The type of recursive() has no self in it; give each self a name, as in (self: Self<'name'>) => …, or use lazy()">
    : never
  : never;

type Closed<S extends AnySchema, Out, In, Name extends string> = S extends { decodeInto: unknown }
  ? StructSchema<Opened<Out, Out, Name>, Opened<In, In, Name>, S['~types']['needs'] | LostSelf<Out, Name>>
  : Schema<Opened<Out, Out, Name>, Opened<In, In, Name>, S['~types']['needs'] | LostSelf<Out, Name>>;

export type Recursive<S extends AnySchema, Name extends string> = S extends unknown
  ? Closed<S, Infer<S>, Input<S>, Name>
  : never;
