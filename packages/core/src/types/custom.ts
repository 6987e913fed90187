import type { DecodeErrorCode, EncodeErrorCode } from '../errors/errors';
import type { AnySchema, Infer, Input } from './schema';

/** What the `read` of a custom schema takes its data from. Let what these methods throw pass. */
export interface CustomInput {
  /** The next byte. */
  byte(): number;
  /** A view of the next `count` bytes. */
  bytes(count: number): Uint8Array;
  /** The next value of any schema. With a `key` it appears under that name in error paths and in `inspect`. */
  read<S extends AnySchema<unknown, never>>(schema: S, key?: string | number): Infer<S>;
  /** Throws a `DecodeError` at the start of this value, with the code `invalid-value` unless another is given. */
  fail(detail: string, code?: DecodeErrorCode): never;
}

/** What the `write` of a custom schema gives its data to. Let what these methods throw pass. */
export interface CustomOutput {
  /** Adds one byte, from 0 to 255. */
  byte(value: number): void;
  /** Adds a copy of the bytes. */
  bytes(value: Uint8Array): void;
  /** Adds a value of any schema. With a `key` it appears under that name in error paths. */
  write<S extends AnySchema<unknown, never>>(schema: S, value: Input<S>, key?: string | number): void;
  /** Throws an `EncodeError` for this value, with the code `invalid-value` unless another is given. */
  fail(detail: string, code?: EncodeErrorCode): never;
}

/** The argument of `custom`. */
export interface CustomCodec<Out, In = Out> {
  /** Reads one value. */
  readonly read: (input: CustomInput) => Out;
  /** Writes one value. */
  readonly write: (output: CustomOutput, value: In) => void;
  /** The bytes that a value takes, or their bounds. A minimum lets an array refuse an impossible count at once. */
  readonly size?: number | { readonly min?: number | undefined; readonly max?: number | undefined } | undefined;
  /** Orders two values. Without it primitives compare as themselves, and objects by their bytes. */
  readonly compare?: ((x: In, y: In) => number) | undefined;
}
