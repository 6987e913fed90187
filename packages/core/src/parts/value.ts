import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { compareFields } from '../engine/ordering';
import { type Codec, type Fields, Member } from '../engine/piece';
import { getField, getNested, isInheritedName, setField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { codecOf, partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import type { Slot } from '../engine/slots';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import type { Part } from '../types/part';
import type { AnySchema, Input } from '../types/schema';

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
  }

  read(reader: Reader, { object }: Scope): void {
    const value = reader.field(this.name, this.codec);
    if (this.isOrdinary) object[this.name] = value;
    else setField(object, this.name, value);
  }

  write(writer: Writer, { object, slots, fields }: Scope): void {
    const value = this.isOrdinary ? object[this.name] : getField(object, this.name);
    if (slots === undefined) writer.field(this.name, this.codec, value);
    else this.writeReferenced(writer, slots, fields, value);
  }

  private writeReferenced(writer: Writer, slots: Map<string, Slot>, fields: Fields, value: unknown): void {
    const { name, codec } = this;
    const slot = slots.get(name);
    if (slot?.derived) {
      slot.supplied = value ?? codec.implied;
      writer.path.push(name);
      slot.place(writer, codec);
      writer.path.pop();
      return;
    }
    if (slot) slot.value = value ?? codec.implied;
    const nested = this.slotsWithin(slots, fields);
    if (nested && codec.holdsStruct) writer.handed = { fields: codec.fields, slots: nested };
    else nested?.forEach((inner, path) => (inner.value = getNested(value, path.split('.')) ?? this.impliedAt(path)));
    writer.field(name, codec, value);
  }

  /** What is written for a property that is left out, such as a flag. */
  private impliedAt(path: string): unknown {
    return this.codec.fields?.get(path)?.codecs[0].implied;
  }

  /** The slots of dotted references into this field, by the rest of their path. */
  private slotsWithin<S>(slots: Map<string, S>, fields: Fields): Map<string, S> | undefined {
    if (this.codec.kind !== 'object' && this.codec.kind !== 'unknown') return undefined;
    let nested: Map<string, S> | undefined;
    for (const [path, slot] of slots) {
      if (path[this.name.length] !== '.' || !path.startsWith(this.name) || fields.has(path)) continue;
      (nested ??= new Map()).set(path.slice(this.name.length + 1), slot);
    }
    return nested;
  }

  compare(scope: Scope, other: object): number {
    return compareFields(this.codec, getField(scope.object, this.name), getField(other, this.name), scope);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    scope.set(this.name, code.read(this.codec));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const { name, codec } = this;
    const given = code.property(scope.object, name);
    const orImplied = (value: string): string =>
      codec.implied === undefined ? value : `${value}??${code.literal(codec.implied)}`;
    const slot = scope.slots.get(name);
    if (slot?.derived) {
      code.line(`${slot.supplied}=${orImplied(given)}`);
      const at = slot.owner.indexVariable();
      slot.places.push({ codec, at, patch: code.reserve(codec, at, slot.owner.movableRegion === code.regionStart) });
      return;
    }
    const value = code.variable(given);
    if (slot) code.line(`${slot.value}=${orImplied(value)}`);
    const nested = this.slotsWithin(scope.slots, scope.fields);
    if (nested && codec.holdsStruct) code.handed = { fields: codec.fields, slots: nested };
    else {
      for (const [path, inner] of nested ?? []) {
        const found = path.split('.').reduce((object, key) => code.property(object, key), value);
        code.line(`${inner.value}=${found}??${code.literal(this.impliedAt(path))}`);
      }
    }
    code.write(codec, value);
  }
}

/** One type serves both directions where it can, which halves the compiler's work. */
type OneField<Name extends string, Value> = { [Key in Name]: Value };

/** A value that may be left out, as a constant may, makes an optional property. */
type InputField<Name extends string, In> = undefined extends In
  ? unknown extends In
    ? OneField<Name, In>
    : { [Key in Name]?: Exclude<In, undefined> }
  : OneField<Name, In>;

/**
 * One field of a struct.
 * @example
 * struct(value('port', u16be)).decode(Uint8Array.of(0x1f, 0x90)); // { port: 8080 }
 */
export function value<Name extends string, S extends AnySchema>(
  name: Name,
  schema: S,
): Part<OneField<Name, S['~types']['output']>, InputField<Name, Input<S>>, S['~types']['needs']> {
  return partOf(new ValueMember(name, codecOf(schema)));
}
