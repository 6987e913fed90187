import { formatPath } from './wording';

/** Field names and item indexes from the outermost value inwards, such as `['chunks', 2, 'crc']`. */
export type Path = readonly (string | number)[];

/** Why bytes could not be decoded. A code keeps its meaning in every release; new ones may be added. */
export type DecodeErrorCode =
  | 'end-of-input'
  | 'trailing-bytes'
  | 'out-of-range'
  | 'invalid-text'
  | 'unknown-tag'
  | 'unexpected-value'
  | 'invalid-value'
  | 'duplicate-key'
  | 'missing-field'
  | 'wrong-type'
  | 'checksum'
  | 'source'
  | 'limit';

/** Why a value could not be encoded. A code keeps its meaning in every release; new ones may be added. */
export type EncodeErrorCode =
  | 'wrong-type'
  | 'missing-field'
  | 'out-of-range'
  | 'invalid-text'
  | 'unknown-tag'
  | 'unexpected-value'
  | 'invalid-value'
  | 'length-mismatch'
  | 'ambiguous'
  | 'target-too-small'
  | 'conflict'
  | 'limit';

/** What is wrong with a schema. A code keeps its meaning in every release; new ones may be added. */
export type SchemaErrorCode = 'invalid-argument' | 'invalid-reference' | 'duplicate-name' | 'invalid-layout';

/**
 * The bytes do not fit the schema.
 * @example
 * u16be.decode(Uint8Array.of(0x01)); // throws "end-of-input at byte 0: expected 2 bytes, found 1"
 */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';

  constructor(
    /** The kind of fault, for programs to test. */
    readonly code: DecodeErrorCode,
    detail: string,
    /** The field that was being read; empty for the outermost value. */
    readonly path: Path,
    /** Where the fault is, in bytes from the start of the whole input or stream. */
    readonly offset: number,
    options?: { cause?: unknown },
  ) {
    super(`${code} at ${path.length > 0 ? `${formatPath(path)}, ` : ''}byte ${offset}: ${detail}`, options);
  }
}

/**
 * The value does not fit the schema. Encoding never wraps, truncates or coerces.
 * @example
 * u8.encode(300); // throws "out-of-range: expected an integer from 0 to 255, found 300"
 */
export class EncodeError extends Error {
  override readonly name = 'EncodeError';

  constructor(
    /** The kind of fault, for programs to test. */
    readonly code: EncodeErrorCode,
    detail: string,
    /** The field that was being written; empty for the outermost value. */
    readonly path: Path,
    options?: { cause?: unknown },
  ) {
    super(`${code}${path.length > 0 ? ` at ${formatPath(path)}` : ''}: ${detail}`, options);
  }
}

/** The schema or an option is wrong, whatever the data. Thrown on definition or, at the latest, on first use. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';

  constructor(
    /** The kind of fault, for programs to test. */
    readonly code: SchemaErrorCode,
    detail: string,
  ) {
    super(`${code}: ${detail}`);
  }
}
