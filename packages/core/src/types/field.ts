// The parts that add one field. A union of names stands for one of them. A condition that always holds keeps an
// alias out of the editor.
import type { Note, NotesOf, NotesUnder, Noting, Unsure } from './notes';
import type { Need, NoFields, Part } from './part';
import type { AnySchema, Infer, Input, NeedFor } from './schema';

/** One type serves both directions where it can, which halves the compiler's work. */
type OneField<Name extends string, Value> = unknown extends unknown ? { [Key in Name]: Value } : never;

/** A value that may be left out, as a constant may, makes an optional property. */
type InputField<Name extends string, In> = undefined extends In
  ? unknown extends In
    ? OneField<Name, In>
    : { [Key in Name]?: Exclude<In, undefined> }
  : OneField<Name, In>;

type KeysOf<T> = T extends object ? keyof T : never;

/** The fields that some of these schemas lack. */
type UnsureKeys<S extends AnySchema, All extends AnySchema = S> = S extends unknown
  ? [All] extends [S]
    ? never
    : Exclude<KeysOf<Infer<All>>, KeysOf<Infer<S>>>
  : never;

/** As one conditional type it is worked out once for a schema, and not for each field. */
type SchemaNotes<S extends AnySchema> = [S] extends [unknown] ? NotesOf<S> | Unsure<UnsureKeys<S>> : never;

/** As a parameter, refuses an argument whose type is still a type parameter. With `never` it would be simplified. */
export type Known<T> = T extends unknown ? T : undefined;

/** What can be said of a field whatever its name and schema turn out to be. `FieldOf` would stay unresolved there. */
export type GenericFieldOf<Name extends string, S extends AnySchema> = Part<
  OneField<Name, Infer<S>>,
  InputField<Name, Input<S>>,
  S['~types']['needs']
>;

/**
 * Most fields are numbers of fixed size, so `value` has a cheap signature for them, which refuses a name that is a
 * type parameter. Without `~types` this gives a call in the schema's place nothing to infer from.
 */
export interface FixedNumber {
  readonly '~value': (value: number) => number;
}

export type FieldOf<Name extends string, S extends AnySchema> = Name extends unknown
  ? Part<OneField<Name, Infer<S>>, InputField<Name, Input<S>>, S['~types']['needs']> &
      Noting<NotesUnder<Name, SchemaNotes<S>>>
  : never;

/**
 * The union goes inside the part here. A conditional type around it would leave a struct unresolved while the name is
 * a type parameter, and such a struct cannot be written to a declaration file.
 */
type Present<Name extends string, Value> = { [One in Name]: { [Key in One]: Value } }[Name];
type Optional<Name extends string, Value> = { [One in Name]: { [Key in One]?: Value } }[Name];

export type OptionalFieldOf<
  Name extends string,
  S extends AnySchema,
  Needs extends Need,
  Notes extends Note,
> = unknown extends unknown
  ? Part<Optional<Name, Infer<S>>, Optional<Name, Input<S>>, Needs> & Noting<NotesUnder<Name, Notes>>
  : never;

export type ChecksumOf<Name extends string, Sum, Bounds extends string, Others extends Need> = unknown extends unknown
  ? Part<Present<Name, Sum>, Optional<Name, Sum>, NeedFor<Bounds, 'range', unknown> | Others>
  : never;

export type ShortfallOf<Name extends string> = Part<
  [Name] extends [never] ? NoFields : Present<Name, number>,
  [Name] extends [never] ? NoFields : Optional<Name, number>
>;
