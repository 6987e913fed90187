import { checkStillThere, NO_BYTES } from '../bytes.js';
import { BitStreamError } from '../error.js';
import type { Layout } from '../layout.js';

/** Anything that takes bytes, such as a checksum or a file. */
export interface ByteSink {
  /** Takes all of the next bytes. The array is the sink's to keep. */
  write(bytes: Uint8Array<ArrayBuffer>): unknown;
}

/** Engines keep an array this small on their own heap, where it is cheap to make. */
const FIRST_CAPACITY = 32;
const SINK_CAPACITY = 0x4000;
const WORD_SIZE = 4;

function setWord(bytes: Uint8Array, index: number, word: number, littleEndian: boolean): void {
  for (let i = 0; i < WORD_SIZE; i++) bytes[index + i] = word >> (littleEndian ? 8 * i : 24 - 8 * i);
}

/**
 * A cursor at the end of a buffer that grows, or drains into a sink. The buffer starts on a block boundary and is zero
 * from the cursor on. Reversed blocks are turned only as they leave it.
 */
export class BitOutput {
  readonly lowFirst: boolean;
  private readonly blockSize: number;
  private readonly reversed: boolean;
  private readonly sink: ByteSink | undefined;

  private bytes: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  /** Only a buffer that has grown pays for one. */
  private view: DataView | undefined = undefined;
  private index = 0;
  private bit = 0;
  /** Below this index, a word fits at the cursor. */
  private wordEnd = FIRST_CAPACITY - WORD_SIZE;
  /** The position of the buffer's start, in bytes. */
  private origin = 0;

  constructor({ blockSize, lowFirst, reversed }: Layout, sink: ByteSink | undefined) {
    this.lowFirst = lowFirst;
    this.blockSize = blockSize;
    this.reversed = reversed;
    this.sink = sink;
  }

  get position(): number {
    return (this.origin + this.index) * 8 + this.bit;
  }

  /** Leaves the first byte for a header, which has no position. */
  startFrame(): void {
    this.index = 1;
    this.origin = -1;
  }

  /** Whether `put` may be called without `reserve`. */
  get hasRoom(): boolean {
    return this.index < this.wordEnd;
  }

  /** Makes room for `size` more bytes. A write reserves first, so that a failing sink cannot leave half a value. */
  reserve(size: number): void {
    if (this.index + size < this.wordEnd) return;
    if (this.bytes === NO_BYTES) throw new BitStreamError('invalid-state', 'The writer is finished', this.position);
    if (this.bytes.length >= SINK_CAPACITY) this.drain();
    if (this.index + size < this.wordEnd) return;
    const capacity = this.bytes.length;
    const grown = new Uint8Array(Math.max(capacity * (capacity < SINK_CAPACITY ? 8 : 2), this.index + size + 16));
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
    this.wordEnd = grown.length - WORD_SIZE;
  }

  /** Writes the low 0 to 24 bits of `value`. No branch depends on the width. */
  put(value: number, width: number): void {
    const { bytes, view, index, bit, lowFirst } = this;
    const end = bit + width;
    const bits = value & ~(-1 << width);
    const word = lowFirst ? bytes[index] | (bits << bit) : (bytes[index] << 24) | (bits << (32 - end));
    if (view === undefined) setWord(bytes, index, word, lowFirst);
    else if (lowFirst) view.setInt32(index, word, true);
    else view.setInt32(index, word);
    this.index = index + (end >> 3);
    this.bit = end & 7;
  }

  putBytes(bytes: Uint8Array): void {
    if (this.sink) {
      this.putInPieces(bytes);
      return;
    }
    this.reserve(bytes.length);
    this.putReserved(bytes);
  }

  /** Fills the current block with zeros and returns their count. */
  pad(): number {
    const used = (this.index % this.blockSize) * 8 + this.bit;
    if (used === 0) return 0;
    this.reserve(this.blockSize);
    this.index += this.blockSize - (used >> 3);
    this.bit = 0;
    return this.blockSize * 8 - used;
  }

  /** Sends the whole blocks to the sink, if there is one. They stay here if it throws. */
  drain(): void {
    const size = this.index - (this.index % this.blockSize);
    if (this.sink === undefined || size === 0) return;
    this.sink.write(this.copyBlocks(size));
    const used = this.index + 1;
    this.bytes.copyWithin(0, size, used).fill(0, used - size, used);
    this.index -= size;
    this.origin += size;
  }

  /** The bytes not sent to a sink. Call it between blocks. */
  contents(): Uint8Array<ArrayBuffer> {
    return this.copyBlocks(this.index);
  }

  /** Frees the buffer and refuses further writes. */
  close(): void {
    this.bytes = NO_BYTES;
    this.view = undefined;
    this.wordEnd = 0;
  }

  /** Lets the buffer drain as it goes, so that it stays small. */
  private putInPieces(bytes: Uint8Array): void {
    const { position } = this;
    const size = bytes.length;
    let at = 0;
    do {
      const end = Math.min(at + SINK_CAPACITY, size);
      this.reserve(end - at);
      checkStillThere(bytes, size, position);
      this.putReserved(end - at === bytes.length ? bytes : bytes.subarray(at, end));
      at = end;
    } while (at < size);
  }

  private putReserved(bytes: Uint8Array): void {
    if (this.bit === 0) {
      this.bytes.set(bytes, this.index);
      this.index += bytes.length;
    } else {
      for (let i = 0; i < bytes.length; i++) this.put(bytes[i], 8);
    }
  }

  private copyBlocks(size: number): Uint8Array<ArrayBuffer> {
    const copy = this.bytes.slice(0, size);
    if (!this.reversed) return copy;
    for (let start = 0; start < size; start += this.blockSize) {
      for (let i = 0; i < this.blockSize; i++) copy[start + i] = this.bytes[start + this.blockSize - 1 - i];
    }
    return copy;
  }
}
