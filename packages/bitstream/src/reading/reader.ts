import { type Bytes, checkBytes, checkStillThere } from '../bytes.js';
import { BitStreamError } from '../error.js';
import { checkFrameLayout, paddingOf } from '../frame.js';
import { type BitOrder, layoutOf } from '../layout.js';
import { callOutOfLine } from '../out-of-line.js';
import { ANY_COUNT, BIG_BITS, checkWidth, isWithin, NUMBER_BITS, powerOfTwo } from '../widths.js';
import { demand, demandUpTo, discard } from './demands.js';
import { BitInput, NO_VIEW } from './input.js';
import {
  type AttachOptions,
  type BitReaderOptions,
  checkAlignment,
  clearBitsOf,
  readAheadOf,
  type ShortRead,
} from './options.js';
import { type BitSource, checkSource } from './source.js';
import { type Alignment, peekWholeBytes, takeBig, takeInt32, takeInto, takeNumber } from './values.js';

/** Past every word end, so that no read takes the quick way. */
const NOT_BORROWED = 0x3fffffff;

/**
 * Reads values of any width from bytes in memory or from a pull source. A call with a bad width, or that needs more
 * bits than are left, throws a `BitStreamError` and consumes nothing.
 *
 * @example
 * const reader = new BitReader(Uint8Array.of(0b101_11111));
 * reader.readBits(3); // 5
 * reader.readSigned(5); // -1
 */
export class BitReader {
  readonly #input: BitInput;
  #header: number | undefined = undefined;
  /** In a long stream the reader borrows the input's cursor, counted from the view's start, which saves each read an indirection. */
  #cursor = NOT_BORROWED;
  #view = NO_VIEW;
  #msbWordEnd = 0;
  #lsbWordEnd = 0;

  /** Nothing is copied or pulled yet. Without a source, the reader is empty until one is attached. */
  constructor(source?: BitSource, options?: BitReaderOptions) {
    this.#input = new BitInput(layoutOf(options), readAheadOf(options));
    if (source !== undefined) this.#input.attach(checkSource(source));
  }

  /**
   * Opens what `BitWriter.framed()` or libfly wrote. The header is read and checked at once. Neither it nor the
   * padding that it announces is delivered.
   *
   * @example
   * BitReader.framed(Uint8Array.of(0xd5, 0xa0)).readUpTo(8); // { value: 0xa0, count: 3 }
   */
  static framed(source: BitSource, options?: Pick<BitReaderOptions, 'readAhead'>): BitReader {
    checkFrameLayout(options);
    const reader = new BitReader(checkSource(source), options);
    const input = reader.#input;
    reader.#header = input.request(8) === 8 ? input.take(8) : undefined;
    input.startFrame(paddingOf(reader.#header));
    return reader;
  }

  /** The first byte of a framed stream; `undefined` for other streams. */
  get header(): number | undefined {
    return this.#header;
  }

  /** Which end of a block, and of a value, comes first. */
  get order(): BitOrder {
    return this.#input.layout.lowFirst ? 'lsb' : 'msb';
  }

  /** The count of bits before the next one, over all sources. A frame's header does not count. */
  get position(): number {
    const input = this.#input;
    return this.#cursor === NOT_BORROWED ? input.position : input.origin + input.viewStart + this.#cursor;
  }

  /** How many bits can be read without asking a pull source: of bytes in memory, all that are left. */
  get available(): number {
    return this.#settle().available;
  }

  /** Whether the input is used up. It may pull from the source to find out. */
  get fullyConsumed(): boolean {
    return !this.#hasWordFor(1) && this.#settle().request(1) === 0 && !this.#settle().endsInsideBlock;
  }

  /** Reads an unsigned integer of 0 to 53 bits. */
  readBits(width: number): number {
    // `isWithin` written out, then loads and shifts. No branch depends on which width it is.
    if (typeof width === 'number' && (width | 0) === width && (width - 1) >>> 0 < 32) {
      const cursor = this.#cursor;
      const bit = cursor & 7;
      try {
        if (cursor < this.#msbWordEnd) {
          this.#cursor = (cursor + width) | 0;
          const word = this.#view.getInt32(cursor >>> 3) << bit;
          if (width <= 24) return (word >>> -width) | 0;
          return (word | (this.#view.getUint8((cursor >>> 3) + 4) >> (8 - bit))) >>> -width;
        }
        if (cursor < this.#lsbWordEnd) {
          this.#cursor = (cursor + width) | 0;
          const word = this.#view.getInt32(cursor >>> 3, true) >>> bit;
          if (width <= 24) return word & ~(-1 << width);
          return ((word | ((this.#view.getUint8((cursor >>> 3) + 4) << 24) << (8 - bit))) << -width) >>> -width;
        }
      } catch {
        // The view has lost its memory, which the slow way reports.
        this.#cursor = cursor;
      }
    }
    const value = callOutOfLine(this.#readSlowly, this, width, 0);
    // The product tells the optimiser that every path gives a number, so it need not box the results above.
    return width === 32 ? value >>> 0 : value * 1;
  }

  /** Reads a two's complement integer of 0 to 53 bits: `11111` is −1. */
  readSigned(width: number): number {
    const value = this.readBits(width);
    if (width <= 32) return (value << (32 - width)) >> (32 - width);
    return value < powerOfTwo(width - 1) ? value : value - powerOfTwo(width);
  }

  /** Reads an unsigned integer of 0 to 2^20 bits. */
  readBigBits(width: number): bigint {
    demand(this.#settle(), width, BIG_BITS);
    return takeBig(this.#settle(), width);
  }

  /** Reads a two's complement integer of 0 to 2^20 bits. */
  readBigSigned(width: number): bigint {
    const value = this.readBigBits(width);
    return BigInt.asIntN(width, value);
  }

  /** Reads the next 8 bits, wherever in a byte they start. */
  readByte(): number {
    return this.readBits(8);
  }

  /** Reads the next 16 bits: big-endian in `'msb'` order, little-endian in `'lsb'` order. */
  readWord(): number {
    return this.readBits(16);
  }

  /** Reads `count` bytes at any bit position, into a new array. */
  readBytes(count: number): Uint8Array<ArrayBuffer> {
    checkWidth(count, ANY_COUNT, this);
    demand(this.#settle(), count * 8, Infinity);
    const bytes = new Uint8Array(count);
    this.#settle().takeBytes(bytes, 0, count);
    return bytes;
  }

  /** What `readBits` would return, without consuming it. */
  peekBits(width: number): number {
    const value = this.readBits(width);
    this.#unread(width);
    return value;
  }

  /** What `readBigBits` would return, without consuming it. */
  peekBigBits(width: number): bigint {
    const value = this.readBigBits(width);
    this.#unread(width);
    return value;
  }

  /**
   * Copies up to `count` whole bytes, as `readBytes` would give them after `skipBits` more bits, and consumes nothing.
   * There are fewer only where the input ends.
   *
   * @example
   * new BitReader(Uint8Array.of(0xab, 0xcd, 0xef)).peekBytes(9, 4); // bc de
   */
  peekBytes(count: number, skipBits = 0): Uint8Array<ArrayBuffer> {
    checkWidth(count, ANY_COUNT, this);
    checkWidth(skipBits, ANY_COUNT, this);
    return peekWholeBytes(this.#settle(), count, skipBits);
  }

  /**
   * Sets `position`, in a reader over bytes in memory: to anywhere from where they were attached to their end.
   *
   * @example
   * const reader = new BitReader(Uint8Array.of(0xab, 0xcd));
   * reader.seek(12);
   * reader.readBits(4); // 0xd
   */
  seek(position: number): void {
    this.#settle().seek(position);
  }

  /**
   * Skips any count of bits. A pull source is skipped in constant memory, so a discard of more than 1 MiB that meets
   * its end cannot be undone: `position` then tells how far it went.
   */
  discardBits(count: number): void {
    if (this.#hasWordFor(count)) {
      this.#cursor += count;
      return;
    }
    const input = this.#settle();
    checkWidth(count, ANY_COUNT, input);
    discard(input, count);
    this.#borrow();
  }

  /** Skips what is left of the current block, as `BitWriter.flush` pads it. Does nothing between blocks. */
  align(): void {
    this.#settle().align();
  }

  /**
   * Reads as many as there are of the next 0 to 53 bits.
   *
   * @example
   * new BitReader(Uint8Array.of(0xab)).readUpTo(12); // { value: 0xab0, count: 8 }
   */
  readUpTo(width: number): ShortRead {
    if (this.#hasWordFor(width)) return { value: this.readBits(width), count: width };
    const input = this.#settle();
    const count = demandUpTo(input, width, NUMBER_BITS);
    const value = this.readBits(count);
    return { value: input.layout.lowFirst ? value : value * powerOfTwo(width - count), count };
  }

  /** What `readUpTo` would return, without consuming it: the index into a table of prefix codes. */
  peekUpTo(width: number): ShortRead {
    const result = this.readUpTo(width);
    this.#unread(result.count);
    return result;
  }

  /** Reads as many as there are of the next 0 to 2^20 bits. */
  readBigUpTo(width: number): ShortRead<bigint> {
    const count = demandUpTo(this.#settle(), width, BIG_BITS);
    const value = takeBig(this.#settle(), count);
    return { value: this.#settle().layout.lowFirst ? value : value << BigInt(width - count), count };
  }

  /** What `readBigUpTo` would return, without consuming it. */
  peekBigUpTo(width: number): ShortRead<bigint> {
    const result = this.readBigUpTo(width);
    this.#unread(result.count);
    return result;
  }

  /**
   * Reads up to `count` bits, and no more than fit, into `target`. Returns how many it read. `'left'` leaves the bytes
   * after them alone; `'right'` sets all before them to zero.
   *
   * @example
   * reader.readBitsInto(new Uint8Array(2), 12, 'left'); // the bits ABC give AB C0
   * reader.readBitsInto(new Uint8Array(3), 12, 'right'); // 00 0A BC
   */
  readBitsInto(target: Bytes, count: number, alignment: Alignment = 'left'): number {
    return this.#readInto(target, count, 1, alignment);
  }

  /** Like `readBitsInto`, but counts and takes whole bytes only: a last few bits stay to be read. */
  readBytesInto(target: Bytes, count: number, alignment: Alignment = 'left'): number {
    return this.#readInto(target, count, 8, alignment);
  }

  /**
   * Goes on with another source, after the bits that `detach` would keep.
   *
   * @example
   * const reader = new BitReader(Uint8Array.of(0xab));
   * reader.readBits(4);
   * reader.attach(Uint8Array.of(0xcd));
   * reader.readBits(8); // 0xbc
   */
  attach(source: BitSource, options?: AttachOptions): void {
    const checked = checkSource(source, this.position);
    this.detach(options);
    this.#settle().attach(checked);
  }

  /**
   * Lets go of the source. Bits already taken from it can still be read: all that a pull source delivered, or of bytes
   * in memory the blocks that a read or a peek has asked for.
   */
  detach(options?: AttachOptions): void {
    if (this.#header !== undefined) {
      const message = 'A framed reader cannot change its source, whose last byte the header describes';
      throw new BitStreamError('invalid-state', message, this.position);
    }
    this.#settle().detach(clearBitsOf(options, this.position));
  }

  /** 32 bits come back signed, so that they need no box on the heap. */
  #readSlowly(width: number): number {
    const input = this.#settle();
    demand(input, width, NUMBER_BITS);
    const value = width <= 32 ? takeInt32(input, width) : takeNumber(input, width);
    this.#borrow();
    return value;
  }

  /** Steps back over bits just read, which turns a read into a peek. */
  #unread(count: number): void {
    const input = this.#input;
    if (this.#cursor !== NOT_BORROWED && this.#cursor >= count) {
      input.markTaken(input.viewStart + this.#cursor);
      this.#cursor -= count;
    } else {
      input.markTaken(this.#settle().cursor);
      input.cursor -= count;
    }
  }

  #hasWordFor(width: number): boolean {
    return isWithin(width, 32) && (this.#cursor < this.#msbWordEnd || this.#cursor < this.#lsbWordEnd);
  }

  /** Takes the input's cursor over, if whole words can be read at it. */
  #borrow(): void {
    if (!this.#input.openView()) return;
    const { cursor, view, viewStart, wordEnd, layout } = this.#input;
    this.#cursor = cursor - viewStart;
    this.#view = view;
    if (layout.lowFirst) this.#lsbWordEnd = wordEnd;
    else this.#msbWordEnd = wordEnd;
  }

  /** Hands a borrowed cursor back. Every other use of the input goes through here. */
  #settle(): BitInput {
    if (this.#cursor !== NOT_BORROWED) this.#input.cursor = this.#input.viewStart + this.#cursor;
    this.#cursor = NOT_BORROWED;
    return this.#input;
  }

  #readInto(target: Bytes, count: number, unitBits: number, alignment: Alignment): number {
    const bytes = checkBytes(target, this);
    checkWidth(count, ANY_COUNT, this);
    checkAlignment(alignment, this);
    const size = bytes.length;
    const found = demandUpTo(this.#settle(), Math.min(count * unitBits, size * 8), ANY_COUNT);
    checkStillThere(bytes, size, this.position);
    const units = Math.floor(found / unitBits);
    takeInto(this.#settle(), bytes, units * unitBits, alignment);
    return units;
  }
}
