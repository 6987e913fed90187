import type { UnsureNames } from './alternatives';
import type { GroupOf } from './combine';
import type { Flat } from './flat';
import type { NotesOf, Noting, Unsure } from './notes';
import type { AnyPart, InputOf, NamesOf, Need, OutputOf, Part, PartNeeds } from './part';
import type { NeedsOfReference } from './references';
import type { AnySchema, Infer, Input, NeedFor, Schema } from './schema';
import type { CertainKeys, PlainKeys, PossibleKeys } from './tables';

type Is<Field extends string, Key> = { '~is': { [Name in Field]: Key } };
type IsNot<Field extends string, Keys> = { '~isNot': { [Name in Field]: Keys } };

type AnyCases = Readonly<Record<string, AnyPart>>;

type CaseAt<Cases extends AnyCases, Key extends keyof Cases> = NonNullable<Cases[Key]>;
type Members<Cases extends AnyCases, Fallback extends AnyPart> = CaseAt<Cases, keyof Cases> | Fallback;

type Outputs<Field extends string, Cases extends AnyCases, Key extends keyof Cases = keyof Cases> = Key extends unknown
  ? Flat<OutputOf<CaseAt<Cases, Key>> & Is<Field, Key>>
  : never;

type Inputs<Field extends string, Cases extends AnyCases, Key extends keyof Cases = keyof Cases> = Key extends unknown
  ? Flat<InputOf<CaseAt<Cases, Key>> & Is<Field, Key>>
  : never;

/** The fallback gets the tag of a case that the table may lack. */
type Otherwise<Field extends string, Fields, Cases> = Flat<Fields & IsNot<Field, CertainKeys<Cases>>>;

type SureNames<P extends AnyPart> = Exclude<NamesOf<P>, UnsureNames<P>>;

/** A reference may name a field of any case, provided that the match has that case for certain. */
type MatchNotes<Cases extends AnyCases, Fallback extends AnyPart> =
  | NotesOf<Members<Cases, Fallback>>
  | Unsure<
      Exclude<
        NamesOf<Members<Cases, Fallback>>,
        { [Key in PlainKeys<Cases>]: SureNames<Cases[Key]> }[PlainKeys<Cases>] | SureNames<Fallback>
      >
    >;

export type MatchOf<Field extends string, Cases extends AnyCases, Fallback extends AnyPart> = Field extends unknown
  ? Cases extends unknown
    ? Part<
        Outputs<Field, Cases> | Otherwise<Field, OutputOf<Fallback>, Cases>,
        Inputs<Field, Cases> | Otherwise<Field, InputOf<Fallback>, Cases>,
        PartNeeds<Members<Cases, Fallback>> | NeedFor<Field, 'tag', PossibleKeys<Cases>>
      > &
        Noting<MatchNotes<Cases, Fallback>>
    : never
  : never;

/** The members of a union that have this tag for certain; failing those, the ones that may. */
export type CaseOf<Union, Field extends keyof Union, Tag> = [Extract<Union, Record<Field, Tag>>] extends [never]
  ? Union & Record<Field, Tag>
  : Extract<Union, Record<Field, Tag>>;

export type NeedsOfTag<Tag, Table> = Tag extends string
  ? NeedFor<Tag, 'tag', PossibleKeys<Table>>
  : NeedsOfReference<Tag, unknown, 'value'>;

/** One of these parts, with no field that tells which. */
export type UnionOf<P extends AnyPart, Extra extends Need> = Part<OutputOf<P>, InputOf<P>, PartNeeds<P> | Extra> &
  Noting<NotesOf<P>>;

/** A layout that is there whatever its tag, with the tag's needs. */
export type VariantOf<Layout, Extra extends Need, Form = 'any'> = [Layout, Form] extends [
  infer P extends AnyPart,
  'any',
]
  ? GroupOf<[P], Extra>
  : [Layout] extends [infer S extends AnySchema]
    ? Schema<Infer<S>, Input<S>, S['~types']['needs'] | Extra> & Noting<['sealed', '']>
    : never;
