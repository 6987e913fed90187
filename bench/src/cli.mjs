import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasShared, origins, sharedPath } from '../../scripts/shared-folder.mjs';
import { root } from '../../scripts/workspace.mjs';
import { suites } from './catalog.mjs';
import { forkSuite } from './fork-suite.mjs';
import { medianOf } from './median-run.mjs';
import { printRows, printSummary } from './report/terminal.mjs';
import { writeRun } from './run-file.mjs';

const USAGE = `Usage: npm run bench -- [SUITE…] [--filter PATTERN] [--checkout FOLDER] [--runs N] [--json FILE]
       npm run bench -- [SUITE…] --write

  SUITE       ${Object.keys(suites).join(', ')}; all by default
  --filter    measures only the rows whose name matches the regular expression
  --checkout  runs the suites of another checkout that is set up, in place of this one's
  --runs      runs each suite so many times, each in a new process, and gives the median; with --write at least 3
  --json      saves the rows, for bench/src/compare.mjs
  --write     stores the results in bench/results.json and updates docs/performance.md and its chart`;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    filter: { type: 'string' },
    checkout: { type: 'string' },
    runs: { type: 'string' },
    json: { type: 'string' },
    write: { type: 'boolean' },
    help: { type: 'boolean' },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values.write && values.filter) throw new Error('--write stores whole suites, so it takes no --filter.');
    if (values.write && values.checkout) throw new Error("--write stores this checkout's figures, not another's.");
    const runs = Number(values.runs ?? (values.write ? 3 : 1));
    if (!Number.isInteger(runs) || runs < (values.write ? 3 : 1)) throw new Error('--runs is too few, or no number.');
    // npm runs scripts in the root, and notes where it was called from.
    const [checkout, json] = [values.checkout ?? root, values.json].map(
      (path) => path && resolve(process.env.INIT_CWD ?? '.', path),
    );
    if (json && !existsSync(dirname(json))) throw new Error(`There is no folder ${dirname(json)}.`);
    const filter = new RegExp(values.filter ?? '').source;
    return {
      ...values,
      runs,
      checkout,
      json,
      filter,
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

function printLeftOut(name) {
  const { publicFiles } = suites[name];
  console.log(`\n${name}: leaves out the files of ${origins[publicFiles]}.`);
  console.log(`  They are not in ${sharedPath(publicFiles)} (set BITLOOM_CORPUS).`);
  console.log('  Generated documents of like shape stand in, and --write does not store those rows.');
}

const { names, runs, filter, checkout, json, write, help } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
if (!['packages/core/dist/index.js', 'bench/node_modules'].every((path) => existsSync(resolve(checkout, path)))) {
  stop(`${checkout} is not set up: run \`npm run setup\` there.`);
}

const measured = {};
let misses = 0;
for (const name of names) {
  if (lacksPublicFiles(name)) printLeftOut(name);
  const all = [];
  while (all.length < (suites[name].isExact ? 1 : runs)) all.push(await forkSuite(checkout, name, filter));
  if (all.every(Boolean)) {
    const rows = medianOf(all);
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

if (json) writeRun(json, measured);
if (write) {
  const { publish } = await import('./report/publish.mjs');
  await publish(Object.fromEntries(Object.entries(measured).filter(([name]) => !lacksPublicFiles(name))));
}
