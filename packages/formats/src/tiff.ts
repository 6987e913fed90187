// TIFF 6.0 and BigTIFF. Exif data, DNG and most raw formats of cameras are TIFF files too.
import * as b from '@bitloom/core';
import { directoryIn, toDirectory } from './tiff/directory';

export type { TiffEntry, TiffEntryInput, TiffIfd, TiffIfdInput } from './tiff/directory';

const [CLASSIC, BIG_TIFF] = [42, 43];

/** A TIFF file: a header, and the directory of its first image. Encoding lays out all that offsets lead to anew. */
export const Tiff = b.struct(
  b.value('byteOrder', b.enumOf(b.u16be, { little: 0x4949, big: 0x4d4d })),
  b.variant('byteOrder', { little: b.littleEndian, big: b.bigEndian }, (numbers) => {
    const { u16, u32 } = numbers;
    const u64 = b.safeInteger(numbers.u64);
    const dialects = {
      [CLASSIC]: { ...numbers, word: u32, entryCount: u16 },
      [BIG_TIFF]: { ...numbers, word: u64, entryCount: u64 },
    };
    return b.alias(
      b.value('version', u16),
      b.when(
        { field: 'version', test: (version) => version === BIG_TIFF },
        b.value('offsetSize', b.constant(u16, 8)),
        b.padding(2),
      ),
      b.variant('version', dialects, (dialect) =>
        b.value('ifd', b.pointer(dialect.word, directoryIn(dialect), toDirectory)),
      ),
    );
  }),
  b.area('heap', b.rest),
);
export type Tiff = b.Infer<typeof Tiff>;
