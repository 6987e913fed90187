import { ROOT } from '../error.js';
import type { Json } from '../json.js';
import { checkGrowth } from '../limits.js';
import { checkCount } from '../options.js';
import type { ScalarTypes } from './scalars.js';
import type { StandardSchema } from './standard-schema.js';

type Wrapping = 'optional' | 'nullable' | 'record' | 'map' | 'set' | 'fixed';

/** A shape made by one of the functions of `shape`. */
export class WrappedShape<Kind extends Wrapping = Wrapping, Item = Shape, Length extends number = number> {
  /** Keeps a plain object with the same members from passing for one. */
  declare private readonly wrapped: never;

  constructor(
    /** The name of the function that made it. */
    readonly kind: Kind,
    /** The shape inside: of the value, or of each item or member. */
    readonly item: Item,
    /** The count of items; only `fixed` uses it. */
    readonly length: Length,
  ) {}
}

/**
 * What to convert a value to: a name such as `'u16'`, `[item]` for an array, `[first, second, …]` for a tuple,
 * `{ name: member }` for an object, what a function of `shape` returns, or a Standard Schema.
 */
export type Shape =
  | keyof ScalarTypes
  | 'json'
  | WrappedShape
  | StandardSchema
  | readonly [Shape, ...Shape[]]
  | { readonly [name: string]: Shape };

/** The type that `to` returns for a shape; `unknown` where the type says only that it is some `Shape`. */
export type ShapeOutput<S> = WrappedShape extends S ? unknown : KnownOutput<S>;

type KnownOutput<S> = S extends keyof ScalarTypes
  ? ScalarTypes[S]
  : S extends 'json'
    ? Json
    : S extends WrappedShape<infer Kind, infer Item, infer Length>
      ? Wrapped<ShapeOutput<Item>, Length>[Kind]
      : S extends StandardSchema
        ? NonNullable<S['~standard']['types']>['output']
        : S extends readonly [infer Item]
          ? ShapeOutput<Item>[]
          : S extends readonly unknown[]
            ? | { -readonly [Index in keyof S]: ShapeOutput<S[Index]> }
              | (MayBeSingle<S> extends true ? ShapeOutput<S[0]>[] : never)
            : Flat<
                { -readonly [Name in Exclude<keyof S, OmissibleNames<S>>]: ShapeOutput<S[Name]> } & {
                  -readonly [Name in OmissibleNames<S>]?: ShapeOutput<Exclude<S[Name], undefined>>;
                }
              >;

interface Wrapped<T, Length extends number> {
  optional: T;
  nullable: T | null;
  record: Record<string, T>;
  map: Map<string, T>;
  set: Set<T>;
  fixed: Length extends unknown ? Repeated<T, Length> : never;
}

/** A tuple up to 64 items, and an array where the length is larger or unknown. */
export type Repeated<T, Length extends number, Items extends T[] = []> = number extends Length
  ? T[]
  : Items['length'] extends Length
    ? Items
    : Items['length'] extends 64
      ? T[]
      : Repeated<T, Length, [...Items, T]>;

/** A shape that is not a literal may stand for several. These are the members that any of them lets be missing. */
type OmissibleNames<S> = {
  [Name in keyof S]-?: true extends IsOptional<S[Name]> | MayLack<S, Name>
    ? Name
    : undefined extends ShapeOutput<S[Name]>
      ? Name
      : never;
}[keyof S];

/** Whether the shape itself may lack a member, as after a conditional spread. */
type MayLack<S, Name extends keyof S> = Pick<S, Name> extends Required<Pick<S, Name>> ? false : true;

/** `boolean` where only some of the shapes that `S` stands for are optional. */
export type IsOptional<S> = WrappedShape extends S
  ? boolean
  : S extends WrappedShape<infer Kind, infer Item>
    ? Kind extends 'optional'
      ? true
      : Kind extends 'nullable'
        ? IsOptional<Item>
        : false
    : false;

/** Whether a tuple of shapes may have just one, and then stands for an array of any length. */
type MayBeSingle<S extends readonly unknown[]> = [S[0]] extends Readonly<S> ? true : false;

export type Flat<T> = T extends unknown ? { [Name in keyof T]: T[Name] } : never;

/**
 * The shapes that have no literal form.
 *
 * @example
 * Json.parse('{"at":[1]}').to({ at: shape.fixed('f32', 3), name: shape.optional('string') }); // { at: [1, 0, 0] }
 */
export const shape = {
  /** A member that may be missing, and is then missing from the result too. */
  optional: <const Item extends Shape>(item: Item): WrappedShape<'optional', Item> =>
    new WrappedShape('optional', item, 0),

  /** `null` stays `null`; anything else converts to `item`. */
  nullable: <const Item extends Shape>(item: Item): WrappedShape<'nullable', Item> =>
    new WrappedShape('nullable', item, 0),

  /** An object with any keys, as a plain object. JavaScript moves integer-like keys to the front. */
  record: <const Item extends Shape>(item: Item): WrappedShape<'record', Item> => new WrappedShape('record', item, 0),

  /** An object with any keys, as a `Map` in the same order. */
  map: <const Item extends Shape>(item: Item): WrappedShape<'map', Item> => new WrappedShape('map', item, 0),

  /** An array as a `Set`, so that repeated items become one. */
  set: <const Item extends Shape>(item: Item): WrappedShape<'set', Item> => new WrappedShape('set', item, 0),

  /** Exactly `length` items: those beyond are dropped, and those missing are zero, false or empty. */
  fixed: <const Item extends Shape, Length extends number>(
    item: Item,
    length: Length,
  ): WrappedShape<'fixed', Item, Length> => {
    checkCount('length', length);
    checkGrowth(length, ROOT);
    return new WrappedShape('fixed', item, length);
  },
} as const;
