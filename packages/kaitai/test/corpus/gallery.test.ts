import { readdirSync } from 'node:fs';
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, sharedPath } from '../../../../test-support/shared-files';
import { importFile, run } from '../support/load';
import { typeErrorsOf } from '../support/type-check';

const gallery = sharedPath('corpus/kaitai/gallery');
const paths = hasSharedFiles
  ? readdirSync(gallery, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ksy'))
  : [];
const importEntry = (path: string) => importFile(`${gallery}/${path}`, gallery);

describe.skipIf(!hasSharedFiles)('the gallery', () => {
  test.each(paths)('%s makes a schema, whose two forms agree', (path) => {
    const imported = importEntry(path);
    const inputs = [0, 1].map((byte) => new Uint8Array(3000).fill(byte));
    const [plain, compiled] = [false, true].map((compile) => {
      b.configure({ compile });
      const schema = run(imported);
      return inputs.map((bytes) => schema.safeDecode(bytes));
    });
    expect(compiled).toEqual(plain);
  });

  test('all of it passes the compiler', () => {
    expect(typeErrorsOf(new Map(paths.map(importEntry).map(({ id, source }) => [id, source])))).toEqual([]);
  });
});
