import type { BitOrder, Block } from '@bitloom/bitstream';
import { codecOf, isObject, requireArgument, SchemaObject } from '../engine';
import { WholeBytesInteger } from '../numbers/whole-bytes';

/** How a bit field lies in bytes. It doubles as the options of a `BitReader` or a `BitWriter`. */
export interface Packing {
  readonly block: Block;
  readonly order: BitOrder;
  readonly blockSize: number;
  /** Whether the bytes of a block are used from its last to its first. */
  readonly isReversed: boolean;
}

export function packingOf(layout: unknown): Packing {
  const { block, order = 'msb' } = layout instanceof SchemaObject || !isObject(layout) ? { block: layout } : layout;
  const codec = block instanceof SchemaObject ? codecOf(block) : undefined;
  const isBlock = codec instanceof WholeBytesInteger && !codec.isSigned && codec.width <= 8 && codec.order !== 'pdp';
  requireArgument(isBlock, 'a block first, one of u8, u16be, u16le … u64le', block);
  requireArgument(order === 'msb' || order === 'lsb', '"msb" or "lsb" as the order', order);
  const isLittle = codec.order === 'little';
  const name = codec.width === 1 ? 'u8' : `u${codec.width * 8}${isLittle ? 'le' : 'be'}`;
  return { block: name as Block, order, blockSize: codec.width, isReversed: isLittle === (order === 'msb') };
}

export function inWholeBlocks(bytes: number, { blockSize }: Packing): number {
  return Math.ceil(bytes / blockSize) * blockSize;
}
