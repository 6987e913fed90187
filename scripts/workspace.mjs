// What the scripts know about the repository.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The published packages, each after those that it imports. */
export const packageNames = ['bitstream', 'core', 'json'];
export const packageFolders = packageNames.map((name) => `packages/${name}`);

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
}

/** The command for the pinned pnpm, which need not be installed. */
export const pnpm = `npx --yes ${manifestOf('.').packageManager}`;

/** Runs a command line in the root. Its output is shown only if it fails, which ends the process. */
export function runOrExit(command) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nThis command failed: ${command}`);
  process.exit(1);
}
