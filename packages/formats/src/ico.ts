// Windows icons and cursors: a directory, each of whose entries points to an image.
import * as b from '@bitloom/core';
import { inferred } from './fields/inferred';
import { Trailer } from './fields/trailer';

/** The directory stores a side of 256 pixels as 0. */
const Side = b.transform(b.u8, {
  decode: (stored) => stored || 256,
  encode: (pixels: number) => {
    if (!(pixels >= 1 && pixels <= 256)) throw new Error('expected 1 to 256 pixels');
    return pixels % 256;
  },
});

const Entry = b.struct(
  b.value('width', Side),
  b.value('height', Side),
  b.value('paletteSize', b.u8),
  b.value('reserved', b.u8),
  // In a cursor these two hold the x and y of its hot spot.
  b.value('planes', b.u16le),
  b.value('bitsPerPixel', b.u16le),
  b.value('size', b.u32le),
  b.value('offset', b.u32le),
  // A whole PNG file, or a bitmap without its file header.
  b.value('image', b.pointer('offset', b.bytes('size'), { base: 'input', area: 'images' })),
);

const imagesLength = b.computed(
  ['entries', b.position],
  (entries: readonly { offset: number; size: number }[], start: number) =>
    entries.reduce((end, { offset, size }) => Math.max(end, offset + size), start) - start,
);

/** An ICO or CUR file. Encoding puts the images after the directory and computes their sizes and offsets. */
export const Ico = b.struct(
  b.magic([0, 0]),
  b.value('kind', b.enumOf(b.u16le, { icon: 1, cursor: 2 })),
  b.value('entries', b.array(Entry, b.u16le)),
  b.local(
    'imagesLength',
    b.derived(inferred(imagesLength), [b.sizeOf('images')], (size) => size),
  ),
  b.area('images', 'imagesLength'),
  Trailer,
);
export type Ico = b.Infer<typeof Ico>;
