import {
  type AnySchema,
  Codec,
  codecOf,
  describe,
  expected,
  type Infer,
  isBytes,
  isObject,
  LAZY,
  NEEDS_BITS,
  NEEDS_STRUCT,
  type ReadEmitter,
  type Reader,
  requireArgument,
  ROUNDS,
  Runner,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';

class ConstantCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    value: unknown,
  ) {
    requireArgument(
      value !== undefined && (!isObject(value) || isBytes(value)),
      'a primitive or bytes as the constant',
      value,
    );
    super(inner.size, [inner], 0, ROUNDS);
    this.kind = inner.kind;
    this.implied = isBytes(value) ? new Uint8Array(value) : value;
  }

  /** Throws if the value would not come back from its own bytes, as far as that shows without a struct around it. */
  requireStorable(): void {
    const { inner, implied } = this;
    let isStorable = typeof implied === 'string' || !(Number(implied) < inner.least || Number(implied) > inner.most);
    if (inner.needs.length === 0 && !(inner.traits & (NEEDS_BITS | NEEDS_STRUCT | LAZY))) {
      const runner = new Runner(this);
      try {
        runner.decodePlain(runner.encodePlain(implied));
      } catch {
        isStorable = false;
      }
    }
    requireArgument(isStorable, 'a constant that the schema can hold exactly', implied);
  }

  private readonly matches = (value: unknown): boolean => {
    const { implied } = this;
    if (!isBytes(implied)) return value === implied || Object.is(value, implied);
    return isBytes(value) && value.length === implied.length && implied.every((byte, i) => byte === value[i]);
  };

  read(reader: Reader): unknown {
    const start = reader.position;
    const value = this.inner.read(reader);
    if (!this.matches(value)) reader.fail('unexpected-value', expected(describe(this.implied), value), start);
    return value;
  }

  write(writer: Writer, value: unknown): void {
    if (value !== undefined && !this.matches(value))
      writer.fail('unexpected-value', expected(describe(this.implied), value));
    writer.write(this.inner, this.implied);
  }

  compare(): number {
    return 0;
  }

  private differs(code: ReadEmitter | WriteEmitter, value: string): string {
    return `${value}!==${code.literal(this.implied)}&&!${code.bind(this.matches)}(${value})`;
  }

  emitRead(code: ReadEmitter): string {
    const value = code.read(this.inner);
    code.failIf(this.differs(code, value));
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`${value}!==undefined&&${this.differs(code, value)}`);
    code.write(this.inner, code.variable(code.literal(this.implied)));
  }
}

/**
 * A field that has one value only. It decodes to that literal type, and may be left out on encode.
 * @example
 * struct(value('version', constant(u8, 2))).encode({}); // 02
 */
export function constant<
  S extends AnySchema,
  const Value extends Infer<S> & (string | number | bigint | boolean | Uint8Array),
>(
  schema: S,
  value: Value,
): Schema<
  Value extends Uint8Array ? Uint8Array : Value,
  (Value extends Uint8Array ? Uint8Array : Value) | undefined,
  S['~types']['needs']
> {
  const codec = new ConstantCodec(codecOf(schema), value);
  codec.requireStorable();
  return schemaOf(codec);
}
