import { deepStrictEqual } from 'node:assert/strict';
import * as b from '@bitloom/core';
import { isWanted } from '../filter.mjs';
import { runProbe } from '../probes/run-probe.mjs';
import { race } from '../race.mjs';

/** Calls `make` with `size` and with a tenth of it, under the names that the report expects. */
const atBothSizes = (size, make) => ({ bitloom: make(size), 'bitloom, original size': make(size / 10) });

/** Every level is a sized union, so a retry at each level on the way out would show as quadratic time or worse. */
const Nest = b.struct(
  b.value('tag', b.u8),
  b.sized(
    b.u32le,
    b.match('tag', {
      0: b.value('leaf', b.bool),
      1: b.value(
        'inner',
        b.lazy(() => Nest),
      ),
    }),
  ),
);

function nest(depth, leaf) {
  let value = { tag: 0, leaf };
  for (let level = 0; level < depth; level++) value = { tag: 1, inner: value };
  return value;
}

function failing(depth, work) {
  const attempt = () => {
    try {
      work();
    } catch (error) {
      return error;
    }
    throw new Error('The bad leaf was accepted');
  };
  deepStrictEqual(attempt().path, [...Array(depth).fill('inner'), 'leaf']);
  return attempt;
}

function failToDecode(depth) {
  const bytes = Nest.encode(nest(depth, true)).with(-1, 2);
  return failing(depth, () => Nest.decode(bytes));
}

function failToEncode(depth) {
  const value = nest(depth, 'no boolean');
  return failing(depth, () => Nest.encode(value));
}

/** The time and the memory of a job come from the same runs. */
const probed = {};

/**
 * Every run gets a new process. In a shared one the small job would reuse memory that the large one has to ask the
 * system for, and touching new pages can cost ten times the work itself.
 */
function probe(args, unit) {
  const runs = (probed[args.join()] ??= [1, 2, 3].map(() => runProbe('large-input', args, ['--expose-gc'])));
  return runs.map((figures) => figures[unit]).sort((x, y) => x - y)[1];
}

const messages = (job, total) => (unit) => atBothSizes(total, (count) => probe([job, count], unit));

/** One small record is over too soon to time, so ten are streamed and kept, and their mean counts. */
const stream = (job, total) => (unit) => atBothSizes(total, (size) => probe([job, size, total / size], unit));

const measurements = [
  ['Decode 2 million messages', 'ms', messages('decode', 2e6)],
  ['Decode 2 million messages, peak memory', 'bytes', messages('decode', 2e6)],
  ['Encode a million messages', 'ms', messages('encode', 1e6)],
  ['Encode a million messages, peak memory', 'bytes', messages('encode', 1e6)],
  ['Stream 16 MB of prefixed bytes in 1 KB chunks', 'ms', stream('stream bytes', 16e6)],
  ['Stream a 16 MB counted array in 1 KB chunks', 'ms', stream('stream array', 16e6)],
  ['Fail to decode, 450 levels deep', 'ms', () => race(atBothSizes(450, failToDecode))],
  ['Fail to encode, 450 levels deep', 'ms', () => race(atBothSizes(450, failToEncode))],
];

export default async function run() {
  return measurements
    .filter(([work]) => isWanted(work))
    .map(([work, unit, measure]) => ({ work, unit, results: measure(unit) }));
}
