import type { BinaryInput } from '../engine/model/binary';
import type { DecodeOptions, EncodeOptions } from '../engine/model/options';
import type { Size } from '../engine/model/size';
import type { DecodeError, Path } from '../errors/errors';
import type { Need, Part } from './part';

/** Anything that takes bytes, such as a checksum or a file stream. */
export interface ByteSink {
  /** Receives the next bytes. What it returns is ignored. */
  write(bytes: Uint8Array): unknown;
}

/** What `safeDecode` returns; test `ok` to narrow it. */
export type DecodeResult<Value> = { ok: true; value: Value } | { ok: false; error: DecodeError };

export type StandardSchemaProps<Value> = {
  readonly version: 1;
  readonly vendor: 'bitloom';
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Value; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };
  readonly types?: { readonly input: BinaryInput; readonly output: Value } | undefined;
};

/** `Argument`, unless a reference is still open: then a message, which no argument fits. */
export type IfComplete<Needs extends Need, Argument> = [Needs] extends [never] ? Argument : Unmet<Needs>;

type Unmet<N extends Need> = N extends { role: 'fault'; field: `~${infer Message}` }
  ? Message
  : N extends { role: 'item' }
    ? 'index and previous() must be inside an array'
    : N extends { role: 'source' }
      ? `No field is named '${N['field']}'`
      : `No earlier field is named '${N['field']}'`;

/**
 * A format for one value, with its decoder and its encoder. `Out` is what it decodes to, `In` what it encodes, and
 * `Needs` the fields that it expects of a struct around it.
 */
export interface Schema<Out, In = Out, Needs extends Need = never> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~types': { readonly output: Out; readonly input: (value: In) => void; readonly needs: Needs };
  /** Standard Schema v1, from bytes to the value. */
  readonly '~standard': StandardSchemaProps<Out>;
  /** The bounds of the encoded length, known without a value. */
  readonly size: Size;
  /** Reads one value that fills the input, or throws a `DecodeError`. */
  decode(input: IfComplete<Needs, BinaryInput>, options?: DecodeOptions): Out;
  /** Reads one value from the start of the input, and tells where it ended. */
  decodePrefix(input: IfComplete<Needs, BinaryInput>, options?: DecodeOptions): { value: Out; bytesRead: number };
  /** As `decode`, but returns the `DecodeError` in place of throwing it. */
  safeDecode(input: IfComplete<Needs, BinaryInput>, options?: DecodeOptions): DecodeResult<Out>;
  /** Returns the value's bytes in a buffer of their own, with lengths and checksums computed. */
  encode(value: IfComplete<Needs, In>, options?: EncodeOptions): Uint8Array<ArrayBuffer>;
  /** Writes the bytes into `target` and returns their count. On failure the target is untouched. */
  encodeInto(value: IfComplete<Needs, In>, target: BinaryInput, offset?: number, options?: EncodeOptions): number;
  /** Sends the bytes to a sink, such as a checksum. On failure the sink gets nothing. */
  write(value: IfComplete<Needs, In>, sink: ByteSink, options?: EncodeOptions): void;
  /** The length that `encode` would return. It fails where `encode` would. */
  sizeOf(value: IfComplete<Needs, In>, options?: EncodeOptions): number;
  /**
   * Whether two values agree in every field of this schema. Other properties do not count, and a length or checksum
   * that is left out is absent, not computed.
   */
  equals(x: IfComplete<Needs, In>, y: IfComplete<Needs, In>): boolean;
  /** -1, 0 or 1, field by field in declared order. An absent field sorts first. */
  compare(x: IfComplete<Needs, In>, y: IfComplete<Needs, In>): number;
}

/** A schema for an object. It encodes any object that has its fields, class instances included. */
export interface StructSchema<Out, In = Out, Needs extends Need = never> extends Schema<Out, In, Needs> {
  /** Decodes, then assigns this schema's fields to `target` and removes its absent ones. A failure changes nothing. */
  decodeInto<Target extends object>(
    target: Target,
    input: IfComplete<Needs, BinaryInput>,
    options?: DecodeOptions,
  ): Target & Out;
}

/** Fields that are flattened into a struct when used as a part, and are an object when used as a schema. */
export type Group<Out, In, Needs extends Need, AsSchema> = Part<Out, In, Needs> & AsSchema;

/** An integer or a float of fixed size. `Elements` is the typed array that holds many of them. */
export interface NumberSchema<Value extends number | bigint, Elements> extends Schema<Value> {
  /** Carries the static type for `typedArray`; nothing is there at run time. */
  readonly '~elements': Elements;
  /** Carries the static type for `value`; nothing is there at run time. */
  readonly '~value': (value: Value) => Value;
}

/** The constraint for a type parameter that takes any schema. */
export interface AnySchema<Out = unknown, Needs extends Need = Need> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~types': { readonly output: Out; readonly input: (value: never) => void; readonly needs: Needs };
}

/**
 * The type that a schema decodes to.
 * @example
 * type Point = Infer<typeof Point>; // { x: number; y: number }
 */
export type Infer<S extends AnySchema> = S['~types']['output'];

/** The type that a schema encodes: as `Infer`, with lengths, checksums and constants optional. */
export type Input<S extends AnySchema> = S extends { readonly '~types': { readonly input: (value: infer In) => void } }
  ? In
  : never;

/** The fields that a schema or a length expects of a struct around it. A generic combinator passes them on. */
export type NeedsOf<S> = S extends AnySchema
  ? S['~types']['needs']
  : S extends string
    ? NeedFor<S, 'length', number | bigint>
    : S extends { readonly '~length': { readonly needs: infer Needs extends Need } }
      ? string extends Needs['field']
        ? never
        : Needs
      : never;

/** A name that is no literal cannot be checked before run time. */
export type NeedFor<Field extends string, Role extends Need['role'], Accepts> = Field extends unknown
  ? string extends Field
    ? never
    : Need<Field, Role, Accepts>
  : never;

/** What a test that runs in both directions is given: a decoded value, or one that is about to be encoded. */
export type Tested<S extends AnySchema> =
  Infer<S> extends Input<S> ? Exclude<Input<S>, undefined> : Infer<S> | Input<S>;
