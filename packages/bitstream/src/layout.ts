import { unexpected } from './error.js';

/** The unsigned integer that bits are packed into: its width, and the order of its bytes in the stream. */
export type Block = 'u8' | `u${16 | 24 | 32 | 40 | 48 | 56 | 64}${'be' | 'le'}`;

/**
 * `'msb'` fills each block from its high bit, and a value's high bit comes first.
 * `'lsb'` fills it from its low bit, and a value's low bit comes first, as in DEFLATE.
 */
export type BitOrder = 'msb' | 'lsb';

/** How bits lie in bytes. A reader needs the same choices as the writer. */
export interface BitLayoutOptions {
  /** Input is taken and output is padded in whole blocks. `'u8'` by default. */
  readonly block?: Block | undefined;
  /** Which end of a block comes first. `'msb'` by default. */
  readonly order?: BitOrder | undefined;
}

const BLOCK_SIZES: ReadonlyMap<unknown, number> = /* @__PURE__ */ listBlockSizes();

/** Each block's size in bytes, negative for little-endian. */
function listBlockSizes(): Map<unknown, number> {
  const sizes = new Map<unknown, number>([['u8', 1]]);
  for (let size = 2; size <= 8; size++) sizes.set(`u${size * 8}be`, size).set(`u${size * 8}le`, -size);
  return sizes;
}

/** Every layout is a plain run of bytes in one of two bit orders, once the bytes of `reversed` blocks are turned. */
export interface Layout {
  readonly blockSize: number;
  readonly lowFirst: boolean;
  readonly reversed: boolean;
}

export function checkOptions(options: unknown, position?: number): void {
  if (options === undefined || (typeof options === 'object' && options !== null)) return;
  throw unexpected('invalid-argument', 'an object of options', options, position);
}

export function layoutOf(options: BitLayoutOptions | undefined): Layout {
  checkOptions(options);
  const { block = 'u8', order = 'msb' }: { block?: unknown; order?: unknown } = options ?? {};
  const size = block === 'u8' ? 1 : BLOCK_SIZES.get(block);
  if (size === undefined) throw unexpected('invalid-argument', 'a block from "u8", "u16be" … "u64le"', block);
  if (order !== 'msb' && order !== 'lsb') throw unexpected('invalid-argument', 'the order "msb" or "lsb"', order);
  const lowFirst = order === 'lsb';
  return { blockSize: Math.abs(size), lowFirst, reversed: lowFirst ? size > 1 : size < 0 };
}
