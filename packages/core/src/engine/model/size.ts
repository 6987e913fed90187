/** The least and the most bytes that a value takes. `max` may be `Infinity`; a bit counts as an eighth. */
export interface Size {
  /** No value is encoded in fewer bytes. */
  readonly min: number;
  /** No value is encoded in more bytes. */
  readonly max: number;
}

export function exactly(bytes: number): Size {
  return { min: bytes, max: bytes };
}

export function isFixed(size: Size): boolean {
  return size.min === size.max;
}

export function sum(sizes: readonly Size[]): Size {
  return sizes.reduce((total, { min, max }) => ({ min: total.min + min, max: total.max + max }), exactly(0));
}

export function either(sizes: readonly Size[]): Size {
  return sizes.reduce((x, y) => ({ min: Math.min(x.min, y.min), max: Math.max(x.max, y.max) }));
}

export function times(item: Size, count: Size): Size {
  // None of an unbounded item is 0, where arithmetic says NaN.
  return { min: item.min * count.min, max: item.max * count.max || 0 };
}
