// System V ABI, chapter 4, "Sections" and "String Table".
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';
import { keepUnknown, type Words } from './words';

const types = {
  null: 0,
  progbits: 1,
  symtab: 2,
  strtab: 3,
  rela: 4,
  hash: 5,
  dynamic: 6,
  note: 7,
  nobits: 8,
  rel: 9,
  shlib: 10,
  dynsym: 11,
  initArray: 14,
  finiArray: 15,
  preinitArray: 16,
  group: 17,
  symtabShndx: 18,
  relr: 19,
  gnuHash: 0x6ffffff6,
  gnuVerdef: 0x6ffffffd,
  gnuVerneed: 0x6ffffffe,
  gnuVersym: 0x6fffffff,
};

const flags = {
  write: 0x1,
  alloc: 0x2,
  execute: 0x4,
  merge: 0x10,
  strings: 0x20,
  infoLink: 0x40,
  linkOrder: 0x80,
  group: 0x200,
  tls: 0x400,
  compressed: 0x800,
};

export function sectionHeaderIn({ word, size, address }: Words) {
  return b.alias(
    b.value('nameOffset', word),
    b.value('type', b.enumOf(word, types, keepUnknown)),
    b.value('flags', b.flags(size, flags, keepUnknown)),
    b.value('address', address),
    b.value('offset', size),
    b.value('size', size),
    b.value('link', word),
    b.value('info', word),
    b.value('alignment', size),
    b.value('entrySize', size),
  );
}

/** A look at the header of the section whose index is given, from anywhere in the file. */
export function lookUpSection<Needs extends b.Need>(words: Words, index: b.Computed<number, Needs>) {
  const offset = b.computed(
    ['sectionHeaderOffset', 'sectionHeaderSize', index],
    (table: number, size: number, i: number) => table + i * size,
  );
  return b.peek(b.pointer(offset, b.struct(sectionHeaderIn(words)), { base: 'input' }));
}

export interface StringTable {
  readonly type: string | number;
  readonly offset: number;
  readonly size: number;
}

function startOfName(table: StringTable | undefined, offset: number): number {
  if (table && offset < table.size) return table.offset + offset;
  throw new Error(`the name at ${offset} lies outside its table of ${table?.size ?? 0} bytes`);
}

/** The text at `nameOffset` in the string table whose header is in this field. It is a view: the table holds its bytes. */
export function nameIn<const Field extends string>(header: Field) {
  const hasName = b.computed(
    [header, 'nameOffset'],
    (table: StringTable | undefined, offset: number) => table?.type === 'strtab' && offset > 0,
  );
  const Text = b.string(b.until(0), looseUtf8);
  return b.match(hasName, {
    true: b.peek(b.pointer(b.computed([header, 'nameOffset'], startOfName), Text, { base: 'input' })),
    false: b.computed([], (): string => ''),
  });
}
