import { SchemaError } from '../errors/errors';
import type { Codec, Piece } from './piece';
import { NEEDS_BITS, NEEDS_STRUCT } from './traits';

export function requireClosed({ needs, traits }: Piece): void {
  if (needs.length > 0) throw needs[0].unknown();
  if (traits & NEEDS_STRUCT)
    throw new SchemaError('invalid-layout', 'a pointer with the base "struct" must be inside one');
}

export function requireWholeBytes({ traits }: Piece): void {
  if (traits & NEEDS_BITS) throw new SchemaError('invalid-layout', 'bits must be inside a bitField()');
}

/** Checks that the codec can be used with nothing around it. */
export function linkOutermost(codec: Codec): void {
  requireClosed(codec);
  codec.linker?.(codec);
  requireWholeBytes(codec);
}
