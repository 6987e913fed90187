import { deepStrictEqual } from 'node:assert';

function outcomeOf(codec, method, input) {
  try {
    return codec[method](input);
  } catch {
    return 'refused';
  }
}

function* places(object, path = '') {
  for (const [key, value] of Object.entries(object)) {
    yield { object, key, path: `${path}/${key}` };
    if (typeof value === 'object' && !ArrayBuffer.isView(value)) yield* places(value, `${path}/${key}`);
  }
}

/**
 * Shows that a hand-written codec is not faster by checking less, nor slower by checking more: it and the schema agree
 * on every truncation, on a flipped bit in each byte, and on wrong values in each field.
 */
export function assertSameChecks(schema, byHand, bytes) {
  const compare = (method, input, change) => {
    try {
      deepStrictEqual(outcomeOf(schema, method, input), outcomeOf(byHand, method, input));
    } catch (cause) {
      throw new Error(`The schema and the hand-written codec disagree on ${change}`, { cause });
    }
  };
  for (let at = 0; at < bytes.length; at++) {
    compare('decode', bytes.slice(0, at), `the first ${at} bytes`);
    compare('decode', bytes.with(at, bytes[at] ^ (1 << (at % 8))), `a flipped bit in byte ${at}`);
  }
  const value = byHand.decode(bytes);
  for (const { object, key, path } of places(value)) {
    const original = object[key];
    for (const wrong of [-1, 1.5, 2 ** 32, '\ud800']) {
      object[key] = wrong;
      compare('encode', value, `${JSON.stringify(wrong)} at ${path}`);
    }
    object[key] = original;
  }
}
