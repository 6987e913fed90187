// A part may be one of several, as in `c ? x : y`, and a spread array may hold any of its parts or none. Each becomes
// a single part here, so that joining can take every part that it sees for present.
import type { TagMarker } from './cases';
import type { AllParts, InOrder } from './entries';
import type { NotesOf, Noting, Unsure } from './notes';
import type { AnyPart, InputOf, NamesOf, OutputOf, Part, PartNeeds, Parts } from './part';

/** The names that some of these parts lack. */
export type UnsureNames<P extends AnyPart, Names = NamesOf<P>> = P extends unknown
  ? Exclude<Names, NamesOf<P> | TagMarker>
  : never;

type OneOf<P extends AnyPart> = Part<OutputOf<P>, InputOf<P>, PartNeeds<P>> &
  Noting<NotesOf<P> | Unsure<UnsureNames<P>>>;

type ValueAt<Fields, Name> = Fields extends unknown ? Required<Fields>[Name & keyof Fields] : never;

type AnyFields<Fields, Names extends PropertyKey> = string extends Names
  ? { [name: string]: ValueAt<Fields, string> }
  : { [Name in Exclude<Names, TagMarker>]?: ValueAt<Fields, Name> };

type AnyOf<P extends AnyPart> = Part<
  AnyFields<OutputOf<P>, NamesOf<P>>,
  AnyFields<InputOf<P>, NamesOf<P>>,
  PartNeeds<P>
> &
  Noting<NotesOf<P>>;

/** Of a plain `AnyPart` nothing is known that could be merged. */
type Single<P extends AnyPart, Index = '0'> =
  PropertyKey extends NamesOf<P> ? P : number extends Index ? AnyOf<P> : OneOf<P>;

/** A mapped type takes the parts after a spread for spread too, so those are split off first. */
type Singles<P extends Parts, After extends Parts = []> = [number, P] extends [
  P['length'],
  readonly [...infer Before extends Parts, infer Last extends AnyPart],
]
  ? Singles<Before, [Single<Last>, ...After]>
  : [...{ [I in keyof P]: Single<P[I], I> }, ...After];

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they make the compiler test identity */
type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

/** Assignability would not do: the names of intersected parts conflict, which makes them fit any part. */
type IsSingle<T, All = T> = T extends unknown ? Same<T, All> : never;

/** Most structs have no alternatives, and finding that out costs far less than merging them. */
export type Settled<P extends Parts> = number extends P['length']
  ? Singles<P>
  : false extends IsSingle<AllParts<InOrder<P>>>
    ? Singles<P>
    : P;
