// Turns a bad reference or a repeated name into a message that stands where the faulty part's type should.
import type { TagFor, TagMarker } from './cases';
import type { Entry, InOrder, NamesOf, OutputOf, PartNeeds, RootIn } from './combine';
import type { Need, Parts } from './part';

/** For each name, the entry of the part that declares it, or the entries of several. */
type Declarations<Entries extends Entry> = { [E in Entries as NamesOf<E['part']>]: E };

/** Not `Table[Name & keyof Table]`: the keys of a renaming mapped type are worked out anew at each use. */
type DeclarationOf<Table, Name> = Table extends Record<Name & string, infer E extends Entry> ? E : never;

type Tally<Digits> = Digits extends `${string}${infer Rest}` ? `.${Tally<Rest>}` : '';

type DigitsLess<X, Y> = [X, Y] extends [`${infer A}${infer MoreX}`, `${infer B}${infer MoreY}`]
  ? A extends B
    ? DigitsLess<MoreX, MoreY>
    : '0123456789' extends `${string}${A}${string}${B}${string}`
      ? true
      : false
  : false;

type Less<X, Y> = X extends unknown
  ? Tally<X> extends Tally<Y>
    ? DigitsLess<X, Y>
    : Tally<Y> extends `${Tally<X>}${string}`
      ? true
      : false
  : never;

/** The type of a field in a tuple, or `[]` where there is none. */
type FieldAt<T, Path> = T extends unknown
  ? Path extends keyof T
    ? [NonNullable<T[Path]>]
    : Path extends `${infer Root extends keyof T & string}.${infer Rest}`
      ? FieldAt<NonNullable<T[Root]>, Rest>
      : []
  : never;

type BadCases<Tag, Key, Field extends string> = Key extends string | number
  ? [TagFor<Tag, Key>] extends [never]
    ? `The field '${Field}' is never '${Key}'`
    : never
  : never;

type TypeProblem<N extends Need, Found> = [Found] extends [never]
  ? `No earlier field is named '${N['field']}'`
  : [Found] extends [[infer Type]]
    ? N['role'] extends 'tag'
      ? BadCases<Type, N['accepts'], N['field']>
      : [Type] extends [N['accepts']]
        ? never
        : N['role'] extends 'length'
          ? `The field '${N['field']}' is not a number`
          : `The field '${N['field']}' has the wrong type for this condition`
    : never;

type UseProblem<N extends Need, I, Declared extends Entry> =
  true extends Less<Declared['index'], I>
    ? TypeProblem<N, Exclude<FieldAt<OutputOf<Declared['part']>, N['field']>, []>>
    : `The field '${N['field']}' must come before its use`;

type NeedProblem<N extends Need, I, Root, Table, IsStruct> = [Root] extends [never]
  ? [N['role'], IsStruct] extends ['range', true]
    ? `No field is named '${N['field']}'`
    : never
  : N['role'] extends 'range'
    ? never
    : UseProblem<N, I, DeclarationOf<Table, Root>>;

/** A message with the index of the part that it is about. */
type At<I, Message> = Message extends string ? [I, Message] : never;

type NeedProblems<N, I, Names, Table, IsStruct> = N extends Need
  ? At<I, NeedProblem<N, I, RootIn<N['field'], Names>, Table, IsStruct>>
  : never;

type BadReferences<E extends Entry, Names, Table, IsStruct> = E extends unknown
  ? NeedProblems<PartNeeds<E['part']>, E['index'], Names, Table, IsStruct>
  : never;

type WithNeeds<Entries> = Exclude<Entries, { part: { '~part': { needs: never } } }>;

/** The entries, if there are several. */
type Several<E, All = E> = E extends unknown ? ([All] extends [E] ? never : { entry: E; all: All }) : never;

type Clashes<Entries extends Entry> = { [E in Entries as NamesOf<E['part']>]: Several<E> };

type SharedNames<E extends Entry, Other extends Entry> = Other extends unknown
  ? Less<Other['index'], E['index']> extends true
    ? Exclude<NamesOf<E['part']> & NamesOf<Other['part']>, TagMarker>
    : never
  : never;

type Repeats<Clash> = Clash extends { entry: infer E extends Entry; all: infer All extends Entry }
  ? At<E['index'], `The name '${SharedNames<E, All> & string}' is used twice`>
  : never;

type ValuesOf<Table, Names> = Table[Names & keyof Table];

type Problems<Entries extends Entry, Names, Needs, IsStruct> = string extends Names
  ? never
  : | Repeats<ValuesOf<Clashes<Entries>, Names>>
    | ([Needs] extends [never] ? never : BadReferences<WithNeeds<Entries>, Names, Declarations<Entries>, IsStruct>);

type MessageAt<I, Problem> = Problem extends [I, infer Message] ? Message : never;

type Marked<P, Found> = [Found] extends [never]
  ? P
  : { [I in keyof P]: [MessageAt<I, Found>] extends [never] ? P[I] : MessageAt<I, Found> };

export type Checked<P extends Parts, IsStruct = false> = number extends P['length']
  ? P
  : Marked<P, Problems<InOrder<P>, NamesOf<P[number]>, PartNeeds<P[number]>, IsStruct>>;
