import { firstAfter } from './search';

/** Some bytes of an input. */
export interface ByteRange {
  /** Where they start. */
  readonly offset: number;
  /** How many they are. */
  readonly length: number;
}

/** The bytes that something describes, in stretches that may overlap and come in any order. */
export class Coverage {
  private readonly stretches: [start: number, end: number][] = [];
  private isMerged = true;

  add(from: number, to: number): void {
    const [start, end, last] = [Math.floor(from), Math.ceil(to), this.stretches.at(-1)];
    if (from >= to) return;
    if (last && start >= last[0] && start <= last[1]) last[1] = Math.max(last[1], end);
    else this.stretches.push([start, end]);
    this.isMerged &&= !last || start >= last[0];
  }

  /** What lies between `start` and `end` and in none of them. */
  gaps(start: number, end: number): ByteRange[] {
    const { stretches } = this;
    if (!this.isMerged) {
      const all = stretches.splice(0).sort(([x], [y]) => x - y);
      this.isMerged = true;
      for (const stretch of all) this.add(...stretch);
    }
    const gaps = [];
    let at = start;
    for (let i = firstAfter(stretches, ([, to]) => to <= start); at < end; at = stretches[i++][1]) {
      const next = Math.min(end, stretches.at(i)?.[0] ?? end);
      if (next > at) gaps.push({ offset: at, length: next - at });
      if (next === end) break;
    }
    return gaps;
  }
}
