// Where a box begins and ends: ISO/IEC 14496-12, 4.2.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { FourCC, U64 } from './fields';

const [TO_THE_END, LARGE] = [0, 1];

/** `trailing` is a box's last field. In a layout that lacks it, it ends where that layout does. */
const extent = [b.startOf('size'), b.endOf('trailing')] as const;
const LargeSize = b.derived(U64, extent, (start, end) => end - start);

function framing(regionEnd: b.Computed<number>) {
  // A size of 1 stays, and so does one of 0 while the box is the last. A box of 4 GiB gets the large form.
  const Size = b.derived(b.u32be, ['size', ...extent, regionEnd], (size, start, end, last) => {
    if (size === TO_THE_END && end === last) return TO_THE_END;
    return size === LARGE || end - start >= 2 ** 32 ? LARGE : end - start;
  });
  const Header = b.alias(
    b.value('size', b.withDefault(Size, 8)),
    b.value('type', FourCC),
    b.when({ field: 'size', test: (size) => size === LARGE }, b.value('largeSize', LargeSize)),
  );
  const bodyLength = b.computed(
    ['size', 'type', 'largeSize', b.position, regionEnd],
    (size: number, type: string, largeSize: number | undefined, position: number, last: number) => {
      if (size === TO_THE_END && last === Infinity) throw new Error('a box of size 0 has no end in a stream');
      if (size === TO_THE_END) return last - position;
      const stated = largeSize === undefined ? size - 8 : largeSize - 16;
      // A recording or a download that was cut off plays as far as it goes.
      return type === 'mdat' ? Math.min(stated, last - position) : stated;
    },
  );
  return { Header, bodyLength };
}

export const inFile = framing(b.computed([b.regionSize], (size) => size));
export const inStream = framing(b.computed([], () => Infinity));

const room = b.computed([b.regionSize, b.position], (size, position) => size - position);

/**
 * The length of a list of boxes: up to where no header fits, or one has neither a size that fits nor one of these types.
 * A known box that is too long is damage, and anything else is bytes that some program has appended.
 */
export function whileBoxes(isKnown: (type: string) => boolean): b.LengthRule<'until'> {
  const Next = b.struct(b.value('room', room), b.ifRoom(b.value('size', b.u32be), b.value('type', FourCC)));
  const NoBox = b.refine(Next, ({ room = 0, size, type }) => {
    if (size === undefined || type === undefined) return true;
    const fits = size < 8 ? size <= LARGE && /^[ -~©]+$/.test(type) : size <= room;
    return !fits && !isKnown(type);
  });
  return b.before(NoBox, { optionalAtEnd: true });
}
