import { ROOT, type Trail } from '../error.js';
import { DEFAULT_MAX_DEPTH } from '../limits.js';
import { isHugeFloat, isNumberValue, numberText, numericValue } from '../numbers/numeral.js';
import { foldValue, type Reducer } from '../tree/fold.js';
import type { Scalar, Value } from '../tree/value.js';

/** A JSON value as plain JavaScript. An integer that a number cannot hold safely is a `bigint`. */
export type JsValue = null | boolean | string | number | bigint | JsValue[] | { [key: string]: JsValue };

export function makeRecord<T>(keys: readonly string[], values: readonly T[]): Record<string, T> {
  const record: Record<string, T> = {};
  keys.forEach((key, position) => {
    const value = values[position];
    // Assigning an inherited name would run its setter, as for `__proto__`, or fail where prototypes are frozen.
    if (key in record)
      Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
    else record[key] = value;
  });
  return record;
}

function plainScalar(value: Scalar): JsValue {
  return isNumberValue(value) ? numericValue(value) : value;
}

function plainContainer<T>(keys: readonly string[] | undefined, values: T[]): T[] | Record<string, T> {
  return keys ? makeRecord(keys, values) : values;
}

const PLAIN: Reducer<JsValue> = { scalar: plainScalar, container: plainContainer };

export function toJs(value: Value): JsValue {
  return foldValue(value, ROOT, PLAIN);
}

/** For a validator, which may recurse: the default depth holds whatever the document allows. */
export function toShallowJs(value: Value, where: Trail): JsValue {
  return foldValue(value, where, PLAIN, DEFAULT_MAX_DEPTH);
}

/** For `JSON.stringify`, which recurses, refuses a `bigint` and writes an infinity as null. */
export function toStringifiable(value: Value, where: Trail): unknown {
  const { rawJSON = String } = JSON as { rawJSON?: (text: string) => unknown };
  const scalar = (item: Scalar): unknown => {
    if (isNumberValue(item) && isHugeFloat(item)) return rawJSON(numberText(item));
    const plain = plainScalar(item);
    return typeof plain === 'bigint' ? rawJSON(String(plain)) : plain;
  };
  return foldValue(value, where, { scalar, container: plainContainer }, DEFAULT_MAX_DEPTH);
}
