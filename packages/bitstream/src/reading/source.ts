import { type Bytes, hasMethod, isBytes, lostMemory, viewOf } from '../bytes.js';
import { unexpected } from '../error.js';

/** Bytes that are fetched on demand, such as those of a file. */
export interface PullSource {
  /**
   * Puts the next bytes at the start of `into` and returns their count: any from 1 to `into.length`, or 0 when there
   * are none. The reader reuses `into`, so do not keep it.
   */
  read(into: Uint8Array): number;
}

/** What a reader takes its bits from. Bytes in memory are read in place. */
export type BitSource = Bytes | PullSource;

export function checkSource(source: unknown, position?: number): Uint8Array | PullSource {
  if (isBytes(source)) {
    const bytes = viewOf(source);
    if (bytes) return bytes;
    throw lostMemory('invalid-source', position);
  }
  if (hasMethod(source, 'read')) return source as PullSource;
  throw unexpected('invalid-source', 'bytes or an object with read(into)', source, position);
}
