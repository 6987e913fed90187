import * as b from '@bitloom/core';

/**
 * A value that decoding works out with `computed` or `peek`. Encoding takes it as given, or fills it in where it is a
 * length or an offset, so that the stored fields which it came from can be `derived` from it.
 */
export function inferred<Value, Needs extends b.Need>(
  source: b.Schema<Value, undefined, Needs>,
): b.Schema<Value, Value, Needs> {
  return b.transform(source, { decode: (value: Value) => value, encode: () => undefined });
}
