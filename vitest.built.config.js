// @ts-check
// `npm run check:built`. The build shortens core's property names, which the tests of the source cannot see.
import { defineConfig } from 'vitest/config';
import { builtCore } from './test-support/built-core.ts';

export default defineConfig({
  plugins: [builtCore()],
  test: {
    include: ['packages/core/test/**/*.test.ts'],
    // A wrong name shows at once, so neither sheer size nor many seeds would add anything.
    exclude: ['**/stream-scale.test.ts'],
    env: { FUZZ_RUNS: process.env.FUZZ_RUNS ?? '500' },
    setupFiles: ['test-support/no-fallback.ts'],
    testTimeout: 60_000,
  },
});
