// @ts-check
// `npm run check:kaitai`: Kaitai Struct's public test suite and gallery, which take too long for `npm test`.
import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

export default defineConfig({
  resolve: base.resolve ?? {},
  test: {
    include: ['packages/kaitai/test/corpus/*.test.ts'],
    testTimeout: 300_000,
    chaiConfig: { truncateThreshold: 0 },
  },
});
