import { holds, lostMemory, NO_BYTES } from '../bytes.js';
import { BitStreamError, unexpected } from '../error.js';
import type { Layout } from '../layout.js';
import { NARROW_BITS } from '../widths.js';
import { MemorySource } from './memory.js';
import type { PullSource } from './source.js';

const SPARE_BYTES = 256;
/** A stream must have got this many bits in, and have this many bytes ahead, before it pays for a `DataView`. */
const LONG_STREAM = 256;
const FEWEST_AHEAD = 32;
/** The window's start follows a cursor that passes this, which keeps it a small integer in a window of gigabytes. */
const CURSOR_LIMIT = 0x10000000;
export const NO_VIEW: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(0));

/**
 * A cursor in a window on the source. The window is the user's own memory, or a buffer that is pulled into; either way
 * it starts on a block boundary. Callers `request` bits first: taking and skipping check nothing.
 */
export class BitInput {
  /** In bits from the window's start. */
  cursor = 0;
  /** The position of the window's start. */
  origin = 0;
  /** The window's bytes in reading order, from bit `viewStart` on. Five of them follow each bit below `wordEnd`. */
  view = NO_VIEW;
  viewStart = 0;
  wordEnd = 0;

  /** What fills the window, unless that is the user's memory. */
  private source: PullSource | undefined = undefined;
  private memory: MemorySource | undefined = undefined;
  private bytes = NO_BYTES;
  private isUsersMemory = false;
  /** The end of the window's data in bytes, and of the whole blocks in it. */
  private filled = 0;
  private end = 0;
  /** The blocks that hold this many bits have left their source, even where the cursor has not reached them. */
  private taken = 0;
  /** Bits at the end of the window that are held back, since they are padding if the source ends there. */
  private padding = 0;

  constructor(
    readonly layout: Layout,
    private readonly readAhead: number,
  ) {}

  get position(): number {
    return this.origin + this.cursor;
  }

  /** Whether the input may be larger than memory. */
  get isPulled(): boolean {
    return this.source !== undefined && this.memory === undefined;
  }

  get endsInsideBlock(): boolean {
    return this.end < this.filled;
  }

  /** The bits that can be had without asking the user's source. */
  get available(): number {
    this.checkMemory();
    return this.memory ? this.endOf(this.memory) - this.position : this.inWindow;
  }

  /** Pulls until `count` bits are in the window or the source ends, and returns how many of them there are. */
  request(count: number): number {
    this.checkMemory();
    if (this.cursor >= CURSOR_LIMIT) this.skip(0);
    while (this.inWindow < count) {
      if (this.pull(count)) continue;
      // The call may be tried again once the next source is attached.
      this.taken = this.filled * 8;
      return this.inWindow;
    }
    return count;
  }

  skip(count: number): void {
    const target = this.cursor + count;
    if (target < CURSOR_LIMIT) {
      this.cursor = target;
    } else {
      const start = this.blockStartAt(target);
      this.moveWindow(this.bytes.subarray(start), start, target);
    }
  }

  /** Moves within attached memory. Only what earlier sources left stays taken from its source. */
  seek(position: number): void {
    const { memory } = this;
    if (memory === undefined) {
      const message = `Only bytes in memory can seek, and the reader has ${this.source ? 'a pull' : 'no'} source`;
      throw new BitStreamError('invalid-state', message, this.position);
    }
    this.checkMemory();
    const end = this.endOf(memory);
    if (!Number.isInteger(position) || position < memory.start || position > end) {
      const code = Number.isInteger(position) && position > end ? 'end-of-input' : 'invalid-argument';
      throw unexpected(code, `a position of ${memory.start} to ${end}`, position, this.position);
    }
    if (this.isUsersMemory && position >= this.origin) this.cursor = this.taken = 0;
    else this.reopen(memory, this.blockStartAt(position - memory.origin));
    this.skip(this.request(position - this.position));
  }

  /** Counts the bits before `cursor` as taken from the source, as a peek does. */
  markTaken(cursor: number): void {
    if (cursor > this.taken) this.taken = cursor;
  }

  align(): void {
    const blockBits = this.layout.blockSize * 8;
    const used = this.cursor % blockBits;
    if (used > 0) this.skip(this.request(blockBits - used));
  }

  /** Reads 0 to 24 bits. */
  take(width: number): number {
    const { cursor } = this;
    const { lowFirst } = this.layout;
    const end = (cursor & 7) + width;
    let word = 0;
    for (let shift = 0, index = cursor >> 3; shift < end; shift += 8, index++) {
      word |= this.byteAt(index) << (lowFirst ? shift : NARROW_BITS - shift);
    }
    this.cursor = cursor + width;
    return (word >> (lowFirst ? cursor & 7 : 32 - end)) & ((1 << width) - 1);
  }

  /** Reads `count` bytes into `target` at `offset`. */
  takeBytes(target: Uint8Array, offset: number, count: number): void {
    this.copyBytes(this.cursor, target, offset, count);
    this.skip(count * 8);
  }

  /** Copies the `count` bytes that start at bit `from` of the window. */
  copyBytes(from: number, target: Uint8Array, offset: number, count: number): void {
    const { lowFirst, reversed } = this.layout;
    const start = Math.floor(from / 8);
    const bit = from & 7;
    if (bit > 0) {
      for (let i = 0; i < count; i++) {
        const first = this.byteAt(start + i);
        const second = this.byteAt(start + i + 1);
        target[offset + i] = lowFirst ? (first | (second << 8)) >> bit : ((first << 8) | second) >> (8 - bit);
      }
    } else if (count > 16 && !reversed) {
      // Making a subarray costs more than copying a few bytes.
      target.set(this.bytes.subarray(start, start + count), offset);
    } else {
      for (let i = 0; i < count; i++) target[offset + i] = this.byteAt(start + i);
    }
  }

  /** Points `view` at the cursor, if the stream is long enough there to be read in whole words. */
  openView(): boolean {
    const { bytes, cursor, layout } = this;
    if (cursor >= this.viewStart && cursor - this.viewStart < this.wordEnd) return true;
    if (this.position < LONG_STREAM || this.end - (cursor >> 3) < FEWEST_AHEAD || cursor >= CURSOR_LIMIT) return false;
    let size = this.end;
    if (layout.reversed) {
      // Reversed blocks are turned a stretch at a time, in a copy.
      if (this.view === NO_VIEW) this.view = new DataView(new ArrayBuffer(SPARE_BYTES));
      const start = this.blockStartAt(cursor);
      const { view } = this;
      const { blockSize } = layout;
      size = Math.min(size - start, SPARE_BYTES - (SPARE_BYTES % blockSize));
      for (let at = 0; at < size; at += blockSize) {
        for (let i = 0; i < blockSize; i++) view.setUint8(at + i, bytes[start + at + blockSize - 1 - i]);
      }
      this.viewStart = (start * 8) | 0;
    } else if (this.view === NO_VIEW) {
      this.view = new DataView(bytes.buffer, bytes.byteOffset, this.isUsersMemory ? this.filled : bytes.length);
    }
    // The last byte is left out, since it may hold padding.
    this.wordEnd = Math.min((size - 5) * 8, CURSOR_LIMIT) | 0;
    return true;
  }

  /** Makes the cursor position 0, and hides the last `padding` bits of the source. */
  startFrame(padding: number): void {
    if (this.memory) this.memory.origin -= this.position;
    this.origin -= this.position;
    this.padding = padding;
  }

  /** Continues with `source`. Call it on a new or detached input. */
  attach(source: Uint8Array | PullSource): void {
    if (!(source instanceof Uint8Array)) {
      this.source = source;
      return;
    }
    const leftover = this.filled > 0 ? this.bytes.subarray(0, this.filled) : NO_BYTES;
    this.memory = new MemorySource(source, leftover, this.origin, this.position);
    if (this.filled > 0) this.source = this.memory;
    else this.reopen(this.memory, 0);
  }

  /** Lets go of the source. What was taken from it and not yet read is kept, or dropped if `clear` is set. */
  detach(clear: boolean): void {
    const kept = Math.min(this.filled, this.wholeBlocks(Math.max(this.taken, this.cursor) / 8));
    const held = clear ? 0 : kept - this.blockStartAt(this.cursor);
    if (held > 0 && !holds(this.bytes, this.filled)) throw lostMemory('invalid-source', this.position);
    this.source = this.memory = undefined;
    if (clear) {
      this.origin = this.position;
      this.cursor = 0;
    }
    this.setFilled(clear ? 0 : kept);
    this.taken = this.filled * 8;
    // Copying a buffer of our own would make a long read that waits for many sources quadratic.
    if (this.isUsersMemory || held === 0) this.slideInto(new Uint8Array(held));
    this.isUsersMemory = false;
  }

  private get inWindow(): number {
    return Math.max(0, this.end * 8 - this.cursor - this.padding);
  }

  /** Lost memory reads as `undefined`, which shifts turn into zeros. A pull source can take our own buffer away too. */
  private checkMemory(): void {
    if (holds(this.bytes, this.filled) && (this.isUsersMemory || !this.memory?.isLost)) return;
    throw lostMemory('invalid-source', this.position);
  }

  /** The position after the last bit that can be read. */
  private endOf({ leftover, size, origin, start }: MemorySource): number {
    return Math.max(start, origin + this.blockStartAt((leftover.length + size) * 8) * 8 - this.padding);
  }

  /** Makes a new window, with the cursor at the block that starts `index` bytes after the origin of `memory`. */
  private reopen(memory: MemorySource, index: number): void {
    const { bytes, leftover, size } = memory;
    const skipped = index - leftover.length;
    this.isUsersMemory = skipped >= 0;
    if (this.isUsersMemory) {
      this.source = undefined;
      this.bytes = skipped === 0 ? bytes : bytes.subarray(skipped, size);
      this.setFilled(size - skipped);
    } else {
      this.source = memory;
      memory.next = 0;
      this.bytes = leftover.subarray(index);
      this.setFilled(-skipped);
    }
    this.taken = this.isUsersMemory ? 0 : this.filled * 8;
    this.view = NO_VIEW;
    this.origin = memory.origin + index * 8;
    this.cursor = 0;
  }

  private blockStartAt(cursor: number): number {
    return Math.floor(cursor / (this.layout.blockSize * 8)) * this.layout.blockSize;
  }

  private wholeBlocks(size: number): number {
    return Math.ceil(size / this.layout.blockSize) * this.layout.blockSize;
  }

  private byteAt(index: number): number {
    const { blockSize, reversed } = this.layout;
    return this.bytes[reversed ? index + blockSize - 1 - 2 * (index % blockSize) : index];
  }

  private setFilled(filled: number): void {
    this.filled = filled;
    this.end = filled - (filled % this.layout.blockSize);
    this.wordEnd = 0;
  }

  /** Makes `bytes`, which holds the present window from byte `start` on, the window. */
  private moveWindow(bytes: Uint8Array, start: number, cursor: number): void {
    if (bytes !== this.bytes) this.view = NO_VIEW;
    this.bytes = bytes;
    this.origin += start * 8;
    this.cursor = (cursor - start * 8) | 0;
    this.taken = Math.max(0, this.taken - start * 8);
    this.setFilled(this.filled - start);
  }

  /** Drops the blocks behind the cursor and moves the rest to the start of `buffer`. */
  private slideInto(buffer: Uint8Array): void {
    const start = this.blockStartAt(this.cursor);
    if (buffer === this.bytes) buffer.copyWithin(0, start, this.filled);
    else if (start < this.filled) buffer.set(this.bytes.subarray(start, this.filled));
    this.moveWindow(buffer, start, this.cursor);
  }

  /** Asks the source once for what `count` bits need. Returns whether it gave anything. */
  private pull(count: number): boolean {
    const { source } = this;
    if (source === undefined) return false;
    const needed = this.wholeBlocks(Math.ceil((this.cursor + count + this.padding) / 8));
    const wanted = Math.max(needed - this.filled, this.readAhead);
    this.makeRoom(wanted);

    const into = this.bytes.subarray(this.filled, this.filled + wanted);
    const got = source.read(into);
    if (!holds(into, 1)) throw lostMemory('invalid-source', this.position);
    if (!Number.isInteger(got) || got < 0 || got > into.length) {
      throw unexpected('invalid-source', `read(into) to return a count of 0 to ${into.length}`, got, this.position);
    }
    this.setFilled(this.filled + got);
    // Bytes cannot be handed back to the user's source, so those read ahead count as taken.
    if (this.isPulled) this.taken = this.filled * 8;
    return got > 0;
  }

  /**
   * The buffer grows with what the source has delivered, never with what was asked for, so a false length cannot
   * exhaust memory. Each move leaves as much room as it copied, so a source of single bytes costs linear time.
   */
  private makeRoom(wanted: number): void {
    const capacity = this.bytes.length;
    if (capacity - this.filled >= Math.min(wanted, Math.max(this.readAhead, SPARE_BYTES))) return;
    const held = this.filled - this.blockStartAt(this.cursor);
    const size = 2 * (held + this.readAhead) + SPARE_BYTES;
    const isAboutRight = size <= capacity && capacity <= 4 * (size + wanted);
    // A seek may come back to the leftover, so nothing slides over it.
    const holdsLeftover = this.memory?.leftover.buffer === this.bytes.buffer;
    this.slideInto(isAboutRight && !holdsLeftover ? this.bytes : new Uint8Array(size + SPARE_BYTES));
  }
}
