import { suites } from '../catalog.mjs';

const BASELINES = [
  'hand-written',
  'JSON.parse',
  'JSON.stringify',
  'bitloom, original size',
  'bitloom, code generation allowed',
];

/** The contestant that a row's figures are given as multiples of, if it has one. */
export function baselineOf({ results }) {
  return BASELINES.find((name) => name in results);
}

export function bestPeerOf({ results }) {
  const peers = Object.keys(results).filter((name) => !name.startsWith('bitloom') && !BASELINES.includes(name));
  return peers.sort((x, y) => results[x] - results[y])[0];
}

function formatNumber(number) {
  return number >= 1000 ? Math.round(number).toLocaleString('en-US') : String(Number(number.toPrecision(3)));
}

export function formatRatio(ratio) {
  return `${ratio < 10 ? ratio.toFixed(2) : formatNumber(ratio)}×`;
}

export function formatAmount(amount, unit) {
  if (unit === 'ms' && amount < 1e-3) return `${formatNumber(amount * 1e6)} ns`;
  if (unit === 'ms' && amount < 1) return `${formatNumber(amount * 1e3)} µs`;
  if (unit === 'bytes' && amount >= 1e6) return `${formatNumber(amount / 1e6)} MB`;
  return unit === 'instantiations' ? formatNumber(amount) : `${formatNumber(amount)} ${unit}`;
}

/** The least and the most that one contestant's figure was of another's, over the runs of a row. */
export function spreadOf({ runs = [] }, name, baseline) {
  const ratios = runs.map((results) => results[name] / results[baseline]);
  if (ratios.every((ratio) => ratio === ratios[0])) return undefined;
  return [Math.min(...ratios), Math.max(...ratios)].map((ratio) => formatRatio(ratio).slice(0, -1)).join(' to ');
}

function judge(row, { against, atMost, below }) {
  const { bitloom } = row.results;
  if (against === undefined) {
    return {
      holds: below === undefined ? bitloom <= atMost : bitloom < below,
      found: formatAmount(bitloom, row.unit),
      target: `${below === undefined ? 'at most' : 'under'} ${formatAmount(below ?? atMost, row.unit)}`,
    };
  }
  const rival = against === 'best peer' ? bestPeerOf(row) : against;
  if (!(rival in row.results)) throw new Error(`The row "${row.work}" has no figure for ${against}`);
  const ratio = bitloom / row.results[rival];
  const holds = ratio <= atMost;
  const spread = against === 'best peer' ? spreadOf(row, rival, 'bitloom') : spreadOf(row, 'bitloom', rival);
  if (against !== 'best peer') {
    const name = against.replace('bitloom, ', 'the ');
    return { holds, spread, found: `${formatRatio(ratio)} ${name}`, target: `at most ${atMost}× ${name}` };
  }
  const better = row.unit === 'ms' ? 'as fast as' : 'as compact as';
  const target = atMost === 1 ? 'ahead of the best peer' : `${formatNumber(1 / atMost)}× ${better} the best peer`;
  return { holds, spread, found: `${formatRatio(1 / ratio)} ${better} ${rival}`, target };
}

/** For each target of a row: whether it holds, and the words for what was found and what was asked. */
export function verdictsOf(suite, row) {
  if (row.failure) return [{ holds: false, found: row.failure, target: 'no error' }];
  const targets = suites[suite].targets.find(([pattern]) => pattern.test(row.work))?.[1] ?? [];
  return targets.map((target) => ({ ...judge(row, target), isOpen: target.isOpen }));
}
