import {
  exactly,
  expected,
  type NumberSchema,
  type ReadEmitter,
  type Reader,
  ROUNDS,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { halfToNumber, numberToHalf } from './half';
import { ScalarCodec } from './number-codec';

/** Holds one float, high byte first, while it turns into bytes or back. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export class FloatCodec extends ScalarCodec {
  /** The least magnitude that would round to infinity. */
  private readonly overflow: number;
  /** XORed with a byte's rank, high byte first, it gives the byte's place. */
  private readonly flip: number;

  constructor(
    readonly width: 2 | 4 | 8,
    readonly littleEndian: boolean,
  ) {
    super(exactly(width), [], width < 8 ? ROUNDS : 0);
    this.kind = 'float';
    this.overflow = width === 2 ? 65520 : width === 4 ? 2 ** 128 - 2 ** 103 : Infinity;
    this.flip = littleEndian ? width - 1 : 0;
  }

  read(reader: Reader): number {
    const { width, flip } = this;
    const at = reader.take(width);
    const { bytes } = reader;
    for (let i = 0; i < width; i++) scratch.setUint8(i, bytes[at + (i ^ flip)]);
    return width === 8
      ? scratch.getFloat64(0)
      : width === 4
        ? scratch.getFloat32(0)
        : halfToNumber(scratch.getUint16(0));
  }

  write(writer: Writer, value: unknown): void {
    const { width, littleEndian } = this;
    if (typeof value !== 'number') writer.wrongType('a number', value);
    if (Number.isFinite(value) && Math.abs(value) >= this.overflow) {
      writer.fail('out-of-range', expected(`a number that ${width * 8} bits can hold`, value));
    }
    const at = writer.take(width);
    // Runtimes keep or drop the payload of a NaN as they please, so one NaN is written for all.
    const number = Number.isNaN(value) ? NaN : value;
    if (width === 8) writer.view.setFloat64(at, number, littleEndian);
    else if (width === 4) writer.view.setFloat32(at, number, littleEndian);
    else writer.view.setUint16(at, numberToHalf(value), littleEndian);
  }

  override rounded(value: unknown): unknown {
    return this.width === 4 ? Math.fround(value as number) : halfToNumber(numberToHalf(value as number));
  }

  private get method(): string {
    return this.width === 2 ? 'Uint16' : `Float${this.width * 8}`;
  }

  emitRead(code: ReadEmitter): string {
    const view = code.bind(scratch);
    const value = code.number(this.width, this.method, this.littleEndian, (bytes) => {
      const join = (rank: number, count: number): string =>
        Array.from({ length: count }, (_, i) => `${bytes[(rank + i) ^ this.flip]}<<${8 * (count - 1 - i)}`).join('|');
      if (this.width === 2) return `(${join(0, 2)})`;
      const low = this.width === 8 ? `${view}.setInt32(4,${join(4, 4)}),` : '';
      return `(${view}.setInt32(0,${join(0, 4)}),${low}${view}.get${this.method}(0))`;
    });
    return this.width === 2 ? `${code.bind(halfToNumber)}(${value})` : value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const overflows = this.width === 8 ? '' : `||Math.abs(${value})>=${this.overflow}&&Number.isFinite(${value})`;
    code.failIf(`typeof ${value}!=="number"${overflows}`);
    const stored = this.width === 2 ? `${code.bind(numberToHalf)}(${value})` : `${value}===${value}?${value}:NaN`;
    code.number(this.width, this.method, this.littleEndian, stored, () => {
      const view = code.bind(scratch);
      code.line(`${view}.set${this.method}(0,${stored})`);
      const words = (this.width === 8 ? [0, 4] : [0]).map((at) => code.variable(`${view}.getInt32(${at})`));
      const ranks = Array.from({ length: this.width }, (_, place) => place ^ this.flip);
      return ranks.map((rank) => `${words[rank >> 2]}>>${24 - 8 * (rank & 3)}`);
    });
  }
}

function float<Elements>(width: 2 | 4 | 8, order: 'big' | 'little'): NumberSchema<number, Elements> {
  return schemaOf(new FloatCodec(width, order === 'little')) as never;
}

/** A half-precision float, high byte first: 1.5 is `3e 00`. Encoding rounds to the nearest; overflow is an error. */
export const f16be: NumberSchema<number, Float32Array> = /* @__PURE__ */ float(2, 'big');

/** A half-precision float, low byte first: 1.5 is `00 3e`. Encoding rounds to the nearest; overflow is an error. */
export const f16le: NumberSchema<number, Float32Array> = /* @__PURE__ */ float(2, 'little');

/** A single-precision float, high byte first: 1.5 is `3f c0 00 00`. Encoding rounds; overflow is an error. */
export const f32be: NumberSchema<number, Float32Array> = /* @__PURE__ */ float(4, 'big');

/** A single-precision float, low byte first: 1.5 is `00 00 c0 3f`. Encoding rounds; overflow is an error. */
export const f32le: NumberSchema<number, Float32Array> = /* @__PURE__ */ float(4, 'little');

/** Any JavaScript number, high byte first: 1.5 is `3f f8 00 00 00 00 00 00`. */
export const f64be: NumberSchema<number, Float64Array> = /* @__PURE__ */ float(8, 'big');

/** Any JavaScript number, low byte first: 1.5 is `00 00 00 00 00 00 f8 3f`. */
export const f64le: NumberSchema<number, Float64Array> = /* @__PURE__ */ float(8, 'little');
