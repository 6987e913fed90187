import type { BitWriter } from '@bitloom/bitstream';
import {
  type AnySchema,
  type EncodeOptions,
  type Input,
  isObject,
  limitsOf,
  objectOf,
  requireArgument,
  returnWriter,
  writePlain,
} from '../engine';
import { hasLooseBits, LooseBits } from './loose-bits';

/**
 * Writes a value to a `BitWriter` at any bit position. The schema may have `bits` outside a bit field, and nothing is
 * padded. A value that does not fit writes nothing.
 * @example
 * const writer = new BitWriter();
 * writeValue(bits(4), 0xa, writer);
 * writeValue(u8, 0xbc, writer);
 * writer.finish(); // ab c0
 */
export function writeValue<S extends AnySchema<unknown, never>>(
  schema: S,
  value: NoInfer<Input<S>>,
  writer: BitWriter,
  options?: EncodeOptions,
): void {
  requireArgument(isObject(writer) && 'writeBits' in writer, 'a BitWriter', writer);
  const object = objectOf(schema);
  if (!hasLooseBits(object.codec)) {
    writer.writeBytes(object.encode(value, options));
    return;
  }
  const bits = new LooseBits(object.codec, writer.order, writer.position % 8);
  returnWriter(writePlain(bits, value, limitsOf(options)));
  bits.written?.packInto(writer);
}
