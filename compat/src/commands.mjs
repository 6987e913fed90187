import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.mjs';

/** Returns what a program prints. A failure throws with all its output. */
export function run(program, args, cwd, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 600_000,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')}\n${error?.message ?? ''}${stdout ?? ''}${stderr ?? ''}`);
  return stdout.trim();
}

export function npmInstall(folder, ...args) {
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...args], folder);
}

/** The path of a file in this package's node_modules. */
export function toolPath(path) {
  return join(root, 'compat/node_modules', path);
}

const scratchFolders = [];
process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A folder outside the checkout, where none of its node_modules can be found. It lasts as long as the process. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bitloom-')));
  scratchFolders.push(folder);
  return folder;
}
