import type { Store } from './store';

/** Some bytes of a store that are in memory. */
export interface Window {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  /** The last try in which it was used. */
  usedIn: number;
}

/** The least that is fetched. Tests make it small, so that every value lies across windows. */
export const reads = { least: 1024 };
const MOST_READ_AHEAD = 262_144;
const MOST_KEPT = 32;

/** The windows that the reading of one value keeps. Reads grow while they follow each other, and start small after a jump. */
export class Windows {
  /** The most recently used last. */
  private kept: Window[] = [];
  private tries = 0;
  private readAhead = reads.least;
  private lastEnd = -Infinity;

  constructor(
    readonly store: Store,
    private readonly signal: AbortSignal | undefined,
    /** Reading ahead stops here. */
    private readonly limit: number,
  ) {}

  find(start: number, end: number): Window | undefined {
    const { kept } = this;
    const index = kept.findLastIndex((window) => window.start <= start && end <= window.end);
    if (index < 0) return undefined;
    const [window] = kept.splice(index, 1);
    kept.push(window);
    window.usedIn = this.tries;
    return window;
  }

  fetch(start: number, end: number): Window | Promise<Window> {
    const { store } = this;
    const follows = start <= this.lastEnd + 4 * reads.least && end > this.lastEnd;
    this.readAhead = follows ? Math.min(2 * this.readAhead, MOST_READ_AHEAD) : reads.least;
    const most = end <= this.limit ? this.limit : store.size;
    const last = store.readsAhead ? Math.max(end, Math.min(most, start + this.readAhead)) : end;
    const keep = (bytes: Uint8Array): Window => {
      const window = { bytes, start, end: last, usedIn: this.tries };
      this.kept.push(window);
      return window;
    };
    this.lastEnd = last;
    const bytes = store.read(start, last, this.signal);
    // A try that starts again needs again what it has used. One that goes on does not.
    const isWaiting = bytes instanceof Promise;
    this.kept = this.kept.filter(
      ({ usedIn }, i, all) => i >= all.length - MOST_KEPT || (isWaiting && usedIn === this.tries),
    );
    if (!isWaiting) return keep(bytes);
    this.tries++;
    return bytes.then(keep);
  }
}
