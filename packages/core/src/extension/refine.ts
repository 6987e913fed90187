import {
  type AnySchema,
  callWhileReading,
  callWhileWriting,
  Codec,
  codecOf,
  describe,
  describeLike,
  doubt,
  type Infer,
  type Input,
  isObject,
  type Note,
  type Noted,
  type Noting,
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
import { emitLastProduced, lastProduced } from '../formulas/producing';
import { leniently, whenKnown } from '../operands/lookup';
import { produceLike, producers } from '../references/producer';

class RefineCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    private readonly test: (value: unknown) => unknown,
    private readonly message: string,
  ) {
    super(inner.size, [inner]);
    describeLike(this, inner);
    produceLike(this, inner);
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
    if (producers.has(this)) {
      whenKnown(writer, lastProduced(writer), (last, made) =>
        leniently(
          last,
          () => callWhileWriting(last, this.test, made) || doubt(last, 'invalid-value', this.detail(made)),
        ),
      );
      return;
    }
    if (!callWhileWriting(writer, this.test, value === undefined ? this.implied : value))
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
    const given = this.implied === undefined ? value : `${value}===undefined?${code.literal(this.implied)}:${value}`;
    code.failIf(`!${code.call(this.test, producers.has(this) ? emitLastProduced(code) : given)}`);
    if (this.traits & ROUNDS && !producers.has(this)) code.failIf(`!${code.call(this.holdsRounded, value)}`);
  }
}

type Narrowest<Wide, Narrow> = [Narrow] extends [Wide] ? Narrow : Wide extends Narrow ? Wide : Wide & Narrow;

/**
 * Accepts only the values that pass `test`, in both directions; a type guard narrows the type. On encode the test
 * sees the value as it was given, where derived fields may be missing. It must be pure: it may run twice.
 * @example
 * refine(u8, (n) => n <= 100, 'expected a percentage').decode(Uint8Array.of(0x65)); // throws invalid-value
 */
export function refine<S extends AnySchema, Narrow extends Tested<S>, Notes extends Note = never>(
  schema: S & Noted<Notes>,
  test: (value: Tested<S>) => value is Narrow,
  message?: string,
): Schema<Narrowest<Infer<S>, Narrow>, Narrowest<Input<S>, Narrow>, S['~types']['needs']> & Noting<Notes>;
export function refine<S extends AnySchema, Notes extends Note = never>(
  schema: S & Noted<Notes>,
  test: (value: Tested<S>) => boolean,
  message?: string,
): Schema<Infer<S>, Input<S>, S['~types']['needs']> & Noting<Notes>;
export function refine(
  schema: AnySchema,
  test: (value: never) => boolean,
  message = 'the value fails its test',
): unknown {
  requireFunction(test, 'the test');
  requireArgument(typeof message === 'string', 'a string as the message', message);
  return schemaOf(new RefineCodec(codecOf(schema), test as (value: unknown) => unknown, message));
}
