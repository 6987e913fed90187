import { assertAgrees } from '../agreement.mjs';
import { runOtherSchemas } from '../crowd.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { raceCodecs } from '../race-codecs.mjs';
import { workloads } from './yardstick-samples.mjs';

/** Races the named libraries on the three workloads, beside their hand-written codecs. */
export async function raceYardstick(names) {
  const libraries = await Promise.all(names.map(loadLibrary));
  for (const library of libraries) runOtherSchemas(library);
  const peers = libraries.filter(({ name }) => name !== 'bitloom');

  const races = Object.entries(workloads).map(([key, { title, byHand, define, value }]) => {
    const contestants = [
      { name: 'bitloom', codec: define() },
      { name: 'hand-written', codec: byHand },
      ...peers.flatMap((peer) => peer[key]().map((codec) => ({ ...peer, codec }))),
    ];
    const sample = { value, bytes: byHand.encode(value) };
    for (const contestant of contestants) assertAgrees(contestant, sample);
    return () => raceCodecs(title, contestants, sample);
  });
  return races.flatMap((run) => run());
}
