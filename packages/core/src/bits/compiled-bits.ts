// A fixed layout becomes shifts and masks over its bytes.
import { type Codec, ReadEmitter, WriteEmitter } from '../engine';
import type { Packing } from './packing';

/** The share of one byte in a value: `width` bits, at `inByte` and at `inValue` from the low end of each. */
interface Share {
  readonly byte: number;
  readonly width: number;
  readonly inByte: number;
  readonly inValue: number;
}

/** Walks through the bits of a layout. */
class BitWalk {
  constructor(
    private readonly packing: Packing,
    public offset = 0,
  ) {}

  next(total: number): Share[] {
    const { packing } = this;
    const isLowFirst = packing.order === 'lsb';
    const shares: Share[] = [];
    for (let done = 0; done < total;) {
      const [ordinal, used] = [this.offset >> 3, this.offset & 7];
      const width = Math.min(8 - used, total - done);
      const inBlock = ordinal % packing.blockSize;
      shares.push({
        byte: packing.isReversed ? ordinal + packing.blockSize - 1 - 2 * inBlock : ordinal,
        width,
        inByte: isLowFirst ? used : 8 - used - width,
        inValue: isLowFirst ? done : total - done - width,
      });
      done += width;
      this.offset += width;
    }
    return shares;
  }
}

/** Takes `width` bits at `from` and moves them to `to`. The mask is left out where nothing lies above them. */
function moved(source: string, from: number, width: number, to: number, needsMask: boolean): string {
  const lowered = from > 0 ? `${source}>>${from}` : source;
  const bits = needsMask ? `(${lowered}&${2 ** width - 1})` : lowered;
  return to > 0 ? `${bits}<<${to}` : bits;
}

export class PackedReadEmitter extends ReadEmitter {
  override readonly hasIndexes = false;
  private readonly walk: BitWalk;

  /** `stored` are expressions for the bytes of the bit field. */
  constructor(
    private readonly outer: ReadEmitter,
    readonly packing: Packing,
    private readonly stored: readonly string[],
  ) {
    super(outer.source);
    this.scope = outer.scope;
    this.walk = new BitWalk(packing);
  }

  /** An expression for the next `total` bits, 32 at most, as an unsigned number. */
  bits(total: number): string {
    const terms = this.walk
      .next(total)
      .map(({ byte, width, inByte, inValue }) => moved(this.stored[byte], inByte, width, inValue, inByte + width < 8));
    return total === 32 ? `((${terms.join('|')})>>>0)` : `(${terms.join('|')})`;
  }

  override bytes(count: number): string[] {
    return Array.from({ length: count }, () => this.bits(8));
  }

  override skip(amount: number): void {
    this.walk.offset += amount * 8;
  }

  override failure(): string {
    return this.outer.failure();
  }
}

export class PackedWriteEmitter extends WriteEmitter {
  override readonly hasIndexes = false;
  /** For each byte, the expressions that are ORed into it. */
  readonly terms = new Map<number, string[]>();
  private readonly walk: BitWalk;
  /** A bit field inside another has no index of its own. */
  private readonly start: string | undefined;

  constructor(
    outer: WriteEmitter,
    readonly packing: Packing,
    offset = 0,
  ) {
    super(outer.source);
    this.hasView = false;
    this.scope = outer.scope;
    this.start = outer.hasIndexes ? outer.index() : undefined;
    this.walk = new BitWalk(packing, offset);
  }

  /** Adds the low `total` bits, 32 at most, of the expression. */
  bits(value: string, total: number): void {
    for (const { byte, width, inByte, inValue } of this.walk.next(total)) {
      const term = moved(`(${value})`, inValue, width, inByte, inByte + width < 8);
      this.terms.set(byte, [...(this.terms.get(byte) ?? []), term]);
    }
  }

  override bytes(values: readonly string[]): void {
    for (const value of values) this.bits(value, 8);
  }

  override leaveZero(amount: number): void {
    this.walk.offset += amount * 8;
  }

  override passOver(codec: Codec, at: string): [string, (value: string) => void] {
    const { offset } = this.walk;
    this.leaveZero(codec.size.min);
    const fillIn = (value: string): void => {
      const late = new PackedWriteEmitter(this, this.packing, offset);
      late.write(codec, value);
      for (const [byte, terms] of late.terms) this.line(`${this.buffer}[${at}+${byte}]|=${terms.join('|')}`);
    };
    return [this.start ?? this.decline(), fillIn];
  }
}
