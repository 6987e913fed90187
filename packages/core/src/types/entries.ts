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
  readonly join: (part: P, indexes: { [Name in Names]: Index }) => void;
}

export type EntryList<P extends Parts> = { [I in keyof P]: EntryAmong<I, P[I], P[I]['~part']['names'], P> };

/** A union lists its members by age. These are made in the order of the parts, and so the editor shows the fields. */
export type InOrder<P extends Parts> = EntryList<P>[number];

/** The intersection of the parts, which is a union if one of them is. */
export type AllParts<Entries> = [Entries] extends [{ join: (part: infer All, indexes: never) => void }] ? All : never;

/** For each name the index of its part, or `never` as a whole if two parts share a name. */
export type UniqueIndexes<Entries> = [Entries] extends [{ join: (part: never, indexes: infer All) => void }]
  ? All
  : never;
