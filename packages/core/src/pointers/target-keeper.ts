import type { Codec, Piece, Writer } from '../engine';
import type { Mark } from '../positions/marks';
import type { TargetJob } from './placement';

/** Knows where an original has its targets. It is a state of the outermost writer, while that writes an edit. */
export abstract class TargetKeeper {
  /** Is asked where a pointer is written, and returns what writes its target later. */
  abstract follow(target: Codec): (writer: Writer, job: TargetJob) => Mark;
  /** Copies what the original has under one name of an area. Returns what completes those bytes when the pass ends. */
  abstract fillArea(
    apart: Writer,
    piece: Piece,
    names: readonly string[],
    index: number,
    asker: object,
  ): (() => void) | undefined;
}
