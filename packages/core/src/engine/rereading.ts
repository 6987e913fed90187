// Pointers may share targets, and a failed attempt gives its bytes back, so a small input could claim endless work.
import type { Limits } from './options';
import type { Reader } from './reader';

/** Each jump or attempt counts as this many bytes, beside those that it reads. */
export const COST_OF_JUMP = 16;

export function budgetOf(limits: Limits, inputLength: number): number {
  return limits.maxRereadBytes ?? 8 * inputLength + 2 ** 20;
}

export function spend(reader: Reader, bytes: number, position: number): void {
  const budget = budgetOf(reader.limits, reader.bytes.length);
  if ((reader.rereadBytes += bytes) <= budget) return;
  const detail = `more than ${budget} bytes read through pointers or given up by ifValid(); maxRereadBytes raises the limit`;
  reader.fail('limit', detail, position);
}
