// @ts-check
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { sharedFolder } from '../../scripts/shared-folder.mjs';
import { suites } from './catalog.mjs';

/** @typedef {{ work: string, unit: string, results: Record<string, number> }} Row */
/** @typedef {keyof typeof suites} SuiteName */

/**
 * Runs a suite of a checkout, and returns its rows unless it fails. Each suite gets a process of its own, so that what
 * the optimiser learnt in one cannot help or harm the next.
 *
 * @param {string} checkout
 * @param {SuiteName} name
 * @param {string} filter
 * @returns {Promise<Row[] | undefined>}
 */
export async function forkSuite(checkout, name, filter) {
  const suite = suites[name];
  const child = fork(resolve(checkout, 'bench/src/run-suite.mjs'), [name], {
    cwd: checkout,
    execArgv: 'flags' in suite ? suite.flags : [],
    env: { ...process.env, BITLOOM_BENCH_FILTER: filter, BITLOOM_CORPUS: sharedFolder },
  });
  /** @type {Row[] | undefined} */
  let rows;
  child.on('message', (/** @type {Row[]} */ message) => (rows = message));
  await once(child, 'close');
  return rows;
}
