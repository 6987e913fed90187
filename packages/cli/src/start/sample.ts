import { deflateSync } from 'node:zlib';
import { Png } from '@bitloom/formats/png';

/** A PNG of 4 by 4 pixels in a twill of two colours. */
export function samplePng(): Uint8Array {
  // Each row is a filter type, then four pixels of one bit.
  const rows = [0b1100, 0b0110, 0b0011, 0b1001].flatMap((pixels) => [0, pixels << 4]);
  return Png.encode({
    chunks: [
      {
        type: 'IHDR',
        width: 4,
        height: 4,
        bitDepth: 1,
        colorType: 'indexed',
        compression: 0,
        filter: 0,
        interlace: 'none',
      },
      {
        type: 'PLTE',
        palette: [
          { red: 38, green: 70, blue: 130 },
          { red: 240, green: 230, blue: 210 },
        ],
      },
      { type: 'tEXt', keyword: 'Title', text: 'Woven by Bitloom' },
      { type: 'IDAT', data: deflateSync(Uint8Array.from(rows)) },
      { type: 'IEND' },
    ],
  });
}
