import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { canCompile } from './forms';

const built = new URL('../../dist/index.js', import.meta.url).href;

/**
 * Runs a module against the built package, as `b`, under a small heap and in the form of this test run.
 * Returns what it printed, as JSON.
 */
export async function inSmallHeap(megabytes: number, source: string, beforeImport = '') {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [
      `--max-old-space-size=${megabytes}`,
      ...(canCompile ? [] : ['--disallow-code-generation-from-strings']),
      '--input-type=module',
      '--eval',
      `${beforeImport}const b = await import(${JSON.stringify(built)});\n${source}`,
    ],
    { timeout: 55_000 },
  );
  return JSON.parse(stdout) as unknown;
}
