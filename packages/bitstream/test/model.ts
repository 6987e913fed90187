import { BitStreamError, type BitOrder, type Block, type PullSource } from '@bitloom/bitstream';
import { thrownBy } from '../../../test-support/thrown';

export interface Layout {
  block: Block;
  order: BitOrder;
}

const blocks = ['u8', ...[16, 24, 32, 40, 48, 56, 64].flatMap((bits) => [`u${bits}be`, `u${bits}le`])] as Block[];

export const layouts = blocks.flatMap((block): Layout[] => [
  { block, order: 'msb' },
  { block, order: 'lsb' },
]);

export const blockBits = ({ block }: Layout) => parseInt(block.slice(1));

// The model holds a stream as a text of 0s and 1s in the order they are read, and shares no arithmetic with the library.

const inOrder = (digits: string, order: BitOrder) => (order === 'msb' ? digits : digits.split('').reverse().join(''));

export function digitsOf(value: bigint, width: number, order: BitOrder) {
  return width === 0 ? '' : inOrder(BigInt.asUintN(width, value).toString(2).padStart(width, '0'), order);
}

export const valueOf = (digits: string, order: BitOrder) => BigInt(`0b0${inOrder(digits, order)}`);

export const padded = (digits: string, unit: number) => digits.padEnd(Math.ceil(digits.length / unit) * unit, '0');

function cut(digits: string, size: number) {
  return Array.from({ length: Math.ceil(digits.length / size) }, (_, i) => digits.slice(i * size, (i + 1) * size));
}

export function pack(digits: string, layout: Layout) {
  const bytes = cut(padded(digits, blockBits(layout)), blockBits(layout)).flatMap((block) => {
    const highFirst = cut(inOrder(block, layout.order), 8).map((byte) => parseInt(byte, 2));
    return layout.block.endsWith('le') ? highFirst.reverse() : highFirst;
  });
  return Uint8Array.from(bytes);
}

/** The same digits for the same seed. */
export function randomDigits(count: number, seed: number) {
  let state = seed + 1;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % 0x7fffffff;
    return (state >> 12) & 1;
  }).join('');
}

/** A pull source that gives at most the next of `sizes` bytes at a time, and counts what it gave. */
export function dribble(bytes: Uint8Array, sizes = [1]): PullSource & { given: number } {
  let calls = 0;
  return {
    given: 0,
    read(into) {
      const piece = bytes.subarray(this.given, this.given + Math.min(into.length, sizes[calls++ % sizes.length]));
      into.set(piece);
      this.given += piece.length;
      return piece.length;
    },
  };
}

export function failure(action: () => unknown): BitStreamError {
  return thrownBy(BitStreamError, action);
}
