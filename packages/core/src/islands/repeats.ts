import type { Fields, Piece } from '../engine';
import { FieldReference } from '../references/reference';
import { canPatch } from '../references/slot';
import { StructCodec } from '../struct/struct-codec';

function isPacked(fields: Fields | undefined, [first, ...others]: readonly string[]): boolean {
  const field = fields?.get(first);
  if (field?.hiddenEdges) return true;
  return others.length > 0 && field?.codecs.some((codec) => isPacked(codec.fields, others)) === true;
}

/** Whether the plain form of the piece itself may take a second pass over an ordinary value. */
export function mayRepeat(piece: Piece): boolean {
  if (!(piece instanceof StructCodec)) return piece.repeats?.() === true;
  const { fields } = piece;
  const references = piece.met.filter((need) => need instanceof FieldReference);
  const lengths = references.filter(({ role }) => role === 'length');
  return (
    lengths.some((length) => isPacked(fields, length.stepsIn(fields)) || !length.targetsIn(fields).every(canPatch)) ||
    references.some(({ isHardToGuess, path }) => isHardToGuess && lengths.some((length) => length.path === path))
  );
}
