import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Tiff, type TiffIfd } from '../src';
import { concat, cutsThatDecode, roundTrip } from './support/checks';
import { convert, entryOf, exifOf, metadataOf, pixelsOf, setComment, withTags } from './support/images';
import { expectUnchangedByPatch } from './support/patches';
import { hasTool, scratchFolder } from './support/tools';

const pagesOf = (ifd: TiffIfd | null): TiffIfd[] => (ifd ? [ifd, ...pagesOf(ifd.next)] : []);
const valuesOf = (ifd: TiffIfd | null) => ifd?.entries.map((entry) => ('value' in entry ? entry.value : undefined));
const blocksOf = ({ entries }: TiffIfd) => entries.flatMap((entry) => ('blocks' in entry ? entry.blocks : []));

/** A big-endian file whose one directory has these entries. What follows starts at 14 + 12 × their count. */
const fileOf = (entries: string[], rest = '', next = '00000000') =>
  hex(`4d4d 002a 00000008 ${entries.length.toString(16).padStart(4, '0')} ${entries.join('')} ${next} ${rest}`);

const twoStrips = fileOf(['0111 0003 00000002 00260028', '0117 0003 00000002 00020001'], 'aabb cc');

describe('TIFF', () => {
  it('reads each type, in the entry if it fits and elsewhere if not', () => {
    const entries = [
      'c001 0001 00000003 01020300',
      'c002 0002 00000004 61626300',
      'c003 0002 00000005 00000086',
      'c004 0008 00000002 fffe0002',
      'c005 0006 00000001 ff000000',
      'c006 000a 00000001 0000008c',
      'c007 000b 00000001 3fc00000',
      'c008 000c 00000001 00000094',
      'c009 0003 00000000 00000000',
      'c00a 0063 00000007 01020304',
    ];
    const { ifd } = roundTrip(Tiff, fileOf(entries, '6162636400 00 ffffffff00000003 4004000000000000'));
    expect(valuesOf(ifd)).toEqual([
      ...[hex('010203'), 'abc', 'abcd', [-2, 2], [-1], [{ numerator: -1, denominator: 3 }], [1.5], [2.5], []],
      hex('01020304'),
    ]);
  });

  it('keeps text that is no UTF-8, has several parts, or lacks its NUL', () => {
    const odd = ['010f 0002 00000003 5ae90000', '0110 0002 00000004 61006200'];
    expect(valuesOf(roundTrip(Tiff, fileOf(odd)).ifd)).toEqual(['Z\udce9', 'a\0b']);
    expect(valuesOf(expectUnchangedByPatch(Tiff, fileOf(['010f 0002 00000002 6162eeee'])).ifd)).toEqual(['ab']);
  });

  it('follows the offsets of strips, with the sizes of a later entry', () => {
    expect(
      pagesOf(roundTrip(Tiff, twoStrips).ifd)
        .flatMap(blocksOf)
        .map((block) => block.get()),
    ).toEqual([hex('aabb'), hex('cc')]);
    expect(cutsThatDecode(Tiff, twoStrips)).toEqual([]);
  });

  it('refuses a strip whose size is another than its entry says', () => {
    const tiff = Tiff.decode(twoStrips);
    Object.assign(entryOf(tiff.ifd, 'stripOffsets'), { blocks: [hex('aabb'), hex('ccdd')] });
    expect(() => Tiff.encode(tiff)).toThrow('length-mismatch');
  });

  it('follows SubIFDs', () => {
    const { ifd } = roundTrip(
      Tiff,
      fileOf(['014a 000d 00000001 0000001a'], '0001 0100 0003 00000001 00070000 00000000'),
    );
    expect(ifd?.entries).toMatchObject([{ tag: 'subIfds', ifds: [{ entries: [{ tag: 'imageWidth', value: [7] }] }] }]);
  });

  it('opens a file with bytes after its last strip, and keeps them', () => {
    expectUnchangedByPatch(Tiff, concat(twoStrips, 'more'));
  });

  it('says where a file is damaged', () => {
    expect(Tiff.safeDecode(fileOf(['010f 0002 00000009 00001000']))).toMatchObject({
      error: { code: 'end-of-input', path: ['ifd', 'entries', 0, 'value'], offset: 18 },
    });
    expect(() => Tiff.decode(fileOf(['0111 0004 00000001 00000000']))).toThrow('stripByteCounts gives no size');
  });

  it('refuses a loop of directories', () => {
    const [chain, tree] = [fileOf([], '', '00000008'), fileOf(['014a 0003 00000002 00080008'])];
    for (const file of [chain, tree]) expect(Tiff.safeDecode(file)).toMatchObject({ error: { code: 'limit' } });
  });
});

describe.skipIf(!hasTool('exiftool', ['-ver']) || !hasTool('convert'))('exiftool and ImageMagick', () => {
  const scratch = scratchFolder();
  const files: Record<string, Uint8Array> = {};
  const kinds = ['strips', 'tiles', 'BigTIFF'];

  beforeAll(() => {
    const make = (format: string, ...defines: string[]) =>
      convert(
        'rose:',
        '(',
        'rose:',
        '-resize',
        '50%',
        ')',
        '-depth',
        '8',
        '-density',
        '72',
        ...defines.flatMap((define) => ['-define', `tiff:${define}`]),
        `${format}:-`,
      );
    const tags = ['-Artist=Zoë', '-UserComment=Short', '-ExposureTime=1/250', '-GPSAltitude=12.5'];
    files.strips = withTags(make('TIFF', 'endian=lsb', 'rows-per-strip=8'), ...tags);
    files.tiles = withTags(make('TIFF', 'endian=msb', 'tile-geometry=32x32'), ...tags);
    files.BigTIFF = make('TIFF64', 'endian=msb', 'rows-per-strip=16');
  }, 60_000);

  it.each(kinds)('agree on the pages of a file of %s', (kind) => {
    const [{ ifd, byteOrder }, tags] = [expectUnchangedByPatch(Tiff, files[kind]), exifOf(files[kind])];
    expect(byteOrder).toBe(tags['File:ExifByteOrder'] === 'II' ? 'little' : 'big');
    expect(pagesOf(ifd)).toHaveLength(2);
    pagesOf(ifd).forEach((page, i) => {
      const numbers = (name: string) => String(tags[`IFD${i}:${name}`]).split(' ').map(Number);
      expect(
        ['imageWidth', 'imageLength', 'bitsPerSample'].map((tag) => entryOf(page, tag as 'imageWidth')),
      ).toMatchObject(['ImageWidth', 'ImageHeight', 'BitsPerSample'].map((name) => ({ value: numbers(name) })));
      const block = kind === 'tiles' ? 'Tile' : 'Strip';
      expect(blocksOf(page).map(({ offset }) => offset)).toEqual(numbers(`${block}Offsets`));
      expect(blocksOf(page).map(({ length }) => length)).toEqual(numbers(`${block}ByteCounts`));
    });
  });

  it('agree on the pixels in the strips', () => {
    const strips = pagesOf(Tiff.decode(files.strips).ifd).flatMap(blocksOf);
    expect(concat(...strips.map((strip) => strip.get()))).toEqual(
      convert(scratch.save('a.tif', files.strips), 'rgb:-'),
    );
  });

  it('wrote what the nested directories hold', () => {
    const { ifd } = Tiff.decode(files.tiles);
    const holding = (tag: string, numerator: number, denominator: number) => {
      const entry: unknown = expect.objectContaining({ tag, value: [{ numerator, denominator }] });
      return { ifds: [{ entries: expect.arrayContaining([entry]) as unknown }] };
    };
    expect(entryOf(ifd, 'artist')).toMatchObject({ value: 'Zoë' });
    expect(entryOf(ifd, 'exifIfd')).toMatchObject(holding('exposureTime', 1, 250));
    expect(entryOf(ifd, 'gpsIfd')).toMatchObject(holding('gpsAltitude', 25, 2));
  });

  it.each(['strips', 'tiles'])('find a longer comment, and all else unchanged, in a file of %s', (kind) => {
    const [file, comment] = [files[kind], 'A comment that is a good deal longer than it was'];
    const tiff = Tiff.decode(file);
    setComment(tiff.ifd, comment);
    const [tags, pixels] = [{ ...metadataOf(file), 'ExifIFD:UserComment': comment }, pixelsOf(file)];
    for (const edited of [b.patch(Tiff, file, tiff), Tiff.encode(tiff)])
      expect([metadataOf(edited), pixelsOf(edited)]).toEqual([tags, pixels]);
  });

  it('accept a new entry, and the other byte order', () => {
    const tiff = Tiff.decode(files.BigTIFF);
    const pixels = pixelsOf(files.BigTIFF);
    tiff.ifd?.entries.push({ tag: 'copyright', type: 'ascii', count: 14, value: 'Nobody at all' });
    for (const edited of [b.patch(Tiff, files.BigTIFF, tiff), Tiff.encode({ ...tiff, byteOrder: 'little' })])
      expect([exifOf(edited)['IFD0:Copyright'], pixelsOf(edited)]).toEqual(['Nobody at all', pixels]);
  });
});
