import { deflateSync, inflateSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { Png, PngChunk } from '../src';
import { samplePng } from '../../cli/src/start/sample';
import { concat, cutsThatDecode, flipBit, roundTrip } from './support/checks';
import { pngChunk, pngFile } from './support/samples';
import { hasTool, runTool, scratchFolder } from './support/tools';

const pixelsOf = ({ chunks }: Png) =>
  inflateSync(concat(...chunks.flatMap((chunk) => (chunk.type === 'IDAT' ? [chunk.data] : []))));

describe('PNG', () => {
  it.each([
    [
      'IHDR',
      '00000102 00000003 10 06 00 00 01',
      { width: 258, height: 3, bitDepth: 16, colorType: 'rgba', interlace: 'adam7' },
    ],
    ['PLTE', '010203', { palette: [{ red: 1, green: 2, blue: 3 }] }],
    ['gAMA', '0000b18f', { gamma: 45455 }],
    [
      'cHRM',
      '00007a26 00008084 0000fa00 000080e8 00007530 0000ea60 00003a98 00001770',
      { white: { x: 31270, y: 32900 }, blue: { x: 15000, y: 6000 } },
    ],
    ['sRGB', '02', { intent: 'saturation' }],
    ['iCCP', '6100 00 cafe', { name: 'a', data: hex('cafe') }],
    ['pHYs', '00000b13 00000b14 01', { pixelsPerUnit: { x: 2835, y: 2836 }, unit: 'meter' }],
    ['tIME', '07d0 01 02 03 04 05', { year: 2000, month: 1, day: 2, hour: 3, minute: 4, second: 5 }],
    ['tEXt', '6100 e9', { keyword: 'a', text: 'é' }],
    ['zTXt', '6100 00 cafe', { keyword: 'a', data: hex('cafe') }],
    ['iTXt', '6100 00 00 667200 c3a900 c3a0', { language: 'fr', translatedKeyword: 'é', text: 'à' }],
    ['iTXt', '6100 01 00 00 00 cafe', { compressed: true, data: hex('cafe') }],
    ['prIv', 'cafe', { data: hex('cafe') }],
  ])('reads and writes a %s chunk', (type, data, fields) => {
    expect(roundTrip(PngChunk, pngChunk(type, hex(data)))).toMatchObject({ type, ...fields });
  });

  it('computes lengths and CRCs after an edit', () => {
    const png = Png.decode(pngFile(pngChunk('tEXt', 'Title\0old')));
    for (const chunk of png.chunks) if (b.isCase(chunk, 'type', 'tEXt')) chunk.text = 'a longer one';
    expect(Png.encode(png)).toEqual(pngFile(pngChunk('tEXt', 'Title\0a longer one')));
  });

  it('notices every flipped bit', () => {
    const file = pngFile();
    for (const index of file.keys()) {
      for (let bit = 0; bit < 8; bit++) {
        const result = Png.safeDecode(flipBit(file, index, bit));
        expect(result.ok).toBe(false);
        // From the type of IHDR to the end of its CRC.
        if (index >= 12 && index < 33) {
          expect(result).toMatchObject({ error: { code: 'checksum', path: ['chunks', 0, 'crc'], offset: 29 } });
        }
      }
    }
  });

  it('keeps what follows IEND', () => {
    expect(roundTrip(Png, concat(pngFile(), '\n')).trailer).toEqual(concat('\n'));
    expect(Png.decode(pngFile())).not.toHaveProperty('trailer');
  });

  it('refuses every truncation', () => {
    expect(cutsThatDecode(Png, pngFile())).toEqual([]);
  });

  it('makes a sample whose pixels inflate', () => {
    expect(pixelsOf(Png.decode(samplePng()))).toEqual(Buffer.from(hex('00c0 0060 0030 0090')));
  });
});

describe.skipIf(!hasSharedFiles)('the PNG corpus', () => {
  // The names of PngSuite end with the colour type, a letter and the bit depth.
  const colorTypes = { 0: ['gray', 1], 2: ['rgb', 3], 3: ['indexed', 1], 4: ['grayAlpha', 2], 6: ['rgba', 4] } as const;

  it.each(listShared('corpus/png'))('%s', (path) => {
    const file = readShared(path);
    const png = roundTrip(Png, file);
    const [colorType, channels] = colorTypes[Number(path.at(-8)) as keyof typeof colorTypes];
    const bitDepth = Number(path.slice(-6, -4));
    expect(png.chunks[0]).toMatchObject({ type: 'IHDR', width: 32, height: 32, colorType, bitDepth });
    expect(pixelsOf(png)).toHaveLength(32 * (1 + (32 * channels * bitDepth) / 8));

    expect(Png.encode({ chunks: png.chunks.map((chunk) => ({ ...chunk, length: 0, crc: 0 })) })).toEqual(file);
    expect(cutsThatDecode(Png, file)).toEqual([]);
    expect(Png.safeDecode(flipBit(file, file.length - 17))).toMatchObject({
      error: { code: 'checksum', path: ['chunks', png.chunks.length - 2, 'crc'], offset: file.length - 16 },
    });
  });
});

describe.skipIf(!hasTool('icotool'))('libpng, through icotool', () => {
  const scratch = scratchFolder();

  it('accepts an edited file', () => {
    const png = Png.decode(pngFile());
    for (const chunk of png.chunks) {
      if (b.isCase(chunk, 'type', 'IHDR')) chunk.width = 3;
      if (chunk.type === 'IDAT') chunk.data = deflateSync(hex('00 102030'));
    }
    const icon = runTool('icotool', ['--create', scratch.save('edited.png', Png.encode(png))]);
    expect(String(runTool('icotool', ['--list', scratch.save('edited.ico', icon)]))).toContain('--width=3 --height=1');
  });
});
