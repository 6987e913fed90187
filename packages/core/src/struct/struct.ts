import {
  type BasePart,
  type Checked,
  type DecodeOptions,
  type GroupOf,
  isObject,
  type Parts,
  requireArgument,
  SchemaObject,
  setField,
  type StructOf,
} from '../engine';
import { Sequence, sequenceOf } from './sequence';
import { StructCodec } from './struct-codec';

class StructObject extends SchemaObject {
  decodeInto(target: unknown, input: unknown, options?: DecodeOptions): object {
    requireArgument(isObject(target), 'an object to decode into', target);
    const decoded = this.decode(input, options) as object;
    for (const name of this.codec.fields?.keys() ?? []) {
      // An absent field of an inherited name is there as a property without a value.
      const property = Object.getOwnPropertyDescriptor(decoded, name);
      if (property?.enumerable) setField(target, name, property.value);
      else if (Reflect.deleteProperty(target, name) && property) Object.defineProperty(target, name, property);
    }
    return target;
  }
}

/** Makes a part usable as a schema too. */
export function groupOf(part: BasePart): SchemaObject {
  return new StructObject(
    part.size,
    () => new StructCodec(part instanceof Sequence ? part : new Sequence([part])),
    part,
  );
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
