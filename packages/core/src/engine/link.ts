import { SchemaError } from '../errors/errors';
import type { Codec, Piece } from './piece';
import { LAZY, NEEDS_BITS, NEEDS_STRUCT } from './traits';

/** Resolves the lazy schemas under `root`, and checks what could not be checked without them. */
export function link(root: Piece): void {
  if (!(root.traits & LAZY)) return;
  const pieces = new Set([root]);
  for (const piece of pieces) {
    piece.resolve?.();
    for (const child of piece.children) if (child.traits & LAZY) pieces.add(child);
    if (pieces.size > 100_000) {
      throw new SchemaError(
        'invalid-layout',
        'lazy() makes new schemas without end; return one that is kept in a constant',
      );
    }
  }
  const innermostFirst = [...pieces].reverse();
  while (innermostFirst.filter((piece) => piece.inheritTraits()).length > 0);
  for (const piece of innermostFirst) piece.validate?.();
}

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
  link(codec);
  requireWholeBytes(codec);
}
