import { Codec, detailOf, hexOf, type Piece, type ReadEmitter, type Reader, type Size, type Writer } from '../engine';
import { compareText, type Encoding } from './encoding';

/** Text in some encoding, however it is delimited. */
export abstract class TextCodec extends Codec {
  constructor(
    protected readonly encoding: Encoding,
    size: Size,
    delimiter: Piece,
  ) {
    super(size, [delimiter]);
    this.kind = 'string';
  }

  compare(x: unknown, y: unknown): number {
    return compareText(String(x), String(y));
  }

  /** `position` is where the index `start` lies in the input, which differs inside a bit field. */
  protected decoded(reader: Reader, start: number, end: number, position: number): string {
    let text;
    try {
      text = this.encoding.decode(reader.bytes, start, end);
    } catch (cause) {
      reader.fail('invalid-text', detailOf(cause), position, { cause });
    }
    if (typeof text === 'string') return text;
    const found = hexOf(reader.bytes.subarray(text, Math.min(end, text + 4)));
    reader.fail('invalid-text', `expected ${this.encoding.name}, found <${found}>`, position + text - start);
  }

  protected measured(writer: Writer, text: unknown): number {
    if (typeof text !== 'string') writer.wrongType('a string', text);
    let size;
    try {
      size = this.encoding.measure(text);
    } catch (cause) {
      writer.fail('invalid-text', detailOf(cause), { cause });
    }
    if (size >= 0) return size;
    const code = (text.codePointAt(~size) as number).toString(16).toUpperCase().padStart(4, '0');
    writer.fail('invalid-text', `expected text that ${this.encoding.name} can hold, found U+${code} at index ${~size}`);
  }

  protected emitDecoded(code: ReadEmitter, start: string, end: string): string {
    const text = code.variable(code.call(this.encoding.decode, code.buffer, start, end));
    code.failIf(`typeof ${text}!=="string"`);
    return text;
  }
}
