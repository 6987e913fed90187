import { MAX_POOLED_LENGTH, type Tape } from '../tree/tape.js';
import { encodeUtf8Into } from '../unicode/utf8.js';

const WINDOW_SIZE = 2048;
const SPARE_BYTES = 3;

let sharedView: DataView | undefined;

/**
 * A stretch of a pool as bytes, which unlike the characters of a string can be copied several at a time. A document
 * is mostly written in the order it was parsed, so the window seldom moves.
 */
export class PoolWindow {
  readonly view = (sharedView ??= new DataView(new ArrayBuffer(WINDOW_SIZE + SPARE_BYTES)));
  private tape: Tape | undefined;
  private start = 0;

  /** Where in `view` the pool's entry at `offset` is: its length, and then its text. */
  locate(tape: Tape, offset: number): number {
    if (tape !== this.tape || offset < this.start || offset + MAX_POOLED_LENGTH >= this.start + WINDOW_SIZE) {
      encodeUtf8Into(tape.pool.slice(offset, offset + WINDOW_SIZE), new Uint8Array(this.view.buffer));
      this.tape = tape;
      this.start = offset;
    }
    return offset - this.start;
  }
}
