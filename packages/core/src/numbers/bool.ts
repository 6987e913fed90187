import {
  type Codec,
  expected,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { ScalarCodec } from './number-codec';
import { WordInteger } from './whole-bytes';

export class BooleanCodec extends ScalarCodec {
  constructor(private readonly integer: Codec) {
    super(integer.size, [integer]);
    this.kind = 'boolean';
  }

  read(reader: Reader): boolean {
    const start = reader.position;
    const value = this.integer.read(reader);
    if (value !== 0 && value !== 1) reader.fail('out-of-range', expected('0 or 1', value), start);
    return value === 1;
  }

  write(writer: Writer, value: unknown): void {
    if (typeof value !== 'boolean') writer.wrongType('a boolean', value);
    this.integer.write(writer, value ? 1 : 0);
  }

  emitRead(code: ReadEmitter): string {
    const value = code.read(this.integer);
    code.failIf(`${value}>1`);
    return `${value}===1`;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.write(this.integer, code.variable(`${value}===true?1:${value}===false?0:-1`));
  }
}

/** One byte: `00` is false and `01` is true. Any other is an error, since it would not encode back. */
export const bool: Schema<boolean> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ new BooleanCodec(/* @__PURE__ */ new WordInteger(1, false, 'big')),
);
