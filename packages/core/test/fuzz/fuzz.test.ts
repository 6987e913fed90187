import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { reads } from '../../src/sources/windows';
import { canCompile, compiledEncode, toHex } from '../support/forms';
import { checkDecoding, checkEncoding, checkRoundTrip, checkStreaming, mutated, spoilt } from './properties';
import { checkLargeFiles, checkPatching } from './files';
import { Random } from './random';
import { schema as randomSchema } from './schemas';
import { show } from './terms';

const runs = Number(process.env.FUZZ_RUNS ?? 500);
const firstSeed = Number(process.env.FUZZ_SEED ?? 0);
const BATCH = 1500;

/** The generator does not know every rule of layout, and leaves the rest to the library. */
function validSchema(random: Random) {
  for (;;) {
    try {
      const generated = randomSchema(random, { depth: 0, inBits: false, isLast: true, earlier: [] });
      const schema = generated.term.built as b.Schema<unknown>;
      b.compile(schema);
      return { ...generated, schema };
    } catch (error) {
      if (!(error instanceof b.SchemaError)) throw error;
    }
  }
}

async function fuzz(
  seed: number,
  counts: { values: number; encoded: number; compiled: number; edits: number; patched: number },
) {
  const random = new Random(seed);
  reads.least = 1 + (seed % 4) ** 3;
  const { schema, term, make } = validSchema(random);
  const seesLayout = /b\.(derived|peek|oneOf|before|area)\(/.test(term.text);
  let subject: unknown;
  try {
    for (let i = 0; i < 3; i++) {
      const value = (subject = make(new Map()));
      const bytes = checkEncoding(
        schema,
        value,
        undefined,
        !seesLayout && !/b\.(converted|computed)\(/.test(term.text),
      );
      counts.values++;
      if (bytes === undefined) continue;
      counts.encoded++;
      if (compiledEncode(schema, value)) counts.compiled++;
      checkRoundTrip(schema, value, bytes);
      await checkLargeFiles(random, schema, bytes, term.text.includes('b.deferred'));
      checkEncoding(schema, (subject = spoilt(random, value)));
      for (const input of [bytes, ...random.times(4, () => mutated(random, bytes))]) {
        subject = toHex(input);
        checkDecoding(schema, input, random.chance(0.6), seesLayout);
        checkPatching(random, schema, input, () => make(new Map()), counts);
        if (random.chance(0.3)) await checkLargeFiles(random, schema, input, term.text.includes('b.deferred'));
      }
      const stream = Uint8Array.from([...bytes, ...bytes, ...mutated(random, bytes)]);
      subject = toHex(stream);
      checkStreaming(random, schema, stream, /b\.(peek|oneOf|before)\(/.test(term.text));
    }
  } catch (cause) {
    // Where one of two checksums stands in a union, only a value shows that they cover each other.
    if (cause instanceof b.SchemaError && cause.message.includes('cover each other')) return;
    throw new Error(`FUZZ_SEED=${seed} FUZZ_RUNS=1 repeats this.\n${term.text}\n${show(subject)}`, { cause });
  }
}

for (let first = firstSeed; first < firstSeed + runs; first += BATCH) {
  const end = Math.min(first + BATCH, firstSeed + runs);
  test(`random schemas hold every property, seeds ${first} to ${end - 1}`, { timeout: 600_000 }, async () => {
    const counts = { values: 0, encoded: 0, compiled: 0, edits: 0, patched: 0 };
    for (let seed = first; seed < end; seed++) await fuzz(seed, counts);
    if (end - first < BATCH) return;
    // The properties would hold for nothing if most values were refused, or if generated code never ran.
    expect(counts.encoded / counts.values).toBeGreaterThan(0.7);
    expect(counts.patched / counts.edits).toBeGreaterThan(0.6);
    if (canCompile) expect(counts.compiled / counts.encoded).toBeGreaterThan(0.6);
  });
}
