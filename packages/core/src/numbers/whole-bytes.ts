import { exactly, type ReadEmitter, type Reader, type WriteEmitter, type Writer } from '../engine';
import { declareBareInteger } from '../struct/flat';
import { IntegerCodec } from './number-codec';

/** `'pdp'` stores 16-bit words high word first and each word low byte first: 0x0a0b0c0d is `0b 0a 0d 0c`. */
export type ByteOrder = 'big' | 'little' | 'pdp';

export abstract class WholeBytesInteger extends IntegerCodec {
  /** The name that `DataView` has for it, if any. */
  protected readonly method: string | undefined;

  constructor(
    readonly width: number,
    readonly isSigned: boolean,
    readonly order: ByteOrder,
  ) {
    super(exactly(width));
    this.setRange(width * 8, isSigned, width > 6);
    const name = `${width === 8 ? 'Big' : ''}${isSigned ? 'Int' : 'Uint'}${width * 8}`;
    this.method = order !== 'pdp' && [2, 4, 8].includes(width) ? name : undefined;
  }
}

/** An expression that joins up to four bytes, the most significant first. */
export function joined(bytes: readonly string[], isSigned: boolean): string {
  const word = bytes
    .map((byte, i) => (i === bytes.length - 1 ? byte : `${byte}<<${8 * (bytes.length - 1 - i)}`))
    .join('|');
  const spare = 32 - 8 * bytes.length;
  if (spare === 0) return isSigned ? `(${word})` : `((${word})>>>0)`;
  return isSigned ? `((${word})<<${spare}>>${spare})` : `(${word})`;
}

/** Expressions for the low `count` bytes of a name, the most significant first. */
export function split(word: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? word : `${word}>>${8 * (count - 1 - i)}`));
}

/** An integer of 1 to 4 bytes, high or low byte first: what the 32-bit operators handle in one go. */
export class WordInteger extends WholeBytesInteger {
  private readonly isLittle = this.order === 'little';

  constructor(width: number, isSigned: boolean, order: ByteOrder) {
    super(width, isSigned, order);
    declareBareInteger(this, this.isLittle);
  }

  read(reader: Reader): number {
    const { width, isLittle } = this;
    const at = reader.take(width);
    const { bytes } = reader;
    let word = 0;
    for (let i = 0; i < width; i++) word = (word << 8) | bytes[isLittle ? at + width - 1 - i : at + i];
    const spare = 32 - 8 * width;
    return this.isSigned ? (word << spare) >> spare : word < 0 ? word >>> 0 : word;
  }

  write(writer: Writer, value: unknown): void {
    const { width, isLittle } = this;
    const word = this.checkedNumber(writer, value);
    const at = writer.take(width);
    for (let i = 0; i < width; i++) writer.bytes[isLittle ? at + i : at + width - 1 - i] = word >> (8 * i);
  }

  private inOrder(bytes: string[]): string[] {
    return this.isLittle ? bytes.reverse() : bytes;
  }

  emitRead(code: ReadEmitter): string {
    return code.number(this.width, this.method, this.isLittle, (bytes) => joined(this.inOrder(bytes), this.isSigned));
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.number(this.width, this.method, this.isLittle, value, () => this.inOrder(split(value, this.width)));
  }
}
