import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

const schemaTests = [
  'packages/core/test/**/*.test.ts',
  'packages/json/test/schema*.test.ts',
  'packages/kaitai/test/schema*.test.ts',
];
const formatTests = ['packages/formats/test/**/*.test.ts'];
const compiled = { setupFiles: ['test-support/no-fallback.ts'] };
const plain = { execArgv: ['--disallow-code-generation-from-strings'] };

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@bitloom\/(\w+)\/([\w-]+)$/, replacement: source('$1/src/$2') },
      { find: /^@bitloom\/(\w+)$/, replacement: source('$1/src/index') },
    ],
  },
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'bitstream', include: ['packages/bitstream/test/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'json', include: ['packages/json/test/**/*.test.ts'], exclude: schemaTests },
      },
      { extends: true, test: { name: 'compiled', include: schemaTests, ...compiled } },
      { extends: true, test: { name: 'plain', include: schemaTests, ...plain } },
      // These run real tools and take longest, so `npm run check:formats` runs them and `npm test` does not.
      { extends: true, test: { name: 'formats-compiled', include: formatTests, ...compiled } },
      { extends: true, test: { name: 'formats-plain', include: formatTests, ...plain } },
      { extends: true, test: { name: 'kaitai', include: ['packages/kaitai/test/*.test.ts'], exclude: schemaTests } },
      { extends: true, test: { name: 'cli', include: ['packages/cli/test/**/*.test.ts'] } },
      // Without the aliases: the manual and the editor are checked against the built packages.
      { test: { name: 'manual', include: ['type-tests/manual/*.test.ts'], testTimeout: 60_000, isolate: false } },
    ],
  },
});
