// What must hold for every schema when a file is edited, or read and written piece by piece.
import * as b from '@bitloom/core';
import { deepStrictEqual, equal } from 'node:assert';
import { assertKept, limits, outcome } from './properties';
import type { Random } from './random';

type Schema = b.Schema<unknown>;

const isBranch = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** The value with one place taken from another, or with an item more or less. */
function edited(random: Random, value: unknown, other: unknown): unknown {
  if (!isBranch(value) || !isBranch(other) || random.chance(0.1)) return other;
  if (Array.isArray(value) && Array.isArray(other) && random.chance(0.4))
    return value.toSpliced(
      random.below(value.length + 1),
      random.below(2),
      ...(other.slice(0, random.below(2)) as unknown[]),
    );
  const keys = Object.keys(value).filter((key) => Object.hasOwn(other, key));
  if (keys.length === 0) return other;
  const chosen = random.pick(keys);
  const entries = Object.entries(value).map(
    ([key, item]) => [key, key === chosen ? edited(random, item, other[key]) : item] as const,
  );
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** The same, in objects that do not pass for the decoded ones, so that `patch` has to go through all of it. */
function disguised(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(disguised);
  return isBranch(value)
    ? Object.fromEntries([...Object.entries(value).map(([key, item]) => [key, disguised(item)]), ['~other', 0]])
    : value;
}

/** `decoded` has to be what `encode` would have made of the value, but for what follows from the layout. */
function assertEdited(decoded: unknown, fresh: unknown, given: unknown): void {
  if (!isBranch(given) || !isBranch(fresh)) {
    // Encoding may change the bits of a NaN.
    if (ArrayBuffer.isView(fresh)) deepStrictEqual([...(decoded as Float32Array)], [...(fresh as Float32Array)]);
    else if (fresh instanceof Map)
      assertEdited([...(decoded as typeof fresh)], [...fresh], [...(given as typeof fresh)]);
    else if (Object.is(fresh, given) || typeof given === 'object') assertKept(decoded, fresh);
    return;
  }
  if (Array.isArray(fresh)) equal((decoded as unknown[]).length, fresh.length);
  for (const key of Object.keys(given)) {
    const at = (object: unknown): unknown => Object.getOwnPropertyDescriptor(object, key)?.value;
    if (Object.hasOwn(fresh, key) && !/^d\d/.test(key)) assertEdited(at(decoded), at(fresh), at(given));
  }
}

export function checkPatching(
  random: Random,
  schema: Schema,
  bytes: Uint8Array,
  make: () => unknown,
  counts: { edits: number; patched: number },
) {
  const decoded = schema.safeDecode(bytes, limits);
  if (!decoded.ok) return;
  deepStrictEqual(b.patch(schema, bytes, decoded.value, limits), Uint8Array.from(bytes));
  deepStrictEqual(
    b.patch(schema, bytes, disguised(decoded.value), limits),
    Uint8Array.from(bytes),
    'nothing changes on the long way',
  );

  const value = edited(random, decoded.value, make());
  const fresh = outcome(b.EncodeError, () => schema.encode(value)).result;
  const patched = outcome(b.EncodeError, () => b.patch(schema, bytes, value, limits)).result;
  if (fresh === undefined) return;
  counts.edits++;
  if (patched === undefined) return;
  counts.patched++;
  assertEdited(schema.decode(patched, limits), schema.decode(fresh, limits), value);
}

export async function checkLargeFiles(random: Random, schema: Schema, bytes: Uint8Array, loadsItself: boolean) {
  const expected = outcome(b.DecodeError, () => schema.decode(bytes, limits));
  // A schema that loads its own deferred regions needs their bytes at once.
  const isLate = random.chance(0.7) && !loadsItself;
  const read = (offset: number, length: number) => bytes.slice(offset, offset + length);
  const source = {
    size: bytes.length,
    read: isLate ? (...range: [number, number]) => Promise.resolve(read(...range)) : read,
  };
  const found = await b.decodeFrom(schema, source, limits).then(
    (result) => ({ result }),
    (error: unknown) => ({ error: error instanceof b.DecodeError ? error.message : Promise.reject(error as Error) }),
  );
  deepStrictEqual(found, expected);
  const encoded = 'result' in found ? outcome(b.EncodeError, () => schema.encode(found.result)).result : undefined;
  if (encoded === undefined) return;
  const written: number[] = [];
  await b.encodeTo(schema, expected.result, {
    write: (chunk: Uint8Array) => chunk.forEach((byte) => written.push(byte)),
  });
  deepStrictEqual(Uint8Array.from(written), encoded);
}
