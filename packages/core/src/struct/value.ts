import {
  type AnySchema,
  BasePart,
  type Codec,
  codecOf,
  compareFields,
  type FieldOf,
  type FixedNumber,
  type GenericFieldOf,
  getField,
  isInheritedName,
  type Known,
  type Part,
  partOf,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireArgument,
  type Scope,
  setField,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';

export class ValuePart extends BasePart {
  private readonly isOrdinary: boolean;

  constructor(
    readonly name: string,
    readonly codec: Codec,
  ) {
    requireArgument(typeof name === 'string', 'a string as the name of a field', name);
    super(codec.size, [codec]);
    this.fields = new Map([[name, { codecs: [codec] }]]);
    this.isOrdinary = !isInheritedName(name);
  }

  read(reader: Reader, { object }: Scope): void {
    const value = reader.field(this.name, this.codec);
    if (this.isOrdinary) object[this.name] = value;
    else setField(object, this.name, value);
  }

  write(writer: Writer, { object, fieldWriter }: Scope): void {
    const value = this.isOrdinary ? object[this.name] : getField(object, this.name);
    if (fieldWriter?.concerns(this.name)) fieldWriter.write(writer, this.name, this.codec, value);
    else writer.field(this.name, this.codec, value);
  }

  compare(scope: Scope, other: object): number {
    return compareFields(this.codec, getField(scope.object, this.name), getField(other, this.name), scope);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    scope.set(this.name, code.read(this.codec));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const value = code.variable(scope.given(this.name));
    if (scope.fieldWriter) scope.fieldWriter.write(code, this.name, this.codec, value);
    else code.write(this.codec, value);
  }
}

/**
 * One field of a struct.
 * @example
 * struct(value('port', u16be)).decode(Uint8Array.of(0x1f, 0x90)); // { port: 8080 }
 */
export function value<Name extends string>(
  name: Name,
  schema: Name extends never ? never : FixedNumber,
): Name extends unknown ? Part<{ [Key in Name]: number }> : never;
/** One field of a struct. */
export function value<Name extends string, S extends AnySchema>(name: Known<Name>, schema: Known<S>): FieldOf<Name, S>;
/** One field of a struct, in a generic combinator. */
export function value<Name extends string, S extends AnySchema>(name: Name, schema: S): GenericFieldOf<Name, S>;
export function value(name: string, schema: AnySchema | FixedNumber): unknown {
  return partOf(new ValuePart(name, codecOf(schema)));
}
