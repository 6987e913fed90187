import * as b from '@bitloom/core';
import { expect } from 'vitest';
import { hex, toHex } from '../../../../test-support/hex';
import { thrownBy } from '../../../../test-support/thrown';
import { limitsOf, objectOf } from '../../src/engine';

export { hex, toHex };

/** For arguments that the types rule out, as a caller in plain JavaScript may pass them. */
export const untyped = (value: unknown) => value as never;

/** False in the run that forbids code generation. */
export const canCompile = !process.execArgv.includes('--disallow-code-generation-from-strings');

export function inPlainForm<Result>(run: () => Result): Result {
  b.configure({ compile: false });
  try {
    return run();
  } finally {
    b.configure({ compile: true });
  }
}

/** What generated code makes of the bytes by itself. The public methods would hide its failure behind the plain form. */
export function compiledDecode(schema: b.AnySchema, bytes: Uint8Array, options?: b.DecodeOptions) {
  return objectOf(schema).runner.tryPrefix?.(bytes, limitsOf(options));
}

export function compiledEncode(schema: b.AnySchema, value: unknown, options?: b.EncodeOptions) {
  const writer = objectOf(schema).runner.tryWrite?.(value, limitsOf(options));
  return writer?.bytes.slice(0, writer.index);
}

interface RoundTripOptions<In> {
  /** What to encode, where it may leave out some of the decoded value. */
  input?: In;
  /** `'both'` if the plain form does all the work; `'encode'` if it keeps the books of the generated encoder. */
  plain?: 'encode' | 'both';
}

/** Checks one value against its bytes through every method, and that each shorter input is handled. */
export function roundTrip<Out, In>(
  schema: b.Schema<Out, In>,
  value: NoInfer<Out>,
  digits: string,
  { input = value as unknown as In, plain }: RoundTripOptions<NoInfer<In>> = {},
) {
  const bytes = hex(digits);
  expect(schema.decode(bytes)).toStrictEqual(value);
  expect(toHex(schema.encode(input))).toBe(toHex(bytes));
  expect(toHex(schema.encode(schema.decode(bytes) as unknown as In))).toBe(toHex(bytes));
  expect(schema.decodePrefix(bytes)).toStrictEqual({ value, bytesRead: bytes.length });
  expect(schema.sizeOf(input)).toBe(bytes.length);
  expect(bytes.length).toBeGreaterThanOrEqual(schema.size.min);
  expect(bytes.length).toBeLessThanOrEqual(schema.size.max);
  expect(schema.compare(value as unknown as In, schema.decode(bytes) as unknown as In)).toBe(0);

  // Bytes around a view must not be seen.
  const around = new Uint8Array(bytes.length + 6).fill(0xa5);
  expect(schema.encodeInto(input, around, 3)).toBe(bytes.length);
  expect(toHex(around)).toBe(toHex(hex(`a5a5a5 ${digits} a5a5a5`)));
  expect(schema.decode(around.subarray(3, 3 + bytes.length))).toStrictEqual(value);
  for (let length = 0; length < Math.min(bytes.length, 64); length++) {
    const cut = around.subarray(3, 3 + length);
    const result = schema.safeDecode(cut);
    expect(result).toStrictEqual(inPlainForm(() => schema.safeDecode(cut.slice())));
    if (result.ok) expect(length).toBeGreaterThanOrEqual(schema.size.min);
  }

  if (!canCompile || plain === 'both') return;
  // The public methods above have run these, and test-support/no-fallback.ts has seen to it that none gave up.
  const { decode, encode, tryPrefix, tryWrite } = objectOf(schema).runner.generated;
  expect([decode, encode, tryPrefix, tryWrite].map(Boolean), 'generated functions').toEqual([true, true, true, true]);
}

export function decodeError(schema: b.AnySchema, input: string | Uint8Array, options?: b.DecodeOptions) {
  const bytes = typeof input === 'string' ? hex(input) : input;
  return thrownBy(b.DecodeError, () => objectOf(schema).decode(bytes, options));
}

export function encodeError(schema: b.AnySchema, value: unknown, options?: b.EncodeOptions) {
  return thrownBy(b.EncodeError, () => objectOf(schema).encode(value, options));
}

export function schemaError(run: () => unknown) {
  return thrownBy(b.SchemaError, run);
}
