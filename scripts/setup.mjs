// Installs and builds what one command needs, where it is missing or stale, so that a fresh clone needs only Node and npm.
// Usage: node scripts/setup.mjs [start | test | bench | pack | compat | all]
import { existsSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { libraryFolders, packageFolders, pnpm, root, runOrExit } from './workspace.mjs';

/** The workspace packages that each command needs beside the root and packages/. */
const needs = {
  start: { workspaces: [], builds: ['code'] },
  test: { workspaces: ['type-tests'], builds: ['code', 'types'] },
  bench: { workspaces: ['bench'], builds: ['code', 'types'] },
  pack: { workspaces: [], builds: ['code', 'types'] },
  compat: { workspaces: ['compat'], builds: ['code', 'types'] },
  all: { workspaces: ['type-tests', 'bench', 'compat'], builds: ['code', 'types'] },
};

function newest(paths) {
  return Math.max(
    0,
    ...paths.map((path) => {
      const stats = statSync(path);
      const inside = stats.isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [];
      return Math.max(stats.mtimeMs, newest(inside));
    }),
  );
}

/** Runs one command for those `jobs` that have not succeeded since their `inputs` changed, or have lost an output. */
function step(title, jobs, commandFor) {
  const stampOf = ({ name }) => `node_modules/.bitloom-${name}`;
  const isFresh = (job) =>
    [stampOf(job), ...job.outputs].every((path) => existsSync(path)) && newest(job.inputs) <= newest([stampOf(job)]);
  const stale = jobs.filter((job) => !isFresh(job));
  if (stale.length === 0) return;
  console.error(`${title}…`);
  // A file that is saved while the command runs has to count as newer than the stamp.
  const started = new Date();
  runOrExit(commandFor(stale.map(({ name }) => name)));
  for (const stamp of stale.map(stampOf)) {
    writeFileSync(stamp, '');
    utimesSync(stamp, started, started);
  }
}

const [purpose = 'all'] = process.argv.slice(2);
if (!Object.hasOwn(needs, purpose)) {
  console.error(`Cannot set up for '${purpose}': expected one of ${Object.keys(needs).join(', ')}.`);
  process.exit(1);
}
process.chdir(root);

step(
  'Installing',
  ['packages/cli', ...needs[purpose].workspaces].map((folder) => ({
    name: basename(folder),
    inputs: ['pnpm-lock.yaml'],
    outputs: [`${folder}/node_modules`],
  })),
  () =>
    `${pnpm} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false --filter bitloom ` +
    [...packageFolders, ...needs[purpose].workspaces].map((folder) => `--filter ./${folder}`).join(' '),
);

const built = { code: packageFolders, types: libraryFolders };
step(
  'Building',
  needs[purpose].builds.map((name) => ({
    name,
    inputs: [
      'rollup.config.js',
      'scripts/fold-constants.mjs',
      'scripts/short-names.mjs',
      'tsconfig.base.json',
      'pnpm-lock.yaml',
      ...built[name].flatMap((folder) => [`${folder}/src`, `${folder}/tsconfig.build.json`]),
    ],
    outputs: libraryFolders
      .map((folder) => `${folder}/dist/index.${name === 'code' ? 'js' : 'd.ts'}`)
      .concat('packages/cli/dist'),
  })),
  (names) => `npx rollup -c --failAfterWarnings --environment EMIT:${names.join('+')}`,
);
