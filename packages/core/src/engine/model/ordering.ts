import type { Codec } from './piece';
import type { Scope } from '../plain/scope';

/** Numbers, bigints and booleans. NaN equals itself and sorts last. */
export function compareScalars(x: unknown, y: unknown): number {
  const [left, right] = [x as number, y as number];
  return left < right ? -1 : left > right ? 1 : Number(left !== left) - Number(right !== right);
}

/** Item by item; a prefix sorts first. */
export function compareLists<Item>(
  x: ArrayLike<Item>,
  y: ArrayLike<Item>,
  compare: (x: Item, y: Item, index: number) => number,
): number {
  for (let i = 0; i < x.length && i < y.length; i++) {
    const order = compare(x[i], y[i], i);
    if (order !== 0) return order;
  }
  return Math.sign(x.length - y.length);
}

/** An absent field sorts first. */
export function compareFields(codec: Codec, x: unknown, y: unknown, scope: Scope): number {
  if (x === undefined) x = codec.implied;
  if (y === undefined) y = codec.implied;
  if (x === undefined || y === undefined) return Number(x !== undefined) - Number(y !== undefined);
  return codec.compare(x, y, scope);
}
