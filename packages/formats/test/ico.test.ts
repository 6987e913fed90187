import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Ico } from '../src';
import { samplePng } from '../../cli/src/start/sample';
import { concat, cutsThatDecode, roundTrip } from './support/checks';
import { icoFile, pngFile } from './support/samples';
import { hasTool, runTool, scratchFolder } from './support/tools';

describe('ICO', () => {
  it('follows each entry to its image', () => {
    expect(roundTrip(Ico, icoFile).entries).toMatchObject([
      { width: 16, height: 16, bitsPerPixel: 32, image: hex('aabbcc') },
      { width: 256, height: 256, image: hex('dd') },
    ]);
  });

  it('reads images in any order and with gaps, and writes them packed', () => {
    const directory = icoFile.slice(0, 38).with(18, 0x28).with(34, 0x26);
    expect(Ico.encode(Ico.decode(concat(directory, hex('dd 00 aabbcc'))))).toEqual(icoFile);
  });

  it('keeps what follows the last image, also when that grows', () => {
    const ico = roundTrip(Ico, concat(icoFile, 'tail'));
    ico.entries[1].image = hex('ddee');
    expect(Ico.encode(ico)).toEqual(concat(icoFile.with(30, 2), hex('ee'), 'tail'));
  });

  it('refuses a side that the directory cannot hold', () => {
    const ico = Ico.decode(icoFile);
    ico.entries[0].width = 257;
    expect(() => Ico.encode(ico)).toThrow('expected 1 to 256 pixels');
  });

  it('refuses an offset past the end, and every truncation', () => {
    expect(Ico.safeDecode(icoFile.with(19, 1))).toMatchObject({
      error: { code: 'end-of-input', path: ['entries', 0, 'image'], offset: 22 },
    });
    expect(cutsThatDecode(Ico, icoFile)).toEqual([]);
  });
});

describe.skipIf(!hasTool('icotool'))('icotool', () => {
  const scratch = scratchFolder();
  const create = () =>
    runTool('icotool', ['--create', scratch.save('a.png', pngFile()), scratch.save('b.png', samplePng())]);
  const run = (file: Uint8Array, ...args: string[]) => runTool('icotool', [...args, scratch.save('icon.ico', file)]);

  it('agrees on a file that it made', () => {
    const file = create();
    const described = roundTrip(Ico, file).entries.map(
      (entry, i) =>
        `--icon --index=${i + 1} --width=${entry.width} --height=${entry.height} --bit-depth=${entry.bitsPerPixel} --palette-size=${entry.paletteSize}\n`,
    );
    expect(described).toHaveLength(2);
    expect(String(run(file, '--list'))).toBe(described.join(''));
  });

  it('accepts an edited file', () => {
    const file = create();
    const ico = Ico.decode(file);
    const edited = Ico.encode({
      ...ico,
      entries: [...ico.entries.toReversed(), { ...ico.entries[1], image: samplePng() }],
    });
    const extract = (from: Uint8Array, index: number) => run(from, '--extract', `--index=${index}`, '--output=-');
    expect([extract(edited, 1), extract(edited, 2)]).toEqual([extract(file, 2), extract(file, 1)]);
    expect(extract(edited, 3)).toEqual(Buffer.from(samplePng()));
  });
});
