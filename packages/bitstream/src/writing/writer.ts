import { type Bytes, checkBytes, hasMethod } from '../bytes.js';
import { unexpected } from '../error.js';
import { checkFrameLayout, headerFor } from '../frame.js';
import { type BitLayoutOptions, type BitOrder, layoutOf } from '../layout.js';
import { callOutOfLine } from '../out-of-line.js';
import { BIG_BITS, checkWidth, isWithin, NARROW_BITS, NUMBER_BITS } from '../widths.js';
import { BitOutput, type ByteSink } from './output.js';
import { putBig, putNumber } from './values.js';

/** The layout of the bits, and where the bytes go. */
export interface BitWriterOptions extends BitLayoutOptions {
  /** Gets the bytes in pieces as they mount up, and at each `flush`. Without one, `finish` returns them. */
  readonly sink?: ByteSink | undefined;
}

/** The header comes first but depends on the last bit, so a frame is held back from its sink until it is finished. */
interface Frame {
  readonly sink: ByteSink | undefined;
  /** The zeros that the latest flush added, and the position after them. They are padding only if nothing follows. */
  padding: number;
  paddedTo: number;
}

function sinkOf(options: BitWriterOptions | undefined): ByteSink | undefined {
  const sink = options?.sink;
  if (sink === undefined || hasMethod(sink, 'write')) return sink;
  throw unexpected('invalid-argument', 'a sink with write(bytes)', sink);
}

function writeSlowly(this: BitOutput, width: number, value: number): void {
  checkWidth(width, NUMBER_BITS, this);
  if (!Number.isSafeInteger(value)) throw unexpected('invalid-value', 'a safe integer', value, this.position);
  this.reserve(8);
  putNumber(this, value, width);
}

/**
 * Packs values of any width into bytes. A call with a bad width or value throws a `BitStreamError` and writes nothing.
 *
 * @example
 * const writer = new BitWriter({ block: 'u16le' });
 * writer.writeBits(5, 3);
 * writer.finish(); // 00 a0
 */
export class BitWriter {
  readonly #output: BitOutput;
  #frame: Frame | undefined = undefined;
  #result: Uint8Array<ArrayBuffer> | undefined = undefined;

  /** Starts an empty stream: by default in bytes, high bit first, collected in memory. */
  constructor(options?: BitWriterOptions) {
    this.#output = new BitOutput(layoutOf(options), sinkOf(options));
  }

  /**
   * Starts a stream whose first byte records the padding of its last, so that `BitReader.framed` delivers exactly the
   * bits written. The format is libfly's. A sink gets the whole stream at `finish`.
   *
   * @example
   * const writer = BitWriter.framed();
   * writer.writeBits(5, 3);
   * writer.finish(); // d5 a0
   */
  static framed(options?: Pick<BitWriterOptions, 'sink'>): BitWriter {
    checkFrameLayout(options);
    const writer = new BitWriter();
    writer.#frame = { sink: sinkOf(options), padding: 0, paddedTo: 0 };
    writer.#output.startFrame();
    return writer;
  }

  /** The first byte of a framed stream, were it to end here; `undefined` for other streams. */
  get header(): number | undefined {
    if (this.#frame === undefined) return undefined;
    const { padding, paddedTo } = this.#frame;
    return headerFor(this.position === paddedTo ? padding : -this.position & 7);
  }

  /** Which end of a block, and of a value, comes first. */
  get order(): BitOrder {
    return this.#output.lowFirst ? 'lsb' : 'msb';
  }

  /** The count of bits written so far, padding included. A frame's header does not count. */
  get position(): number {
    return this.#output.position;
  }

  /** Writes the low `width` bits, 0 to 53, of a safe integer. A negative one is in two's complement. */
  writeBits(value: number, width: number): void {
    const output = this.#output;
    if (output.hasRoom && isWithin(width, NARROW_BITS) && Number.isSafeInteger(value)) output.put(value, width);
    else callOutOfLine(writeSlowly, output, width, value);
  }

  /** Writes the low `width` bits, 0 to 2^20, of a `bigint`. A negative one is in two's complement. */
  writeBigBits(value: bigint, width: number): void {
    checkWidth(width, BIG_BITS, this);
    if (typeof value !== 'bigint') throw unexpected('invalid-value', 'a bigint', value, this.position);
    this.#output.reserve((width >> 3) + 1);
    putBig(this.#output, value, width);
  }

  /** Writes the low 8 bits of `value`, at any bit position. */
  writeByte(value: number): void {
    this.writeBits(value, 8);
  }

  /** Writes the low 16 bits of `value`: big-endian in `'msb'` order, little-endian in `'lsb'` order. */
  writeWord(value: number): void {
    this.writeBits(value, 16);
  }

  /** Writes each byte as the next 8 bits, at any bit position. */
  writeBytes(bytes: Bytes): void {
    this.#output.putBytes(checkBytes(bytes, this));
  }

  /** The same as `writeBytes`. It makes the writer a `ByteSink`, which a schema or another writer can write to. */
  write(bytes: Bytes): void {
    this.writeBytes(bytes);
  }

  /** Pads the current block with zeros and hands the sink all that is held. Writing can go on afterwards. */
  flush(): void {
    const padding = this.#output.pad();
    if (this.#frame && padding > 0) {
      this.#frame.padding = padding;
      this.#frame.paddedTo = this.position;
    }
    this.#output.drain();
  }

  /**
   * Flushes and ends the stream. Returns its bytes, or an empty array if a sink got them. A later write is an error;
   * a later `finish` returns the same array.
   */
  finish(): Uint8Array<ArrayBuffer> {
    if (this.#result) return this.#result;
    this.flush();
    let bytes = this.#output.contents();
    const header = this.header;
    if (header !== undefined) bytes[0] = header;
    if (this.#frame?.sink) {
      this.#frame.sink.write(bytes);
      bytes = new Uint8Array(0);
    }
    this.#output.close();
    return (this.#result = bytes);
  }
}
