// @ts-check
// Compares Bitloom's figures here with those of another checkout. Both are measured now, since machines drift.
import { root } from '../../scripts/workspace.mjs';
import { forkSuite } from './fork-suite.mjs';
import { formatAmount, formatRatio } from './report/verdicts.mjs';

/** @import { Row, SuiteName } from './fork-suite.mjs' */
/** @typedef {Map<string, { amount: number, unit: string }>} Figures */

const TOLERATED_RATIO = 1.1;

/**
 * Adds Bitloom's figures to `best`, where they are new or lower.
 *
 * @param {Figures} best
 * @param {Row[]} rows
 * @returns {void}
 */
function keepBest(best, rows) {
  for (const { work, unit, results } of rows) {
    for (const [name, amount] of Object.entries(results).filter(([name]) => name.startsWith('bitloom'))) {
      const label = name === 'bitloom' ? work : `${work} (${name})`;
      if (amount < (best.get(label)?.amount ?? Infinity)) best.set(label, { amount, unit });
    }
  }
}

/**
 * Prints a line for each figure, and returns the labels of those that are worse here or that only one side has.
 *
 * @param {Figures} here
 * @param {Figures} there
 * @returns {string[]}
 */
function printComparison(here, there) {
  return [...new Set([...here.keys(), ...there.keys()])].filter((label) => {
    const [ours, theirs] = [here.get(label), there.get(label)];
    const amounts = [ours, theirs].map((figure) => (figure ? formatAmount(figure.amount, figure.unit) : 'none'));
    const ratio = ours && theirs ? (ours.amount === theirs.amount ? 1 : ours.amount / theirs.amount) : undefined;
    const cells = [...amounts, ratio === undefined ? '' : formatRatio(ratio)].map((cell) => cell.padStart(15));
    console.log(`${cells.join('')}  ${label}`);
    return ratio === undefined || ratio > TOLERATED_RATIO;
  });
}

/**
 * Runs each suite `runs` times on each side, in turns. The best figure counts. Returns whether every suite ran.
 *
 * @param {string} other The root of the other checkout.
 * @param {{ names: SuiteName[], filter: string, runs: number }} options
 * @returns {Promise<boolean>}
 */
export async function compare(other, { names, filter, runs }) {
  const notable = [];
  let allRan = true;
  for (const name of names) {
    const sides = [root, other].map((checkout) => ({ checkout, best: /** @type {Figures} */ (new Map()) }));
    for (let run = 0; run < runs; run++) {
      for (const { checkout, best } of run % 2 ? sides.toReversed() : sides) {
        const rows = await forkSuite(checkout, name, filter);
        if (rows) keepBest(best, rows);
        else console.error(`\n${name}: the suite failed in ${checkout}.`);
        allRan &&= rows !== undefined;
      }
    }
    console.log(`\n${['here', 'there', 'ratio'].map((cell) => cell.padStart(15)).join('')}  ${name}`);
    notable.push(...printComparison(sides[0].best, sides[1].best).map((label) => `\n  ${name}: ${label}`));
  }
  console.log(`\nOver ${formatRatio(TOLERATED_RATIO)}, or measured on one side only:${notable.join('') || ' none.'}`);
  return allRan;
}
