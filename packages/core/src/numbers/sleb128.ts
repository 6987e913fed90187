// Signed LEB128: two's complement, seven bits to a byte and the low group first.
import {
  compareScalars,
  expected,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  STRETCHES,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { PlainCodec } from '../islands/islands';
import { takeSlack } from '../lengths/slack';
import { IntegerCodec } from './number-codec';

const MAX_SAFE_BYTES = 8;
/** Each byte costs time in proportion to those before it, so the length is bounded. */
const MAX_BIG_BYTES = 1024;

function writeGroups(writer: Writer, value: bigint, most: number): void {
  const groups = [];
  for (let high = value; ; high >>= 7n) {
    groups.push(Number(high & 127n));
    if (high >= -64n && high < 64n) break;
    if (groups.length === most) writer.fail('limit', expected(`a varint of at most ${most} bytes`, value));
  }
  for (let extra = takeSlack(writer, most - groups.length); extra > 0; extra--) groups.push(value < 0n ? 127 : 0);
  writer.put(Uint8Array.from(groups, (group, i) => (i < groups.length - 1 ? group | 128 : group)));
}

/** Returns the index after the last byte. */
function putSafe(bytes: Uint8Array, at: number, value: number): number {
  for (; value < -64 || value >= 64; value = Math.floor(value / 128)) bytes[at++] = (value & 127) | 128;
  bytes[at] = value & 127;
  return at + 1;
}

class SafeSleb128 extends IntegerCodec {
  constructor() {
    super({ min: 1, max: MAX_SAFE_BYTES }, [], STRETCHES);
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    this.setBounds(-most, most, false);
  }

  read(reader: Reader): number {
    const { position } = reader;
    for (let count = 0, low = 0, weight = 1; count < MAX_SAFE_BYTES; count++, weight *= 128) {
      const byte = reader.byte();
      const value = low + (byte > 127 ? byte & 127 : (byte << 25) >> 25) * weight;
      if (byte > 127) low = value;
      else if (Number.isSafeInteger(value)) return value;
    }
    reader.fail(
      'out-of-range',
      `expected at most 53 bits in ${MAX_SAFE_BYTES} bytes, found more; bigSleb128 reads those`,
      position,
    );
  }

  write(writer: Writer, value: unknown): void {
    writeGroups(writer, BigInt(this.checkedNumber(writer, value)), MAX_SAFE_BYTES);
  }

  emitRead(code: ReadEmitter): string {
    const [low, weight, byte] = [code.variable('0'), code.variable('1'), code.variable(code.bytes(1)[0])];
    code.block(`while(${byte}>127)`, () => {
      code.failIf(`${weight}>2**48`);
      code.line(`${low}+=(${byte}&127)*${weight};${weight}*=128;${byte}=${code.bytes(1)[0]}`);
    });
    const value = code.variable(`${low}+(${byte}<<25>>25)*${weight}`);
    code.failIf(`${value}>${this.most}||${value}<${this.least}`);
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.moveTo(code.call(putSafe, code.buffer, code.ensure(MAX_SAFE_BYTES), value));
  }
}

class BigSleb128 extends PlainCodec {
  constructor() {
    super({ min: 1, max: MAX_BIG_BYTES }, [], STRETCHES);
    this.kind = 'bigint';
  }

  read(reader: Reader): bigint {
    const { position } = reader;
    for (let count = 0, value = 0n; count < MAX_BIG_BYTES; count++) {
      const byte = reader.byte();
      value |= BigInt(byte & 127) << BigInt(7 * count);
      if (byte <= 127) return BigInt.asIntN(7 * count + 7, value);
    }
    reader.fail('limit', `expected a varint of at most ${MAX_BIG_BYTES} bytes`, position);
  }

  write(writer: Writer, value: unknown): void {
    if (typeof value !== 'bigint') writer.wrongType('a bigint', value);
    writeGroups(writer, value, MAX_BIG_BYTES);
  }

  compare(x: unknown, y: unknown): number {
    return compareScalars(x, y);
  }
}

/** A safe integer in signed LEB128, as in WebAssembly and DWARF: -1 is `7f`, 64 is `c0 00`. */
export const sleb128: Schema<number> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new SafeSleb128());

/** The same as a `bigint` of up to 1,024 bytes. */
export const bigSleb128: Schema<bigint> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new BigSleb128());
