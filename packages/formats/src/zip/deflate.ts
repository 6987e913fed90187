import type * as b from '@bitloom/core';
import { deflateSync, Inflate } from 'fflate';

/** The most bytes that DEFLATE can make of one. */
const MAX_RATIO = 1032;
/** Input is inflated in steps, so that a bomb is stopped after at most 16 MB too many. */
const STEP = 2 ** 14;
/** Every block gives output within this many steps. More mean that the stream has ended, and padding follows. */
const MAX_IDLE_STEPS = 8;

function inflate(stored: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(size, MAX_RATIO * stored.length));
  let [length, idleSteps] = [0, 0];
  const inflater = new Inflate((piece) => {
    if (length + piece.length > size) throw new Error(`it inflates to more than its declared size of ${size}`);
    bytes.set(piece, length);
    length += piece.length;
    idleSteps = piece.length > 0 ? 0 : idleSteps + 1;
  });
  for (let at = 0, isLast = stored.length === 0; !isLast; at += STEP) {
    isLast = at + STEP >= stored.length || idleSteps > MAX_IDLE_STEPS;
    inflater.push(stored.subarray(at, at + STEP), isLast);
  }
  return bytes.subarray(0, length);
}

/** Raw DEFLATE (RFC 1951), for content that is declared to have `size` bytes. */
export function deflated(size: number): b.Conversion {
  return {
    // Too many bytes are refused unseen, so what admits to being too large need not be inflated.
    decode: (stored, maxBytes) =>
      Math.min(size, MAX_RATIO * stored.length) > maxBytes ? new Uint8Array(maxBytes + 1) : inflate(stored, size),
    encode: (bytes) => deflateSync(bytes),
  };
}
