import {
  exactly,
  NEEDS_BITS,
  type ReadEmitter,
  requireInteger,
  type Schema,
  schemaOf,
  type WriteEmitter,
} from '../engine';
import { BooleanCodec } from '../numbers/bool';
import { IntegerCodec } from '../numbers/number-codec';
import { declareBareInteger } from '../struct/flat';
import { PackedReadEmitter, PackedWriteEmitter } from './compiled-bits';
import type { Packing } from './packing';
import type { PackedReader, PackedWriter } from './plain-bits';

class BitsCodec extends IntegerCodec {
  constructor(
    private readonly width: number,
    private readonly form: 'unsigned' | 'signed' | 'big',
  ) {
    requireInteger(width, 'a number of bits', 1, form === 'big' ? 1024 : 53);
    super(exactly(width / 8), [], NEEDS_BITS);
    this.setRange(width, form === 'signed', form === 'big');
    if (form !== 'big' && width <= 32) declareBareInteger(this, false);
  }

  read(reader: PackedReader): number | bigint {
    const source = reader.advance(this.size.min);
    if (this.form === 'big') return source.readBigBits(this.width);
    const value = source.readBits(this.width);
    return value > this.most ? value + 2 * this.least : value;
  }

  write(writer: PackedWriter, value: unknown): void {
    const checked = this.form === 'big' ? this.checkedBigint(writer, value) : this.checkedNumber(writer, value);
    writer.writeBits(checked < 0 ? Number(checked) - 2 * this.least : checked, this.width);
  }

  /** The shift and width of each piece that 32-bit operators can handle, in the order in which they are stored. */
  private pieces({ order }: Packing): { shift: number; width: number }[] {
    const pieces = [];
    for (let shift = 0; shift < this.width; shift += 32)
      pieces.push({ shift, width: Math.min(32, this.width - shift) });
    return order === 'lsb' ? pieces : pieces.reverse();
  }

  emitRead(code: ReadEmitter): string {
    if (!(code instanceof PackedReadEmitter)) code.decline();
    const terms = this.pieces(code.packing).map(({ shift, width }) => {
      const spare = 32 - width;
      const bits = code.bits(width);
      if (this.form === 'big') return `(BigInt(${bits})<<${shift}n)`;
      const piece = this.form === 'signed' && shift + width === this.width ? `(${bits}<<${spare}>>${spare})` : bits;
      return shift === 0 ? piece : `${piece}*4294967296`;
    });
    return terms.join('+');
  }

  emitWrite(code: WriteEmitter, value: string): void {
    if (!(code instanceof PackedWriteEmitter)) code.decline();
    code.failIf(this.outOfRange(value));
    for (const { shift, width } of this.pieces(code.packing)) {
      const small = shift === 0 ? value : `Math.floor(${value}/4294967296)`;
      code.bits(code.held(this.form === 'big' ? `Number(BigInt.asUintN(32,${value}>>${shift}n))` : small), width);
    }
  }
}

/**
 * An unsigned integer of 1 to 53 bits, inside a `bitField`.
 * @example
 * bitField(u8, value('version', bits(4)), value('ihl', bits(4))).decode(Uint8Array.of(0x45)); // { version: 4, ihl: 5 }
 */
export function bits(count: number): Schema<number> {
  return schemaOf(new BitsCodec(count, 'unsigned'));
}

/** A two's complement integer of 1 to 53 bits, inside a `bitField`: the five bits `11111` are -1. */
export function signedBits(count: number): Schema<number> {
  return schemaOf(new BitsCodec(count, 'signed'));
}

/** An unsigned `bigint` of 1 to 1,024 bits, inside a `bitField`. */
export function bigBits(count: number): Schema<bigint> {
  return schemaOf(new BitsCodec(count, 'big'));
}

/** One bit as a boolean, inside a `bitField`. */
export const bit: Schema<boolean> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ new BooleanCodec(/* @__PURE__ */ new BitsCodec(1, 'unsigned')),
);
