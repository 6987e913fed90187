import {
  type AnyProduced,
  type AnySchema,
  codecOf,
  type LengthRule,
  type NeedsOf,
  requireArgument,
  requireInteger,
  SchemaObject,
} from '../engine';
import { producers } from '../references/producer';
import { type Count, FieldCount, FixedCount, PrefixCount, type Scaling } from './counts';
import { type Extent, Rule, type TextUnit } from './extent';
import { Rest } from './rest';

function storedCount(source: unknown, scaling: Scaling): Count {
  if (typeof source === 'string') return new FieldCount(source, scaling);
  requireArgument(source instanceof SchemaObject, 'a length, such as 4, u16be, "count" or rest', source);
  const codec = codecOf(source);
  return producers.get(codec)?.count(codec, scaling) ?? new PrefixCount(codec, scaling);
}

/** Every form of length comes through here. */
export function extentOf(length: unknown, unit?: TextUnit): Extent {
  if (typeof length === 'number') return new FixedCount(length);
  return length instanceof Rule ? length.extent(unit) : storedCount(length, { scale: 1, offset: 0 });
}

class From extends Rule {
  constructor(private readonly count: Count) {
    super();
  }

  extent(): Extent {
    return this.count;
  }
}

/**
 * A length of `stored × scale + offset`, where the stored number is an earlier field, a prefix or computed.
 * @example
 * bytes(from(u8, { offset: -1 })).encode(Uint8Array.of(1, 2, 3)); // 04 01 02 03: the length counts itself
 */
export function from<Source extends string | AnySchema<number | bigint, never> | AnyProduced<number | bigint>>(
  source: Source,
  options?: { readonly scale?: number | undefined; readonly offset?: number | undefined },
): LengthRule<'from', NeedsOf<Source>>;
/**
 * The length that stops short of the end by `-offset` bytes, which the parts after it must fill.
 * @example
 * struct(value('body', bytes(from(rest, { offset: -1 }))), value('sum', u8)).decode(Uint8Array.of(1, 2, 3));
 * // { body: Uint8Array [1, 2], sum: 3 }
 */
export function from(source: LengthRule<'rest'>, options: { readonly offset: number }): LengthRule<'rest'>;
export function from(
  source: unknown,
  { scale = 1, offset = 0 }: { readonly scale?: number | undefined; readonly offset?: number | undefined } = {},
): unknown {
  requireInteger(scale, 'a scale', 1);
  requireArgument(Number.isSafeInteger(offset), 'an integer as the offset', offset);
  if (!(source instanceof Rest)) return new From(storedCount(source, { scale, offset }));
  requireArgument(offset <= 0 && scale === 1, 'an offset of 0 or less from rest, and no scale', offset);
  return new Rest(source.reserved - offset);
}
