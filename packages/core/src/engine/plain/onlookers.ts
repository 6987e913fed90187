// What may follow a reader while it works.
import type { Codec, Piece } from '../model/piece';
import type { Budget } from './budget';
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
  /** `inner` reads what the bytes that are stored from `start` on convert to, until the result is called with the value. */
  enterConverted(reader: Reader, start: number, stored: Uint8Array, inner: Reader): (value: unknown) => void;
  /** The reader has passed over a region. `open` gives a reader of that, for the codec. */
  deferred(reader: Reader, extent: Piece, codec: Codec, open: (budget: Budget) => Reader): void;
  /** Marks the field being read as lying at the reader's position. */
  jumped(reader: Reader): void;
  /** The target of the last jump ends at the reader's position. */
  returning(reader: Reader): void;

  // An edit needs to know more.
  /** Reads a codec for one that wraps it. */
  content?(reader: Reader, codec: Codec): unknown;
  /** The reader is about to skip this much padding of the piece. */
  padding?(reader: Reader, piece: Piece, amount: number): void;
  /** All that lies in order in the piece's region is read. `stored` is its length, where that was not enforced. */
  region?(reader: Reader, piece: Piece, stored?: number): void;
  /** The target of a pointer lay here. */
  target?(reader: Reader, start: number, area: string | undefined, alignment: number): void;
  /** Returns what takes the value of a checksum or a derived field, and what gives the one that it should have. */
  expectation?(piece: Piece): (stored: unknown, expected: () => unknown) => void;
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
  /** Gives up until the record has this many bytes, if more may arrive. */
  starve(length: number): void;
  /** Whether what is being thrown comes from `starve`. */
  readonly isStarving: boolean;
}
