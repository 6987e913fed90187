import type { Json } from '../json.js';
import type { ScalarTypes } from './scalars.js';
import type { Flat, IsOptional, Repeated, WrappedShape } from './shape.js';
import type { StandardSchema } from './standard-schema.js';

/** A `Json`, or plain JavaScript that may hold some. Other values, such as a `Map`, go through `Json.from` first. */
export type JsonInput =
  | Json
  | null
  | boolean
  | string
  | number
  | bigint
  | readonly JsonInput[]
  | { readonly [key: string]: JsonInput | undefined };

/** What `json(length, shape)` encodes: the shape's output, except that a Standard Schema takes its input. */
export type ShapeInput<S> = WrappedShape extends S ? unknown : KnownInput<S>;

interface ScalarInputs extends Omit<ScalarTypes, `utf-${string}`> {
  'utf-8': Uint8Array;
  'utf-16': Uint16Array;
  'utf-32': Uint32Array;
  json: JsonInput;
}

type KnownInput<S> = S extends keyof ScalarInputs
  ? ScalarInputs[S]
  : S extends WrappedShape<infer Kind, infer Item, infer Length>
    ? Wrapped<ShapeInput<Item>, Length>[Kind]
    : S extends StandardSchema
      ? NonNullable<S['~standard']['types']>['input']
      : S extends readonly [infer Item]
        ? readonly ShapeInput<Item>[]
        : S extends readonly unknown[]
          ? { readonly [Index in keyof S]: ShapeInput<S[Index]> }
          : Flat<
              { -readonly [Name in Exclude<keyof S, OptionalNames<S>>]: ShapeInput<S[Name]> } & {
                -readonly [Name in OptionalNames<S>]?: ShapeInput<S[Name]> | undefined;
              }
            >;

/** The members that may be left out whichever of its shapes `S` stands for. */
type OptionalNames<S> = { [Name in keyof S]-?: IsOptional<S[Name]> extends true ? Name : never }[keyof S];

interface Wrapped<T, Length extends number> {
  optional: T;
  nullable: T | null;
  record: Record<string, T>;
  map: ReadonlyMap<string, T>;
  set: ReadonlySet<T>;
  fixed: Length extends unknown ? Readonly<Repeated<T, Length>> : never;
}
