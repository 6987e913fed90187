import {
  type AnySchema,
  type Codec,
  codecOf,
  expected,
  isFixed,
  plural,
  type ReadEmitter,
  type Reader,
  requireArgument,
  requireInteger,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { IntegerCodec } from './number-codec';

/** How a number is written as text. */
export interface NumeralOptions {
  /** From 2 to 36. Default 10. */
  readonly radix?: number | undefined;
  /** Encoding pads with zeros to this many digits. Default: the size of the text, if that is fixed. */
  readonly digits?: number | undefined;
  /** What text without any digit decodes to. By default that is an error. */
  readonly blank?: number | undefined;
}

class Numeral extends IntegerCodec {
  private readonly pattern: RegExp;

  constructor(
    private readonly text: Codec,
    private readonly radix: number,
    private readonly digits: number,
    private readonly blank: number | undefined,
  ) {
    super(text.size, [text]);
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    this.setBounds(-most, most, false);
    const digit = `[${'0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, radix)}]`;
    this.pattern = new RegExp(`^ *(?:([-+]?${digit}+)[ \\0]*|\\0[ \\0]*)?$`, 'i');
  }

  /** NaN for what is no such number. */
  private readonly parse = (text: string): number => {
    const match = this.pattern.exec(text);
    const digits = match?.at(1);
    const value = match === null ? NaN : digits === undefined ? (this.blank ?? NaN) : parseInt(digits, this.radix) + 0;
    return Number.isSafeInteger(value) ? value : NaN;
  };

  private readonly format = (value: number): string =>
    (value < 0 ? '-' : '') +
    Math.abs(value)
      .toString(this.radix)
      .padStart(this.digits - Number(value < 0), '0');

  read(reader: Reader): number {
    const { position } = reader;
    const text = this.text.read(reader) as string;
    const value = this.parse(text);
    if (!Number.isNaN(value)) return value;
    const code = this.pattern.exec(text)?.at(1) === undefined ? 'invalid-text' : 'out-of-range';
    reader.fail(code, expected(`a safe integer in base ${this.radix}`, text), position);
  }

  write(writer: Writer, value: unknown): void {
    const text = this.format(this.checkedNumber(writer, value));
    const { max } = this.size;
    if (text.length > max)
      writer.fail('out-of-range', expected(`at most ${plural(max, 'digit')} in base ${this.radix}`, value));
    this.text.write(writer, text);
  }

  emitRead(code: ReadEmitter): string {
    const value = code.variable(code.call(this.parse, code.read(this.text)));
    code.failIf(`${value}!==${value}`);
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.write(this.text, code.variable(code.call(this.format, value)));
  }
}

/**
 * An integer that is stored as text, which `text` delimits. Spaces before it, and spaces and NULs after it, are ignored.
 * It serves as a length too.
 * @example
 * numeral(paddedString(4), { radix: 8, digits: 3 }).encode(8); // 30 31 30 00
 * bytes(numeral(string(until(':')))).encode(Uint8Array.of(7)); // 31 3a 07
 */
export function numeral<S extends AnySchema<string>>(
  text: S,
  options: NumeralOptions = {},
): Schema<number, number, S['~types']['needs']> {
  const codec = codecOf(text);
  requireArgument(codec.kind === 'string' || codec.kind === 'unknown', 'a schema for text', codec.kind);
  const { radix = 10, digits = isFixed(codec.size) ? codec.size.min : 0, blank } = options;
  requireInteger(radix, 'a radix', 2, 36);
  requireInteger(digits, 'a number of digits', 0, 1024);
  requireArgument(blank === undefined || Number.isSafeInteger(blank), 'an integer as blank', blank);
  return schemaOf(new Numeral(codec, radix, digits, blank));
}
