import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasShared, origins, sharedPath } from '../../scripts/shared-folder.mjs';
import { root } from '../../scripts/workspace.mjs';
import { suites } from './catalog.mjs';
import { compare } from './compare.mjs';
import { forkSuite } from './fork-suite.mjs';
import { printRows, printSummary } from './report/terminal.mjs';

const USAGE = `Usage: npm run bench -- [SUITE…] [--filter PATTERN] [--against CHECKOUT [--runs N]]
       npm run bench -- [SUITE…] --write

  SUITE      ${Object.keys(suites).join(', ')}; all by default
  --filter   measures only the rows whose name matches the regular expression
  --against  measures another built checkout too, and compares Bitloom's figures
  --runs     how often each side runs each suite, 1 by default; the best figure counts
  --write    stores the results in bench/results.json and updates docs/performance.md and its chart`;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    filter: { type: 'string' },
    against: { type: 'string' },
    runs: { type: 'string' },
    write: { type: 'boolean' },
    help: { type: 'boolean' },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values.write && values.filter) throw new Error('--write stores whole suites, so it takes no --filter.');
    if (values.write && values.against) throw new Error('--write and --against do not go together.');
    if (values.runs !== undefined && !(values.against && /^[1-9]\d*$/.test(values.runs))) {
      throw new Error('--runs takes a whole number, and goes with --against.');
    }
    const filter = new RegExp(values.filter ?? '').source;
    return {
      ...values,
      filter,
      runs: Number(values.runs ?? 1),
      names: positionals.length > 0 ? positionals : Object.keys(suites),
    };
  } catch (error) {
    return stop(`${error.message}\n\n${USAGE}`);
  }
}

function lacksPublicFiles(name) {
  const { publicFiles } = suites[name];
  return publicFiles !== undefined && !hasShared(publicFiles);
}

const { names, filter, against, runs, write, help } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
if (!existsSync(resolve(root, 'packages/core/dist/index.js'))) stop('The packages are not built: run `npm run setup`.');

for (const name of names.filter(lacksPublicFiles)) {
  const { publicFiles } = suites[name];
  console.log(`${name}: ${sharedPath(publicFiles)} is missing (set BITLOOM_CORPUS).`);
  console.log(`  Its files come from ${origins[publicFiles]}.`);
  console.log(
    '  Generated documents of like shape are measured in their place, and --write does not store those rows.',
  );
}

if (against) {
  // npm runs scripts in the root, and notes where it was called from.
  const other = resolve(process.env.INIT_CWD ?? '.', against);
  if (!existsSync(resolve(other, 'bench/node_modules'))) stop(`${other} is not set up: run \`npm run setup\` there.`);
  process.exit((await compare(other, { names, filter, runs })) ? 0 : 1);
}

const measured = {};
let misses = 0;
for (const name of names) {
  const rows = await forkSuite(root, name, filter);
  if (rows) {
    measured[name] = rows;
    misses += printRows(name, rows);
  } else {
    console.error(`\n${name}: the suite failed.`);
    process.exitCode = 1;
  }
}

// Timings vary with the machine, so a miss is reported but is no failure. The exact figures are left to guards.mjs.
if (Object.values(measured).flat().length === 0) console.log('\nNothing was measured.');
else printSummary(misses);

if (write) {
  const { publish } = await import('./report/publish.mjs');
  await publish(Object.fromEntries(Object.entries(measured).filter(([name]) => !lacksPublicFiles(name))));
}
