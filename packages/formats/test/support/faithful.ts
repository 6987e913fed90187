import * as b from '@bitloom/core';
import { expect } from 'vitest';
import { toHex } from '../../../../test-support/hex';
import { flipBit } from './checks';

/** Decodes, and checks that `patch` gives the same bytes. So must `encode`, unless it is known to write `encoded`. */
export function faithful<Out extends In, In>(schema: b.Schema<Out, In>, bytes: Uint8Array, encoded = bytes): Out {
  const value = schema.decode(bytes);
  expect(toHex(schema.encode(value))).toBe(toHex(encoded));
  expect(toHex(b.patch(schema, bytes, value))).toBe(toHex(bytes));
  return value;
}

/** The records of bytes that arrive three at a time. */
export async function streamed<Out>(
  schema: b.Schema<Out, never> | b.HeadedRecords<Out>,
  bytes: Uint8Array,
): Promise<Out[]> {
  const chunks = Array.from({ length: Math.ceil(bytes.length / 3) }, (_, i) => bytes.subarray(3 * i, 3 * i + 3));
  const records: Out[] = [];
  for await (const record of b.decodeStream(schema, chunks)) records.push(record);
  return records;
}

/** With a flipped bit in any byte, a file is refused with a `DecodeError`, or it opens and loses nothing. */
export function expectToSurviveDamage<Out extends In, In>(schema: b.Schema<Out, In>, bytes: Uint8Array): void {
  for (const index of bytes.keys()) {
    const damaged = flipBit(bytes, index, index % 8);
    const result = schema.safeDecode(damaged);
    if (!result.ok) continue;
    expect(toHex(b.patch(schema, damaged, result.value))).toBe(toHex(damaged));
    expect(schema.safeDecode(schema.encode(result.value)).ok).toBe(true);
  }
}
