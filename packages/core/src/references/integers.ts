import { type Codec, defaultLimits, type Emitter, LAZY, Reader } from '../engine';

const known = new WeakMap<Codec, boolean | undefined>();

/**
 * Whether an integer schema has `bigint` values, or `undefined` if that cannot be told. A conversion does not say,
 * so it is tried on a few bytes.
 */
export function yieldsBigint(codec: Codec): boolean | undefined {
  if (codec.kind !== 'unknown') return codec.kind === 'bigint';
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

/** The integer in the type that the codec takes. */
export function integerFor(codec: Codec, integer: number | bigint): number | bigint {
  const isBig = yieldsBigint(codec);
  if (!isBig) return isBig === undefined ? integer : Number(integer);
  // As a number, the largest value of a wide integer has been rounded up.
  return integer === codec.most && integer > 2 ** 53 ? BigInt(integer) - 1n : BigInt(integer);
}

/** An expression for the same, from one for a number. */
export function emitIntegerFor(code: Emitter, codec: Codec, number: string): string {
  return yieldsBigint(codec) ? code.call(integerFor, code.bind(codec), number) : number;
}
