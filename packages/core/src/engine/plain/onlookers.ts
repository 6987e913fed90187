// What may follow a reader while it works.
import type { Codec, Piece } from '../model/piece';
import type { Reader } from './reader';

export interface BitLayout {
  readonly order: 'msb' | 'lsb';
  readonly blockSize: number;
  readonly isReversed: boolean;
}

export type FillerKind = 'length' | 'offset' | 'flags' | 'magic' | 'padding' | 'terminator';

/** Is told of all that is read, for `inspect`. */
export interface Observer {
  field(reader: Reader, key: string | number, codec: Codec): unknown;
  /** Bytes since `start` that belong to no field. */
  filler(reader: Reader, kind: FillerKind, start: number, value?: unknown): void;
  /** A bit field starts at the reader's position, and lasts until `leaveBits`. */
  enterBits(reader: Reader, layout: BitLayout): void;
  leaveBits(): void;
  /** Bytes that decoding passes over, for the targets of pointers. */
  area(reader: Reader, piece: Piece, start: number, end: number): void;
  /** `inner` reads what `length` bytes from `start` convert to, until the result is called with the value. */
  enterConverted(reader: Reader, start: number, length: number, inner: Reader): (value: unknown) => void;
  /** Marks the field being read as lying at the reader's position. */
  jumped(reader: Reader): void;
  /** The target of the last jump ends at the reader's position. */
  returning(reader: Reader): void;
}

/** How far a loop came before the bytes of a stream ran out. */
export interface Checkpoint {
  readonly index: number;
  state: unknown;
  /** Notes that the loop's step `index` starts here. */
  reach(reader: Reader, index: number): void;
}

/** Lets the reading of a streamed record go on where it stopped. Present only where more bytes may yet arrive. */
export interface Trail {
  /** Moves the reader to the piece's checkpoint from the last attempt, or starts a new one. */
  enter(reader: Reader, piece: Piece): Checkpoint;
  leave(): void;
  /** Returns what forgets the loops that were entered since, and that a failure has broken off. */
  mark(): () => void;
  /** Gives up until the record has this many bytes. */
  starve(length: number): never;
  /** Whether what is being thrown comes from `starve`. */
  readonly isStarving: boolean;
}
