import { unexpected } from '../error.js';
import { type BitLayoutOptions, checkOptions } from '../layout.js';

const DEFAULT_READ_AHEAD = 4096;
const MAX_READ_AHEAD = 0x4000000;

/** The layout of the bits, and how eagerly a pull source is read. */
export interface BitReaderOptions extends BitLayoutOptions {
  /**
   * The fewest bytes to ask a pull source for at once: 4096 by default, 64 MiB at most. With 0 the reader takes only
   * the blocks it needs, so that other code can go on reading the source after it.
   */
  readonly readAhead?: number | undefined;
}

/** What becomes of the last source's bits when a reader leaves it. */
export interface AttachOptions {
  /** Drop the bits that were taken from it and not yet read. By default they are read first. */
  readonly clearBits?: boolean | undefined;
}

/** The result of a read that may stop early. */
export interface ShortRead<Value extends number | bigint = number> {
  /** The bits at the width asked for, as if the stream went on with zeros: left-aligned in `'msb'` order. */
  value: Value;
  /** How many bits came from the stream. */
  count: number;
}

export function readAheadOf(options: BitReaderOptions | undefined): number {
  const size = options?.readAhead ?? DEFAULT_READ_AHEAD;
  if (Number.isInteger(size) && size >= 0 && size <= MAX_READ_AHEAD) return size;
  throw unexpected('invalid-argument', `a readAhead of 0 to ${MAX_READ_AHEAD} bytes`, size);
}

export function clearBitsOf(options: AttachOptions | undefined, position: number): boolean {
  checkOptions(options, position);
  const clear: unknown = options?.clearBits ?? false;
  if (typeof clear === 'boolean') return clear;
  throw unexpected('invalid-argument', 'clearBits to be a boolean', clear, position);
}

export function checkAlignment(alignment: unknown, stream: { readonly position: number }): void {
  if (alignment === 'left' || alignment === 'right') return;
  throw unexpected('invalid-argument', 'the alignment "left" or "right"', alignment, stream.position);
}
