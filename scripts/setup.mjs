// Installs and builds whatever is missing or stale, so that a fresh clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Runs `command` unless it has succeeded since the last change to `inputs` and its `outputs` are still there. */
function step({ name, command, inputs, outputs }) {
  const stamp = `node_modules/.bitloom-${name}`;
  const fresh = [stamp, ...outputs].every((path) => existsSync(path)) && newest(inputs) <= newest([stamp]);
  if (fresh) return;
  console.error(`Setting up: ${name}…`);
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nSet-up failed: ${command}`);
    process.exit(1);
  }
  writeFileSync(stamp, '');
}

function newest(paths) {
  return Math.max(
    0,
    ...paths.map((path) => {
      const stats = statSync(path);
      return stats.isDirectory() ? newest(readdirSync(path).map((name) => join(path, name))) : stats.mtimeMs;
    }),
  );
}

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const built = [...readdirSync('packages').map((name) => `packages/${name}`), 'examples'];

step({
  name: 'install',
  command: `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`,
  inputs: ['pnpm-lock.yaml'],
  outputs: [],
});
step({
  name: 'build',
  command: 'npx rollup -c --silent --failAfterWarnings',
  inputs: ['rollup.config.js', 'tsconfig.base.json', 'pnpm-lock.yaml', ...built.map((folder) => `${folder}/src`)],
  outputs: built.map((folder) => `${folder}/dist/index.js`),
});
