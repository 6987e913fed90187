import type { Checkpoint, Piece, Reader, Trail } from '../engine';

class Entry implements Checkpoint {
  index = 0;
  state: unknown;
  private position = 0;
  private emptyItems = 0;
  private rereadBytes = 0;
  private convertedBytes = 0;

  constructor(
    readonly piece: Piece,
    readonly start: number,
  ) {}

  reach({ position, budget }: Reader, index: number): void {
    this.index = index;
    this.position = position;
    this.emptyItems = budget.emptyItems;
    this.rereadBytes = budget.rereadBytes;
    this.convertedBytes = budget.convertedBytes ?? 0;
  }

  /** What is read again must not count against the limits again. */
  resume(reader: Reader): void {
    reader.seek(this.position);
    reader.budget.emptyItems = this.emptyItems;
    reader.budget.rereadBytes = this.rereadBytes;
    reader.budget.convertedBytes = this.convertedBytes;
  }
}

/** Thrown through the reader to give up an attempt. One instance serves all, since a stack trace is costly. */
const starvation = /* @__PURE__ */ new Error('the stream needs more bytes; a custom schema must let this pass');

/** Remembers how far the loops of a half-read record came, so that each new chunk costs only its own bytes. */
export class RecordTrail implements Trail {
  /** The length that the record must have before another attempt is worth making. */
  needed = 0;
  isStarving = false;
  /** The loops that were open when the last attempt gave up, and those that are open now, outermost first. */
  private previous: Entry[] = [];
  private current: Entry[] = [];

  /** Starts an attempt. Every attempt uses the same reader, which has the states of the record. */
  attach(reader: Reader): void {
    reader.trail = this;
    this.previous = this.current;
    this.current = [];
    this.isStarving = false;
  }

  enter(reader: Reader, piece: Piece): Checkpoint {
    const { previous, current } = this;
    const start = reader.position;
    const known = previous.at(current.length);
    const isSameWay = current.length === 0 || current[current.length - 1] === previous[current.length - 1];
    const isKnown = isSameWay && known?.piece === piece && known.start === start;
    const entry = isKnown ? known : new Entry(piece, start);
    if (isKnown) entry.resume(reader);
    else entry.reach(reader, 0);
    current.push(entry);
    return entry;
  }

  leave(): void {
    const entry = this.current.pop();
    if (entry === this.previous[this.current.length]) this.previous.length = this.current.length;
  }

  mark(): () => void {
    const { current } = this;
    const { length } = current;
    return () => (current.length = length);
  }

  starve(length: number): void {
    this.needed = length;
    this.giveUp();
  }

  giveUp(): never {
    this.isStarving = true;
    throw starvation;
  }
}
