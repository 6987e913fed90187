import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { compareFields } from '../engine/ordering';
import { type Codec, Member } from '../engine/piece';
import { getField, isInheritedName, setField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { codecOf, partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { NEEDS_STRUCT } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import type { FieldOf, GenericFieldOf, Known } from '../types/field';
import type { AnySchema } from '../types/schema';

export class ValueMember extends Member {
  private readonly isOrdinary: boolean;

  constructor(
    readonly name: string,
    readonly codec: Codec,
  ) {
    requireArgument(typeof name === 'string', 'a string as the name of a field', name);
    super(codec.size, [codec]);
    this.fields = new Map([[name, { codecs: [codec] }]]);
    this.isOrdinary = !isInheritedName(name);
    const { word, least, needs, traits } = codec;
    if (!this.isOrdinary || needs.length > 0 || traits & NEEDS_STRUCT) return;
    const size = Math.abs(word);
    // A name that has been a key is compared by identity, however it was made.
    [name] = Object.keys({ [name]: 0 });
    this.cells = [{ name, codec, member: this, word, size, shift: 0, spare: 32 - 8 * size, isSigned: least < 0 }];
  }

  read(reader: Reader, { object }: Scope): void {
    const value = reader.field(this.name, this.codec);
    if (this.isOrdinary) object[this.name] = value;
    else setField(object, this.name, value);
  }

  write(writer: Writer, { object, links }: Scope): void {
    const value = this.isOrdinary ? object[this.name] : getField(object, this.name);
    if (links === undefined) writer.field(this.name, this.codec, value);
    else links.write(writer, this.name, this.codec, value);
  }

  compare(scope: Scope, other: object): number {
    return compareFields(this.codec, getField(scope.object, this.name), getField(other, this.name), scope);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    scope.set(this.name, code.read(this.codec));
  }

  emitWrite(code: WriteEmitter, { object, links }: WriteScope): void {
    const value = code.variable(code.property(object, this.name));
    if (links) links.write(code, this.name, this.codec, value);
    else code.write(this.codec, value);
  }
}

/**
 * One field of a struct.
 * @example
 * struct(value('port', u16be)).decode(Uint8Array.of(0x1f, 0x90)); // { port: 8080 }
 */
export function value<Name extends string, S extends AnySchema>(name: Known<Name>, schema: Known<S>): FieldOf<Name, S>;
/** One field of a struct, in a generic combinator. */
export function value<Name extends string, S extends AnySchema>(name: Name, schema: S): GenericFieldOf<Name, S>;
export function value(name: string, schema: AnySchema): unknown {
  return partOf(new ValueMember(name, codecOf(schema)));
}
