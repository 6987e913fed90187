// Pointers may share targets, and a failed attempt gives its bytes back, so a small input could claim endless work.
import type { Reader } from './reader';

/** What one decode has spent against its limits. All its readers share it. */
export interface Budget {
  readonly inputLength: number;
  emptyItems: number;
  rereadBytes: number;
  convertedBytes?: number;
  /** The attempts that have failed, and those that are under way. */
  misses: number;
  openAttempts: number;
}

export function newBudget(inputLength: number): Budget {
  return { inputLength, emptyItems: 0, rereadBytes: 0, misses: 0, openAttempts: 0 };
}

/** Each jump or failed attempt counts as this many bytes, beside those that it reads. */
export const COST_OF_JUMP = 16;

export function spend(reader: Reader, bytes: number, position: number): void {
  const { budget, limits } = reader;
  const most = limits.maxRereadBytes ?? 8 * budget.inputLength + 2 ** 20;
  if ((budget.rereadBytes += bytes) <= most) return;
  // The default grows with the input, and a streamed record may be longer than what has arrived.
  if (limits.maxRereadBytes === undefined) reader.trail?.starve(2 * budget.inputLength + 2 ** 17);
  const detail = `more than ${most} bytes read through pointers or given up by ifValid(); maxRereadBytes raises the limit`;
  reader.fail('limit', detail, position);
}
