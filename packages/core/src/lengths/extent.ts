import { Piece, type ReadEmitter, type Reader, type Size, sum, times, type WriteEmitter, type Writer } from '../engine';

/** Says how far some data goes. Its own `size` is that of its prefix or terminator. */
export abstract class Extent extends Piece {
  /** The lengths that it can express. */
  abstract readonly range: Size;
  /** The bytes of terminator that follow the data. */
  trailer = 0;
  /** Set where its end is found by looking at the data. */
  declare isSearched?: true;

  /** Returns the length, having consumed only what comes before the data. */
  abstract read(reader: Reader): number;
  /** Comes before the data, where the length is known by then. */
  abstract write(writer: Writer, length: number): void;
  /** Comes after the data, whose bytes start at the index `start`. */
  close?(writer: Writer, start: number): void;

  abstract emitRead(code: ReadEmitter): string;
  abstract emitWrite(code: WriteEmitter, length: string): void;
  emitClose?(code: WriteEmitter, start: string): void;

  /** The bytes that data of this length takes from here on, with its terminator. */
  taken(_reader: Reader, length: number): number {
    return length + this.trailer;
  }

  emitTaken(_code: ReadEmitter, length: string): string {
    return length;
  }

  /** Comes before data whose length is known only afterwards, and returns what takes the length then. */
  open(_writer: Writer): (writer: Writer, length: number) => void {
    return (writer, length) => this.write(writer, length);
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
