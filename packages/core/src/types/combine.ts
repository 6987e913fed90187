// Joins the types of parts into that of a struct, a group or a conditional part.
import type { Settled } from './alternatives';
import type { Narrowed, TagMarker } from './cases';
import type { Derived } from './derived';
import type { InOrder } from './entries';
import type { Flat } from './flat';
import type { AllowingInherited } from './inherited';
import type { Inside, NotesOf, Noting, PathsOf } from './notes';
import type { AnyPart, NamesOf, Need, NoFields, Part, PartNeeds, Parts } from './part';
import type { Group, StructSchema } from './schema';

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

/** The lengths that encoding fills in. */
type DerivedPaths<P extends AnyPart> = Exclude<
  Lengths<PartNeeds<P>, NamesOf<P>>,
  Inside<PathsOf<NotesOf<P>, 'sealed'>>
>;

type AllFields<Entries, Side extends 'output' | 'input'> = [Entries] extends [
  { part: { '~part': Record<Side, (fields: infer Fields) => void> } },
]
  ? Fields & NoFields
  : never;

type StructOutput<P extends Parts> = Flat<AllFields<InOrder<P>, 'output'>>;

/** What a struct of these parts encodes. The compiler needs this name for the declarations of a generic combinator. */
export type StructInput<P extends Parts, TagNames = never> =
  AllFields<InOrder<P>, 'input'> extends infer Fields
    ? AllowingInherited<Finished<Derived<Fields, DerivedPaths<P[number]>>, TagNames>>
    : never;

type OpenNeeds<P extends Parts> = Open<PartNeeds<P[number]>, NamesOf<P[number]>>;

type Finished<T, Names> = string extends Names ? T : [Names & TagMarker] extends [never] ? T : Narrowed<T>;

// Conditional types make the editor show the result, and not these names.
export type StructOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? Settled<P> extends infer Q extends Parts
    ? AsStruct<Q, Extra>
    : never
  : never;

type AsStruct<P extends Parts, Extra extends Need> = P extends unknown
  ? StructSchema<
      Finished<StructOutput<P>, NamesOf<P[number]>>,
      StructInput<P, NamesOf<P[number]>>,
      OpenNeeds<P> | Extra
    > &
      Noting<NotesOf<P[number]>>
  : never;

export type GroupOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? Settled<P> extends infer Q extends Parts
    ? Group<StructOutput<Q>, StructInput<Q>, OpenNeeds<Q> | Extra, AsStruct<Q, Extra>>
    : never
  : never;

/** Fields that may all be absent. A union's tags narrow only where it is present. */
type Absentable<T, Names extends PropertyKey> = [Extract<Names, '~is' | '~isNot'>] extends [never]
  ? Partial<T>
  : T | { [Name in Exclude<Names, TagMarker>]?: never };

export type ConditionalOf<P extends Parts, Extra extends Need = never> = P extends unknown
  ? Settled<P> extends infer Q extends Parts
    ? Part<
        Flat<Absentable<StructOutput<Q>, NamesOf<Q[number]>>>,
        Flat<Absentable<StructInput<Q>, NamesOf<Q[number]>>>,
        OpenNeeds<Q> | Extra
      > &
        Noting<NotesOf<Q[number]>>
    : never
  : never;
