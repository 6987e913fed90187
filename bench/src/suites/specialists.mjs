// A schema against a library that was made for that one format.
import { runOtherSchemas } from '../crowd.mjs';
import { isWanted } from '../filter.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { race, raceAsync } from '../race.mjs';
import avro from './specialists/avro.mjs';
import dns from './specialists/dns.mjs';
import host from './specialists/host.mjs';
import midi from './specialists/midi.mjs';
import mp4 from './specialists/mp4.mjs';
import streams from './specialists/streams.mjs';
import tries from './specialists/tries.mjs';
import zip from './specialists/zip.mjs';

/** Each has the name of its `work`, and `prepare`, which checks that the contestants agree and returns them by name. */
const works = [...avro, ...streams, ...host, ...tries, dns, midi, ...mp4, zip];

export default async function run() {
  runOtherSchemas(await loadLibrary('bitloom'));
  const rows = [];
  for (const { work, prepare } of works.filter((each) => isWanted(each.work))) {
    const contestants = await prepare();
    const isAsync = contestants.bitloom() instanceof Promise;
    rows.push({ work, unit: 'ms', results: await (isAsync ? raceAsync : race)(contestants) });
  }
  return rows;
}
