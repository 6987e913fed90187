// A fixed layout becomes shifts and masks over its bytes.
import type { BitsReader } from '../compile/read-emitter';
import type { BitsWriter, WriteEmitter } from '../compile/write-emitter';
import type { Codec } from '../engine/piece';
import type { Packing } from './packing';

/** The share of one byte in a value: `width` bits, at `inByte` and at `inValue` from the low end of each. */
interface Share {
  readonly byte: number;
  readonly width: number;
  readonly inByte: number;
  readonly inValue: number;
}

abstract class Cursor {
  readonly isLowFirst: boolean;

  constructor(
    protected readonly packing: Packing,
    protected offset = 0,
  ) {
    this.isLowFirst = packing.order === 'lsb';
  }

  skip(width: number): void {
    this.offset += width;
  }

  protected next(total: number): Share[] {
    const { isLowFirst, packing } = this;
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

export class ShiftingReader extends Cursor implements BitsReader {
  constructor(
    packing: Packing,
    private readonly bytes: readonly string[],
  ) {
    super(packing);
  }

  read(total: number): string {
    const terms = this.next(total).map(({ byte, width, inByte, inValue }) =>
      moved(this.bytes[byte], inByte, width, inValue, inByte + width < 8),
    );
    return total === 32 ? `((${terms.join('|')})>>>0)` : `(${terms.join('|')})`;
  }
}

export class ShiftingWriter extends Cursor implements BitsWriter {
  /** For each byte, the expressions that are ORed into it. */
  readonly terms = new Map<number, string[]>();

  constructor(
    packing: Packing,
    private readonly code: WriteEmitter,
    private readonly index: string | undefined,
    offset = 0,
  ) {
    super(packing, offset);
  }

  /** A bit field inside another has no index of its own. */
  get start(): string {
    return this.index ?? this.code.decline();
  }

  write(value: string, total: number): void {
    for (const { byte, width, inByte, inValue } of this.next(total)) {
      this.terms.set(byte, [
        ...(this.terms.get(byte) ?? []),
        moved(`(${value})`, inValue, width, inByte, inByte + width < 8),
      ]);
    }
  }

  reserve(codec: Codec, at: string): (value: string) => void {
    const { packing, code, offset } = this;
    this.skip(codec.size.min * 8);
    return (value) => {
      const late = (code.bits = new ShiftingWriter(packing, code, undefined, offset));
      code.write(codec, value);
      code.bits = undefined;
      for (const [byte, terms] of late.terms) code.line(`b[${at}+${byte}]|=${terms.join('|')}`);
    };
  }
}
