// Bytes of the output that its buffer does not hold. One byte stands in for each such gap, so that indexes tell
// before from after.
import type { Writer } from '../engine';
import { Layout, positionAt } from './layout';
import { firstAfter } from './search';

/** What goes into a gap. */
export interface Filling {
  pieces(signal: AbortSignal | undefined): AsyncIterable<Uint8Array>;
  /** Some of the same, where they are in memory. */
  read(start: number, end: number): Uint8Array | undefined;
}

interface Gap extends Filling {
  readonly index: number;
  readonly length: number;
}

/** A state of a `whole` writer whose output goes to a stream. */
export class Gaps {
  readonly all: Gap[] = [];

  /** Those of this writer, if it may leave one here. A checksum needs its bytes. */
  static of({ whole, scope }: Writer): Gaps | undefined {
    const gaps = whole.find(Gaps);
    for (let each = gaps && scope; each; each = each.parent)
      for (const { unusable } of each.fields.values()) if (unusable === 'is a checksum') return undefined;
    return gaps;
  }

  leave(writer: Writer, length: number, filling: Filling): void {
    const { all } = this;
    all.push({ ...filling, index: writer.index, length });
    writer.root.pass?.undo?.push(() => all.pop());
    writer.fill(1);
    (writer.whole.find(Layout) as Layout).skip(writer, length - 1);
  }

  /** All that a writer with gaps has written, in order. */
  static async *piecesOf(whole: Writer, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
    let done = 0;
    for (const gap of whole.find(Gaps)?.all ?? []) {
      if (gap.index > done) yield whole.bytes.subarray(done, gap.index);
      yield* gap.pieces(signal);
      done = gap.index + 1;
    }
    if (whole.index > done) yield whole.bytes.subarray(done, whole.index);
  }

  /** A copy of the bytes between two positions, or `undefined` if some are not in memory. */
  static read(whole: Writer, start: number, end: number): Uint8Array | undefined {
    const gaps = whole.find(Gaps)?.all ?? [];
    const bytes = new Uint8Array(end - start);
    const copy = (source: Uint8Array, position: number): void => {
      const part = source.subarray(Math.max(0, start - position), Math.max(0, end - position));
      if (part.length > 0) bytes.set(part, Math.max(0, position - start));
    };
    const low = firstAfter(gaps, ({ index }) => positionAt(whole, index + 1) <= start);
    for (
      let i = low, done = low > 0 ? gaps[low - 1].index + 1 : 0;
      positionAt(whole, done) < end;
      done = gaps[i++].index + 1
    ) {
      const gap = gaps.at(i);
      copy(whole.bytes.subarray(done, gap?.index), positionAt(whole, done));
      if (gap === undefined || positionAt(whole, gap.index) >= end) break;
      const position = positionAt(whole, gap.index);
      const from = Math.max(0, start - position);
      const filling = gap.read(from, Math.min(gap.length, end - position));
      if (filling === undefined) return undefined;
      copy(filling, position + from);
    }
    return bytes;
  }
}
