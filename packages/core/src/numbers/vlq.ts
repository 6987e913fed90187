import {
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  STRETCHES,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { takeSlack } from '../lengths/slack';
import { IntegerCodec } from './number-codec';

const MAX_BYTES = 8;

/** Returns the index after the last byte. */
function putVlq(bytes: Uint8Array, at: number, value: number, extra = 0): number {
  let count = 1 + extra;
  for (let high = value; high > 127; high = Math.floor(high / 128)) count++;
  for (let i = count - 1, high = value; i >= 0; i--, high = Math.floor(high / 128))
    bytes[at + i] = (high % 128) | (i === count - 1 ? 0 : 128);
  return at + count;
}

class VlqCodec extends IntegerCodec {
  constructor() {
    super({ min: 1, max: MAX_BYTES }, [], STRETCHES);
    this.setBounds(0n, BigInt(Number.MAX_SAFE_INTEGER), false);
  }

  read(reader: Reader): number {
    const { position } = reader;
    for (let count = 0, value = 0; count < MAX_BYTES; count++) {
      const byte = reader.byte();
      value = value * 128 + (byte & 127);
      if (byte <= 127 && value <= this.most) return value;
    }
    reader.fail('out-of-range', `expected at most 53 bits in ${MAX_BYTES} bytes, found more`, position);
  }

  write(writer: Writer, value: unknown): void {
    const checked = this.checkedNumber(writer, value);
    const at = writer.take(MAX_BYTES);
    const extra = takeSlack(writer, at + MAX_BYTES - putVlq(writer.bytes, at, checked));
    writer.index = putVlq(writer.bytes, at, checked, extra);
  }

  emitRead(code: ReadEmitter): string {
    const value = code.variable(code.bytes(1)[0]);
    code.block(`if(${value}>127)`, () => {
      const [byte, last] = [code.variable('0'), code.variable(`${code.sync()}+${MAX_BYTES - 1}`)];
      code.line(`${value}&=127`);
      code.block('do', () => code.line(`${value}=${value}*128+((${byte}=${code.bytes(1)[0]})&127)`));
      code.line(`while(${byte}>127&&${code.sync()}<${last})`);
      code.failIf(`${byte}>127||${value}>${this.most}`);
    });
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.moveTo(code.call(putVlq, code.buffer, code.ensure(MAX_BYTES), value));
  }
}

/** An unsigned integer below 2^53, seven bits to a byte and the high group first, as in MIDI: 300 is `82 2c`. */
export const vlq: Schema<number> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new VlqCodec());
