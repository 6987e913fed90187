import { deepStrictEqual } from 'node:assert';

/** The same bytes as a `Uint8Array` and as a `Buffer`. A library that only takes a `Buffer` gets two of those. */
export function inputsOf(bytes, { needsBuffer }) {
  return [needsBuffer ? Buffer.from(bytes) : new Uint8Array(bytes), Buffer.from(bytes)];
}

/** Checks that a contestant turns `bytes` into `value` and back, as far as it can do either. */
export function assertAgrees(contestant, { value, bytes }) {
  const { name, codec } = contestant;
  try {
    for (const input of codec.decode ? inputsOf(bytes, contestant) : []) {
      const result = codec.decode(input);
      deepStrictEqual(codec.tidy ? codec.tidy(result) : result, value);
    }
    if (codec.encode) deepStrictEqual(new Uint8Array(codec.encode(value)), bytes);
  } catch (cause) {
    throw new Error(`${name} gives a wrong result`, { cause });
  }
}
