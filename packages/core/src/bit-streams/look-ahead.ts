import type { BitReader } from '@bitloom/bitstream';
import { ChunkBuffer } from '../streams/chunk-buffer';

/** Copies what a `BitReader` has next, and consumes nothing. */
export class LookAhead {
  private readonly buffer = new ChunkBuffer(0, 0);
  hasEnded = false;

  /** The first `usedBits` of the copy stand for bits that were read before. */
  constructor(
    private readonly reader: BitReader,
    private readonly usedBits: number,
  ) {
    if (usedBits > 0) this.buffer.push(this.partialByte(0, 8 - usedBits, usedBits));
  }

  get bytes(): Uint8Array {
    return this.buffer.first(this.buffer.waiting);
  }

  /** The bits at the end of the copy that are no data. */
  get spareBits(): number {
    return Math.max(0, this.bitCount - this.reader.available);
  }

  private get bitCount(): number {
    return this.buffer.waiting * 8 - this.usedBits;
  }

  /** Grows the copy to `least` bytes, and beyond as far as is worth it and asks nothing of a pull source. */
  growTo(least: number): void {
    const { buffer, reader, bitCount } = this;
    const atHand = Math.min(Math.floor((reader.available - bitCount) / 8), Math.max(48, buffer.waiting));
    const count = Math.max(least - buffer.waiting, atHand);
    const bytes = reader.peekBytes(count, bitCount);
    buffer.push(bytes);
    this.hasEnded = bytes.length < count || this.spareBits > 0;
  }

  /** Adds the last bits of the input, which make no whole byte. */
  addOddBits(): void {
    const count = this.reader.available - this.bitCount;
    if (count > 0) this.buffer.push(this.partialByte(this.bitCount, count, 0));
  }

  /** A byte in which, after `before` zeros, stand the `count` bits that follow the next `skipped` ones. */
  private partialByte(skipped: number, count: number, before: number): Uint8Array {
    const { reader } = this;
    const isLow = reader.order === 'lsb';
    const width = Math.min(8, skipped + count);
    const last = width < 8 ? reader.peekUpTo(width).value : reader.peekBytes(1, skipped + count - 8)[0];
    const bits = isLow ? last >> (width - count) : last & ((1 << count) - 1);
    return Uint8Array.of(bits << (isLow ? before : 8 - count - before));
  }
}
