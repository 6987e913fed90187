// Compares values for which no schema says how.
import { agreeInPostponed } from '../postponed/postponement';
import { asBytes, compareLists, compareScalars, DecodeError, isObject, tagOf } from '../engine';
import { LazyValue } from './lazy-value';

function entriesOf(value: object): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return value as ArrayLike<unknown>;
  if (/^(Map|Set)$/.test(tagOf(value))) return [...(value as Set<unknown>)];
  if (tagOf(value) === 'Date') return [Number(value)];
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  // An object that hides its state, as a `URL` does, may still tell it.
  const { toJSON } = value as { toJSON?: unknown };
  if (entries.length === 0 && typeof toJSON === 'function') return [toJSON.call(value) as unknown];
  return entries.sort(([x], [y]) => compareScalars(x, y));
}

function loaded(value: unknown): unknown {
  return value instanceof LazyValue ? value.get() : value;
}

/** By type, then by content. A property without a value counts as absent. */
export function compareAny(x: unknown, y: unknown): number {
  if (x === y) return 0;
  if (x === undefined || y === undefined) return x === undefined ? -1 : 1;
  if (x instanceof LazyValue || y instanceof LazyValue) {
    const isUntouched = x instanceof LazyValue && y instanceof LazyValue && !x.isLoaded && !y.isLoaded;
    return isUntouched && x.isTwin(y) ? 0 : compareAny(loaded(x), loaded(y));
  }
  const order = compareScalars(tagOf(x), tagOf(y));
  if (order !== 0) return order;
  if (isObject(x) && isObject(y)) return compareLists(entriesOf(x), entriesOf(y), compareAny);
  return typeof x === 'symbol' || typeof x === 'function'
    ? compareScalars(String(x), (y as symbol).toString())
    : compareScalars(x, y);
}

export function isSame(x: unknown, y: unknown): boolean {
  return compareAny(x, y) === 0;
}

function areIdentical(x: ArrayLike<unknown>, y: ArrayLike<unknown>): boolean {
  if (x.length !== y.length) return false;
  for (let i = 0; i < x.length; i++) if (!isIdentical(x[i], y[i])) return false;
  return true;
}

/** Whether a value is known to say exactly what a decoded one says. An instance of another class never is. */
export function isIdentical(value: unknown, decoded: unknown): boolean {
  if (!isObject(value) || !isObject(decoded) || value === decoded) return Object.is(value, decoded);
  if (Array.isArray(value)) return Array.isArray(decoded) && areIdentical(value, decoded);
  if (decoded instanceof LazyValue) {
    if (value instanceof LazyValue && !value.isLoaded) return value.isTwin(decoded);
    try {
      return isIdentical(loaded(value), decoded.get());
    } catch (error) {
      if (error instanceof DecodeError) return false;
      throw error;
    }
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) {
    const [names, others] = [Object.keys(value), Object.keys(decoded)];
    return (
      Object.getPrototypeOf(decoded) === Object.prototype &&
      names.length === others.length &&
      names.every((name, i) => name === others[i] && isIdentical(value[name], decoded[name])) &&
      agreeInPostponed(value, decoded, isIdentical)
    );
  }
  if (tagOf(value) !== tagOf(decoded)) return false;
  if (ArrayBuffer.isView(value) && ArrayBuffer.isView(decoded)) {
    const [x, y] = [asBytes(value), asBytes(decoded)] as Uint8Array[];
    if (x.length !== y.length) return false;
    if (x.buffer !== y.buffer || x.byteOffset !== y.byteOffset)
      for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false;
    return true;
  }
  return /^(Map|Set|Date)$/.test(tagOf(value)) && areIdentical(entriesOf(value), entriesOf(decoded));
}
