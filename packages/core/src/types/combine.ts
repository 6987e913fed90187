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

type DerivedWithin<Field, Name, Paths> = [Paths] extends [never] ? Field : Derived<Field, Under<Name, Paths>>;

/** Makes the fields at `Paths` optional. The first mapping only keeps their order. */
type Derived<T, Paths, Nested = Exclude<Paths, keyof T>> = [Paths] extends [never]
  ? T
  : T extends object
    ? Flat<
        { [Name in keyof T]?: unknown } & { [Name in keyof T & Paths]?: T[Name] } & {
          [Name in keyof T as Exclude<Name, Paths>]: DerivedWithin<T[Name], Name, Nested>;
        }
      >
    : T;

export type JoinedOutput<P extends Parts> = Flat<OutputOf<P[number]>>;
export type JoinedInput<P extends Parts> = Flat<
  Derived<InputOf<P[number]>, Lengths<PartNeeds<P[number]>, NamesOf<P[number]>>>
>;
export type OpenNeeds<P extends Parts> = Open<PartNeeds<P[number]>, NamesOf<P[number]>>;

type Finished<T, Names> = [Names & TagMarker] extends [never] ? T : Narrowed<T>;

export type StructOf<P extends Parts, Extra extends Need = never> = StructSchema<
  Finished<JoinedOutput<P>, NamesOf<P[number]>>,
  Finished<JoinedInput<P>, NamesOf<P[number]>>,
  OpenNeeds<P> | Extra
>;

export type GroupOf<P extends Parts, Extra extends Need = never> = Group<
  JoinedOutput<P>,
  JoinedInput<P>,
  OpenNeeds<P> | Extra,
  StructOf<P, Extra>
>;

/** Fields that may all be absent. A union's tags narrow only where it is present. */
type Absentable<T> = T extends unknown
  ? [keyof T & TagMarker] extends [never]
    ? Partial<T>
    : T | { [Name in keyof T as Exclude<Name, TagMarker>]?: never }
  : never;

export type ConditionalOf<P extends Parts, Extra extends Need = never> = Part<
  Flat<Absentable<JoinedOutput<P>>>,
  Flat<Absentable<JoinedInput<P>>>,
  OpenNeeds<P> | Extra
>;
