import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Jpeg, JpegSegment } from '../src';
import { concat, roundTrip } from './support/checks';
import { convert, entryOf, exifOf, metadataOf, pixelsOf, setComment, withTags } from './support/images';
import { chunksOf, expectUnchangedByPatch } from './support/patches';
import { hasTool, scratchFolder } from './support/tools';

const open = (file: Uint8Array): Jpeg => (expectUnchangedByPatch(Jpeg, file), roundTrip(Jpeg, file));
const markersOf = (segments: JpegSegment[]) => segments.map(({ marker }) => marker);

function exifSegmentOf({ segments }: Jpeg) {
  const segment = segments.find((each) => 'exif' in each);
  if (!segment) throw new Error('the file has no Exif segment');
  return segment;
}

const scan = 'ffda 0008 01 0100 00 3f 00';

describe('JPEG', () => {
  it('keeps stuffed zeros and restart markers in a scan', () => {
    const { segments } = open(hex(`ffd8 ffdd 0004 0008 ${scan} 12 ff00 34 ffd0 56 ffffd1 78 ffd9`));
    expect(segments).toMatchObject([
      { marker: 'DRI', restartInterval: 8 },
      { marker: 'SOS', spectralEnd: 63, data: hex('12 ff00 34 ffd0 56 ffffd1 78') },
      { marker: 'EOI' },
    ]);
  });

  it('keeps fill bytes, junk between segments, unknown segments and what follows the image', () => {
    expect(open(hex('ffd8 ffff fff7 0003 aa 0000 ffe5 0002 ffe1 0004 4142 fffe 0004 e900 ffd9 ffd8 07'))).toMatchObject(
      {
        segments: [
          { fill: hex('ffff'), marker: 0xf7, data: hex('aa') },
          { fill: hex('0000'), marker: 'APP5' },
          { marker: 'APP1', identifier: 'AB' },
          { marker: 'COM', comment: '\udce9\0' },
          { marker: 'EOI' },
        ],
        trailing: hex('ffd8 07'),
      },
    );
  });

  it('opens a file that ends in a scan, and no other that lacks EOI', () => {
    expect(open(hex(`ffd8 ${scan} 1234`)).segments).toMatchObject([{ data: hex('1234') }]);
    expect(Jpeg.safeDecode(hex('ffd8 fffe 0003 41')).ok).toBe(false);
  });

  it.each([
    ['is cut short', '4d4d 002a 00000008 0005 0100', 'end-of-input'],
    ['is no TIFF', '0102030405060708', 'unknown-tag'],
    ['holds a loop', '4d4d 002a 00000008 0000 00000008', 'limit'],
  ])('opens a file whose Exif %s', (_, tiff, code) => {
    const data = concat('Exif\0\0', hex(tiff));
    const { exif } = exifSegmentOf(
      open(concat(hex('ffd8 ffe1 00'), Uint8Array.of(data.length + 2), data, hex('ffd9'))),
    );
    expect(() => exif.get()).toThrow(`${code} at segments[0].exif.`);
  });

  it('says where a file is damaged', () => {
    expect(Jpeg.safeDecode(hex('ffd8 ffc0 0008 08 0001 0001 03 ffd9'))).toMatchObject({
      error: { code: 'end-of-input', path: ['segments', 0, 'components'], offset: 12 },
    });
  });

  it('refuses to write a segment that is too long, and a scan that holds a marker', () => {
    expect(() => JpegSegment.encode({ marker: 'COM', comment: 'x'.repeat(65_534) })).toThrow('out-of-range');
    const jpeg = Jpeg.decode(hex(`ffd8 ${scan} 12 ffd9`));
    Object.assign(jpeg.segments[0], { data: hex('ffc4') });
    expect(() => Jpeg.encode(jpeg)).toThrow('ambiguous');
  });
});

describe.skipIf(!hasTool('exiftool', ['-ver']) || !hasTool('convert'))('exiftool and ImageMagick', () => {
  const scratch = scratchFolder();
  const files: Record<string, Uint8Array> = {};

  beforeAll(() => {
    files.thumbnail = convert('rose:', '-resize', '8x8', 'jpeg:-');
    files.progressive = convert('rose:', '-colorspace', 'CMYK', '-interlace', 'plane', 'jpeg:-');
    files.photo = withTags(
      convert('rose:', '-density', '300', '-units', 'PixelsPerInch', '-sampling-factor', '2x1', 'jpeg:-'),
      ...['-Make=Acme', '-UserComment=Short', '-InteropIndex=R98', '-Comment=café', '-XMP:Title=Rose'],
      `-ThumbnailImage<=${scratch.save('thumbnail.jpg', files.thumbnail)}`,
    );
  }, 60_000);

  it('agree on the frame and the metadata', () => {
    const [jpeg, tags] = [open(files.photo), exifOf(files.photo)];
    const find = (marker: string) => jpeg.segments.find((segment) => segment.marker === marker);
    const [horizontalSampling, verticalSampling] = String(tags['File:YCbCrSubSampling']).split(' ').map(Number);
    expect(find('SOF0')).toMatchObject({
      width: tags['File:ImageWidth'],
      height: tags['File:ImageHeight'],
      precision: tags['File:BitsPerSample'],
      components: [{ horizontalSampling, verticalSampling }, {}, {}],
    });
    expect(find('APP0')).toMatchObject({ jfif: { units: 'inches', xDensity: tags['JFIF:XResolution'] } });
    expect(find('COM')).toMatchObject({ comment: 'café' });
    expect(jpeg.segments.find((segment) => 'xmp' in segment)?.xmp).toContain('>Rose<');
    const { ifd } = exifSegmentOf(jpeg).exif.get();
    expect(entryOf(ifd, 'make')).toMatchObject({ value: tags['IFD0:Make'] });
    const thumbnail = entryOf(ifd?.next ?? null, 'jpegInterchangeFormat');
    expect('blocks' in thumbnail && thumbnail.blocks[0].get()).toEqual(files.thumbnail);
  });

  it('agree on a progressive image', () => {
    const [{ segments }, tags] = [open(files.progressive), exifOf(files.progressive)];
    expect(markersOf(segments)).toContain(`SOF${String(tags['File:EncodingProcess'])}`);
    expect(segments.find(({ marker }) => marker === 'APP14')).toMatchObject({ adobe: { transform: 'ycck' } });
    const scans = Buffer.from(files.progressive).toString('latin1').split('\xff\xda').length - 1;
    expect(scans).toBeGreaterThan(1);
    expect(markersOf(segments).filter((marker) => marker === 'SOS')).toHaveLength(scans);
  });

  it('find a longer Exif comment, and all else unchanged', () => {
    const [file, comment] = [files.photo, 'A comment that is a good deal longer than it was'];
    const jpeg = Jpeg.decode(file);
    const tiff = exifSegmentOf(jpeg).exif.get();
    setComment(tiff.ifd, comment);
    Object.assign(exifSegmentOf(jpeg), { exif: tiff });
    const [tags, pixels] = [{ ...metadataOf(file), 'ExifIFD:UserComment': comment }, pixelsOf(file)];
    for (const edited of [b.patch(Jpeg, file, jpeg), Jpeg.encode(jpeg)])
      expect([metadataOf(edited), pixelsOf(edited)]).toEqual([tags, pixels]);
  });

  it('make images that read as one stream of segments', async () => {
    const [images, segments] = [[files.progressive, files.photo], [] as JpegSegment[]];
    for await (const segment of b.decodeStream(JpegSegment, chunksOf(concat(...images), 300))) segments.push(segment);
    expect(markersOf(segments)).toEqual(images.flatMap((image) => ['SOI', ...markersOf(Jpeg.decode(image).segments)]));
  });
});
