// The parts that add one field. Each distributes over the name, since a union of names stands for one of them.
import type { Note, NotesOf, NotesUnder, Noting, Unsure } from './notes';
import type { NoFields, Part } from './part';
import type { AnySchema, Infer, Input, NeedFor } from './schema';

/**
 * One type serves both directions where it can, which halves the compiler's work. The condition always holds, and
 * keeps this name out of the editor.
 */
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

/** Most fields are numbers of fixed size, which have neither needs nor notes and so take a short cut. */
export type FieldOf<Name extends string, S extends AnySchema> = Name extends unknown
  ? '~elements' extends keyof S
    ? Part<{ [Key in Name]: Infer<S> }>
    : Part<OneField<Name, Infer<S>>, InputField<Name, Input<S>>, S['~types']['needs']> &
        Noting<NotesUnder<Name, SchemaNotes<S>>>
  : never;

export type OptionalValueOf<Name extends string, S extends AnySchema, Notes extends Note> = Name extends unknown
  ? Part<{ [Key in Name]?: Infer<S> }, { [Key in Name]?: Input<S> }, S['~types']['needs']> &
      Noting<NotesUnder<Name, Notes>>
  : never;

export type IfValidOf<Name extends string, S extends AnySchema, Notes extends Note> = Name extends unknown
  ? Part<{ [Key in Name]?: Infer<S> }, { [Key in Name]?: Input<S> }> & Noting<NotesUnder<Name, Notes>>
  : never;

export type ChecksumOf<Name extends string, Sum, Bounds extends string> = Name extends unknown
  ? Part<{ [Key in Name]: Sum }, { [Key in Name]?: Sum }, NeedFor<Bounds, 'range', unknown>>
  : never;

type CountOf<Name extends string> = Name extends unknown
  ? Part<{ [Key in Name]: number }, { [Key in Name]?: number }>
  : never;

export type ShortfallOf<Name extends string> = [Name] extends [never] ? Part<NoFields> : CountOf<Name>;
