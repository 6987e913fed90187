import type { Flat, InputOf, OutputOf, PartNeeds } from './combine';
import type { AnyPart, Part } from './part';
import type { NeedFor } from './schema';

type Is<Field extends string, Key> = { '~is': { [Name in Field]: Key } };
type IsNot<Field extends string, Keys> = { '~isNot': { [Name in Field]: Keys } };

type AnyCases = Readonly<Record<string, AnyPart>>;

type Outputs<Field extends string, Cases extends AnyCases, Fallback extends AnyPart> =
  | { [Key in keyof Cases]: Flat<OutputOf<Cases[Key]> & Is<Field, Key>> }[keyof Cases]
  | ([Fallback] extends [never] ? never : Flat<OutputOf<Fallback> & IsNot<Field, keyof Cases>>);

type Inputs<Field extends string, Cases extends AnyCases, Fallback extends AnyPart> =
  | { [Key in keyof Cases]: Flat<InputOf<Cases[Key]> & Is<Field, Key>> }[keyof Cases]
  | ([Fallback] extends [never] ? never : Flat<InputOf<Fallback> & IsNot<Field, keyof Cases>>);

export type MatchOf<Field extends string, Cases extends AnyCases, Fallback extends AnyPart> = Part<
  Outputs<Field, Cases, Fallback>,
  Inputs<Field, Cases, Fallback>,
  PartNeeds<Cases[keyof Cases] | Fallback> | NeedFor<Field, 'tag', keyof Cases>
>;

/** The members of a union that have this tag for certain; failing those, the ones that may. */
export type CaseOf<Union, Field extends keyof Union, Tag> = [Extract<Union, Record<Field, Tag>>] extends [never]
  ? Union & Record<Field, Tag>
  : Extract<Union, Record<Field, Tag>>;
