// Turns a bad reference or a repeated name into a message that stands where the faulty part's type should.
import type { TagFor, TagMarker } from './cases';
import type { NamesOf, OutputOf, PartNeeds, RootIn } from './combine';
import type { AnyPart, Need, Parts } from './part';

type AsPart<Q> = Q extends AnyPart ? Q : never;

type Indexes<P> = keyof P & `${number}`;

/** The index of the part that declares each name. */
type Positions<P extends Parts> = { [I in Indexes<P> as NamesOf<AsPart<P[I]>>]: I };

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

type NeedProblem<N extends Need, I, P extends Parts, IsStruct> = N extends unknown
  ? RootIn<N['field'], keyof Positions<P>> extends infer Root extends keyof Positions<P>
    ? [Root] extends [never]
      ? [N['role'], IsStruct] extends ['range', true]
        ? `No field is named '${N['field']}'`
        : never
      : N['role'] extends 'range'
        ? never
        : true extends Less<Positions<P>[Root], I>
          ? TypeProblem<N, Exclude<FieldAt<OutputOf<AsPart<P[Positions<P>[Root] & keyof P]>>, N['field']>, []>>
          : `The field '${N['field']}' must come before its use`
    : never
  : never;

type Repeated<Name, I, Table> = Name extends TagMarker
  ? never
  : Name extends keyof Table & string
    ? Table[Name] extends I
      ? never
      : string extends keyof Table
        ? never
        : `The name '${Name}' is used twice`
    : never;

type ProblemAt<Q, I, P extends Parts, IsStruct, Table> = Q extends AnyPart
  ? Repeated<NamesOf<Q>, I, Table> | NeedProblem<PartNeeds<Q>, I, P, IsStruct>
  : never;

type Problems<P extends Parts, IsStruct, Table = Positions<P>> = {
  [I in keyof P]: ProblemAt<P[I], I, P, IsStruct, Table>;
};

export type Checked<P extends Parts, IsStruct = false> = number extends P['length']
  ? P
  : [Problems<P, IsStruct>[number]] extends [never]
    ? P
    : { [I in keyof P]: [Problems<P, IsStruct>[I]] extends [never] ? P[I] : Problems<P, IsStruct>[I] };
