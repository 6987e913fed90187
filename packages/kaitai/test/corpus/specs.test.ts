// Kaitai Struct's own test suite.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as b from '@bitloom/core';
import { DescriptionError } from '@bitloom/kaitai';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { hasSharedFiles, listShared, readShared, sharedPath } from '../../../../test-support/shared-files';
import { evaluate, isAsExpected } from '../support/asserts';
import { importFile, type Loaded, run } from '../support/load';
import { typeErrorsOf } from '../support/type-check';

interface Spec {
  readonly id: string;
  readonly data: string;
  readonly exception?: unknown;
  readonly asserts?: readonly { actual: string; expected?: string; exception?: unknown }[];
}

const importFormat = (path: string) => importFile(sharedPath(path), sharedPath('corpus/kaitai/formats/ks_path'));

function failuresOf(schema: Loaded, bytes: Uint8Array, { exception, asserts = [] }: Spec): string[] {
  const result = schema.safeDecode(bytes);
  if (!result.ok || exception) return result.ok ? ['it decodes'] : exception ? [] : [result.error.message];
  return asserts.flatMap(({ actual, expected = 'null', exception: thrown }) => {
    try {
      const found = evaluate(actual, result.value);
      return !thrown && isAsExpected(found, evaluate(expected, result.value)) ? [] : `${actual} is ${inspect(found)}`;
    } catch (error) {
      return thrown && error instanceof b.DecodeError ? [] : `${actual}: ${String(error)}`;
    }
  });
}

/** The process that the suite expects of each language: it adds a key to every byte. */
function myCustomFx(key: number, isAdded: boolean): b.Conversion {
  const by = (amount: number) => (bytes: Uint8Array) => bytes.map((byte) => byte + amount);
  return { decode: by(isAdded ? key : -key), encode: by(isAdded ? -key : key) };
}

const SUPPLIED = { './my_custom_fx.js': { myCustomFx } };

/** What does not hold, and why. A test fails too if one of these starts to. */
const FAILING: Readonly<Record<string, string>> = {
  instance_io_user_earlier: 'one assert reads _io of a decoded value',
};
const NOT_ENCODING: Readonly<Record<string, string>> = {
  debug_array_user_current_excluded: 'a size depends on the length of the array so far',
  instance_io_user_earlier: 'a field depends on the stream of a positioned instance',
  io_local_var: 'a field depends on the stream of a positioned instance',
  str_eos_pad_term_equal: 'padding goes to the end of a stream, whose size the text does not know',
};

describe.skipIf(!hasSharedFiles)('the specs', () => {
  const counts = { specs: 0, passing: 0, decoding: 0, encoding: 0 };
  afterAll(() => console.info(counts));

  test.each(listShared('corpus/kaitai/specs'))('%s', (path) => {
    const spec = parse(readFileSync(sharedPath(path), 'utf8'), { schema: 'failsafe' }) as Spec;
    const bytes = readShared(`corpus/kaitai/data/${spec.data}`);
    counts.specs++;
    const imported = importFormat(`corpus/kaitai/formats/${spec.id}.ksy`);
    const results = [false, true].map((compile) => {
      b.configure({ compile });
      const schema = run(imported, SUPPLIED);
      const [failures, result] = [failuresOf(schema, bytes, spec), schema.safeDecode(bytes)];
      if (!result.ok) return { failures };
      expect(b.patch(schema, bytes, result.value)).toEqual(bytes);
      expect(b.inspect(schema, bytes).ok).toBe(true);
      try {
        const again = schema.encode(result.value);
        const isSame = isDeepStrictEqual(schema.decode(again), result.value);
        return {
          failures,
          value: result.value as unknown,
          encodes: isSame && isDeepStrictEqual(failuresOf(schema, again, spec), failures),
        };
      } catch (error) {
        if (!(error instanceof b.EncodeError)) throw error;
        return { failures, value: result.value as unknown, encodes: error.message };
      }
    });
    expect(results[1]).toEqual(results[0]);
    const [{ failures, encodes }] = results;
    counts.passing += Number(failures.length === 0);
    counts.decoding += Number(encodes !== undefined);
    counts.encoding += Number(encodes === true);
    if (spec.id in FAILING) expect(failures).not.toEqual([]);
    else expect(failures).toEqual([]);
    if (spec.id in NOT_ENCODING) expect(encodes).not.toBe(true);
    else expect(encodes ?? true).toBe(true);
  });

  test('their modules pass the compiler', () => {
    const paths = listShared('corpus/kaitai/formats').filter((path) => path.endsWith('.ksy'));
    const modules = new Map(paths.map(importFormat).map(({ id, source }) => [id, source]));
    modules.set(
      'my_custom_fx',
      `export declare function myCustomFx(...args: unknown[]): import('@bitloom/core').Conversion;`,
    );
    expect(typeErrorsOf(modules)).toEqual([]);
  });
});

/** Kaitai's compiler accepts these too: with a warning about style, or because only others import them. */
const SOUND = /^(style_bad_|encoding_meta_warnings|params_def_\w+_imported)/;

describe.skipIf(!hasSharedFiles)('the invalid descriptions', () => {
  test.each(listShared('corpus/kaitai/invalid'))('%s', (path) => {
    if (SOUND.test(basename(path))) importFormat(path);
    else expect(() => importFormat(path)).toThrow(DescriptionError);
  });
});
