import type { Writer } from '../engine';
import { homeOf } from './layout';
import { firstAfter } from './search';

/** From the offset `from` of an input on, bytes now lie `shift` further on. */
interface Move {
  readonly from: number;
  readonly shift: number;
  /** Where that ends, if it holds for a known stretch and not up to the next move. */
  readonly to: number;
}

class MoveList {
  private readonly all: Move[] = [];
  private sorted: readonly Move[] = this.all;

  add(writer: Writer, move: Move): void {
    const { all } = this;
    const last = all.at(-1);
    if (last?.shift === move.shift && last.to === Infinity && last.from <= move.from) return;
    if (last && last.from > move.from) this.sorted = [];
    all.push(move);
    writer.root.pass?.undo?.push(() => {
      all.pop();
      if (this.sorted !== all) this.sorted = [];
    });
  }

  /** The last that starts at or before the offset, and the one after that. */
  around(offset: number): [before: Move | undefined, after: Move | undefined] {
    if (this.sorted.length !== this.all.length) this.sorted = this.all.toSorted((x, y) => x.from - y.from);
    const { sorted } = this;
    const low = firstAfter(sorted, ({ from }) => from <= offset);
    return [low > 0 ? sorted[low - 1] : undefined, sorted.at(low)];
  }
}

/** Where the bytes of an input have gone in the output of one pass. */
export class Moves {
  private readonly stretches = new MoveList();
  private readonly anchors = new MoveList();

  /** A stretch that was copied as a whole. */
  addStretch(writer: Writer, from: number, length: number, position: number): void {
    if (length > 0) this.stretches.add(writer, { from, to: from + length, shift: position - from });
  }

  /** A place from which on bytes follow each other as they did. */
  addAnchor(writer: Writer, from: number, position: number): void {
    this.anchors.add(writer, { from, to: Infinity, shift: position - from });
  }

  shiftInOrder(offset: number): number {
    return this.anchors.around(offset)[0]?.shift ?? 0;
  }

  shiftOf(offset: number): number {
    const [[stretch, next], [anchor]] = [this.stretches.around(offset), this.anchors.around(offset)];
    if (stretch && offset < stretch.to) return stretch.shift;
    // What lies between two stretches is taken for the header of the second.
    return (anchor ?? next ?? stretch)?.shift ?? 0;
  }
}

export function noteMove(writer: Writer, from: number, length: number, position: number): void {
  if (homeOf(writer) === writer.root) writer.root.state(Moves).addStretch(writer, from, length, position);
}
