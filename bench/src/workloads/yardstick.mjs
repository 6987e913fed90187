import { pathToFileURL } from 'node:url';
import * as core from '@bitloom/core';
import { assertAgrees } from '../agreement.mjs';
import { runOtherSchemas } from '../crowd.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { raceCodecs } from '../race-codecs.mjs';
import { sharedPath } from '../shared-folder.mjs';

const TITLES = { points: 'Points', header: 'Header', records: 'Records' };

/** Races the named libraries on the three workloads of the shared yardstick, beside its hand-written codecs. */
export async function raceYardstick(names) {
  const { workloads } = await import(pathToFileURL(sharedPath('yardstick.mjs')).href);
  const libraries = await Promise.all(names.map(loadLibrary));
  for (const library of libraries) runOtherSchemas(library);
  const peers = libraries.filter(({ name }) => name !== 'bitloom');

  const races = Object.entries(TITLES).map(([key, title]) => {
    const byHand = workloads[key];
    const contestants = [
      { name: 'bitloom', codec: byHand.schema(core) },
      { name: 'hand-written', codec: byHand },
      ...peers.flatMap((peer) => peer[key]().map((codec) => ({ ...peer, codec }))),
    ];
    const sample = { value: byHand.value, bytes: byHand.encode(byHand.value) };
    for (const contestant of contestants) assertAgrees(contestant, sample);
    return () => raceCodecs(title, contestants, sample);
  });
  return races.flatMap((run) => run());
}
