// A schema against a library that was made for that one format.
import { runOtherSchemas } from '../crowd.mjs';
import { isWanted } from '../filter.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { race } from '../race.mjs';
import dns from './specialists/dns.mjs';
import midi from './specialists/midi.mjs';

/** Each has the name of its `work`, and `prepare`, which checks that the contestants agree and returns them by name. */
const works = [dns, midi];

export default async function run() {
  runOtherSchemas(await loadLibrary('bitloom'));
  return works
    .filter(({ work }) => isWanted(work))
    .map(({ work, prepare }) => ({ work, unit: 'ms', results: race(prepare()) }));
}
