// Runs the fuzz tests for longer than `npm test` does. Usage: npm run fuzz [-- RUNS]
import { spawnSync } from 'node:child_process';
import { root } from './workspace.mjs';

const [runs = process.env.FUZZ_RUNS ?? '200000', ...more] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(runs) || more.length > 0) {
  console.error('Expected one whole number of runs, as in: npm run fuzz -- 50000');
  process.exit(1);
}

const { status } = spawnSync('npx vitest run --project compiled --testTimeout 0 fuzz', {
  cwd: root,
  env: { ...process.env, FUZZ_RUNS: runs },
  shell: true,
  stdio: 'inherit',
});
process.exit(status ?? 1);
