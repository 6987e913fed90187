import { assertAgrees, inputsOf } from './agreement.mjs';
import { isWanted } from './filter.mjs';
import { privateCopy, raceForms } from './race.mjs';

function callerOf(codec, method, inputs) {
  return privateCopy(`(codec, inputs, state) => () => codec.${method}(inputs[(state.turn ^= 1)])`)(codec, inputs, {
    turn: 0,
  });
}

/**
 * The rows for decoding and encoding one sample. Decoding takes a `Uint8Array` and a `Buffer` in turn.
 *
 * @param {{ name: string, codec: object, needsBuffer?: boolean }[]} contestants
 * @param {{ value: unknown, bytes: Uint8Array }} sample
 */
export function raceCodecs(title, contestants, sample) {
  for (const contestant of contestants) assertAgrees(contestant, sample);
  return ['decode', 'encode'].flatMap((method) => {
    const work = `${title}, ${method}`;
    if (!isWanted(work)) return [];
    const forms = contestants
      .filter(({ codec }) => codec[method])
      .map((contestant) => {
        const inputs = method === 'decode' ? inputsOf(sample.bytes, contestant) : [sample.value, sample.value];
        return { name: contestant.name, work: callerOf(contestant.codec, method, inputs) };
      });
    return [{ work, unit: 'ms', results: raceForms(forms) }];
  });
}
