import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

const schemaTests = [
  'packages/core/test/**/*.test.ts',
  'packages/json/test/schema*.test.ts',
  'packages/formats/test/**/*.test.ts',
  'packages/kaitai/test/schema*.test.ts',
];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@bitloom\/(\w+)\/([\w-]+)$/, replacement: source('$1/src/$2') },
      { find: /^@bitloom\/(\w+)$/, replacement: source('$1/src/index') },
    ],
  },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'bitstream', include: ['packages/bitstream/test/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'json', include: ['packages/json/test/**/*.test.ts'], exclude: schemaTests },
      },
      { extends: true, test: { name: 'compiled', include: schemaTests, setupFiles: ['test-support/no-fallback.ts'] } },
      {
        extends: true,
        test: { name: 'plain', include: schemaTests, execArgv: ['--disallow-code-generation-from-strings'] },
      },
      {
        extends: true,
        test: { name: 'kaitai', include: ['packages/kaitai/test/*.test.ts'], exclude: schemaTests },
      },
      { extends: true, test: { name: 'cli', include: ['packages/cli/test/**/*.test.ts'] } },
      // Without the aliases: the manual and the editor are checked against the built packages.
      { test: { name: 'manual', include: ['type-tests/manual/*.test.ts'], testTimeout: 60_000, isolate: false } },
    ],
  },
});
