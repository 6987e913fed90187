import * as b from '@bitloom/core';
import { expect } from 'vitest';

/** Decodes, and checks that `patch` with that value changes no byte. */
export function expectUnchangedByPatch<Out extends In, In>(schema: b.Schema<Out, In>, bytes: Uint8Array): Out {
  expect(Buffer.compare(b.patch(schema, bytes, schema.decode(bytes)), bytes)).toBe(0);
  return schema.decode(bytes);
}

export function chunksOf(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
