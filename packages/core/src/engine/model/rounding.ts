import type { Emitter } from '../compiler/emitter';
import type { Codec } from './piece';
import { getField, setField } from './properties';
import { ROUNDS } from './traits';

/**
 * What decoding will see of a value that the codec accepts. A choice that encoding makes by a value has to hold for
 * this too. The value itself comes back where nothing in it changes.
 */
export function roundedBy(codec: Codec, value: unknown): unknown {
  if (!(codec.traits & ROUNDS) || value === undefined) return value;
  if (codec.rounded) return codec.rounded(value);
  let copy: object | undefined;
  for (const [name, { codecs }] of codec.fields ?? []) {
    const given = getField(value, name);
    const rounded = codecs.length === 1 ? roundedBy(codecs[0], given) : given;
    if (!Object.is(rounded, given)) setField((copy ??= Object.create(value) as object), name, rounded);
  }
  return copy ?? value;
}

export function emitRounded(code: Emitter, codec: Codec, value: string): string {
  return codec.traits & ROUNDS ? code.call(roundedBy, code.bind(codec), value) : value;
}
