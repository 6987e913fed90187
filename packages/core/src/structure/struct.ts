import type { DecodeOptions } from '../engine/options';
import type { Member } from '../engine/piece';
import { getField, setField } from '../engine/properties';
import { SchemaObject } from '../engine/schema';
import { isObject, requireArgument } from '../errors/arguments';
import { sequenceOf } from '../parts/sequence';
import type { Checked } from '../types/checks';
import type { GroupOf, StructOf } from '../types/combine';
import type { Parts } from '../types/part';
import { StructCodec } from './struct-codec';

class StructObject extends SchemaObject {
  decodeInto(target: unknown, input: unknown, options?: DecodeOptions): object {
    requireArgument(isObject(target), 'an object to decode into', target);
    const decoded = this.decode(input, options) as object;
    for (const name of this.codec.fields?.keys() ?? []) {
      if (Object.hasOwn(decoded, name)) setField(target, name, getField(decoded, name));
      else Reflect.deleteProperty(target, name);
    }
    return target;
  }
}

/** Makes a member usable both as a part and as a schema. */
export function groupOf(member: Member): SchemaObject {
  return new StructObject(member.size, () => new StructCodec(member), member);
}

/**
 * An object whose fields lie in the order of the parts. A field that serves as a length is computed on encode.
 * @example
 * const Note = struct(value('size', u8), value('text', string('size')));
 * Note.encode({ text: 'hi' }); // 02 68 69
 */
export function struct<P extends Parts>(...parts: Checked<P, true>): StructOf<P> {
  const codec = new StructCodec(sequenceOf(parts));
  return new StructObject(codec.size, codec) as never;
}

/**
 * A reusable group of parts. In a struct its fields are flattened; alone it is a schema of just those fields.
 * @example
 * const Header = alias(value('kind', u8));
 * const Packet = struct(Header, value('body', u16be));
 * Header.encode(Packet.decode(Uint8Array.of(7, 0, 1))); // 07
 */
export function alias<P extends Parts>(...parts: Checked<P>): GroupOf<P> {
  return groupOf(sequenceOf(parts)) as never;
}
