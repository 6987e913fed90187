// Joins the types of parts. Nothing here walks the tuple by recursion, which would cost quadratic work: the parts are
// taken as one union, and where order matters their indexes are compared as digits.
import type { Narrowed, TagMarker } from './cases';
import type { AnyPart, Need, NoFields, Part, Parts } from './part';
import type { Group, StructSchema } from './schema';

export type Flat<T> = T extends unknown ? { [Name in keyof T]: T[Name] } : never;

/** Inferring one parameter from a union of functions intersects their parameters. */
type Joined<Takers> = [Takers] extends [(fields: infer Fields) => void] ? Fields & NoFields : never;

export type OutputOf<P extends AnyPart> = Joined<P['~part']['output']>;
export type InputOf<P extends AnyPart> = Joined<P['~part']['input']>;
export type NamesOf<P extends AnyPart> = P['~part']['names'];
export type PartNeeds<P extends AnyPart> = P['~part']['needs'];

/** The field in which a reference starts, if it is among `Names`. */
export type RootIn<Field, Names> = Field extends Names
  ? Field
  : Field extends `${infer Root}.${string}`
    ? Root & Names
    : never;

type Open<Needs extends Need, Names> = Needs extends unknown
  ? [RootIn<Needs['field'], Names>] extends [never]
    ? Needs
    : never
  : never;

type Lengths<Needs extends Need, Names> = Needs extends { role: 'length' }
  ? [RootIn<Needs['field'], Names>] extends [never]
    ? never
    : Needs['field']
  : never;

type Under<Name, Paths> = Paths extends `${Name & string}.${infer Rest}` ? Rest : never;

/** Which fields are optional. The first mapping only keeps their order. */
type Modifiers<T, Paths> = { [Name in keyof T]?: unknown } & Pick<T, Exclude<keyof T, Paths>>;

type Reshaped<T, Shape, Nested> = [Nested] extends [never]
  ? { [Name in keyof Shape]: T[Name & keyof T] }
  : { [Name in keyof Shape]: Derived<T[Name & keyof T], Under<Name, Nested>> };

/** Makes the fields at `Paths` optional. */
type Derived<T, Paths> = [Paths] extends [never]
  ? T
  : T extends object
    ? Reshaped<T, Modifiers<T, Paths>, Exclude<Paths, keyof T>>
    : T;

export interface Entry<Index = unknown, P extends AnyPart = AnyPart, Among = unknown> {
  readonly index: Index;
  readonly part: P;
  /** Keeps it apart from an older entry of the same part at the same index. */
  readonly among?: Among;
}

/** A union lists its members by age. These are made in the order of the parts, and so the editor shows the fields. */
export type InOrder<P extends Parts> = { [I in keyof P]: Entry<I, P[I], P> }[number];

type AllFields<Entries, Side extends 'output' | 'input'> = [Entries] extends [
  { part: { '~part': Record<Side, (fields: infer Fields) => void> } },
]
  ? Fields & NoFields
  : never;

export type StructOutput<P extends Parts> = Flat<AllFields<InOrder<P>, 'output'>>;

/** What a struct of these parts encodes. The compiler needs this name for the declarations of a generic combinator. */
export type StructInput<P extends Parts, TagNames = never> =
  AllFields<InOrder<P>, 'input'> extends infer Fields
    ? Finished<Derived<Flat<Fields>, Lengths<PartNeeds<P[number]>, NamesOf<P[number]>>>, TagNames>
    : never;

export type OpenNeeds<P extends Parts> = Open<PartNeeds<P[number]>, NamesOf<P[number]>>;

type Finished<T, Names> = string extends Names ? T : [Names & TagMarker] extends [never] ? T : Narrowed<T>;

// The condition always holds. It makes the editor show the result, and not this name.
export type StructOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? StructSchema<
      Finished<StructOutput<P>, NamesOf<P[number]>>,
      StructInput<P, NamesOf<P[number]>>,
      OpenNeeds<P> | Extra
    >
  : never;

export type GroupOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? Group<StructOutput<P>, StructInput<P>, OpenNeeds<P> | Extra, StructOf<P, Extra>>
  : never;

/** Fields that may all be absent. A union's tags narrow only where it is present. */
type Absentable<T, Names extends PropertyKey> = [Extract<Names, TagMarker>] extends [never]
  ? Partial<T>
  : T | { [Name in Exclude<Names, TagMarker>]?: never };

export type ConditionalOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? Part<
      Flat<Absentable<StructOutput<P>, NamesOf<P[number]>>>,
      Flat<Absentable<StructInput<P>, NamesOf<P[number]>>>,
      OpenNeeds<P> | Extra
    >
  : never;
