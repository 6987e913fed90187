// Turns a bad reference or a repeated name into a message that stands where the faulty part's type should.
import type { UnsureNames } from './alternatives';
import type { TagFor, TagMarker } from './cases';
import type { RootIn } from './combine';
import type { Entry, EntryList, InOrder, UniqueIndexes } from './entries';
import type { Inside, NotesOf, PathsOf } from './notes';
import type { AnyPart, NamesOf, Need, OutputOf, PartNeeds, Parts } from './part';

/** For each name, the index of the part that declares it, or those of several. */
type Indexes<Entries extends Entry> = [UniqueIndexes<Entries>] extends [never]
  ? { [E in Entries as NamesOf<E['part']>]: E['index'] }
  : UniqueIndexes<Entries>;

/** Not `Table[Name & keyof Table]`: the keys of a renaming mapped type are worked out anew at each use. */
type DeclarationOf<P extends Parts, Name> =
  Indexes<InOrder<P>> extends Record<Name & string, infer I extends keyof P> ? Extract<EntryList<P>[I], Entry> : never;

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

type UseProblem<N extends Need, I, Declared extends Entry> =
  true extends Less<Declared['index'], I>
    ? TypeProblem<N, Exclude<FieldAt<OutputOf<Declared['part']>, N['field']>, []>>
    : `The field '${N['field']}' must come before its use`;

type UnsurePaths<P extends AnyPart> = (UnsureNames<P> & string) | PathsOf<NotesOf<P>, 'unsure'>;

type DeclaredProblem<N extends Need, I, Declared extends Entry> = N['field'] extends
  UnsurePaths<Declared['part']> | Inside<UnsurePaths<Declared['part']>>
  ? `The field '${N['field']}' is missing from one of the alternatives`
  : N['role'] extends 'range'
    ? never
    : UseProblem<N, I, Declared>;

type NeedProblem<N extends Need, I, Root, P extends Parts, IsStruct> = [Root] extends [never]
  ? [N['role'], IsStruct] extends ['range', true]
    ? `No field is named '${N['field']}'`
    : never
  : DeclaredProblem<N, I, DeclarationOf<P, Root>>;

/** A message with the index of the part that it is about. */
type At<I, Message> = Message extends string ? [I, Message] : never;

type NeedProblems<N, I, P extends Parts, IsStruct> = N extends Need
  ? At<I, NeedProblem<N, I, RootIn<N['field'], NamesOf<P[number]>>, P, IsStruct>>
  : never;

type BadReferences<E extends Entry, P extends Parts, IsStruct> = E extends { part: { '~part': { needs: never } } }
  ? never
  : NeedProblems<PartNeeds<E['part']>, E['index'], P, IsStruct>;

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

type RepeatedNames<P extends Parts> = [UniqueIndexes<InOrder<P>>] extends [never]
  ? Repeats<ValuesOf<Clashes<InOrder<P>>, NamesOf<P[number]>>>
  : never;

type Problems<P extends Parts, IsStruct> =
  string extends NamesOf<P[number]>
    ? never
    : RepeatedNames<P> | ([PartNeeds<P[number]>] extends [never] ? never : BadReferences<InOrder<P>, P, IsStruct>);

type MessageAt<I, Problem> = Problem extends [I, infer Message] ? Message : never;

type Marked<P, Found> = [Found] extends [never]
  ? P
  : { [I in keyof P]: [MessageAt<I, Found>] extends [never] ? P[I] : MessageAt<I, Found> };

export type Checked<P extends Parts, IsStruct = false> = number extends P['length']
  ? P
  : Marked<P, Problems<P, IsStruct>>;
