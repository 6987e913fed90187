import { SchemaError } from '../../errors/errors';
import type { Codec, Piece } from './piece';
import { NEEDS_BITS, NEEDS_STRUCT } from './traits';

/** Whether it asks nothing of a struct around it. */
export function isClosed({ needs, traits }: Piece): boolean {
  return needs.length === 0 && !(traits & NEEDS_STRUCT);
}

/** `boundary` names the combinator that hides the structs around it. */
export function requireClosed(piece: Piece, boundary?: string): void {
  if (isClosed(piece)) return;
  throw (
    piece.needs.at(0)?.unmet(boundary) ??
    new SchemaError('invalid-layout', 'a pointer with the base "struct" must be inside one')
  );
}

export function requireWholeBytes({ traits }: Piece): void {
  if (traits & NEEDS_BITS) throw new SchemaError('invalid-layout', 'bits must be inside a bitField()');
}

/** Makes the codec ready for use with nothing around it, or throws. */
export function prepareOutermost(codec: Codec): void {
  requireClosed(codec);
  codec.resolver?.(codec);
  requireWholeBytes(codec);
}
