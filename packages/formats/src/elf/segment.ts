// System V ABI, chapter 5, "Program Header".
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { fixedOffset, keepUnknown, type Words } from './words';

const types = {
  null: 0,
  load: 1,
  dynamic: 2,
  interp: 3,
  note: 4,
  shlib: 5,
  phdr: 6,
  tls: 7,
  gnuEhFrame: 0x6474e550,
  gnuStack: 0x6474e551,
  gnuRelro: 0x6474e552,
  gnuProperty: 0x6474e553,
};

const Data = b.pointer(fixedOffset, b.deferred('fileSize', b.bytes(b.rest)), { base: 'input', area: 'loaded' });

/** Segments are made of sections, and those hold the bytes. A core dump has none, nor has a file that lost them. */
const holdsData = b.computed(
  ['sectionHeaderCount', 'first.size', 'fileSize'],
  (n: number, extended: number | undefined, size: number) => (n || (extended ?? 0)) <= 1 && size > 0,
);

export function segmentIn(words: Words) {
  const { is64, word, size } = words;
  const Type = b.value('type', b.enumOf(word, types, keepUnknown));
  const Flags = b.value('flags', b.flags(word, { read: 4, write: 2, execute: 1 }, keepUnknown));
  const Place = b.alias(
    b.value('offset', b.address(size)),
    b.value('virtualAddress', words.address),
    b.value('physicalAddress', words.address),
    b.value('fileSize', size),
    b.value('memorySize', size),
  );
  // The wider class moves the flags forward, to keep its words aligned.
  const Start = is64 ? b.alias(Type, Flags, Place) : b.alias(Type, Place, Flags);
  return b.struct(Start, b.value('alignment', size), b.when(holdsData, b.value('data', Data)));
}
