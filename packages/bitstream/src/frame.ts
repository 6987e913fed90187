import { BitStreamError, unexpected } from './error.js';
import { type Layout, layoutOf } from './layout.js';

const MAGIC = 0x1a;

export function headerFor(padding: number): number {
  return (MAGIC << 3) | padding;
}

/** The count of padding bits that a header announces. `undefined` stands for an empty stream. */
export function paddingOf(header: number | undefined): number {
  if (header !== undefined && header >> 3 === MAGIC) return header & 7;
  const found = header === undefined ? 'no bytes' : `0x${header.toString(16).padStart(2, '0')}`;
  throw new BitStreamError('invalid-header', `Expected a frame header from 0xd0 to 0xd7, found ${found}`, 0);
}

/** The header has no room to record a layout, so there is only one. */
export function checkFrameLayout(options: object | undefined): void {
  const { blockSize, lowFirst }: Layout = layoutOf(options);
  if (blockSize > 1) throw unexpected('invalid-argument', 'blocks of 8 bits in a framed stream', blockSize * 8);
  if (lowFirst) throw unexpected('invalid-argument', 'the order "msb" in a framed stream', 'lsb');
}
