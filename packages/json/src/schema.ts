import { bytes, SchemaError, transform, type Length, type NeedsOf, type Schema } from '@bitloom/core';
import type { ShapeInput } from './convert/shape-input.js';
import type { Shape, ShapeOutput } from './convert/shape.js';
import { Embedding, type JsonSchemaOptions } from './embed/embedding.js';
import { JsonError } from './error.js';

export type { JsonInput } from './convert/shape-input.js';
export type { JsonSchemaOptions };

type OrJson<S> = S extends undefined ? 'json' : S;

/**
 * JSON text inside a binary format. It decodes to a `Json`, which encodes to the bytes it came from until it is edited,
 * or with a `shape` to what `to(shape)` gives. The length counts bytes; a fixed one is filled up with spaces.
 *
 * @example
 * json(u8).decode(Uint8Array.of(0x03, 0x5b, 0x37, 0x5d)); // Json [7]
 * json(u8, ['u16'], { align: 4 }).encode([7]); // 04 5b 37 5d 20
 */
export function json<const L extends Length, const S extends Shape | undefined>(
  length: L,
  // Required here, because an optional parameter would drop `undefined` from a shape that may be missing.
  shape: S,
  options?: JsonSchemaOptions,
): Schema<ShapeOutput<OrJson<S>>, ShapeInput<OrJson<S>>, NeedsOf<L>>;
/** JSON text inside a binary format. Without a shape it decodes to a `Json`. The length counts bytes. */
export function json<const L extends Length, const S extends Shape | undefined = undefined>(
  length: L,
  shape?: S,
  options?: JsonSchemaOptions,
): Schema<ShapeOutput<OrJson<S>>, ShapeInput<OrJson<S>>, NeedsOf<L>>;
export function json<const L extends Length, const S extends Shape | undefined>(
  length: L,
  shape?: S,
  options?: JsonSchemaOptions,
): Schema<ShapeOutput<OrJson<S>>, ShapeInput<OrJson<S>>, NeedsOf<L>> {
  const field = bytes(length);
  const embedding = embeddingFor(length, shape ?? 'json', options);
  return transform(field, {
    decode: (stored) => embedding.decode(stored) as ShapeOutput<OrJson<S>>,
    encode: (value: ShapeInput<OrJson<S>>) => embedding.encode(value),
  });
}

/** A mistake in the arguments is reported as core reports its own. */
function embeddingFor(length: Length, shape: Shape, options: JsonSchemaOptions | undefined): Embedding {
  try {
    return new Embedding(typeof length === 'number' ? length : undefined, shape, options);
  } catch (error) {
    throw error instanceof JsonError ? new SchemaError('invalid-argument', error.message) : error;
  }
}
