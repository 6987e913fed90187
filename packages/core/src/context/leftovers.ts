// Schemas whose end is not where their region's is.
import type { Editor } from '../editing/editor';
import {
  type AnySchema,
  Codec,
  codecOf,
  compareFields,
  doubt,
  ENDS_EARLY,
  getField,
  GREEDY,
  type Infer,
  type Input,
  isBytes,
  isObject,
  plural,
  type ReadEmitter,
  type Reader,
  requireArgument,
  roundedBy,
  type Schema,
  schemaOf,
  type Scope,
  SEES_END,
  setField,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { endRegion } from '../lengths/region-end';
import { rest } from '../lengths/rest';
import { positionOf, regionStartOf } from '../positions/layout';
import { bytes } from '../text/bytes';
import { offerLeftover } from './overlay';

class MayEndCodec extends Codec {
  constructor(
    protected readonly inner: Codec,
    size = inner.size,
    traits = SEES_END | WAITS | ENDS_EARLY,
  ) {
    super(size, [inner], traits, GREEDY);
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  read(reader: Reader): unknown {
    return this.inner.read(reader);
  }

  write(writer: Writer, value: unknown): void {
    writer.write(this.inner, value);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    return code.read(this.inner);
  }

  /** Only the plain writer notices bytes behind a `rest`. */
  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

class WithRestCodec extends MayEndCodec {
  private readonly leftover = codecOf(bytes(rest));

  constructor(
    private readonly name: string,
    inner: Codec,
  ) {
    super(inner, { min: inner.size.min, max: Infinity }, GREEDY | WAITS);
  }

  override read(reader: Reader): unknown {
    const value = this.inner.read(reader);
    if (reader.remaining > 0 && isObject(value)) setField(value, this.name, reader.field(this.name, this.leftover));
    return value;
  }

  override write(writer: Writer, value: unknown): void {
    writer.write(this.inner, value);
    const [leftover, start] = [getField(value, this.name), writer.index];
    if (leftover !== undefined) {
      if (!isBytes(leftover)) writer.field(this.name, this.leftover, leftover);
      this.requireUnmoved(writer);
      writer.put(leftover as Uint8Array);
    }
    if (!isBytes(value)) offerLeftover(writer, this, start);
    endRegion(writer, 1);
  }

  /** Something that the schema knows nothing of may point to these bytes, so `patch` must not move them. */
  private requireUnmoved(writer: Writer): void {
    const old = (writer.standIns?.guide as Editor | undefined)?.visit?.node?.children?.get(this.name);
    if (old && old.start - old.regionStart !== positionOf(writer) - regionStartOf(writer)) {
      const what = `${plural(old.end - old.start, 'byte')} at offset ${old.start}`;
      doubt(writer, 'conflict', `the edit would move ${what}, which the schema does not describe`);
    }
  }

  override compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    const { name, leftover } = this;
    return (
      this.inner.compare(x, y, scope) || compareFields(leftover, getField(x, name), getField(y, name), scope as Scope)
    );
  }

  override emitRead(code: ReadEmitter): string {
    const value = code.variable(code.read(this.inner));
    code.block(`if(${code.sync()}<${code.end}&&${code.call(isObject, value)})`, () =>
      code.line(code.call(setField, value, code.literal(this.name), code.read(this.leftover))),
    );
    return value;
  }
}

/**
 * Lets parts follow a schema that may take the rest of its region. Where it does, they find no bytes, and encoding
 * refuses any that they write.
 * @example
 * struct(value('all', bool), when('all', value('data', mayEnd(bytes(rest)))), ifRoom(value('sum', u8)));
 */
export function mayEnd<S extends AnySchema>(schema: S): Schema<Infer<S>, Input<S>, S['~types']['needs']> {
  return schemaOf(new MayEndCodec(codecOf(schema)));
}

type WithRest<Value, Name extends string> = Value extends Uint8Array ? Value : Value & { [Key in Name]?: Uint8Array };

/**
 * An object that need not fill its region. The bytes that it leaves, if there are any, are its property of this name.
 * @example
 * withRest('extra', struct(value('id', u8))).decode(Uint8Array.of(1, 2)); // { id: 1, extra: Uint8Array [2] }
 */
export function withRest<Name extends string, S extends AnySchema<object>>(
  name: Name,
  schema: S,
): Schema<WithRest<Infer<S>, Name>, WithRest<Input<S>, Name>, S['~types']['needs']> {
  requireArgument(typeof name === 'string', 'a string as the name of a field', name);
  return schemaOf(new WithRestCodec(name, codecOf(schema)));
}
