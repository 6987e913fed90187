// Real files decode to the values that Kaitai's own JavaScript gives.
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, listShared, readShared, sharedPath } from '../../../../test-support/shared-files';
import { kaitaiParserOf } from '../peer/kaitai.mjs';
import { DESCRIPTIONS, makeSamples } from '../peer/samples.mjs';
import { exportsOf, importFile } from '../support/load';

type Fields = Record<string, unknown>;

/** The paths at which the two differ. Kaitai has codes for labels, and numbers for 64 bits. */
function differences(ours: unknown, theirs: unknown, tables: readonly Fields[], path = ''): string[] {
  if (theirs instanceof Uint8Array) return Buffer.compare(ours as Uint8Array, theirs) === 0 ? [] : [path];
  if (typeof theirs !== 'object' || theirs === null) {
    const isLabel =
      typeof ours === 'string' && typeof theirs === 'number' && tables.some((table) => table[ours] === theirs);
    return isLabel || (typeof ours === 'bigint' ? Number(ours) : ours) === (theirs ?? undefined) ? [] : [path];
  }
  const instances = Array.isArray(theirs) ? ['length'] : Object.getOwnPropertyNames(Object.getPrototypeOf(theirs));
  const names = new Set([...Object.keys(theirs), ...instances, ...Object.keys(ours as Fields)]);
  return [...names]
    .filter((name) => !name.startsWith('_') && name !== 'constructor')
    .flatMap((name) => differences((ours as Fields)[name], (theirs as Fields)[name], tables, `${path}.${name}`));
}

describe.skipIf(!hasSharedFiles)("beside Kaitai's JavaScript", () => {
  const gallery = sharedPath('corpus/kaitai/gallery');
  const samplesOf = hasSharedFiles ? makeSamples() : () => [];
  const suite = listShared('corpus/png').filter((path) => path.endsWith('.png'));

  test.each(DESCRIPTIONS)('%s', async (description) => {
    const path = `${gallery}/${description}.ksy`;
    const [imported, parse] = [importFile(path, gallery), await kaitaiParserOf(path, gallery)];
    const samples = [...samplesOf(description), ...(description === 'image/png' ? suite.map(readShared) : [])];
    expect(samples.length).toBeGreaterThan(0);
    for (const compile of [false, true]) {
      b.configure({ compile });
      const exports = exportsOf(imported);
      const schema = exports[imported.name];
      for (const bytes of samples) {
        const value: unknown = schema.decode(bytes);
        const tables = Object.values(exports) as unknown as Fields[];
        expect(differences(value, parse(bytes), tables)).toEqual([]);
        expect(Buffer.compare(b.patch(schema, bytes, value), bytes)).toBe(0);
        const read = (offset: number, length: number) => bytes.slice(offset, offset + length);
        const fromSource: unknown = await b.decodeFrom(schema, { size: bytes.length, read });
        expect(differences(fromSource, parse(bytes), tables)).toEqual([]);
        // Deflating again gives other lengths.
        const again = schema.encode(value);
        if (description !== 'image/png') expect(Buffer.compare(again, bytes)).toBe(0);
        else expect(differences(value, parse(again), tables).filter((each) => !each.endsWith('.len'))).toEqual([]);
      }
    }
  });
});
