// @ts-check
// Compares Bitloom's figures in runs that `--json` wrote. Fails if one got worse, or is no longer measured.
import { formatAmount, formatRatio } from './report/verdicts.mjs';
import { readRun } from './run-file.mjs';

/** @typedef {{ amount: number, unit: string }} Figure */

const USAGE = 'Usage: node bench/src/compare.mjs OLD.json… --to NEW.json…';
const TOLERATED_RATIO = 1.1;

/**
 * The lowest figure for each label, since noise only ever adds.
 *
 * @param {string[]} files
 * @returns {Map<string, Figure>}
 */
function bestIn(files) {
  const best = new Map();
  for (const [suite, rows] of files.flatMap((file) => Object.entries(readRun(file)))) {
    for (const { work, unit, results } of rows) {
      for (const [name, amount] of Object.entries(results).filter(([name]) => name.startsWith('bitloom'))) {
        const label = `${suite}: ${work}${name === 'bitloom' ? '' : ` (${name})`}`;
        if (amount !== null && amount < (best.get(label)?.amount ?? Infinity)) best.set(label, { amount, unit });
      }
    }
  }
  if (best.size === 0) throw new Error(`There is no figure in ${files.join(', ')}.`);
  return best;
}

/**
 * @param {string[]} args
 * @returns {Map<string, Figure>[]} The old figures and the new ones.
 */
function readSides(args) {
  const split = args.indexOf('--to');
  try {
    if (split < 1 || split === args.length - 1) throw new Error('Each side needs a file.');
    return [args.slice(0, split), args.slice(split + 1)].map(bestIn);
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
    return process.exit(2);
  }
}

/**
 * @param {string[]} cells
 * @param {string} label
 * @returns {string}
 */
function lineOf(cells, label) {
  return `${cells.map((cell) => cell.padStart(14)).join('')}  ${label}`.trimEnd();
}

const [before, after] = readSides(process.argv.slice(2));
const worse = [];
let compared = 0;
console.log(lineOf(['old', 'new', 'ratio'], ''));
for (const label of new Set([...before.keys(), ...after.keys()])) {
  const [old, now] = [before.get(label), after.get(label)];
  // Two zeros are equal, though they have no quotient.
  const ratio = old && now && (now.amount === old.amount ? 1 : now.amount / old.amount);
  const amounts = [old, now].map((figure) => (figure ? formatAmount(figure.amount, figure.unit) : 'none'));
  const line = lineOf([...amounts, ratio === undefined ? '' : formatRatio(ratio)], label);
  console.log(line);
  if (ratio !== undefined) compared++;
  if (!now || (ratio ?? 0) > TOLERATED_RATIO) worse.push(line);
}
console.log(`\nFigures on both sides: ${compared}. Only on the new side: ${after.size - compared}.`);
console.log([`Over ${formatRatio(TOLERATED_RATIO)}, or no longer measured: ${worse.length}`, ...worse].join('\n'));
if (worse.length > 0) process.exitCode = 1;
