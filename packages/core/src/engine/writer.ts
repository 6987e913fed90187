import { EncodeError, type EncodeErrorCode } from '../errors/errors';
import { isExhaustion } from '../errors/exhaustion';
import { expected, plural } from '../errors/wording';
import { defaultLimits, type Limits } from './options';
import type { Codec, Fields } from './piece';
import type { Scope } from './scope';
import type { Slot } from './slots';

/** Takes the bits while a bit field is written. Bytes gather at the writer's end until the next bits come. */
export interface BitSink {
  /** The index, with eighths, that the next bit would have if the blocks were in place. */
  readonly position: number;
  /** Padding of this many bytes would be read back as data. */
  paddingLimit: number;
  writeBits(value: number, width: number): void;
  writeBigBits(value: bigint, width: number): void;
}

/** A derived value that an earlier pass found, and the field that it came from. */
export interface Guess {
  readonly value: unknown;
  readonly path: (string | number)[];
}

/** What one pass over a value gathers. Most values need none of it. */
class Pass {
  readonly slots: Slot[] = [];
  /** A derived value could not be put in place, so the bytes are not final. */
  unsettled = false;
  /** The first fault that may only be due to bytes that are not final. */
  doubt: EncodeError | undefined;
  /** Starts and ends of the bytes that something was computed from. */
  readonly watched: number[] = [];
  /** Pointer targets that go at the end of the whole output. */
  readonly targets: (() => void)[] = [];
  /** Run once every derived field has its value. */
  readonly lastChecks: (() => void)[] = [];

  constructor(readonly guesses: (Guess | undefined)[]) {}
}

type Region = Pick<Writer, 'regionStart' | 'mustEndBy' | 'targets' | 'bits'>;

const MAX_PASSES = 64;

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
  /** Pointer targets that go at the end of the current region. */
  targets: (() => void)[] | undefined;
  /** Slots for the fields of the struct about to be written, from the struct around it. */
  handed: { readonly fields: Fields | undefined; readonly slots: Map<string, Slot> } | undefined;
  private currentPass: Pass | undefined;
  private writingLength = false;

  get pass(): Pass {
    return (this.currentPass ??= new Pass([]));
  }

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

  writeLength(codec: Codec, length: unknown): void {
    this.writingLength = true;
    if (codec.kind !== 'unknown' && codec.children.length === 0) {
      codec.write(this, length);
    } else {
      // Slots inside it must not count among those of the pass, whose order has to repeat.
      const { currentPass } = this;
      this.run(codec, length, false);
      this.currentPass = currentPass;
    }
    this.writingLength = false;
  }

  /** Moves what was written since `start` over `width` earlier bytes, if it is that long. Either way it goes. */
  moveBack(start: number, at: number, width: number): boolean {
    const fits = this.index - start === width;
    if (fits) for (let i = 0; i < width; i++) this.bytes[at + i] = this.bytes[start + i];
    this.index = start;
    return fits;
  }

  enterRegion(): Region {
    const { regionStart, mustEndBy, targets, bits } = this;
    this.regionStart = this.index;
    this.mustEndBy = Infinity;
    this.targets = this.bits = undefined;
    return { regionStart, mustEndBy, targets, bits };
  }

  leaveRegion(outer: Region): void {
    this.finishRegion(false);
    this.regionStart = outer.regionStart;
    this.mustEndBy = outer.mustEndBy;
    this.targets = outer.targets;
    this.bits = outer.bits;
  }

  /** Notes that something was computed from these bytes, so that a later patch among them means another pass. */
  watch(start: number, end: number): void {
    this.currentPass?.watched.push(start, end);
  }

  /** Runs `check`, under the current path, once every derived field has its value. */
  atLast(check: () => void): void {
    const here = [...this.path];
    this.pass.lastChecks.push(() => {
      const { path } = this;
      this.path = here;
      check();
      this.path = path;
    });
  }

  /** Notes that at most `slack` more bytes may follow in this region. */
  endWithin(slack: number): void {
    this.mustEndBy = Math.min(this.mustEndBy, this.index + slack);
  }

  descend(): void {
    const { maxDepth } = this.limits;
    if (++this.depth > maxDepth) this.fail('limit', `nested more than ${maxDepth} deep; maxDepth raises the limit`);
  }

  /**
   * Writes a value that needs nothing around it. A derived field that changes width or lies in a bit field cannot
   * be patched, so the value is written again with what the last pass learnt, as an assembler settles its jumps.
   */
  run(codec: Codec, value: unknown, isWhole: boolean): void {
    const { index, mustEndBy } = this;
    this.currentPass = undefined;
    for (let count = 0; count < MAX_PASSES; count++) {
      const pass = this.runPass(codec, value, isWhole);
      if (!pass?.unsettled) {
        if (pass?.doubt) throw pass.doubt;
        return;
      }
      this.currentPass = new Pass(pass.guesses);
      this.index = index;
      this.mustEndBy = mustEndBy;
    }
    this.fail('ambiguous', 'a derived length changes the very size that it measures, and never settles');
  }

  private runPass(codec: Codec, value: unknown, isWhole: boolean): Pass | undefined {
    try {
      codec.write(this, value);
      if (isWhole) this.finishRegion(true);
      const pass = this.currentPass;
      if (pass === undefined) return undefined;
      for (const slot of pass.slots) slot.settleUnused(this);
      for (const check of pass.lastChecks) check();
      return pass;
    } catch (error) {
      if (isExhaustion(error)) this.fail('limit', `too large or too deep for this platform (${error.message})`);
      throw error;
    }
  }

  private finishRegion(isWhole: boolean): void {
    if (this.targets !== undefined || (isWhole && this.currentPass?.targets.length)) this.placeTargets(isWhole);
    if (this.index <= this.mustEndBy) return;
    const extra = plural(this.index - this.mustEndBy, 'byte');
    this.doubt('ambiguous', `${extra} too many after data that depends on where the region ends`);
  }

  /** Depth first, so that a cyclic value meets the limit on depth before it fills the memory. */
  private placeTargets(isWhole: boolean): void {
    const stack: (() => void)[] = [];
    for (;;) {
      const added = (this.targets ?? []).concat(isWhole ? this.pass.targets.splice(0) : []);
      this.targets = undefined;
      for (const target of added.reverse()) stack.push(target);
      const next = stack.pop();
      if (next === undefined) return;
      next();
    }
  }

  /** Makes the writer fit for another value after a success. */
  reset(): void {
    this.index = 0;
    this.mustEndBy = Infinity;
    this.currentPass = undefined;
  }

  /** A fault in sizes, which counts only if no further pass is needed. */
  doubt(code: EncodeErrorCode, detail: string): void {
    this.pass.doubt ??= new EncodeError(code, detail, [...this.path]);
  }

  wrongType(wanted: string, value: unknown): never {
    const missing = value === undefined && typeof this.path.at(-1) === 'string';
    this.fail(missing ? 'missing-field' : 'wrong-type', expected(wanted, value));
  }

  fail(code: EncodeErrorCode, detail: string, options?: ErrorOptions): never {
    const subject = this.writingLength ? 'its length or offset does not fit: ' : '';
    throw new EncodeError(code, subject + detail, [...this.path], options);
  }
}
