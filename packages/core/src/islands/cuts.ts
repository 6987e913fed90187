// A cut is noted in the scope of its struct, so the parts that it concerns have to run in the same form.
import { Codec, type Piece } from '../engine';

/** The parts that may cut a region short, and those that are laid out otherwise after that. */
export const cutters = /* @__PURE__ */ new WeakSet<Piece>();
export const cutHeeders = /* @__PURE__ */ new WeakSet<Piece>();

/** Whether one of these lies in the part and shares its struct. */
export function holdsOneOf(parts: WeakSet<Piece>, part: Piece): boolean {
  return parts.has(part) || part.children.some((child) => !(child instanceof Codec) && holdsOneOf(parts, child));
}
