// The arguments that enums, flags and optional fields share: an integer schema, and numbers that must fit it.
import { type Codec, codecOf, isObject, mayBeInteger, quote, requireArgument } from '../engine';
import { integerFor } from '../references/integers';

export function integerCodecOf(schema: unknown): Codec {
  const codec = codecOf(schema);
  requireArgument(mayBeInteger(codec), 'a schema for an integer', codec.kind);
  return codec;
}

/** Returns the number in the type that `codec` decodes to. */
export function fitting(codec: Codec, name: string, value: unknown): number | bigint {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  const fits = isInteger && Number(value) >= codec.least && Number(value) <= codec.most;
  requireArgument(fits, `an integer that the schema can hold for ${quote(name)}`, value);
  return integerFor(codec, value as number);
}

export function namedIntegers(codec: Codec, table: unknown): Map<string, number | bigint> {
  requireArgument(isObject(table), 'an object of names and numbers', table);
  return new Map(Object.entries(table).map(([name, value]) => [name, fitting(codec, name, value)]));
}

/** Whether the 32-bit operators can handle its values. Anything wider is computed with bigints. */
export function fitsUint32(codec: Codec): boolean {
  return codec.kind === 'integer' && codec.least >= 0 && codec.most <= 0xffffffff;
}

export function toStored(codec: Codec, bits: bigint): number | bigint {
  return codec.kind === 'bigint' ? bits : Number(bits);
}

export function flagsIntegerOf(schema: unknown): Codec {
  const codec = integerCodecOf(schema);
  requireArgument(codec.least >= 0, 'a schema for an unsigned integer', 'one that may be negative');
  return codec;
}
