import {
  type AnySchema,
  Codec,
  codecOf,
  compareLists,
  expected,
  type Infer,
  type Input,
  plural,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  type Scope,
  sum,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { requireNothingAfterRest } from '../struct/sequence';
import { roundedItems } from './array-codec';

export class TupleCodec extends Codec {
  constructor(private readonly items: readonly Codec[]) {
    super(sum(items.map(({ size }) => size)), items);
    this.kind = 'list';
    this.validate();
  }

  override validate(): void {
    requireNothingAfterRest(this, this.items, () => 'an item of a tuple');
  }

  read(reader: Reader): unknown[] {
    const checkpoint = reader.trail?.enter(reader, this);
    const values = (checkpoint?.state as unknown[] | undefined) ?? [];
    if (checkpoint) checkpoint.state = values;
    for (let i = values.length; i < this.items.length; i++) {
      checkpoint?.reach(reader, i);
      values.push(reader.field(i, this.items[i]));
    }
    reader.trail?.leave();
    return values;
  }

  write(writer: Writer, value: unknown): void {
    const { items } = this;
    if (!Array.isArray(value)) writer.wrongType('an array', value);
    if (value.length !== items.length)
      writer.fail('length-mismatch', expected(plural(items.length, 'item'), value.length));
    for (let i = 0; i < items.length; i++) writer.field(i, items[i], value[i]);
  }

  override rounded(value: unknown): unknown {
    return roundedItems(value as unknown[], (i) => this.items[i]);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return compareLists(
      x as unknown[],
      y as unknown[],
      (left, right, i) => this.items.at(i)?.compare(left, right, scope) ?? 0,
    );
  }

  emitRead(code: ReadEmitter): string {
    return `[${this.items.map((item) => code.read(item)).join()}]`;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`!Array.isArray(${value})||${value}.length!==${this.items.length}`);
    this.items.forEach((item, i) => code.write(item, code.variable(`${value}[${i}]`)));
  }
}

/**
 * A fixed list of values, each with a schema of its own.
 * @example
 * tuple(u8, cstring).encode([7, 'a']); // 07 61 00
 */
export function tuple<S extends readonly AnySchema[]>(
  ...schemas: S
): Schema<
  { -readonly [I in keyof S]: Infer<S[I]> },
  { readonly [I in keyof S]: Input<S[I]> },
  S[number]['~types']['needs']
> {
  return schemaOf(new TupleCodec(schemas.map(codecOf)));
}
