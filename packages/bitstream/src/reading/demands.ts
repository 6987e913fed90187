import { BitStreamError } from '../error.js';
import { checkWidth } from '../widths.js';
import type { BitInput } from './input.js';

/** The most that a discard holds in memory, so as to consume nothing if it fails: 1 MiB. */
const UNDOABLE_BITS = 0x800000;

function endOfInput(input: BitInput, wanted: number, found: number, position: number): BitStreamError {
  const cut = input.endsInsideBlock ? ' and an incomplete block' : '';
  const message = `Expected ${wanted} ${wanted === 1 ? 'bit' : 'bits'}, found ${found}${cut}`;
  return new BitStreamError('end-of-input', message, position);
}

/** Makes exactly `width` bits ready, or throws. */
export function demand(input: BitInput, width: number, maxWidth: number): void {
  checkWidth(width, maxWidth, input);
  const found = input.request(width);
  if (found < width) throw endOfInput(input, width, found, input.position);
}

/** Makes up to `width` bits ready and returns their count. */
export function demandUpTo(input: BitInput, width: number, maxWidth: number): number {
  checkWidth(width, maxWidth, input);
  const found = input.request(width);
  // A count of 0 would pass a cut-off stream for a whole one, and a loop on `fullyConsumed` would never end.
  if (found === 0 && width > 0 && input.endsInsideBlock) throw endOfInput(input, width, 0, input.position);
  return found;
}

/** Skips any count of bits; those of a pull source in constant memory. */
export function discard(input: BitInput, count: number): void {
  const start = input.position;
  for (let left = count; left > 0;) {
    const step = input.isPulled ? Math.min(left, UNDOABLE_BITS) : left;
    const found = input.request(step);
    if (found < step) throw endOfInput(input, count, count - left + found, start);
    input.skip(step);
    left -= step;
  }
}
