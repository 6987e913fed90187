import {
  type AnySchema,
  callWhileReading,
  callWhileWriting,
  Codec,
  codecOf,
  describe,
  describeLike,
  type Infer,
  type Input,
  isObject,
  type ReadEmitter,
  type Reader,
  requireArgument,
  requireFunction,
  roundedBy,
  ROUNDS,
  type Schema,
  schemaOf,
  type Scope,
  type Tested,
  type WriteEmitter,
  type Writer,
} from '../engine';

class RefineCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    private readonly test: (value: unknown) => unknown,
    private readonly message: string,
  ) {
    super(inner.size, [inner]);
    describeLike(this, inner);
  }

  private detail(value: unknown): string {
    return isObject(value) ? this.message : `${this.message} (found ${describe(value)})`;
  }

  override yieldsBigint(): boolean | undefined {
    return this.inner.yieldsBigint?.();
  }

  read(reader: Reader): unknown {
    const start = reader.position;
    const value = this.inner.read(reader);
    if (!callWhileReading(reader, start, this.test, value)) reader.fail('invalid-value', this.detail(value), start);
    return value;
  }

  write(writer: Writer, value: unknown): void {
    // Writing comes first, so that the test sees only values of the right type.
    writer.write(this.inner, value);
    if (!callWhileWriting(writer, this.test, value ?? this.implied ?? value))
      writer.fail('invalid-value', this.detail(value));
    if (!callWhileWriting(writer, this.holdsRounded, value))
      writer.fail('invalid-value', `${this.detail(this.rounded(value))}, once it is rounded`);
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  private readonly holdsRounded = (value: unknown): unknown => {
    const rounded = this.rounded(value);
    return Object.is(rounded, value) || this.test(rounded);
  };

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    const value = code.read(this.inner);
    code.failIf(`!${code.bind(this.test)}(${value})`);
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.write(this.inner, value);
    code.failIf(`!${code.bind(this.test)}(${this.implied === undefined ? value : code.literal(this.implied)})`);
    if (this.traits & ROUNDS) code.failIf(`!${code.call(this.holdsRounded, value)}`);
  }
}

type Narrowest<Wide, Narrow> = [Narrow] extends [Wide] ? Narrow : Wide extends Narrow ? Wide : Wide & Narrow;

/**
 * Accepts only the values that pass `test`, in both directions; a type guard narrows the type. On encode the test
 * sees the value as it was given, where derived fields may be missing. It must be pure: it may run twice.
 * @example
 * refine(u8, (n) => n <= 100, 'expected a percentage').decode(Uint8Array.of(0x65)); // throws invalid-value
 */
export function refine<S extends AnySchema, Narrow extends Tested<S>>(
  schema: S,
  test: (value: Tested<S>) => value is Narrow,
  message?: string,
): Schema<Narrowest<Infer<S>, Narrow>, Narrowest<Input<S>, Narrow>, S['~types']['needs']>;
export function refine<S extends AnySchema>(
  schema: S,
  test: (value: Tested<S>) => boolean,
  message?: string,
): Schema<Infer<S>, Input<S>, S['~types']['needs']>;
export function refine(
  schema: AnySchema,
  test: (value: never) => boolean,
  message = 'the value fails its test',
): unknown {
  requireFunction(test, 'the test');
  requireArgument(typeof message === 'string', 'a string as the message', message);
  return schemaOf(new RefineCodec(codecOf(schema), test as (value: unknown) => unknown, message));
}
