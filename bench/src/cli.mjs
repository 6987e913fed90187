import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { suites } from './catalog.mjs';
import { printRows, printSummary } from './report/terminal.mjs';
import { root, sharedPath } from './shared-folder.mjs';

const USAGE = `Usage: npm run bench -- [SUITE…] [--filter PATTERN | --write]

  SUITE     ${Object.keys(suites).join(', ')}; all by default
  --filter  measures only the rows whose name matches the regular expression
  --write   stores the results in bench/results.json and updates docs/performance.md and its chart`;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = { filter: { type: 'string' }, write: { type: 'boolean' }, help: { type: 'boolean' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values.write && values.filter) throw new Error('--write stores whole suites, so it takes no --filter.');
    const filter = new RegExp(values.filter ?? '').source;
    return { ...values, filter, names: positionals.length > 0 ? positionals : Object.keys(suites) };
  } catch (error) {
    return stop(`${error.message}\n\n${USAGE}`);
  }
}

/** Each suite gets a process of its own, so that what the optimiser learnt in one cannot help or harm the next. */
async function runSuite(name, filter) {
  const child = fork(resolve(import.meta.dirname, 'run-suite.mjs'), [name], {
    execArgv: suites[name].flags ?? [],
    env: { ...process.env, BITLOOM_BENCH_FILTER: filter },
  });
  let rows;
  child.on('message', (message) => (rows = message));
  await once(child, 'close');
  return rows;
}

const { names, filter, write, help } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
if (!existsSync(resolve(root, 'packages/core/dist/index.js'))) stop('The packages are not built: run `npm run setup`.');

const measured = {};
let misses = 0;
for (const name of names) {
  const { needs } = suites[name];
  if (needs && !existsSync(sharedPath(needs))) {
    console.log(`\n${name}: skipped, because ${sharedPath(needs)} is missing (set BITLOOM_CORPUS).`);
    continue;
  }
  const rows = await runSuite(name, filter);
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
  await publish(measured);
}
