import {
  type ByteCount,
  exactly,
  guideOf,
  NEEDS_BITS,
  type NeedsOfCount,
  type NoFields,
  type Part,
  partOf,
  type Piece,
  type ReadEmitter,
  type Reader,
  requireInteger,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Amount } from '../operands/amount';
import { Filler, MAX_UNROLLED } from './filler';

export function fillPadding(writer: Writer, piece: Piece, amount: number, byte: number): void {
  if (!guideOf(writer)?.pad(writer, piece, amount)) writer.fill(amount, byte);
}

export function skipPadding(reader: Reader, piece: Piece, amount: number): void {
  const { position } = reader;
  reader.require(amount);
  reader.observer?.padding?.(reader, piece, amount);
  reader.seek(position + amount);
  reader.observer?.filler(reader, 'padding', position);
}

class Padding extends Filler {
  constructor(
    private readonly amount: number,
    private readonly fill: number,
    traits = 0,
  ) {
    super(exactly(amount), [], traits);
  }

  read(reader: Reader): void {
    skipPadding(reader, this, this.amount);
  }

  write(writer: Writer): void {
    fillPadding(writer, this, this.amount, this.fill);
  }

  emitRead(code: ReadEmitter): void {
    code.skip(this.amount);
  }

  emitWrite(code: WriteEmitter): void {
    const { amount, fill } = this;
    if (code.leaveZero && fill === 0) code.leaveZero(amount);
    else if (amount <= MAX_UNROLLED || !code.hasIndexes) code.bytes(Array.from({ length: amount }, () => String(fill)));
    else {
      const at = code.take(amount);
      code.line(`${code.buffer}.fill(${fill},${at(0)},${at(amount)})`);
    }
  }
}

/** Padding whose size follows from the data. */
class SizedPadding extends Filler {
  constructor(
    private readonly amount: Amount,
    private readonly fill: number,
  ) {
    super(amount.range, [amount]);
  }

  read(reader: Reader): void {
    skipPadding(reader, this, this.amount.read(reader));
  }

  write(writer: Writer): void {
    fillPadding(writer, this, this.amount.write(writer), this.fill);
  }

  emitRead(code: ReadEmitter): void {
    const count = this.amount.emit(code);
    code.ensure(count);
    code.advance(count);
  }

  emitWrite(code: WriteEmitter): void {
    const count = this.amount.emit(code);
    const here = code.ensure(count);
    code.line(`${code.buffer}.fill(${this.fill},${here},${here}+=${count})`);
  }
}

/**
 * Bytes that decoding skips, whatever they hold, and encoding fills with `fill` (0 by default). Their count may be an
 * earlier field, or computed.
 * @example
 * struct(padding(2), value('x', u8)).encode({ x: 1 }); // 00 00 01
 */
export function padding<const Count extends ByteCount = number>(
  bytes: Count,
  { fill = 0 }: { readonly fill?: number | undefined } = {},
): Part<NoFields, NoFields, NeedsOfCount<Count>> {
  const amount = new Amount(bytes, 'a number of bytes', 0);
  requireInteger(fill, 'a fill byte', 0, 255);
  return partOf(amount.fixed === undefined ? new SizedPadding(amount, fill) : new Padding(amount.fixed, fill));
}

/**
 * Bits of a `bitField` that decoding skips, whatever they hold, and encoding sets to zero.
 * @example
 * bitField(u8, skipBits(4), value('low', bits(4))).decode(Uint8Array.of(0xf5)); // { low: 5 }
 */
export function skipBits(count: number): Part<NoFields> {
  requireInteger(count, 'a number of bits', 0);
  return partOf(new Padding(count / 8, 0, NEEDS_BITS));
}
