// @ts-check
// The file that `--json` writes and compare.mjs reads: the rows of each suite, under its name.
import { readFileSync, writeFileSync } from 'node:fs';

/** @import { Row } from './fork-suite.mjs' */
/** @typedef {Record<string, Row[]>} Run */

/**
 * @param {string} file
 * @param {Run} run
 * @returns {void}
 */
export function writeRun(file, run) {
  writeFileSync(file, `${JSON.stringify(run, undefined, 2)}\n`);
}

/**
 * @param {string} file
 * @returns {Run}
 */
export function readRun(file) {
  const run = JSON.parse(readFileSync(file, 'utf8'));
  const isRun = Object.values(run).every((rows) => Array.isArray(rows) && rows.every((row) => row?.results));
  if (!isRun) throw new Error(`${file} was not written by \`npm run bench -- --json\`.`);
  return run;
}
