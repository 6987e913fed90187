// Compares values for which no schema says how.
import { compareLists, compareScalars, isObject, tagOf } from '../engine';

function entriesOf(value: object): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return value as ArrayLike<unknown>;
  if (/^(Map|Set)$/.test(tagOf(value))) return [...(value as Set<unknown>)];
  if (tagOf(value) === 'Date') return [Number(value)];
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  // An object that hides its state, as a `URL` does, may still tell it.
  const { toJSON } = value as { toJSON?: unknown };
  if (entries.length === 0 && typeof toJSON === 'function') return [toJSON.call(value)];
  return entries.sort(([x], [y]) => compareScalars(x, y));
}

/** By type, then by content. A property without a value counts as absent. */
export function compareAny(x: unknown, y: unknown): number {
  if (x === y) return 0;
  if (x === undefined || y === undefined) return x === undefined ? -1 : 1;
  const order = compareScalars(tagOf(x), tagOf(y));
  if (order !== 0) return order;
  if (isObject(x) && isObject(y)) return compareLists(entriesOf(x), entriesOf(y), compareAny);
  return typeof x === 'symbol' || typeof x === 'function' ? compareScalars(String(x), String(y)) : compareScalars(x, y);
}

export function isSame(x: unknown, y: unknown): boolean {
  return compareAny(x, y) === 0;
}
