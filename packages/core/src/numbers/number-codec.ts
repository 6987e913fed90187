import { Codec, compareScalars, expected, type Writer } from '../engine';

export abstract class ScalarCodec extends Codec {
  compare(x: unknown, y: unknown): number {
    return compareScalars(x, y);
  }
}

/** An integer of some width in bits, wherever it is stored. */
export abstract class IntegerCodec extends ScalarCodec {
  /** The exact bounds, which a double cannot hold past 53 bits. */
  private bounds: readonly [number | bigint, number | bigint] = [0, 0];

  protected setRange(width: number, isSigned: boolean, isBig: boolean): void {
    const limit = 1n << BigInt(isSigned ? width - 1 : width);
    this.setBounds(isSigned ? -limit : 0n, limit - 1n, isBig);
  }

  protected setBounds(least: bigint, most: bigint, isBig: boolean): void {
    this.kind = isBig ? 'bigint' : 'integer';
    this.least = Number(least);
    this.most = Number(most);
    this.bounds = isBig ? [least, most] : [this.least, this.most];
  }

  protected checkedNumber(writer: Writer, value: unknown): number {
    if (Number.isInteger(value) && (value as number) >= this.least && (value as number) <= this.most)
      return value as number;
    this.reject(writer, value, 'number');
  }

  protected checkedBigint(writer: Writer, value: unknown): bigint {
    if (typeof value === 'bigint' && value >= this.bounds[0] && value <= this.bounds[1]) return value;
    this.reject(writer, value, 'bigint');
  }

  private reject(writer: Writer, value: unknown, type: string): never {
    if (typeof value !== type) writer.wrongType(`a ${type}`, value);
    writer.fail('out-of-range', expected(`an integer from ${this.bounds[0]} to ${this.bounds[1]}`, value));
  }

  /** An expression that is true, or throws, for a value out of range. */
  protected outOfRange(value: string): string {
    const [least, most] = this.bounds;
    if (this.kind === 'bigint') return `typeof ${value}!=="bigint"||${value}<${least}n||${value}>${most}n`;
    if (this.most > 0xffffffff || this.least < -0x80000000)
      return `!Number.isInteger(${value})||${value}<${least}||${value}>${most}`;
    if (least === 0) return most === 0xffffffff ? `${value}>>>0!==${value}` : `(${value}&${most})!==${value}`;
    const spare = Math.clz32(this.most) - 1;
    return `${value}<<${spare}>>${spare}!==${value}`;
  }
}
