/**
 * A `value` is an earlier field that a function is given, and a `source` one that may come later too. An `item` is met
 * by an array, and a `fault` by nothing.
 */
type NeedRole = 'length' | 'condition' | 'tag' | 'range' | 'value' | 'source' | 'item' | 'fault';

/** The use of a field by name, until a struct that has the field meets it. */
export interface Need<Field extends string = string, Role extends NeedRole = NeedRole, Accepts = unknown> {
  /** The name, with dots for a nested field. */
  readonly field: Field;
  /** What the field is used for. */
  readonly role: Role;
  /** The type that the field must have; for a tag, the cases that it must allow. */
  readonly accepts: Accepts;
}

/** Adds fields to the object around it: `Out` when decoding, `In` when encoding. */
export interface Part<Out, In = Out, Needs extends Need = never> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~part': {
    readonly output: (fields: Out) => void;
    readonly input: (fields: In) => void;
    /** Without it a part with fewer fields would be a subtype, and vanish from the type of `c ? x : y`. */
    readonly fields: Out;
    readonly names: Out extends unknown ? keyof Out : never;
    readonly needs: Needs;
  };
}

/** The constraint for a type parameter that takes any part. */
export interface AnyPart {
  /** Carries the static types; nothing is there at run time. */
  readonly '~part': {
    readonly output: (fields: never) => void;
    readonly input: (fields: never) => void;
    readonly names: PropertyKey;
    readonly needs: Need;
  };
}

export type Parts = readonly AnyPart[];

type Taken<Taker> = Taker extends (fields: infer Fields) => void ? Fields & NoFields : never;

// Of a union of parts, each of these gives a union.
export type OutputOf<P extends AnyPart> = Taken<P['~part']['output']>;
export type InputOf<P extends AnyPart> = Taken<P['~part']['input']>;
export type NamesOf<P extends AnyPart> = P['~part']['names'];
export type PartNeeds<P extends AnyPart> = P['~part']['needs'];

/** What a part without fields adds. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the one type that vanishes in an intersection
export type NoFields = {};
