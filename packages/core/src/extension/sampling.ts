import { type Codec, defaultLimits, LAZY, Reader } from '../engine';

const known = new WeakMap<Codec, boolean | undefined>();

/** Users' code does not say which type of integer it gives, so it is tried on a few bytes. */
export function samplesAsBigint(codec: Codec): boolean | undefined {
  if (known.has(codec)) return known.get(codec);
  const answer = sampleOf(codec, 1) ?? sampleOf(codec, 0) ?? sampleOf(codec, 0x31);
  // A lazy schema may just not be there yet.
  if (answer !== undefined || !(codec.traits & LAZY)) known.set(codec, answer);
  return answer;
}

function sampleOf(codec: Codec, byte: number): boolean | undefined {
  try {
    return typeof codec.read(new Reader(new Uint8Array(64).fill(byte), defaultLimits)) === 'bigint';
  } catch {
    return undefined;
  }
}
