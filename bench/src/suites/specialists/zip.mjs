import { deepStrictEqual } from 'node:assert';
import { unzipSync, zipSync } from 'fflate';
import { ZipDirectory } from '../../../../packages/formats/dist/zip.js';

/** fflate lists a directory through a filter that lets no entry be extracted. */
function listWithFflate(bytes) {
  const entries = [];
  unzipSync(bytes, { filter: (entry) => entries.push(entry) < 0 });
  return entries;
}

export default {
  work: 'ZIP directory of 1,000 entries, decode',
  prepare() {
    const files = Array.from({ length: 1000 }, (_, i) => [
      `project/src/folder${i % 37}/module-${i}.ts`,
      Buffer.from(`export const value = ${i};\n`.repeat(1 + (i % 9))),
    ]);
    const bytes = zipSync(Object.fromEntries(files));
    deepStrictEqual(
      ZipDirectory.decode(bytes).entries.map(({ name, size, compressedSize }) => [name, size, compressedSize]),
      listWithFflate(bytes).map(({ name, originalSize, size }) => [name, originalSize, size]),
    );
    return { bitloom: () => ZipDirectory.decode(bytes), fflate: () => listWithFflate(bytes) };
  },
};
