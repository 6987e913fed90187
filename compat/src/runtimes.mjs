// Other runtimes, from their npm packages. They stay out of the lock file, so that only this check downloads them.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall, toolPath } from './commands.mjs';

const noCodeGeneration = ['--disallow-code-generation-from-strings'];

/** `args` run a program; `plainArgs` run it with code generation forbidden, where the runtime can do that. */
export const runtimes = [
  { name: 'node', version: '20.0.0', args: [], plainArgs: noCodeGeneration, requiresEsm: false },
  { name: 'node', version: '20.20.2', args: [], plainArgs: noCodeGeneration, requiresEsm: true },
  { name: 'node', version: '22.23.3', args: [], plainArgs: noCodeGeneration, requiresEsm: true },
  { name: 'node', version: '24.21.0', args: [], plainArgs: noCodeGeneration, requiresEsm: true },
  { name: 'bun', version: '1.5.0', args: ['--no-install'], requiresEsm: true },
  {
    name: 'deno',
    version: '2.9.6',
    args: ['run', '--cached-only', '--allow-read=.'],
    plainArgs: ['run', '--cached-only', '--allow-read=.', `--v8-flags=${noCodeGeneration}`],
    requiresEsm: true,
  },
];

/** Keeps Deno and Bun from calling home. */
export const offline = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Returns the runtime's command, after installing it on first use. */
export function install({ name, version }) {
  const folder = toolPath(`.runtimes/${name}-${version}`);
  const command = join(folder, 'node_modules/.bin', name);
  if (!existsSync(command)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true }));
    npmInstall(folder, `${name}@${version}`);
  }
  return command;
}
