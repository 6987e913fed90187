// Portable Network Graphics, https://www.w3.org/TR/png-3/
import * as b from '@bitloom/core';
import { Trailer } from './fields/trailer';

// Codes without a name are kept, so that damage to one is reported by the chunk's CRC.
const keepUnknown = { keepUnknown: true } as const;

const Keyword = b.string(b.until(0), 'latin1');
const Point = b.struct(b.value('x', b.u32be), b.value('y', b.u32be));
const Color = b.struct(b.value('red', b.u8), b.value('green', b.u8), b.value('blue', b.u8));
const Data = b.value('data', b.bytes(b.rest));

const ColorType = b.enumOf(b.u8, { gray: 0, rgb: 2, indexed: 3, grayAlpha: 4, rgba: 6 }, keepUnknown);
const Intent = b.enumOf(b.u8, { perceptual: 0, relative: 1, saturation: 2, absolute: 3 }, keepUnknown);

/** Chunks whose layout depends on the colour type (tRNS, bKGD, sBIT) stay bytes, as IDAT and unknown ones do. */
const bodies = {
  IHDR: b.alias(
    b.value('width', b.u32be),
    b.value('height', b.u32be),
    b.value('bitDepth', b.u8),
    b.value('colorType', ColorType),
    b.value('compression', b.u8),
    b.value('filter', b.u8),
    b.value('interlace', b.enumOf(b.u8, { none: 0, adam7: 1 }, keepUnknown)),
  ),
  PLTE: b.value('palette', b.array(Color, b.rest)),
  IEND: b.alias(),
  // Gamma and chromaticities are stored times 100,000.
  gAMA: b.value('gamma', b.u32be),
  cHRM: b.alias(b.value('white', Point), b.value('red', Point), b.value('green', Point), b.value('blue', Point)),
  sRGB: b.value('intent', Intent),
  iCCP: b.alias(b.value('name', Keyword), b.value('compression', b.u8), Data),
  pHYs: b.alias(
    b.value('pixelsPerUnit', Point),
    b.value('unit', b.enumOf(b.u8, { unspecified: 0, meter: 1 }, keepUnknown)),
  ),
  tIME: b.alias(
    b.value('year', b.u16be),
    b.value('month', b.u8),
    b.value('day', b.u8),
    b.value('hour', b.u8),
    b.value('minute', b.u8),
    b.value('second', b.u8),
  ),
  tEXt: b.alias(b.value('keyword', Keyword), b.value('text', b.string(b.rest, 'latin1'))),
  zTXt: b.alias(b.value('keyword', Keyword), b.value('compression', b.u8), Data),
  iTXt: b.alias(
    b.value('keyword', Keyword),
    b.value('compressed', b.bool),
    b.value('compression', b.u8),
    b.value('language', Keyword),
    b.value('translatedKeyword', b.cstring),
    b.match('compressed', { false: b.value('text', b.string(b.rest)), true: Data }),
  ),
};

/** One chunk. Its length and CRC are computed on encode. */
export const PngChunk = b.struct(
  b.value('length', b.u32be),
  b.value('type', b.string(4, 'latin1')),
  b.sized('length', b.match('type', bodies, Data)),
  b.checksum('crc', b.u32be, b.crc32, { from: 'type' }),
);
export type PngChunk = b.Infer<typeof PngChunk>;

/** A PNG file: the signature, chunks through IEND, and as `trailer` any bytes after that. */
export const Png = b.struct(
  b.magic('\x89PNG\r\n\x1a\n'),
  b.value(
    'chunks',
    b.array(
      PngChunk,
      b.through((chunk) => chunk.type === 'IEND'),
    ),
  ),
  Trailer,
);
export type Png = b.Infer<typeof Png>;
