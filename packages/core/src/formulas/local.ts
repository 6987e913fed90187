import {
  ADDRESSES,
  type AnyProduced,
  type AnySchema,
  type BaseNeed,
  type Codec,
  codecOf,
  type Cursor,
  type EmitScope,
  getField,
  type Infer,
  type LocalOf,
  quote,
  type ReadEmitter,
  Reader,
  ReadScope,
  requireArgument,
  SchemaError,
  type Scope,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { ItemScope, ItemVariables } from '../operands/item-operands';
import { producers } from '../references/producer';
import { ValuePart } from '../struct/value';

/** Takes a local field out of its object again, when the struct is complete. */
class Removal implements BaseNeed {
  constructor(private readonly name: string) {}

  isMetByStruct(): boolean {
    return true;
  }

  unmet(): SchemaError {
    return new SchemaError('invalid-layout', `${quote(this.name)} must be inside a struct`);
  }

  prepare(scope: Scope, cursor: Cursor): void {
    const { name } = this;
    const check = (): void => {
      if (scope.parent instanceof ItemScope) scope.parent.locals.set(name, getField(scope.object, name));
      Reflect.deleteProperty(scope.object, name);
    };
    if (cursor instanceof Reader) scope.add({ check });
  }

  emitPrepare(scope: EmitScope): void {
    if (!(scope instanceof ReadScope)) return;
    const { name } = this;
    const { code } = scope;
    const item = code.source.state(ItemVariables);
    const kept = item.around === scope.parent ? item.local(name) : undefined;
    if (kept) scope.add({ check: () => code.line(`${kept}=${scope.get(name)}`) });
  }
}

class LocalPart extends ValuePart {
  constructor(name: string, codec: Codec) {
    super(name, codec);
    requireArgument(
      producers.has(codec) && !(codec.traits & ADDRESSES),
      'computed(…), derived(…) or peek(…) as a local field',
      name,
    );
    this.fields = new Map([[name, { codecs: [codec], isLocal: true }]]);
    this.needs = [...this.needs, new Removal(name)];
  }

  override write(writer: Writer, { fieldWriter }: Scope): void {
    if (fieldWriter === undefined) writer.field(this.name, this.codec, undefined);
    else fieldWriter.write(writer, this.name, this.codec, undefined);
  }

  override compare(): number {
    return 0;
  }

  override emitRead(code: ReadEmitter, scope: ReadScope): void {
    super.emitRead(code, scope);
    scope.shape.pop();
  }

  override emitWrite(code: WriteEmitter, { fieldWriter }: WriteScope): void {
    if (fieldWriter) fieldWriter.write(code, this.name, this.codec, code.variable());
    else code.write(this.codec, code.variable());
  }
}

/**
 * A field that references can name, `previous` too, but that is no property of the object. Its schema is `computed`,
 * `derived` or `peek`, so that encoding needs no value for it.
 * @example
 * const Entry = struct(local('next', peek(u8)), when({ field: 'next', test: (n) => n > 127 }, value('kind', u8)));
 * Entry.decode(Uint8Array.of(0x80)); // { kind: 128 }
 */
export function local<Name extends string, S extends AnySchema & AnyProduced>(
  name: Name,
  schema: S,
): LocalOf<Name, Infer<S>, S['~types']['needs']> {
  return new LocalPart(name, codecOf(schema)) as never;
}
