// The data types of ELF: System V ABI, chapter 4, "Data Representation".
import * as b from '@bitloom/core';

/** The integers of one class and byte order. Both classes give the same types. */
export interface Words {
  readonly is64: boolean;
  readonly half: b.Schema<number>;
  readonly word: b.Schema<number>;
  /** An offset in the file, or a size: as wide as the class. */
  readonly size: b.Schema<number>;
  /** An address in memory. A kernel's lie above 2^53. */
  readonly address: b.Schema<bigint>;
}

export function wordsOf({ u16, u32, u64 }: b.Numbers): Record<'elf32' | 'elf64', Words> {
  const address = b.transform(u32, { decode: (stored) => BigInt(stored), encode: (value: bigint) => Number(value) });
  return {
    elf32: { is64: false, half: u16, word: u32, size: u32, address },
    elf64: { is64: true, half: u16, word: u32, size: b.safeInteger(u64), address: u64 },
  };
}

export const keepUnknown = { keepUnknown: true } as const;

/** Encoding chooses an offset that is a field, and keeps to one that is computed. */
export const fixedOffset = b.computed(['offset'], (offset) => offset);
