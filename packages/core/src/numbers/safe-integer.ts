import {
  type AnySchema,
  type Codec,
  codecOf,
  expected,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { IntegerCodec } from './number-codec';
import { WholeBytesInteger, WordInteger } from './whole-bytes';

class SafeInteger extends IntegerCodec {
  constructor(private readonly inner: Codec) {
    requireArgument(inner.kind === 'bigint', 'a schema for a bigint, such as u64le', inner.kind);
    super(inner.size, [inner]);
    const safe = (bound: number): bigint =>
      BigInt(Math.sign(bound) * Math.min(Math.abs(bound), Number.MAX_SAFE_INTEGER));
    this.setBounds(safe(inner.least), safe(inner.most), false);
  }

  read(reader: Reader): number {
    const { position } = reader;
    const stored = this.inner.read(reader) as bigint;
    if (Number.isSafeInteger(Number(stored))) return Number(stored);
    reader.fail('out-of-range', expected(`an integer from ${this.least} to ${this.most}`, stored), position);
  }

  write(writer: Writer, value: unknown): void {
    this.inner.write(writer, BigInt(this.checkedNumber(writer, value)));
  }

  /** The two halves of a plain integer of 64 bits, in wire order. They spare the making of a `bigint`. */
  private get halves(): readonly [Codec, Codec, isLowFirst: boolean] | undefined {
    const { inner } = this;
    if (!(inner instanceof WholeBytesInteger) || inner.width !== 8 || inner.order === 'pdp') return undefined;
    const [high, low] = [inner.isSigned, false].map((isSigned) => new WordInteger(4, isSigned, inner.order));
    return inner.order === 'little' ? [low, high, true] : [high, low, false];
  }

  emitRead(code: ReadEmitter): string {
    const { halves } = this;
    const words = halves && [code.read(halves[0]), code.read(halves[1])];
    if (halves?.[2]) words?.reverse();
    const value = code.variable(
      words ? `${words[0]}===0?${words[1]}:${words[0]}*4294967296+${words[1]}` : `Number(${code.read(this.inner)})`,
    );
    code.failIf(`${value}>${this.most}||${value}<${this.least}`);
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const { halves } = this;
    code.failIf(this.outOfRange(value));
    if (halves === undefined) {
      code.write(this.inner, code.variable(`BigInt(${value})`));
      return;
    }
    const words = [`Math.floor(${value}/4294967296)`, `${value}>>>0`];
    if (halves[2]) words.reverse();
    words.forEach((word, i) => code.write(halves[i] as Codec, code.variable(word)));
  }
}

/**
 * A wide integer as a `number`, as for the size of a file. A value beyond 2^53 − 1 is an `out-of-range` error.
 * @example
 * safeInteger(u64be).decode(Uint8Array.of(0, 0, 0, 1, 0, 0, 0, 0)); // 4294967296
 */
export function safeInteger<S extends AnySchema<bigint>>(schema: S): Schema<number, number, S['~types']['needs']> {
  return schemaOf(new SafeInteger(codecOf(schema)));
}
