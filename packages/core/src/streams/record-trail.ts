import type { Piece } from '../engine/piece';
import type { Checkpoint, Reader, Trail } from '../engine/reader';

interface Entry extends Checkpoint {
  readonly piece: Piece;
  readonly start: number;
}

/** Thrown through the reader to give up an attempt. One instance serves all, since a stack trace is costly. */
const starvation = /* @__PURE__ */ new Error('the stream needs more bytes; a custom schema must let this pass');

/** Remembers how far the loops of a half-read record came, so that each new chunk costs only its own bytes. */
export class RecordTrail implements Trail {
  /** The length that the record must have before another attempt is worth making. */
  needed = 0;
  isStarving = false;
  private reader: Reader | undefined;
  /** The loops that were open when the last attempt gave up, and those that are open now, outermost first. */
  private previous: Entry[] = [];
  private current: Entry[] = [];

  /** Starts an attempt. Every attempt uses the same reader, since waiting checksums hold on to it. */
  attach(reader: Reader): void {
    this.reader = reader;
    reader.trail = this;
    this.previous = this.current;
    this.current = [];
    this.isStarving = false;
  }

  enter(piece: Piece): Checkpoint {
    const { previous, current } = this;
    const reader = this.reader as Reader;
    const start = reader.position;
    const known = previous.at(current.length);
    const isSameWay = current.length === 0 || current[current.length - 1] === previous[current.length - 1];
    const entry =
      isSameWay && known?.piece === piece && known.start === start
        ? known
        : { piece, start, index: 0, position: start, state: undefined };
    reader.seek(entry.position);
    current.push(entry);
    return entry;
  }

  leave(): void {
    const entry = this.current.pop();
    if (entry === this.previous[this.current.length]) this.previous.length = this.current.length;
  }

  starve(length: number): never {
    this.needed = length;
    this.isStarving = true;
    throw starvation;
  }
}
