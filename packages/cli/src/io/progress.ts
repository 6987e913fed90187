import type { Terminal } from './terminal';

/** Less than this is done before anyone could read about it. */
const WORTH_TELLING = 4_000_000;

/** Tells of work on `size` bytes, and how many of them are `done` where that is known. */
export function showProgress(terminal: Terminal, activity: string, size: number, done?: number): void {
  if (size < WORTH_TELLING) return;
  const share = done === undefined ? '' : ` ${Math.floor((100 * done) / size)}%`;
  terminal.showStatus(`${activity} ${Math.round(size / 1e6)} MB…${share}`);
}
