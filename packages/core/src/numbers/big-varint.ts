import { compareScalars, expected, type Reader, type Schema, schemaOf, STRETCHES, type Writer } from '../engine';
import { PlainCodec } from '../islands/islands';
import { stretch } from './varint';

/** Each byte costs time in proportion to those before it, so the length is bounded. */
const MAX_BYTES = 1024;

class BigVarintCodec extends PlainCodec {
  constructor(private readonly isSigned: boolean) {
    super({ min: 1, max: MAX_BYTES }, [], STRETCHES);
    this.kind = 'bigint';
    if (!isSigned) this.least = 0;
  }

  read(reader: Reader): bigint {
    const start = reader.position;
    let value = 0n;
    for (let count = 0; count < MAX_BYTES; count++) {
      const byte = reader.byte();
      value |= BigInt(byte & 127) << BigInt(7 * count);
      if (byte <= 127) return this.isSigned ? (value >> 1n) ^ -(value & 1n) : value;
    }
    reader.fail('limit', `expected a varint of at most ${MAX_BYTES} bytes`, start);
  }

  compare(x: unknown, y: unknown): number {
    return compareScalars(x, y);
  }

  write(writer: Writer, value: unknown): void {
    if (typeof value !== 'bigint') writer.wrongType('a bigint', value);
    if (value < this.least) writer.fail('out-of-range', expected('0 or more', value));
    let rest = !this.isSigned ? value : value < 0n ? ~(value << 1n) : value << 1n;
    if (rest >> BigInt(7 * MAX_BYTES) > 0n)
      writer.fail('limit', expected(`a varint of at most ${MAX_BYTES} bytes`, value));
    const start = writer.index;
    for (; rest > 127n; rest >>= 7n) writer.fill(1, Number(rest & 127n) | 128);
    writer.fill(1, Number(rest));
    stretch(writer, MAX_BYTES - (writer.index - start));
  }
}

/** An unsigned LEB128 `bigint` of up to 1,024 bytes: 2n ** 64n is `80 80 80 80 80 80 80 80 80 02`. */
export const bigVaruint: Schema<bigint> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new BigVarintCodec(false));

/** A zigzag LEB128 `bigint` of up to 1,024 bytes: -65n is `81 01`. */
export const bigVarint: Schema<bigint> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new BigVarintCodec(true));
