// @ts-check
import { baselineOf, bestPeerOf } from './report/verdicts.mjs';

/** @typedef {import('./fork-suite.mjs').Row} Row */

/**
 * Joins several runs of one suite. Each row gets the figures of the run in which Bitloom did neither best nor worst
 * beside its rival, and keeps those of all runs for their spread.
 *
 * @param {Row[][]} runs
 * @returns {(Row & { runs: Row['results'][] })[]}
 */
export function medianOf(runs) {
  return runs[0].map((first, i) => {
    const rows = runs.map((each) => each[i]);
    const rival = baselineOf(first) ?? bestPeerOf(first);
    /** @type {(row: Row) => number} */
    const ratioOf = ({ results }) => results.bitloom / (rival === undefined ? 1 : results[rival]);
    return {
      ...rows.toSorted((x, y) => ratioOf(x) - ratioOf(y))[rows.length >> 1],
      runs: rows.map(({ results }) => results),
    };
  });
}
