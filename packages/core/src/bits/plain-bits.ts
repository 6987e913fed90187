// Connects the engine's reader and writer to those of @bitloom/bitstream while a bit field is open.
import { BitReader, BitWriter } from '@bitloom/bitstream';
import type { BitSource, Reader } from '../engine/reader';
import type { BitSink, Writer } from '../engine/writer';
import { inWholeBlocks, type Packing } from './packing';

export class PackedSource implements BitSource {
  position: number;
  readonly blockSize: number;
  private readonly start: number;
  private readonly end: number;
  /** A bit field inside another reads through it. */
  private readonly outer: BitSource | undefined;
  private readonly bytes: Uint8Array;
  private bits: BitReader | undefined;
  private windowEnd = 0;

  constructor(
    { position, remaining, bits, bytes }: Reader,
    private readonly packing: Packing,
    private readonly maxSize: number,
  ) {
    this.position = this.start = position;
    this.blockSize = packing.blockSize;
    this.end = position + remaining - (remaining % packing.blockSize);
    this.outer = bits;
    this.bytes = bytes;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  seek(position: number): void {
    if (position !== this.position) this.bits = undefined;
    this.position = position;
  }

  readBits(width: number): number {
    return this.advance(width / 8).readBits(width);
  }

  readBigBits(width: number): bigint {
    return this.advance(width / 8).readBigBits(width);
  }

  readBytes(count: number): Uint8Array {
    return this.advance(count).readBytes(count);
  }

  /** Counts `amount` bytes as read, and returns a reader that has them next. */
  private advance(amount: number): BitReader {
    const { position, outer } = this;
    this.position += amount;
    if (this.bits !== undefined && this.position <= this.windowEnd) return this.bits;
    const from = position - ((position - this.start) % this.blockSize);
    const needed = inWholeBlocks(this.position - from, this.packing);
    // The bytes of an outer bit field have to be copied, so only those that are needed now are.
    const length = outer ? needed : Math.max(needed, Math.min(this.end, this.start + this.maxSize) - from);
    outer?.seek(from);
    this.bits = new BitReader(outer ? outer.readBytes(length) : this.bytes.subarray(from, from + length), this.packing);
    this.windowEnd = from + length;
    if (position > from) this.bits.discardBits((position - from) * 8);
    return this.bits;
  }
}

export class PackedSink implements BitSink {
  paddingLimit = Infinity;
  private readonly bits: BitWriter;
  /** The index from which bytes gather. */
  private readonly index: number;
  private readonly start: number;

  constructor(
    private readonly writer: Writer,
    packing: Packing,
  ) {
    this.bits = new BitWriter(packing);
    this.index = writer.index;
    this.start = writer.position;
  }

  get position(): number {
    return this.start + this.bits.position / 8 + this.writer.index - this.index;
  }

  writeBits(value: number, width: number): void {
    this.drained().writeBits(value, width);
  }

  writeBigBits(value: bigint, width: number): void {
    this.drained().writeBigBits(value, width);
  }

  /** Pads the last block and returns all blocks. */
  finish(): Uint8Array {
    return this.drained().finish();
  }

  private drained(): BitWriter {
    const { writer, index, bits } = this;
    if (writer.index > index) bits.writeBytes(writer.bytes.subarray(index, writer.index));
    writer.index = index;
    return bits;
  }
}
