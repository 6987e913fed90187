import type { Trail } from '../error.js';
import { DEFAULT_MAX_DEPTH } from '../limits.js';
import { isHugeFloat, isNumberValue, numberText } from '../numbers/numeral.js';
import { foldValue, type Reducer } from '../tree/fold.js';
import type { Scalar, Value } from '../tree/value.js';
import { makeRecord } from './record.js';
import { plainScalar, type JsValue } from './to-js.js';

function plainContainer<T>(keys: readonly string[] | undefined, values: T[]): T[] | Record<string, T> {
  return keys ? makeRecord(keys, values) : values;
}

const PLAIN: Reducer<JsValue> = { scalar: plainScalar, container: plainContainer };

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
