// System V ABI, chapter 4, "Symbol Table".
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { keepUnknown, type Words } from './words';

const bindings = { local: 0, global: 1, weak: 2, gnuUnique: 10 };
const types = { none: 0, object: 1, function: 2, section: 3, file: 4, common: 5, tls: 6, gnuIndirect: 10 };
const visibilities = { default: 0, internal: 1, hidden: 2, protected: 3 };

/** With `extended`, the index lies at the symbol's own index in the section of the type `symtabShndx`. */
const specialSections = { undefined: 0, absolute: 0xfff1, common: 0xfff2, extended: 0xffff };

export function symbolIn({ is64, half, word, size, address }: Words) {
  const Extent = b.alias(b.value('value', address), b.value('size', size));
  const Kind = b.alias(
    b.bitField(
      b.u8,
      b.value('binding', b.enumOf(b.bits(4), bindings, keepUnknown)),
      b.value('type', b.enumOf(b.bits(4), types, keepUnknown)),
      b.value('other', b.bits(6)),
      b.value('visibility', b.enumOf(b.bits(2), visibilities)),
    ),
    b.value('section', b.enumOf(half, specialSections, keepUnknown)),
  );
  return b.alias(b.value('nameOffset', word), is64 ? b.alias(Kind, Extent) : b.alias(Extent, Kind));
}
