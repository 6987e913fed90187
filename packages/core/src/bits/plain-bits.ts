// The reader and the writer of a bit field, over those of @bitloom/bitstream. Positions are bytes, in eighths.
import { BitReader, BitWriter } from '@bitloom/bitstream';
import { Reader, Writer } from '../engine';
import { inWholeBlocks, type Packing } from './packing';

export class PackedReader extends Reader {
  private at: number;
  private readonly first: number;
  private readonly source: Uint8Array;
  private bits: BitReader | undefined;
  private windowEnd = 0;

  constructor(
    private readonly outer: Reader,
    private readonly packing: Packing,
    private readonly maxSize: number,
  ) {
    super(outer.bytes, outer.limits, outer);
    const { position, remaining } = outer;
    this.at = this.first = position;
    this.source = outer.bytes;
    this.start = outer.start;
    this.end = position + remaining - (remaining % packing.blockSize);
    this.trail = outer.trail;
  }

  override get hasIndexes(): boolean {
    return false;
  }

  override get position(): number {
    return this.at;
  }

  override seek(position: number): void {
    if (position !== this.at) this.bits = undefined;
    this.at = position;
  }

  /** What is left of the last block is padding. */
  override isAtEnd(itemSize: number): boolean {
    return this.remaining < Math.min(Math.max(itemSize, 1 / 8), this.packing.blockSize);
  }

  override take(count: number): number {
    this.bytes = this.advance(count).readBytes(count);
    return 0;
  }

  protected override shortage(amount: number, left: number, wanted: string | undefined): string {
    return super.shortage(amount * 8, left * 8, wanted, 'bit');
  }

  /** Counts `amount` bytes as read, and returns a bit reader that has them next. */
  advance(amount: number): BitReader {
    this.require(amount);
    const { at, outer, packing } = this;
    this.at += amount;
    if (this.bits !== undefined && this.at <= this.windowEnd) return this.bits;
    const from = at - ((at - this.first) % packing.blockSize);
    let length = inWholeBlocks(this.at - from, packing);
    let window;
    if (outer.hasIndexes && !outer.stretch) {
      length = Math.max(length, Math.min(this.end, this.first + this.maxSize) - from);
      window = this.source.subarray(from, from + length);
    } else {
      // The bytes of an outer bit field or of a file have to be fetched, so only those that are needed now are.
      outer.seek(from);
      const first = outer.take(length);
      window = outer.bytes.subarray(first, first + length);
    }
    this.bits = new BitReader(window, packing);
    this.windowEnd = from + length;
    if (at > from) this.bits.discardBits((at - from) * 8);
    return this.bits;
  }
}

/** Bits that come after the first `index` bytes. */
interface Bits {
  readonly index: number;
  readonly value: number | bigint;
  readonly width: number;
}

/** Gathers bytes and bits apart, and packs them only at the end, so that until then it can go back. */
export class PackedWriter extends Writer {
  private readonly pieces: Bits[] = [];
  private readonly first: number;
  private bitCount = 0;

  constructor(outer: Writer) {
    super(new Uint8Array(16), outer.limits, outer);
    this.first = outer.position;
    this.start = outer.start;
    this.standIns = outer.standIns?.guide;
  }

  override get hasIndexes(): boolean {
    return false;
  }

  override get position(): number {
    return this.first + this.index + this.bitCount / 8;
  }

  override seek(position: number): void {
    for (let last; (last = this.pieces.at(-1)) && this.first + last.index + this.bitCount / 8 > position;) {
      this.bitCount -= last.width;
      this.pieces.pop();
    }
    this.index = position - this.first - this.bitCount / 8;
  }

  override fill(amount: number, byte = 0): void {
    if (amount % 1 !== 0) this.writeBits(0, (amount % 1) * 8);
    super.fill(Math.floor(amount), byte);
  }

  writeBits(value: number | bigint, width: number): void {
    this.pieces.push({ index: this.index, value, width });
    this.bitCount += width;
  }

  /** Gives all that was written to a bit writer. */
  packInto(bits: BitWriter): void {
    let done = 0;
    const copyUpTo = (index: number): void => {
      if (index > done) bits.writeBytes(this.bytes.subarray(done, (done = index)));
    };
    for (const { index, value, width } of this.pieces) {
      copyUpTo(index);
      if (typeof value === 'bigint') bits.writeBigBits(value, width);
      else bits.writeBits(value, width);
    }
    copyUpTo(this.index);
  }

  /** All blocks, the last one padded. */
  pack(packing: Packing): Uint8Array {
    const bits = new BitWriter(packing);
    this.packInto(bits);
    return bits.finish();
  }
}
