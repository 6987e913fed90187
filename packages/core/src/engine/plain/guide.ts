import type { Codec, Piece } from '../model/piece';
import type { Writer } from './writer';

/** Follows a writer through the bytes that its value was decoded from, so that what is unchanged keeps them. */
export interface Guide {
  /** The codec of a length, a checksum or the like, as one that writes the original bytes for the original value. */
  keeping(writer: Writer, codec: Codec, owner?: Piece): Codec;
  /** Writes the piece's original padding, if it has some of this size. */
  pad(writer: Writer, piece: Piece, amount: number): boolean;
  /** What the piece stored, and what that should have been. */
  expectation(piece: Piece): { readonly stored: unknown; readonly expected: unknown } | undefined;
  /** Whether the original has this codec as the content of the one being written. */
  has(codec: Codec): boolean;
  /** How the piece stored these bytes before they were converted, if it had the same. */
  storedBytes(piece: Piece, bytes: Uint8Array): Uint8Array | undefined;
  /** The piece's region starts. */
  enterRegion(writer: Writer, piece: Piece): void;
  /** The length to store for the piece's region. */
  lengthOf(piece: Piece, length: number): number;
}

export function guideOf({ standIns }: Writer): Guide | undefined {
  return standIns?.guide;
}
