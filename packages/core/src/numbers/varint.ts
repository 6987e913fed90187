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

/**
 * LEB128 within the safe integers. Zigzag puts the sign in the lowest bit, which makes 54 bits: more than a double
 * holds, so the sign is kept apart from the magnitude throughout.
 */
class VarintCodec extends IntegerCodec {
  constructor(private readonly isSigned: boolean) {
    super({ min: 1, max: MAX_BYTES }, [], STRETCHES);
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    this.setBounds(isSigned ? -most : 0n, most, false);
  }

  read(reader: Reader): number {
    const start = reader.position;
    const first = reader.byte();
    let magnitude = this.isSigned ? (first & 127) >> 1 : first & 127;
    let byte = first;
    for (let count = 1, weight = this.isSigned ? 64 : 128; byte > 127 && count < MAX_BYTES; count++, weight *= 128) {
      byte = reader.byte();
      magnitude += (byte & 127) * weight;
    }
    const value = this.isSigned && first & 1 ? -magnitude - 1 : magnitude;
    if (byte <= 127 && Number.isSafeInteger(value)) return (value | 0) === value ? value | 0 : value;
    const wider = this.isSigned ? 'bigVarint' : 'bigVaruint';
    reader.fail(
      'out-of-range',
      `expected at most 53 bits in ${MAX_BYTES} bytes, found more; ${wider} reads those`,
      start,
    );
  }

  write(writer: Writer, value: unknown): void {
    const checked = this.checkedNumber(writer, value);
    const at = writer.take(MAX_BYTES);
    writer.index = putVarint(writer.bytes, at, checked, this.isSigned);
    stretch(writer, MAX_BYTES - (writer.index - at));
  }

  emitRead(code: ReadEmitter): string {
    const first = code.variable(code.bytes(1)[0]);
    const value = code.variable(this.isSigned ? `(${first}&127)>>1` : first);
    code.block(`if(${first}>127)`, () => {
      if (!this.isSigned) code.line(`${value}&=127`);
      const byte = code.variable('0');
      const shift = code.variable(this.isSigned ? '6' : '7');
      const here = code.sync();
      const next = `if(${here}>=${code.end})${code.failure()};${byte}=${code.buffer}[${here}++]`;
      // Shifts serve the first four bytes, which is as far as most values go.
      code.line(`do{${next};${value}|=(${byte}&127)<<${shift};${shift}+=7}while(${byte}>127&&${shift}<27)`);
      code.block(`if(${byte}>127)`, () => {
        const weight = code.variable(`1<<${shift}`);
        code.line(`do{${next};${value}+=(${byte}&127)*${weight};${weight}*=128}while(${byte}>127&&${weight}<2**54)`);
        code.failIf(`${byte}>127||${value}+${this.isSigned ? `(${first}&1)` : 0}>${this.most}`);
      });
    });
    return this.isSigned ? `${first}&1?-1-${value}:${value}` : value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const here = code.ensure(MAX_BYTES);
    const next = `${code.buffer}[${here}++]`;
    const isSmall = this.isSigned ? `${value}<<2>>2===${value}` : `(${value}&2147483647)===${value}`;
    code.block(`if(${isSmall})`, () => {
      const rest = code.variable(this.isSigned ? `${value}<<1^${value}>>31` : `${value}|0`);
      code.line(`for(;${rest}>127;${rest}>>=7)${next}=${rest}|128`);
      code.line(`${next}=${rest}`);
    });
    code.block('else', () => {
      code.failIf(this.outOfRange(value));
      code.moveTo(code.call(putVarint, code.buffer, here, value, String(this.isSigned)));
    });
  }
}

/** Makes the varint that was just written up to `most` bytes longer, if its region has bytes to waste. */
export function stretch(writer: Writer, most: number): void {
  for (let count = takeSlack(writer, most); count > 0; count--) {
    writer.bytes[writer.index - 1] |= 128;
    writer.fill(1);
  }
}

/** Returns the index after the last byte. */
function putVarint(bytes: Uint8Array, at: number, value: number, isSigned: boolean): number {
  const magnitude = value < 0 ? -value - 1 : value;
  let group = isSigned ? ((magnitude & 63) << 1) | Number(value < 0) : magnitude & 127;
  for (let rest = Math.floor(magnitude / (isSigned ? 64 : 128)); rest > 0; rest = Math.floor(rest / 128)) {
    bytes[at++] = group | 128;
    group = rest & 127;
  }
  bytes[at] = group;
  return at + 1;
}

/** An unsigned LEB128 integer below 2^53, seven bits to a byte: 300 is `ac 02`. */
export const varuint: Schema<number> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new VarintCodec(false));

/** A safe integer in zigzag LEB128, as Protocol Buffers' `sint64`: -1 is `01`, 1 is `02`, -65 is `81 01`. */
export const varint: Schema<number> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ new VarintCodec(true));
