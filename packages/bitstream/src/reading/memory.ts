import { holds } from '../bytes.js';
import type { PullSource } from './source.js';

/**
 * Attached bytes in memory, and where they lie in the stream. They are read in place, unless an earlier source left
 * bits: then they are fed in behind those, a piece at a time.
 */
export class MemorySource implements PullSource {
  /** The length at the time of attaching. A resizable buffer may have another by now. */
  readonly size: number;
  /** The index of the next byte to feed. */
  next = 0;

  constructor(
    readonly bytes: Uint8Array,
    /** The blocks that earlier sources left. The first may be begun, and the last incomplete. */
    readonly leftover: Uint8Array,
    /** The position of the start of `leftover`. */
    public origin: number,
    /** The position at the time of attaching: the lowest to seek to. */
    readonly start: number,
  ) {
    this.size = bytes.length;
  }

  get isLost(): boolean {
    return !holds(this.bytes, this.size);
  }

  read(into: Uint8Array): number {
    const count = Math.min(into.length, this.size - this.next);
    into.set(this.bytes.subarray(this.next, this.next + count));
    this.next += count;
    return count;
  }
}
