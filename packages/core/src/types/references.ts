// The references that `computed` and `derived` take, and the needs that they lead to.
import type { Deferred } from '../engine/model/deferred';
import type { NotesOf, Noting, PathsOf } from './notes';
import type { Need, Part } from './part';
import type { AnySchema, NeedFor, Schema } from './schema';

/** What `startOf`, `endOf` and `sizeOf` give. */
export interface PlaceReference<Field extends string> {
  /** Carries the static type; nothing is there at run time. */
  readonly '~place': Field;
}

/** What `position` and `regionSize` are. */
export interface NumberReference {
  /** Carries the static type; nothing is there at run time. */
  readonly '~number': 'region';
}

/** What `index` is. */
export interface IndexReference {
  /** Carries the static type; nothing is there at run time. */
  readonly '~number': 'index';
}

/** What `previous` gives. */
export interface PreviousReference<Field extends string> {
  /** Carries the static type; nothing is there at run time. */
  readonly '~previous': Field;
}

/** What `derived` and `peek` give: a schema whose value encoding finds by itself. It can serve as a length. */
export interface Produced<Out, In = Out, Needs extends Need = never> extends Schema<Out, In | undefined, Needs> {
  /** Carries the static type; nothing is there at run time. */
  readonly '~produced': true;
}

/** What `computed` gives: a schema that takes no bytes, and a reference. */
export interface Computed<Value, Needs extends Need = never> extends Produced<Value, Value, Needs> {
  /** Carries the static type; nothing is there at run time. */
  readonly '~computed': true;
}

export interface AnyProduced<Value = unknown> {
  readonly '~types': { readonly output: Value };
  readonly '~produced': true;
}

export interface AnyComputed<Value = unknown> extends AnyProduced<Value> {
  readonly '~computed': true;
}

/** A number that is not the value of a field. */
type Measure = PlaceReference<string> | NumberReference | IndexReference;

/** Any reference but a field's name. */
export type Indirect = Measure | PreviousReference<string> | AnyComputed;

/** Whatever `computed` and `derived` can refer to: a field's name or dotted path, `index`, `sizeOf(…)` and so on. */
export type Reference = string | Indirect;

export type References = readonly Reference[];

/** A number of bytes for `padding` and the like: fixed, an earlier field, or computed. */
export type ByteCount = number | string | Measure | AnyComputed<number | bigint>;

export type DefaultValue<R> = R extends AnyComputed
  ? R['~types']['output']
  : R extends PreviousReference<string>
    ? number | undefined
    : number;

export type DefaultValues<R extends References> = { -readonly [I in keyof R]: DefaultValue<R[I]> };

/** Shows its message where the schema is used. */
export type Faulty<Message extends string> = Need<`~${Message}`, 'fault'>;

type Fitting<Value, Accepts, Name extends string> = [Value] extends [Accepts]
  ? never
  : Faulty<`The parameter for ${Name} has the wrong type`>;

export type NeedsOfReference<R, Accepts, Role extends Need['role']> = R extends string
  ? NeedFor<R, Role, Accepts>
  : R extends AnySchema
    ? R['~types']['needs'] | Fitting<R['~types']['output'], Accepts, 'a computed value'>
    : R extends PreviousReference<infer Field>
      ? Need<`~previous:${Field}`, 'item', Accepts>
      : R extends Measure
        ? | Fitting<number, Accepts, 'a place or an index'>
          | (R extends PlaceReference<infer Field>
              ? NeedFor<Field, Role extends 'source' ? Role : 'value', unknown>
              : R extends IndexReference
                ? Need<'~index', 'item'>
                : never)
        : never;

/** A parameter with a default value is optional, and so takes `undefined` too. */
type ValueAt<Values extends unknown[], I> = I extends keyof Values
  ? Values[I]
  : number extends Values['length']
    ? Values[number]
    : unknown;

type Surplus<R extends References, Values> = number extends R['length']
  ? never
  : Values extends [...{ [I in keyof R]: unknown }, unknown, ...unknown[]]
    ? Faulty<'The function has more parameters than references'>
    : never;

/** What the references of `computed` or `derived` ask of the fields around it. Declarations may name it. */
export type NeedsOfAll<R extends References, Values extends unknown[], Role extends Need['role']> =
  { [I in keyof R]: NeedsOfReference<R[I], ValueAt<Values, I>, Role> }[number] | Surplus<R, Values>;

export type NeedsOfCount<Count> = NeedsOfReference<Count, number | bigint, 'condition'>;

/** Nothing is written through a `peek`, so a field that is a length only there has to be given. */
export type OnlyRead<Needs extends Need> = Needs extends { role: 'length' }
  ? Need<Needs['field'], 'condition', Needs['accepts']>
  : Needs;

/** The type at a path, with `undefined` where it may be absent; in a tuple, or `[]` where there is no such field. */
export type TypeAt<T, Path> = T extends object
  ? Path extends keyof T
    ? [T[Path]]
    : Path extends `${infer Root extends keyof T & string}.${infer Rest}`
      ? TypeAt<T[Root], Rest>
      : []
  : [];

type Loaded<T> = T extends Deferred<infer Value> ? Value : T;

/** A derived field is given the value of a deferred one. */
export type AsGiven<Found, Role> = [Role, Found] extends ['source', unknown]
  ? Found extends [infer Type]
    ? [Loaded<Type>]
    : Found
  : Found;

type PreviousProblem<Field extends string, Found, Accepts> = [Exclude<Found, []>] extends [never]
  ? Faulty<`The items have no field named '${Field}'`>
  : [Exclude<Found, []> | [undefined]] extends [[Accepts]]
    ? never
    : Faulty<`The parameter for previous('${Field}') must take its type and undefined`>;

/** The needs of an item that its array does not meet. Declarations of a generic combinator need this name. */
export type BeyondItem<Needs extends Need, Item, S = unknown> = Needs extends { role: 'item' }
  ? Needs extends Need<`~previous:${infer Field}`, 'item', infer Accepts>
    ? Field extends LocalsOf<S> | `${LocalsOf<S>}.${string}`
      ? never
      : PreviousProblem<Field, Field extends '' ? [Item] : TypeAt<Item, Field>, Accepts>
    : never
  : Needs;

/** What `area` gives. Its names are no fields, though a place may refer to them. */
export interface AreaPart<Names extends string, Needs extends Need> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~part': Omit<Part<object, object, Needs>['~part'], 'names' | 'output' | 'input'> & {
    // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- an area adds no fields
    readonly output: (fields: Record<never, never>) => void;
    // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- an area adds no fields
    readonly input: (fields: Record<never, never>) => void;
    readonly names: Names;
  };
}

type Marked<Name extends string> = unknown extends unknown ? { '~local': { [Key in Name]: true } } : never;

export type LocalOf<Name extends string, Value, Needs extends Need> = unknown extends unknown
  ? Part<{ [Key in Name]: Value } & Marked<Name>, Marked<Name>, Needs> & Noting<['local', Name]>
  : never;

type LocalsOf<S> = PathsOf<NotesOf<S>, 'local'>;
