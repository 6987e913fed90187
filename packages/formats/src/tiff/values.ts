// The count and the values of a directory's entry: TIFF 6.0, section 2, and BigTIFF.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';

/** The numbers of one byte order, and the integers that BigTIFF made wider. */
export interface Dialect extends b.Numbers {
  /** An offset, or a count of values. Values that take no more room than this lie in the entry itself. */
  readonly word: b.Schema<number>;
  readonly entryCount: b.Schema<number>;
}

const integerTypes = { short: 3, long: 4, ifd: 13, long8: 16, ifd8: 18 };
// prettier-ignore
const otherTypes = {
  byte: 1, ascii: 2, rational: 5, sbyte: 6, undefined: 7, sshort: 8, slong: 9, srational: 10, float: 11, double: 12,
  slong8: 17,
};

/** Text has a NUL after it, which some writers leave out, and which encoding adds. */
const Ascii = b.transform(b.string('count', looseUtf8), {
  decode: (stored) => (stored.endsWith('\0') ? stored.slice(0, -1) : stored),
  encode: (text: string) => `${text}\0`,
});

/** Where `count` values of this size lie: in the entry if they fit, and otherwise where it points. */
export function placed<S extends b.AnySchema>({ word }: Dialect, size: number, values: S) {
  const fits = b.computed(['count'], (count) => count * size <= word.size.min);
  return b.match(fits, { true: values, false: b.pointer(word, values, { base: 'region', area: 'heap', align: 2 }) });
}

/** What is left of the entry after its values, or its pointer to them. */
export function unusedIn({ word }: Dialect) {
  const length = 4 + 2 * word.size.min;
  return b.padding(b.computed([b.startOf('tag'), b.position], (start, position) => start + length - position));
}

/** `type` and `count` of an entry whose values are offsets or sizes. */
export const integerHeaderIn = ({ u16, word }: Dialect) =>
  b.alias(b.value('type', b.enumOf(u16, integerTypes)), b.value('count', word));

/** The values of such an entry, each made from one stored integer. */
export function integersIn<S extends b.AnySchema>(dialect: Dialect, itemOf: (integer: b.Schema<number>) => S) {
  const { u16, u32 } = dialect;
  const u64 = b.safeInteger(dialect.u64);
  const list = (integer: b.Schema<number>) => placed(dialect, integer.size.min, b.array(itemOf(integer), 'count'));
  const [short, long, long8] = [list(u16), list(u32), list(u64)];
  return b.match('type', { short, long, ifd: long, long8, ifd8: long8 });
}

/** `type`, `count` and `value`, whose form the type decides. An unknown type has an unknown size, so it stays as it is. */
export function valueIn(dialect: Dialect) {
  const { u16, i16, u32, i32, u64, i64, f32, f64, word } = dialect;
  const list = <Out, In>(item: b.Schema<Out, In>) =>
    b.value('value', placed(dialect, item.size.min, b.array(item, 'count')));
  const fraction = (integer: b.Schema<number>) =>
    b.struct(b.value('numerator', integer), b.value('denominator', integer));
  const Bytes = b.value('value', placed(dialect, 1, b.bytes('count')));
  const Value = b.match(
    'type',
    {
      byte: Bytes,
      ascii: b.value('value', placed(dialect, 1, Ascii)),
      short: list(u16),
      long: list(u32),
      rational: list(fraction(u32)),
      sbyte: list(b.i8),
      undefined: Bytes,
      sshort: list(i16),
      slong: list(i32),
      srational: list(fraction(i32)),
      float: list(f32),
      double: list(f64),
      ifd: list(u32),
      long8: list(u64),
      slong8: list(i64),
      ifd8: list(u64),
    },
    b.value('value', b.bytes(word.size.min)),
  );
  const Type = b.enumOf(u16, { ...integerTypes, ...otherTypes }, { keepUnknown: true });
  return b.alias(b.value('type', Type), b.value('count', word), Value);
}
