// Turns a bad reference or a repeated name into a message that stands where the faulty part's type should.
import type { UnsureNames } from './alternatives';
import type { TagFor, TagMarker } from './cases';
import type { RootIn } from './combine';
import type { Entry, EntryList, InOrder, UniqueIndexes } from './entries';
import type { Inside, NotesOf, PathsOf } from './notes';
import type { AnyPart, NamesOf, Need, OutputOf, PartNeeds, Parts } from './part';
import type { AsGiven, TypeAt } from './references';

/** For each name, the indexes of all the parts that declare it. */
type AllIndexes<Entries extends Entry> = { [E in Entries as NamesOf<E['part']>]: E['index'] };

/** Not `Indexes[Name & keyof Indexes]`: the keys of a renaming mapped type are worked out anew at each use. */
type DeclarationOf<List, Indexes, Name> = Name extends string
  ? Indexes extends { [Key in Name]: infer I }
    ? List[I & keyof List]
    : never
  : never;

// Indexes are compared as digits, since counting through the tuple would cost quadratic work.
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

/** Unlike a condition, a function is called for an absent field too. A place has no type to check. */
type ParameterProblem<N extends Need, Found> = [Exclude<Found, []>] extends [never]
  ? N['field'] extends `${string}.${string}`
    ? `No field is named '${N['field']}'`
    : never
  : [Found extends [] ? [undefined] : Found] extends [[N['accepts']]]
    ? never
    : [Found extends [infer Type] ? NonNullable<Type> : never] extends [N['accepts']]
      ? `The field '${N['field']}' may be absent, so its parameter must take undefined`
      : `The field '${N['field']}' has another type than its parameter`;

type UseProblem<N extends Need, I, Declared extends Entry> = true extends (
  N['role'] extends 'source' ? true : Less<Declared['index'], I>
)
  ? N['role'] extends 'value' | 'source'
    ? ParameterProblem<N, AsGiven<TypeAt<OutputOf<Declared['part']>, N['field']>, N['role']>>
    : TypeProblem<N, Exclude<FieldAt<OutputOf<Declared['part']>, N['field']>, []>>
  : `The field '${N['field']}' must come before its use`;

type AndInside<Paths> = Paths extends string ? Paths | Inside<Paths> : never;

type UnsurePaths<P extends AnyPart> = [P] extends [unknown]
  ? AndInside<UnsureNames<P> | PathsOf<NotesOf<P>, 'unsure'>>
  : never;

type DeclaredProblem<N extends Need, I, Declared extends Entry> =
  N['field'] extends UnsurePaths<Declared['part']>
    ? `The field '${N['field']}' is missing from one of the alternatives`
    : N['role'] extends 'range'
      ? never
      : UseProblem<N, I, Declared>;

type NeedProblem<N extends Need, I, Declared, IsStruct> = [Declared] extends [never]
  ? [N['role'], IsStruct] extends ['range', true]
    ? `No field is named '${N['field']}'`
    : never
  : [Declared] extends [Entry]
    ? DeclaredProblem<N, I, Declared>
    : never;

/** A message with the index of the part that it is about. */
type At<I, Message> = Message extends string ? [I, Message] : never;

type NeedProblems<N, I, List, Indexes, Names, IsStruct> = N extends Need
  ? At<I, NeedProblem<N, I, DeclarationOf<List, Indexes, RootIn<N['field'], Names>>, IsStruct>>
  : never;

type WithoutNeeds = { part: { '~part': { needs: never } } };

type BadReferences<E extends Entry, List, Indexes, Names, IsStruct> = E extends WithoutNeeds
  ? never
  : NeedProblems<PartNeeds<E['part']>, E['index'], List, Indexes, Names, IsStruct>;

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

type ProblemsAmong<E extends Entry, List, Names, Needs, IsStruct> = [UniqueIndexes<E>] extends [never]
  ? Repeats<ValuesOf<Clashes<E>, Names>> | BadReferences<E, List, AllIndexes<E>, Names, IsStruct>
  : [Needs] extends [never]
    ? never
    : BadReferences<E, List, UniqueIndexes<E>, Names, IsStruct>;

type Problems<P extends Parts, IsStruct> =
  string extends NamesOf<P[number]>
    ? never
    : ProblemsAmong<InOrder<P>, EntryList<P>, NamesOf<P[number]>, PartNeeds<P[number]>, IsStruct>;

type MessageAt<I, Problem> = Problem extends [I, infer Message] ? Message : never;

type Marked<P, Found> = [Found] extends [never]
  ? P
  : { [I in keyof P]: [MessageAt<I, Found>] extends [never] ? P[I] : MessageAt<I, Found> };

export type Checked<P extends Parts, IsStruct = false> = number extends P['length']
  ? P
  : Marked<P, Problems<P, IsStruct>>;
