// Which bits belong to which field. A bit's number counts from the high bit of a space's first byte.
import type { Field } from './model';
import { NONE } from './tree';

export const byteOf = (bit: number): number => Math.floor(bit / 8);

export function firstBitOf({ start, places }: Field): number {
  return places ? places[0][0] * 8 + Math.clz32(places[0][1]) - 24 : start;
}

/** The bits of one byte that a field holds. */
export function maskOf(field: Field | undefined, byte: number): number {
  if (!field) return 0;
  if (field.places) return field.places.find(([index]) => index === byte)?.[1] ?? 0;
  const clamp = (bit: number): number => Math.max(0, Math.min(8, bit - byte * 8));
  return (0xff >> clamp(field.start)) & ~(0xff >> clamp(field.start + field.length));
}

/** For each bit of `count` bytes from `first` on, the narrowest field that holds it. */
export function ownersOf(fields: readonly Field[], space: number, first: number, count: number): Int32Array {
  const owners = new Int32Array(count * 8).fill(NONE);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    if (field.space !== space) continue;
    const { start, length, places } = field;
    const from = Math.max(first, places ? places[0][0] : byteOf(start));
    const to = Math.min(first + count - 1, places ? places[places.length - 1][0] : byteOf(start + length - 1));
    for (let byte = from; byte <= to; byte++) {
      const mask = maskOf(field, byte);
      for (let bit = 0; bit < 8; bit++) {
        const at = (byte - first) * 8 + bit;
        const isNarrower = owners[at] === NONE || length <= fields[owners[at]].length;
        if (mask & (0x80 >> bit) && isNarrower) owners[at] = index;
      }
    }
  }
  return owners;
}
