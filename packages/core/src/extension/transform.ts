import {
  type AnySchema,
  callWhileReading,
  callWhileWriting,
  Codec,
  codecOf,
  type Infer,
  type Input,
  isObject,
  type Kind,
  readContent,
  type ReadEmitter,
  type Reader,
  requireArgument,
  requireFunction,
  roundedBy,
  ROUNDS,
  type Schema,
  schemaOf,
  type Scope,
  type Sealed,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { samplesAsBigint } from './sampling';

const SCALAR_KINDS: readonly Kind[] = ['integer', 'float', 'bigint', 'boolean', 'string', 'name-or-code'];

class TransformCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    private readonly decode: (stored: unknown) => unknown,
    private readonly encode: (value: unknown) => unknown,
  ) {
    // A conversion of a single value often rounds, as one to tenths or to whole seconds does.
    super(inner.size, [inner], SCALAR_KINDS.includes(inner.kind) ? ROUNDS : 0);
  }

  override rounded(value: unknown): unknown {
    const stored = this.encode(value);
    const rounded = roundedBy(this.inner, stored);
    // An object may lack derived fields, which the conversion would miss.
    return isObject(stored) && rounded === stored ? value : this.decode(rounded);
  }

  override yieldsBigint(): boolean | undefined {
    return samplesAsBigint(this);
  }

  read(reader: Reader): unknown {
    return callWhileReading(reader, reader.position, this.decode, readContent(reader, this.inner));
  }

  write(writer: Writer, value: unknown): void {
    // A conversion such as String() would make data out of a field that was forgotten.
    if (value === undefined) writer.wrongType('a value', value);
    writer.write(this.inner, callWhileWriting(writer, this.encode, value));
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(this.encode(x), this.encode(y), scope);
  }

  emitRead(code: ReadEmitter): string {
    return `${code.bind(this.decode)}(${code.read(this.inner)})`;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    // A length inside the value can only be checked, which the plain form does.
    allowIslands(code);
    code.failIf(`${value}===undefined`);
    code.write(this.inner, code.variable(`${code.bind(this.encode)}(${value})`));
  }
}

/**
 * Converts a schema's values to another type and back. Both functions must be pure, since they may run twice. What
 * they throw becomes an `invalid-value` error with the field's path, and the original as its `cause`. Use `null` for
 * "none": `undefined` counts as a missing field.
 * @example
 * const time = transform(u32be, { decode: (s) => new Date(s * 1000), encode: (date) => date.getTime() / 1000 });
 * time.encode(new Date('1970-01-01T00:01:00Z')); // 00 00 00 3c
 */
export function transform<S extends AnySchema, Out, In = Out>(
  schema: S,
  conversion: { readonly decode: (stored: Infer<S>) => Out; readonly encode: (value: In) => Input<S> },
): Schema<Out, In, S['~types']['needs']> & Sealed {
  requireArgument(isObject(conversion), '{ decode, encode }', conversion);
  const { decode, encode } = conversion;
  requireFunction(decode, 'decode');
  requireFunction(encode, 'encode');
  return schemaOf(
    new TransformCodec(
      codecOf(schema),
      decode.bind(conversion),
      encode.bind(conversion) as (value: unknown) => unknown,
    ),
  );
}
