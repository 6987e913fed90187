import { DecodeError, type DecodeErrorCode } from '../errors/errors';
import { isExhaustion } from '../errors/exhaustion';
import { plural } from '../errors/wording';
import type { Limits } from './options';
import type { Codec, Piece } from './piece';
import type { Scope } from './scope';

/** Stands in for the bytes while a bit field is read. Positions and amounts are bytes, in eighths. */
export interface BitSource {
  readonly position: number;
  readonly remaining: number;
  /** The size of one block, which bounds the padding at the end. */
  readonly blockSize: number;
  seek(position: number): void;
  readBits(width: number): number;
  readBigBits(width: number): bigint;
  readBytes(count: number): Uint8Array;
}

export interface BitLayout {
  readonly order: 'msb' | 'lsb';
  readonly blockSize: number;
  readonly isReversed: boolean;
}

/** Is told of all that is read, for `inspect`. */
export interface Observer {
  field(key: string | number, codec: Codec): unknown;
  /** Bytes since `start` that belong to no field. */
  filler(
    kind: 'length' | 'offset' | 'flags' | 'magic' | 'padding' | 'terminator',
    start: number,
    value?: unknown,
  ): void;
  /** A bit field starts at the current position, and lasts until `leaveBits`. */
  enterBits(layout: BitLayout): void;
  leaveBits(): void;
  /** Marks the field being read as lying at the current position. */
  jumped(): void;
  /** The target of the last jump ends at the current position. */
  returning(): void;
}

/** How far a loop came before the bytes of a stream ran out. */
export interface Checkpoint {
  index: number;
  position: number;
  state: unknown;
}

/** Lets the reading of a streamed record go on where it stopped. Present only where more bytes may yet arrive. */
export interface Trail {
  /** Moves the reader to the piece's checkpoint from the last attempt, or starts a new one. */
  enter(piece: Piece): Checkpoint;
  leave(): void;
  /** Gives up until the record has this many bytes. */
  starve(length: number): never;
  /** Whether what is being thrown comes from `starve`. */
  readonly isStarving: boolean;
}

/** The state of one decode in the plain form. */
export class Reader {
  index = 0;
  end: number;
  regionStart = 0;
  /** The furthest that pointers have reached in the current region, and in the whole input. */
  reach = 0;
  inputReach = 0;
  /** The offset in the whole input or stream at which `bytes` starts. */
  origin = 0;
  readonly path: (string | number)[] = [];
  scope: Scope | undefined;
  bits: BitSource | undefined;
  observer: Observer | undefined;
  trail: Trail | undefined;
  depth = 0;
  emptyItems = 0;
  rereadBytes = 0;

  constructor(
    public bytes: Uint8Array,
    readonly limits: Limits,
  ) {
    this.end = bytes.length;
  }

  /** The index, with its fraction inside a bit field. */
  get position(): number {
    return this.bits === undefined ? this.index : this.bits.position;
  }

  get remaining(): number {
    return this.bits === undefined ? this.end - this.index : this.bits.remaining;
  }

  seek(position: number): void {
    if (this.bits === undefined) this.index = position;
    else this.bits.seek(position);
  }

  /** Consumes `count` bytes and returns their index. Read `bytes` only afterwards: a bit field swaps it. */
  take(count: number): number {
    const at = this.index;
    if (this.bits === undefined && count <= this.end - at) {
      this.index = at + count;
      return at;
    }
    this.require(count);
    this.bytes = (this.bits as BitSource).readBytes(count);
    return 0;
  }

  require(amount: number, wanted?: string): void {
    const left = this.remaining;
    if (amount <= left) return;
    this.trail?.starve(Math.ceil(this.position + amount));
    const [scale, unit] = this.bits ? [8, 'bit'] : [1, 'byte'];
    const size = plural(amount * scale, unit);
    const found = `${wanted ? plural(left * scale, unit) : left * scale}${this.end < this.bytes.length && !this.bits ? ' in the region' : ''}`;
    this.fail('end-of-input', `expected ${wanted ? `${wanted}, at least ` : ''}${size}, found ${found}`);
  }

  field(key: string | number, codec: Codec): unknown {
    this.path.push(key);
    const value = this.observer === undefined ? codec.read(this) : this.observer.field(key, codec);
    this.path.pop();
    return value;
  }

  /** How many bytes the value took, with all that it pointed to. */
  get consumed(): number {
    return Math.max(this.index, this.reach, this.inputReach);
  }

  requireEnd(consumed: number, of: string): void {
    if (consumed === this.end) return;
    this.fail(
      'trailing-bytes',
      `expected the end of the ${of}, found ${plural(this.end - consumed, 'byte')}`,
      consumed,
    );
  }

  /** Reads the outermost value. */
  run(codec: Codec): unknown {
    try {
      return codec.read(this);
    } catch (error) {
      if (isExhaustion(error)) this.fail('limit', `too large or too deep for this platform (${error.message})`);
      throw error;
    }
  }

  fail(code: DecodeErrorCode, detail: string, position = this.position, options?: ErrorOptions): never {
    throw new DecodeError(code, detail, [...this.path], Math.floor(this.origin + position), options);
  }
}
