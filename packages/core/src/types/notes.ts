// What a value's type does not tell about the references that may reach into it. Notes rise from a schema through the
// parts and structs around it. Their property is optional, so that a noted type fits wherever a plain one does.

/**
 * `sealed`: the value at the path is not written field by field, so encoding can fill in nothing inside it.
 * `unsure`: the program chose among parts or schemas, and only some have a field at the path.
 * `local`: the field at the path is no property.
 */
export type Note = readonly [kind: 'sealed' | 'unsure' | 'local', path: string];

/**
 * As a parameter, infers the notes of an argument. Unlike `NotesOf` that gives an answer for a type parameter too,
 * which would otherwise leave the whole result unresolved.
 */
export type Noted<Notes extends Note> = { readonly '~notes'?: Notes };

/** To intersect with a schema or a part. Without notes it leaves no trace. */
export type Noting<Notes> = [Notes] extends [never] ? unknown : { readonly '~notes'?: Notes };

/** Marks a schema whose value is not a struct's, though it may be an object. */
export type Sealed = Noting<['sealed', '']>;

export type NotesOf<T> = [T] extends [Noted<infer Notes> & object] ? (Note extends Notes ? never : Notes) : never;

export type PathsOf<Notes, Kind extends Note[0]> = Notes extends readonly [Kind, infer Path extends string]
  ? Path
  : never;

/** The paths that lead into a noted one. */
export type Inside<Paths extends string> = `${Paths}.${string}`;

export type Unsure<Names> = Names extends string ? (string extends Names ? never : ['unsure', Names]) : never;

/** The notes of a schema, as the struct sees them in which it has this name. */
export type NotesUnder<Name extends string, Notes> = Notes extends readonly [infer Kind, infer Path extends string]
  ? string extends Name
    ? never
    : [Kind, Path extends '' ? Name : `${Name}.${Path}`]
  : never;
