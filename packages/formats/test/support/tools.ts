import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Whether an independent tool is installed. Where the shared files are required, so are the tools. */
export function hasTool(name: string, args = ['--version']): boolean {
  if (spawnSync(name, args).status === 0) return true;
  if (process.env.BITLOOM_REQUIRE_CORPUS) throw new Error(`${name} is not installed`);
  console.warn(`${name} is not installed: skipping the tests that use it.`);
  return false;
}

/** Returns what the tool printed, and throws if it failed. */
export function runTool(name: string, args: string[], input: Uint8Array = new Uint8Array()): Buffer {
  const { status, stdout, stderr } = spawnSync(name, args, { input });
  if (status !== 0) throw new Error(`${name} failed: ${String(stderr)}`);
  return stdout;
}

/** A folder that lasts as long as the test file. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'bitloom-'));
  afterAll(() => rmSync(path, { recursive: true }));
  const save = (name: string, bytes: Uint8Array) => {
    writeFileSync(join(path, name), bytes);
    return join(path, name);
  };
  return { path, save };
}
