import type { Codec, Emitter } from '../engine';

function isBig(codec: Codec): boolean | undefined {
  return codec.kind === 'unknown' ? codec.yieldsBigint?.() : codec.kind === 'bigint';
}

/** The integer in the type that the codec takes. */
export function integerFor(codec: Codec, integer: number | bigint): number | bigint {
  const big = isBig(codec);
  if (!big) return big === undefined ? integer : Number(integer);
  // As a number, the largest value of a wide integer has been rounded up.
  return integer === codec.most && integer > 2 ** 53 ? BigInt(integer) - 1n : BigInt(integer);
}

/** An expression for the same, from one for a number. */
export function emitIntegerFor(code: Emitter, codec: Codec, number: string): string {
  return isBig(codec) ? code.call(integerFor, code.bind(codec), number) : number;
}
