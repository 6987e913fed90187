// The parts of a struct as one union. A recursion over their tuple would cost quadratic work.
import type { AnyPart, Parts } from './part';

export interface Entry<Index = unknown, P extends AnyPart = AnyPart> {
  readonly index: Index;
  readonly part: P;
}

/** `Among` keeps it apart from an older entry of the same part at the same index. */
interface EntryAmong<Index, P, Names extends PropertyKey, Among> {
  readonly index: Index;
  readonly part: P;
  readonly among?: Among;
  /** Inferring a parameter from a union of functions intersects their parameters. */
  (part: P, indexes: { [Name in Names]: Index }): void;
}

type ByIndex = Record<PropertyKey, AnyPart>;

/** Passes for `ByIndex` while `P` is a type parameter. A tuple stays as it is, which is cheaper to look into. */
type Indexable<P extends Parts> = P extends unknown ? (Parts extends P ? P & ByIndex : P) : never;

/** If `List` were known for an array, the compiler would prove of each index that it is a number. */
type Listed<List, P extends ByIndex> = { [I in keyof List]: EntryAmong<I, P[I], P[I]['~part']['names'], P> };

export type EntryList<P extends Parts> = Listed<P, Indexable<P>>;

/** A union lists its members by age. These are made in the order of the parts, and so the editor shows the fields. */
export type InOrder<P extends Parts> = EntryList<P>[number];

/** The intersection of the parts, which is a union if one of them is. */
export type AllParts<Entries> = [Entries] extends [(part: infer All, indexes: never) => void] ? All : never;

/** For each name the index of its part, or `never` as a whole if two parts share a name. */
export type UniqueIndexes<Entries> = [Entries] extends [(part: never, indexes: infer All) => void] ? All : never;
