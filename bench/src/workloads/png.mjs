import { randomBytes, seededRandom } from '../random.mjs';

const random = seededRandom(11);
const data = (length) => randomBytes(random, length);

const header = (size, colorType) => ({
  type: 'IHDR',
  width: size,
  height: size,
  bitDepth: 8,
  colorType,
  compression: 0,
  filter: 0,
  interlace: 'none',
});

const international = { type: 'iTXt', keyword: 'Title', compression: 0, language: 'de', translatedKeyword: 'Titel' };

/** Every kind of chunk that the schema knows and little image data, so that the structure takes the time. */
export const smallPng = {
  chunks: [
    header(16, 'indexed'),
    { type: 'gAMA', gamma: 45455 },
    {
      type: 'cHRM',
      white: { x: 31270, y: 32900 },
      red: { x: 64000, y: 33000 },
      green: { x: 30000, y: 60000 },
      blue: { x: 15000, y: 6000 },
    },
    { type: 'sRGB', intent: 'perceptual' },
    { type: 'iCCP', name: 'Display', compression: 0, data: data(80) },
    { type: 'pHYs', pixelsPerUnit: { x: 2835, y: 2835 }, unit: 'meter' },
    { type: 'PLTE', palette: Array.from({ length: 16 }, (_, i) => ({ red: 16 * i, green: 255 - i, blue: i })) },
    { type: 'tRNS', data: data(16) },
    { type: 'tIME', year: 2024, month: 2, day: 29, hour: 12, minute: 30, second: 5 },
    { type: 'tEXt', keyword: 'Software', text: 'Bitloom benchmarks' },
    { type: 'zTXt', keyword: 'Comment', compression: 0, data: data(40) },
    { ...international, compressed: false, text: 'Ein kleines grünes Quadrat' },
    { ...international, compressed: true, data: data(30) },
    { type: 'IDAT', data: data(200) },
    { type: 'IEND' },
  ],
};

/** 256 KiB of image data, so that the CRC takes the time. */
export const largePng = {
  chunks: [
    header(512, 'rgb'),
    ...Array.from({ length: 32 }, () => ({ type: 'IDAT', data: data(8192) })),
    { type: 'IEND' },
  ],
};
