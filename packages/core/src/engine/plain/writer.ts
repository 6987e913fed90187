import type { EncodeErrorCode } from '../../errors/errors';
import { expected } from '../../errors/wording';
import type { Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { Cursor } from './cursor';
import { Fault } from './fault';
import type { Guide } from './guide';
import type { Pass } from './pass';

/** Other ways to write some codecs, which give the same bytes. */
export interface StandIns {
  get(codec: Codec): ((writer: Writer, value: unknown) => void) | undefined;
  /** Itself, if it follows the plain form through everything and so must never be set aside. */
  readonly guide?: StandIns & Guide;
}

/** Writes one region in the plain form, and is the growing buffer of both forms. */
export class Writer extends Cursor {
  declare bytes: Uint8Array<ArrayBuffer>;
  declare view: DataView<ArrayBuffer>;
  /** The writer of the region around this one, if that has the same bytes. */
  declare outer: Writer | undefined;
  /** The writer that keeps the pass. */
  declare root: Writer;
  /** Made by the first piece that needs one. */
  declare pass: Pass | undefined;
  declare standIns: StandIns | undefined;
  /** What errors are about, where that is not the value itself. */
  declare subject: string;

  /** With `outer`, it writes within the same encode: on from there if the view is that writer's, or else apart. */
  constructor(bytes: Uint8Array<ArrayBuffer>, limits: Limits, outer?: Writer) {
    super(bytes, limits, outer);
    const isJoined = outer?.bytes === bytes;
    this.view = isJoined ? outer.view : new DataView(bytes.buffer);
    this.outer = isJoined ? outer : undefined;
    this.root = outer?.root ?? this;
    this.pass = undefined;
    this.standIns = outer?.standIns;
    this.subject = outer?.subject ?? '';
  }

  /** Claims `count` bytes, which hold leftovers, and returns their index. Read `bytes` only afterwards. */
  take(count: number): number {
    const at = this.index;
    if (at + count > this.bytes.length) this.grow(at + count);
    this.index = at + count;
    return at;
  }

  grow(capacity: number): void {
    const { length } = this.bytes;
    const bytes = new Uint8Array(Math.max(capacity, Math.min(length * 2, length + 2 ** 28)));
    bytes.set(this.bytes);
    const view = new DataView(bytes.buffer);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk outwards
    for (let writer: Writer | undefined = this; writer; writer = writer.outer) Object.assign(writer, { bytes, view });
  }

  put(bytes: Uint8Array): void {
    const at = this.take(bytes.length);
    if (bytes.length > 0) this.bytes.set(bytes, at);
  }

  fill(amount: number, byte = 0): void {
    const at = this.take(amount);
    this.bytes.fill(byte, at, this.index);
  }

  /** Writes a codec's child. */
  write(codec: Codec, value: unknown): void {
    const standIn = this.standIns?.get(codec);
    if (standIn === undefined) codec.write(this, value);
    else standIn(this, value);
  }

  field(key: string | number, codec: Codec, value: unknown): void {
    this.path.push(key);
    if (this.standIns === undefined) codec.write(this, value);
    else this.write(codec, value);
    this.path.pop();
  }

  wrongType(wanted: string, value: unknown): never {
    const missing = value === undefined && typeof this.path.at(-1) === 'string';
    this.fail(missing ? 'missing-field' : 'wrong-type', expected(wanted, value));
  }

  fault(code: EncodeErrorCode, detail: string, options?: ErrorOptions): Fault {
    return new Fault(code, this.subject + detail, [...this.path], options);
  }

  fail(code: EncodeErrorCode, detail: string, options?: ErrorOptions): never {
    throw this.fault(code, detail, options);
  }
}
