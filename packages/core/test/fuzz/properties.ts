// What must hold for every schema, value and input.
import * as b from '@bitloom/core';
import { deepStrictEqual, equal, ok } from 'node:assert';
import { vi } from 'vitest';
import { MISS, objectOf, Pass } from '../../src/engine';
import { RecordDecoder } from '../../src/streams/record-decoder';
import { compiledDecode, compiledEncode, inPlainForm } from '../support/forms';
import type { Random } from './random';

type Schema = b.Schema<unknown>;

/** Low enough to keep hostile counts quick. */
export const limits = { maxEmptyItems: 2000 };

/** The result, or the message of an error of the one kind that may come out. */
export function outcome<Result>(
  kind: typeof b.DecodeError | typeof b.EncodeError,
  run: () => Result,
): { result?: Result; error?: string } {
  try {
    return { result: run() };
  } catch (error) {
    if (error instanceof kind) return { error: error.message };
    throw error;
  }
}

/** The inexact numbers that the generator uses, in single and in half precision, and in tenths. */
const ROUNDED = new Map<unknown, number[]>([
  [1.1, [1.100000023841858, 1.099609375]],
  [1.1000000001, [1.100000023841858, 1.099609375, 1.1]],
  [-999.9, [-999.9000244140625, -1000]],
]);

/** Runs `encode`, and tells whether some pass had to be repeated. */
function repeats(encode: () => unknown) {
  const finish = vi.spyOn(Pass.prototype, 'finish');
  encode();
  const isRepeated = finish.mock.results.some(({ type, value }) => type === 'return' && value !== undefined);
  finish.mockRestore();
  return isRepeated;
}

/** Derived and implied fields come back though they were left out. All else comes back as it went in. */
export function assertKept(decoded: unknown, given: unknown): void {
  if (given === undefined || ROUNDED.get(given)?.includes(decoded as number)) return;
  if (given instanceof Set) assertKept([...(decoded as typeof given)], [...given]);
  else if (given instanceof Map) assertKept([...(decoded as typeof given)], [...given]);
  else if (typeof given !== 'object' || given === null || ArrayBuffer.isView(given)) deepStrictEqual(decoded, given);
  else {
    if (Array.isArray(given)) equal((decoded as unknown[]).length, given.length);
    for (const [key, value] of Object.entries(given))
      assertKept(Object.getOwnPropertyDescriptor(decoded, key)?.value, value);
  }
}

/** Returns the bytes, if the value can be encoded. */
export function checkEncoding(schema: Schema, value: unknown, options?: b.EncodeOptions, isSettled = false) {
  const encoded = outcome(b.EncodeError, () => schema.encode(value, options));
  deepStrictEqual(
    encoded,
    inPlainForm(() => outcome(b.EncodeError, () => schema.encode(value, options))),
  );
  const bytes = encoded.result;
  const generated = compiledEncode(schema, value, options);
  if (objectOf(schema).runner.tryWrite) deepStrictEqual(generated, bytes);
  if (bytes === undefined) return undefined;
  ok(
    !isSettled || !b.compile(schema) || !repeats(() => schema.encode(value, options)),
    'compile() foresees a second pass',
  );
  equal(schema.sizeOf(value, options), bytes.length);
  ok(bytes.length >= schema.size.min && bytes.length <= schema.size.max, 'the size is within its bounds');
  return bytes;
}

export function checkRoundTrip(schema: Schema, value: unknown, bytes: Uint8Array) {
  const decoded = schema.decode(bytes);
  assertKept(decoded, value);
  deepStrictEqual(checkEncoding(schema, decoded), bytes);
  deepStrictEqual(checkEncoding(schema, decoded, { checksums: false })?.length, bytes.length);
  equal(schema.compare(decoded, schema.decode(bytes.slice())), 0);
}

export function checkDecoding(schema: Schema, bytes: Uint8Array, checksums: boolean, seesLayout: boolean) {
  const options = { ...limits, checksums };
  const decode = () => outcome(b.DecodeError, () => schema.decode(bytes, options));
  const decoded = decode();
  deepStrictEqual(decoded, inPlainForm(decode));
  const prefix = inPlainForm(() => outcome(b.DecodeError, () => schema.decodePrefix(bytes, options)));
  if (objectOf(schema).runner.tryPrefix) deepStrictEqual(compiledDecode(schema, bytes, options), prefix.result);
  const inspection = b.inspect(schema, bytes, options);
  deepStrictEqual(inspection.ok ? { result: inspection.value } : { error: inspection.error.message }, decoded);
  ok(inspection.toString());
  if (!inspection.ok) return;
  // What decodes, encodes; unless its value depends on a layout that encoding does not keep.
  if (!seesLayout) schema.encode(decoded.result, options);
  const again = checkEncoding(schema, decoded.result, options);
  if (again === undefined) return;
  deepStrictEqual(checkEncoding(schema, schema.decode(again, options), options), again);
}

export function mutated(random: Random, bytes: Uint8Array) {
  const copy = [...bytes];
  const at = random.below(copy.length);
  random.pick<() => unknown>([
    () => (copy.length = at),
    () => (copy[at] ^= 1 << random.below(8)),
    () => (copy[at] = random.pick([0, 1, 2, 0x7f, 0x80, 0xff])),
    () => copy.splice(at, random.below(2), ...random.times(random.below(3), () => random.below(256))),
    () => copy.fill(0xff, at, at + 8),
  ])();
  return Uint8Array.from([7, ...copy, 7]).subarray(1, -1);
}

/** Replaces one value somewhere inside with a wrong one. */
export function spoilt(random: Random, value: unknown): unknown {
  const entries =
    typeof value === 'object' && value !== null && !ArrayBuffer.isView(value) ? Object.entries(value) : [];
  if (entries.length === 0 || random.chance(0.1)) {
    return random.pick([
      undefined,
      null,
      -1,
      1.5,
      -0,
      2 ** 32,
      300,
      NaN,
      '7',
      '',
      '\ud800',
      1n,
      true,
      {},
      [],
      [0],
      new Uint8Array(2),
    ]);
  }
  const entry = random.pick(entries);
  entry[1] = spoilt(random, entry[1]);
  return Array.isArray(value) ? entries.map(([, item]) => item as unknown) : Object.fromEntries(entries);
}

/** Any chunking gives the records, and the error, that decoding one prefix after another gives. */
export function checkStreaming(random: Random, schema: Schema, bytes: Uint8Array, looksAhead: boolean) {
  let decoder: RecordDecoder;
  try {
    decoder = new RecordDecoder(schema, { maxEmptyItems: 20_000 });
  } catch (error) {
    ok(error instanceof b.SchemaError);
    return;
  }
  const expected: { value: unknown; end: number }[] = [];
  let failure: b.DecodeError | undefined;
  let at = 0;
  try {
    while (at < bytes.length) {
      const { value, bytesRead } = schema.decodePrefix(bytes.subarray(at), limits);
      if (bytesRead === 0) return;
      expected.push({ value, end: (at += bytesRead) });
    }
  } catch (error) {
    failure = error as b.DecodeError;
    if (failure.code === 'limit') return;
  }
  const values: unknown[] = [];
  const drain = (hasEnded: boolean) => {
    for (let record; (record = decoder.next(hasEnded)) !== MISS;) values.push(record);
  };
  try {
    const most = random.pick([1, 1, 3, 40]);
    for (let sent = 0; sent < bytes.length;) {
      decoder.push(bytes.subarray(sent, (sent += 1 + random.below(most))));
      drain(false);
      if (!looksAhead)
        equal(values.length, expected.filter(({ end }) => end <= sent).length, 'each record comes with its last byte');
    }
    drain(true);
    equal(failure, undefined);
  } catch (error) {
    if (looksAhead && error instanceof b.DecodeError && error.code === 'limit') return;
    if (!(error instanceof b.DecodeError) || !failure) throw error;
    // A stream cannot know that an announced length will never arrive, but it may know that it is too large.
    if (error.code !== 'limit')
      deepStrictEqual([error.code, error.path, error.offset], [failure.code, failure.path, at + failure.offset]);
  }
  deepStrictEqual(
    values,
    expected.map(({ value }) => value),
  );
}
