// What the scripts know about the repository.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The packages that can be imported, each after those that it imports. */
export const libraryNames = ['bitstream', 'core', 'json', 'formats', 'kaitai'];
export const libraryFolders = libraryNames.map((name) => `packages/${name}`);

export const packageNames = [...libraryNames, 'cli'];
export const packageFolders = packageNames.map((name) => `packages/${name}`);

/** A library's entries, as the names of their files in src/ and dist/. With `./*` it exports every file of src/. */
export function entryNamesOf(folder) {
  const { exports } = manifestOf(folder);
  const files =
    './*' in exports
      ? readdirSync(join(root, folder, 'src')).filter((name) => name.endsWith('.ts'))
      : Object.values(exports).flatMap((target) => target.default ?? []);
  return files.map((file) => parse(file).name).sort((x, y) => Number(y === 'index') - Number(x === 'index'));
}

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
