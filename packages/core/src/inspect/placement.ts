// Finds where in the input a range of bits lies. Only inside a bit field is that not simply one run of bytes.
import type { BitLayout } from '../engine';

/** One bit field in the input. `start` is in bits, as the bit field around it counts them. */
export interface PackedRun {
  readonly layout: BitLayout;
  readonly start: number;
  readonly outer: PackedRun | undefined;
}

/** One byte of the input, and those of its bits that are meant. */
export interface Cell {
  readonly index: number;
  readonly mask: number;
}

/** Which bit of the input this is, counting each byte from its high bit. */
function placeOf(position: number, innermost: PackedRun | undefined): number {
  let place = position;
  for (let run = innermost; run; run = run.outer) {
    const { order, blockSize, isReversed } = run.layout;
    const bit = (place - run.start) % 8;
    let byte = (place - run.start - bit) / 8;
    if (isReversed) byte += blockSize - 1 - 2 * (byte % blockSize);
    // A bit field reads whole bytes of the one around it, which may deliver their low bit first.
    const isMirrored = order !== (run.outer?.layout.order ?? 'msb');
    place = run.start + byte * 8 + (isMirrored ? 7 - bit : bit);
  }
  return place;
}

/** The bytes that hold the bits from `start` up to `end`, in the order of the input. */
export function cellsOf(start: number, end: number, run: PackedRun | undefined): Cell[] {
  if (run === undefined && start % 8 === 0 && end % 8 === 0) {
    return Array.from({ length: (end - start) / 8 }, (_, i) => ({ index: start / 8 + i, mask: 0xff }));
  }
  const masks = new Map<number, number>();
  for (let position = start; position < end; position++) {
    const place = placeOf(position, run);
    const index = Math.floor(place / 8);
    masks.set(index, (masks.get(index) ?? 0) | (0x80 >> (place % 8)));
  }
  return Array.from(masks, ([index, mask]) => ({ index, mask })).sort((x, y) => x.index - y.index);
}
