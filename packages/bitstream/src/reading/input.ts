import { NO_BYTES } from '../bytes.js';
import { unexpected } from '../error.js';
import type { Layout } from '../layout.js';
import { NARROW_BITS } from '../widths.js';
import { MemorySource, type PullSource } from './source.js';

const SMALLEST_BUFFER = 256;

/**
 * A cursor in a window on the source. The window is the user's own memory, or a buffer that is pulled into; either way
 * it starts on a block boundary. Callers `request` bits first: taking and skipping check nothing.
 */
export class BitInput {
  readonly lowFirst: boolean;
  readonly #blockSize: number;
  readonly #reversed: boolean;
  readonly #readAhead: number;

  #source: PullSource | undefined = undefined;
  #bytes = NO_BYTES;
  /** The cursor is a byte and a bit of it, so that both stay small integers in a window of gigabytes. */
  #index = 0;
  #bit = 0;
  /** The end of the window's data, and of the whole blocks in it. */
  #filled = 0;
  #end = 0;
  /** Below this index, the four bytes at the cursor are data and in order. */
  #wordEnd = 0;
  /** Bytes below this index have left their source, even where the cursor has not reached them. */
  #taken = 0;
  /** The position of the window's start. */
  #origin = 0;
  /** Bits at the end of the window that are held back, since they are padding if the source ends there. */
  #padding = 0;

  constructor({ blockSize, lowFirst, reversed }: Layout, readAhead: number) {
    this.lowFirst = lowFirst;
    this.#blockSize = blockSize;
    this.#reversed = reversed;
    this.#readAhead = readAhead;
  }

  get position(): number {
    return this.#origin + this.#index * 8 + this.#bit;
  }

  /** The bits that can be had without pulling. */
  get available(): number {
    return Math.max(0, (this.#end - this.#index) * 8 - this.#bit - this.#padding);
  }

  /** Whether more bits may come than are `available`. */
  get canPull(): boolean {
    return this.#source !== undefined;
  }

  /** Whether the window ends with part of a block. */
  get endsInsideBlock(): boolean {
    return this.#end < this.#filled;
  }

  /** Whether `takeFromWord` may be called. */
  get hasWord(): boolean {
    return this.#index < this.#wordEnd;
  }

  /** Pulls until `count` bits are available or the source ends, and returns how many of them there are. */
  request(count: number): number {
    while (this.available < count && this.#pull(count));
    const available = this.available;
    if (available >= count) return count;
    // The call may be tried again once the next source is attached.
    this.#taken = this.#filled;
    return available;
  }

  isExhausted(): boolean {
    return this.request(1) === 0 && !this.endsInsideBlock;
  }

  skip(count: number): void {
    const bits = this.#bit + count;
    this.#index += Math.floor(bits / 8);
    this.#bit = bits & 7;
  }

  /** `skip` in integer arithmetic, for counts of at most 2^30 either way. */
  step(count: number): void {
    const bits = this.#bit + count;
    this.#index += bits >> 3;
    this.#bit = bits & 7;
  }

  /** Steps back over bits just taken, which turns a read into a peek. */
  unread(count: number): void {
    this.#taken = Math.max(this.#taken, this.#index + ((this.#bit + 7) >> 3));
    this.step(-count);
  }

  align(): void {
    const used = (this.#index % this.#blockSize) * 8 + this.#bit;
    if (used > 0) this.step(this.request(this.#blockSize * 8 - used));
  }

  /** Reads up to 24 bits. No branch depends on the width, so mixed widths cost no mispredictions. */
  takeFromWord(width: number): number {
    const bytes = this.#bytes;
    const index = this.#index;
    const bit = this.#bit;
    this.step(width);
    if (this.lowFirst) {
      const word = bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16) | (bytes[index + 3] << 24);
      return (word >> bit) & ((1 << width) - 1);
    }
    const word = (bytes[index] << 24) | (bytes[index + 1] << 16) | (bytes[index + 2] << 8) | bytes[index + 3];
    return (word >> (32 - bit - width)) & ((1 << width) - 1);
  }

  /** Reads 0 to 24 bits. */
  take(width: number): number {
    if (this.hasWord) return this.takeFromWord(width);
    const end = this.#bit + width;
    let word = 0;
    for (let shift = 0, index = this.#index; shift < end; shift += 8, index++) {
      const byte = this.#bytes[this.#reversed ? index + this.#blockSize - 1 - 2 * (index % this.#blockSize) : index];
      word |= byte << (this.lowFirst ? shift : NARROW_BITS - shift);
    }
    const value = (word >> (this.lowFirst ? this.#bit : 32 - end)) & ((1 << width) - 1);
    this.step(width);
    return value;
  }

  /** Reads `count` bytes into `target` at `offset`. */
  takeBytes(target: Uint8Array, offset: number, count: number): void {
    // Making a view costs more than copying a few bytes.
    if (this.#bit === 0 && !this.#reversed && count > 16) {
      target.set(this.#bytes.subarray(this.#index, this.#index + count), offset);
      this.#index += count;
    } else {
      for (let i = 0; i < count; i++) target[offset + i] = this.take(8);
    }
  }

  /** Makes the cursor position 0, and hides the last `padding` bits of the source. */
  startFrame(padding: number): void {
    this.#origin -= this.position;
    this.#padding = padding;
  }

  /** Continues with `source`. Call it on a new or detached input. */
  attach(source: Uint8Array | PullSource): void {
    if (!(source instanceof Uint8Array)) {
      this.#source = source;
    } else if (this.#filled > 0) {
      this.#source = new MemorySource(source);
    } else {
      this.#bytes = source;
      this.#setFilled(source.length);
    }
  }

  /** Lets go of the source. What was taken from it and not yet read is copied, or dropped if `clear` is set. */
  detach(clear: boolean): void {
    this.#source = undefined;
    const reached = Math.max(this.#taken, this.#index + Math.ceil(this.#bit / 8));
    const kept = Math.min(this.#filled, this.#wholeBlocks(reached));
    if (clear) {
      this.#origin = this.position;
      this.#index = this.#bit = 0;
    }
    this.#filled = this.#taken = clear ? 0 : kept;
    this.#slideInto(new Uint8Array(this.#filled - this.#blockStart));
  }

  get #blockStart(): number {
    return this.#index - (this.#index % this.#blockSize);
  }

  #wholeBlocks(size: number): number {
    return Math.ceil(size / this.#blockSize) * this.#blockSize;
  }

  #setFilled(filled: number): void {
    this.#filled = filled;
    this.#end = filled - (filled % this.#blockSize);
    this.#wordEnd = this.#reversed ? 0 : this.#end - 4;
  }

  /** Drops the blocks behind the cursor and moves the rest to the start of `buffer`, which becomes the window. */
  #slideInto(buffer: Uint8Array): void {
    const start = this.#blockStart;
    if (buffer === this.#bytes) buffer.copyWithin(0, start, this.#filled);
    else buffer.set(this.#bytes.subarray(start, this.#filled));
    this.#bytes = buffer;
    this.#origin += start * 8;
    this.#index -= start;
    this.#taken = Math.max(0, this.#taken - start);
    this.#setFilled(this.#filled - start);
  }

  /** Asks the source once for what `count` bits need. Returns whether it gave anything. */
  #pull(count: number): boolean {
    const source = this.#source;
    if (source === undefined) return false;
    const needed = this.#wholeBlocks(this.#index + Math.ceil((this.#bit + count + this.#padding) / 8));
    const wanted = Math.max(needed - this.#filled, this.#readAhead);
    if (this.#filled + wanted > this.#bytes.length) this.#makeRoom(wanted);

    const into = this.#bytes.subarray(this.#filled, this.#filled + wanted);
    const got = source.read(into);
    if (!Number.isInteger(got) || got < 0 || got > into.length) {
      throw unexpected('invalid-source', `read(into) to return a count of 0 to ${into.length}`, got, this.position);
    }
    this.#setFilled(this.#filled + got);
    // Bytes cannot be handed back to the user's source, so those read ahead count as taken.
    if (!(source instanceof MemorySource)) this.#taken = this.#filled;
    return got > 0;
  }

  /**
   * The buffer grows with what the source has delivered, never with what was asked for: a false length cannot exhaust
   * memory. It moves only after a good part has filled, so a source that gives single bytes costs linear time.
   */
  #makeRoom(wanted: number): void {
    const held = this.#filled - this.#blockStart;
    const capacity = this.#bytes.length;
    const room = capacity - this.#filled;
    if (room > capacity / 4 && room >= Math.min(wanted, this.#readAhead)) return;
    const size = held * 2 + this.#readAhead * 2 + SMALLEST_BUFFER;
    this.#slideInto(
      size <= capacity && capacity <= 4 * (size + wanted) ? this.#bytes : new Uint8Array(size + SMALLEST_BUFFER),
    );
  }
}
