import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { Piece } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { type Size, sum, times } from '../engine/size';
import type { Writer } from '../engine/writer';

/** Says how far some data goes. Its own `size` is that of its prefix or terminator. */
export abstract class Extent extends Piece {
  /** The lengths that it can express. */
  abstract readonly range: Size;
  /** The bytes of terminator that follow the data. */
  trailer = 0;
  /** Where it is a prefix that holds the length itself in a bare word, as most are, the form of that word. */
  word = 0;

  /** Returns the length, having consumed only what comes before the data. */
  abstract read(reader: Reader): number;
  /** Comes before the data, where the length is known by then. */
  abstract write(writer: Writer, length: number): void;
  /** Comes after the data, whose bytes start at the index `start`. */
  close?(writer: Writer, start: number): void;

  abstract emitRead(code: ReadEmitter): string;
  abstract emitWrite(code: WriteEmitter, length: string): void;
  emitClose?(code: WriteEmitter, start: string): void;

  /** Comes before data whose length is known only afterwards, and returns what takes the length then. */
  open(writer: Writer): (length: number) => void {
    return (length) => this.write(writer, length);
  }

  emitOpen(code: WriteEmitter): (length: string) => void {
    return (length) => this.emitWrite(code, length);
  }

  /** The size of the data, in items of the given size, with what this adds. */
  sizeWith(item: Size): Size {
    return sum([this.size, times(item, this.range)]);
  }
}

/** What `from`, `until`, `through` and `rest` return. `unit` is the code unit, where the data is text. */
export abstract class Rule {
  abstract extent(unit: TextUnit | undefined): Extent;
}

export interface TextUnit {
  readonly size: number;
  /** The bytes of text in this encoding, or `undefined` where it has none. */
  encode(text: string): Uint8Array | undefined;
}
