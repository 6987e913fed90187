import { EncodeError, type EncodeErrorCode } from '../errors/errors';
import { isExhaustion } from '../errors/exhaustion';
import { expected } from '../errors/wording';
import type { LinkedFields } from './linked-fields';
import { defaultLimits, type Limits } from './options';
import type { Pass } from './pass';
import type { Codec } from './piece';
import type { Scope } from './scope';

/** Takes the bits while a bit field is written. Bytes gather at the writer's end until the next bits come. */
export interface BitSink {
  /** The index, with eighths, that the next bit would have if the blocks were in place. */
  readonly position: number;
  /** Padding of this many bytes would be read back as data. */
  paddingLimit: number;
  writeBits(value: number, width: number): void;
  writeBigBits(value: bigint, width: number): void;
}

/** The state of one encode in the plain form, and the growing buffer of both forms. */
export class Writer {
  bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);
  index = 0;
  limits: Limits = defaultLimits;
  path: (string | number)[] = [];
  scope: Scope | undefined;
  bits: BitSink | undefined;
  /** How many bit fields are open. Bytes written inside one do not stay at their index. */
  packing = 0;
  depth = 0;
  regionStart = 0;
  /** Bytes of the current region past this index would be read back as something else. */
  mustEndBy = Infinity;
  /** The current region must not end before this index, for the same reason. */
  mustReach = 0;
  /** Pointer targets that go at the end of the current region. */
  targets: (() => void)[] | undefined;
  /** The linked fields of the struct about to be written, from the struct around it. */
  handed: LinkedFields | undefined;
  /** Made by the first piece that needs one. */
  pass: Pass | undefined;
  /** What errors are about, where that is not the value itself. */
  subject = '';

  /** A measure of progress that counts bits too. */
  get position(): number {
    return this.bits === undefined ? this.index : this.bits.position;
  }

  /** Claims `count` bytes, which hold leftovers, and returns their index. Read `bytes` only afterwards. */
  take(count: number): number {
    const at = this.index;
    if (at + count > this.bytes.length) this.grow(at + count);
    this.index = at + count;
    return at;
  }

  grow(capacity: number): void {
    const old = this.bytes;
    this.bytes = new Uint8Array(Math.max(capacity, Math.min(old.length * 2, old.length + 2 ** 28)));
    this.bytes.set(old);
    this.view = new DataView(this.bytes.buffer);
  }

  put(bytes: Uint8Array): void {
    const at = this.take(bytes.length);
    if (bytes.length > 0) this.bytes.set(bytes, at);
  }

  /** `amount` may have eighths inside a bit field. */
  fill(amount: number, byte = 0): void {
    if (amount % 1 !== 0) this.bits?.writeBits(0, (amount % 1) * 8);
    const at = this.take(Math.floor(amount));
    this.bytes.fill(byte, at, this.index);
  }

  field(key: string | number, codec: Codec, value: unknown): void {
    this.path.push(key);
    codec.write(this, value);
    this.path.pop();
  }

  /** Writes a value that needs nothing around it, in as many passes as it takes. */
  run(codec: Codec, value: unknown, isWhole: boolean): void {
    const { index, mustEndBy, mustReach } = this;
    let next: Pass | undefined;
    try {
      do {
        this.pass = next;
        this.index = index;
        this.mustEndBy = mustEndBy;
        this.mustReach = mustReach;
        codec.write(this, value);
      } while ((next = this.pass?.finish(this, isWhole)));
    } catch (error) {
      if (isExhaustion(error)) this.fail('limit', `too large or too deep for this platform (${error.message})`);
      throw error;
    }
  }

  /** Makes the writer fit for another value after a success. */
  reset(): void {
    this.index = this.mustReach = 0;
    this.mustEndBy = Infinity;
    this.pass = undefined;
  }

  wrongType(wanted: string, value: unknown): never {
    const missing = value === undefined && typeof this.path.at(-1) === 'string';
    this.fail(missing ? 'missing-field' : 'wrong-type', expected(wanted, value));
  }

  fail(code: EncodeErrorCode, detail: string, options?: ErrorOptions): never {
    throw new EncodeError(code, this.subject + detail, [...this.path], options);
  }
}
