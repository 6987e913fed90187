import {
  type AnySchema,
  Codec,
  codecOf,
  describeLike,
  type Infer,
  type Input,
  type Note,
  type Noted,
  type Noting,
  type ReadEmitter,
  type Reader,
  requireArgument,
  roundedBy,
  type Schema,
  schemaOf,
  type Scope,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { produceLike } from '../references/producer';

class DefaultCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    value: unknown,
  ) {
    requireArgument(value !== undefined, 'a value as the default', value);
    super(inner.size, [inner]);
    describeLike(this, inner);
    produceLike(this, inner);
    this.implied = value;
  }

  override yieldsBigint(): boolean | undefined {
    return this.inner.yieldsBigint?.();
  }

  override allows(value: unknown): boolean {
    return this.inner.allows?.(value) !== false;
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  read(reader: Reader): unknown {
    return this.inner.read(reader);
  }

  write(writer: Writer, value: unknown): void {
    writer.write(this.inner, value === undefined ? this.implied : value);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x === undefined ? this.implied : x, y === undefined ? this.implied : y, scope);
  }

  emitRead(code: ReadEmitter): string {
    return code.read(this.inner);
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.write(this.inner, code.variable(`${value}===undefined?${code.literal(this.implied)}:${value}`));
  }
}

/**
 * A value that may be left out on encode, and is then written as `fallback`. Decoding gives whatever is stored.
 * @example
 * struct(value('ttl', withDefault(u8, 64))).encode({}); // 40
 */
export function withDefault<S extends AnySchema, Notes extends Note = never>(
  schema: S & Noted<Notes>,
  fallback: NoInfer<Input<S>>,
): Schema<Infer<S>, Input<S> | undefined, S['~types']['needs']> & Noting<Notes> {
  return schemaOf(new DefaultCodec(codecOf(schema), fallback));
}
