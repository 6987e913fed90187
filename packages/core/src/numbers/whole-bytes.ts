import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import type { Reader } from '../engine/reader';
import { exactly } from '../engine/size';
import { formOf, loadWord, storeWord } from '../engine/words';
import type { Writer } from '../engine/writer';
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
  override word = formOf(this.width, this.order === 'little');

  read(reader: Reader): number {
    const at = reader.take(this.width);
    const word = loadWord(reader.bytes, at, this.word);
    const spare = 32 - 8 * this.width;
    return this.isSigned ? (word << spare) >> spare : word < 0 ? word >>> 0 : word;
  }

  write(writer: Writer, value: unknown): void {
    const at = writer.take(this.width);
    storeWord(writer.view, at, this.word, this.checkedNumber(writer, value));
  }

  private inOrder(bytes: string[]): string[] {
    return this.word < 0 ? bytes.reverse() : bytes;
  }

  override emitRead(code: ReadEmitter): string {
    return code.number(this.width, this.method, this.word < 0, (bytes) => joined(this.inOrder(bytes), this.isSigned));
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.number(this.width, this.method, this.word < 0, value, () => this.inOrder(split(value, this.width)));
  }
}
