// The Executable and Linking Format: System V ABI, chapters 4 and 5, https://www.sco.com/developers/gabi/latest/
import * as b from '@bitloom/core';
import { tablesIn } from './elf/tables';
import { keepUnknown, wordsOf } from './elf/words';

const abis = { systemV: 0, hpUx: 1, netBsd: 2, gnu: 3, solaris: 6, freeBsd: 9, openBsd: 12, standalone: 255 };
const types = { none: 0, relocatable: 1, executable: 2, shared: 3, core: 4 };
// prettier-ignore
const machines = {
  none: 0, sparc: 2, i386: 3, m68k: 4, mips: 8, powerPc: 20, powerPc64: 21, s390: 22, arm: 40, sparcV9: 43, x86_64: 62,
  avr: 83, xtensa: 94, aarch64: 183, riscV: 243, bpf: 247, loongArch: 258,
};

/** An executable, a shared library, an object file or a core dump, of either width and byte order. */
export const Elf = b.struct(
  b.magic('\x7fELF'),
  b.value('class', b.enumOf(b.u8, { elf32: 1, elf64: 2 })),
  b.value('byteOrder', b.enumOf(b.u8, { little: 1, big: 2 })),
  b.value('headerVersion', b.u8),
  b.value('abi', b.enumOf(b.u8, abis, keepUnknown)),
  b.value('abiVersion', b.u8),
  b.value('reserved', b.bytes(7)),
  b.variant('byteOrder', { little: b.littleEndian, big: b.bigEndian }, (numbers) =>
    b.variant('class', wordsOf(numbers), (words) => {
      const { half, word, size, address } = words;
      return b.alias(
        b.value('type', b.enumOf(half, types, keepUnknown)),
        b.value('machine', b.enumOf(half, machines, keepUnknown)),
        b.value('version', word),
        b.value('entry', address),
        b.value('programHeaderOffset', size),
        b.value('sectionHeaderOffset', size),
        b.value('flags', word),
        b.value('headerSize', half),
        b.value('programHeaderSize', half),
        b.value('programHeaderCount', half),
        b.value('sectionHeaderSize', half),
        b.value('sectionHeaderCount', half),
        b.value('sectionNamesIndex', half),
        tablesIn(words),
      );
    }),
  ),
  b.area(['loaded', 'unloaded', 'sectionHeaders'], b.rest),
);
export type Elf = b.Infer<typeof Elf>;
/** A program header. */
export type ElfSegment = Elf['segments'][number];
/** A section header, with its name and content. */
export type ElfSection = Elf['sections'][number];
