import { Script } from 'node:vm';
import { seededRandom } from './random.mjs';

const ROUNDS = 15;
const BATCH_MILLISECONDS = 20;
const WARM_UP_MILLISECONDS = 400;
const SECONDS_FOR_EACH_CONTESTANT = 1.5;
const FEWEST_ROUNDS = 3;

let copies = 0;

/**
 * Compiles a function that no other contestant shares, so each of its call sites sees one target. The number defeats
 * the runtime's cache of equal sources. `Script` compiles even where `new Function` is forbidden.
 */
export function privateCopy(source) {
  return new Script(`(${source}) // ${++copies}`, { filename: `race-${copies}.js` }).runInThisContext();
}

const LOOP = `(work, calls, results) => {
  const start = performance.now();
  for (let call = 0; call < calls; call++) results[0] = work();
  return performance.now() - start;
}`;

/** Warms `work` up and returns a function that times one batch of calls, in milliseconds for each call. */
function prepare(work) {
  const loop = privateCopy(LOOP);
  // The optimiser cannot drop work whose result is stored where it outlives the loop. Keeping more than the last
  // would time the garbage collector's copying of them.
  const results = [null];
  let calls = 1;
  // A large function takes a while to be optimised, and a batch sized while it is cold would be far too short.
  const warmUntil = performance.now() + WARM_UP_MILLISECONDS;
  for (;;) {
    if (loop(work, calls, results) < BATCH_MILLISECONDS) calls *= 2;
    else if (performance.now() >= warmUntil) return () => loop(work, calls, results) / calls;
  }
}

/**
 * Times each contestant in interleaved rounds, so that a busy moment of the machine falls on all alike.
 * Very slow work gets fewer rounds.
 *
 * @param {Record<string, () => unknown>} contestants Each does the work once and returns its result.
 * @returns {Record<string, number>} The best time of one call, in milliseconds, under the same names.
 */
export function race(contestants) {
  const lanes = Object.entries(contestants).map(([name, work]) => ({ name, time: prepare(work), best: Infinity }));
  const random = seededRandom(1);
  const deadline = performance.now() + lanes.length * SECONDS_FOR_EACH_CONTESTANT * 1000;
  for (let round = 0; round < ROUNDS && (round < FEWEST_ROUNDS || performance.now() < deadline); round++) {
    // A new order each round, or one contestant would always pay for the same neighbour's garbage.
    for (const waiting = [...lanes]; waiting.length > 0;) {
      const [lane] = waiting.splice(random(waiting.length), 1);
      lane.best = Math.min(lane.best, lane.time());
    }
  }
  return Object.fromEntries(lanes.map(({ name, best }) => [name, best]));
}

/** Like `race`, for work that may return a promise, and takes long enough to be timed call by call. */
export async function raceAsync(contestants) {
  const lanes = Object.entries(contestants).map(([name, work]) => ({ name, work, best: Infinity }));
  const deadline = performance.now() + lanes.length * SECONDS_FOR_EACH_CONTESTANT * 1000;
  for (let round = 0; round <= FEWEST_ROUNDS || performance.now() < deadline; round++) {
    for (const lane of round % 2 ? lanes.toReversed() : lanes) {
      const start = performance.now();
      await lane.work();
      lane.best = Math.min(lane.best, performance.now() - start);
    }
  }
  return Object.fromEntries(lanes.map(({ name, best }) => [name, best]));
}

/** Like `race`, over a list of `{ name, work }` in which a name may come up in several forms. Its fastest counts. */
export function raceForms(forms) {
  const times = race(Object.fromEntries(forms.map(({ work }, i) => [i, work])));
  const results = {};
  forms.forEach(({ name }, i) => (results[name] = Math.min(results[name] ?? Infinity, times[i])));
  return results;
}
