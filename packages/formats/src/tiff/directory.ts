// An image file directory: TIFF 6.0, section 2; SubIFDs from its Technical Note 1; Exif 2.32, 4.6.3.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { alike } from '../shared/alike';
import { blocksIn, offsetTags, sizesIn } from './blocks';
import { gpsTags, tags } from './tags';
import { type Dialect, integerHeaderIn, integersIn, unusedIn, valueIn } from './values';

const keepUnknown = { keepUnknown: true } as const;
export const toDirectory = { base: 'region', area: 'heap', align: 2, nullable: true } as const;

/** The directory of one image. */
export interface TiffIfd {
  /** Its tags, in the order of the file. */
  entries: TiffEntry[];
  /** The next directory of the chain. */
  next: TiffIfd | null;
}
/** A directory to encode. */
export interface TiffIfdInput {
  /** Its tags, in the order to write. */
  entries: readonly TiffEntryInput[];
  /** The next directory of the chain. */
  next: TiffIfdInput | null;
}
/** A tag of a directory, and its value. */
export type TiffEntry = Extract<b.Infer<ReturnType<typeof entryIn>>, object>;
/** An entry to encode. */
export type TiffEntryInput = Extract<b.Input<ReturnType<typeof entryIn>>, object>;

function entryIn(dialect: Dialect, ifd: b.Schema<TiffIfd, TiffIfdInput>) {
  const { u16, word, entryCount } = dialect;
  const Tag = b.value('tag', b.enumOf(u16, tags, keepUnknown));
  const [Value, Unused] = [valueIn(dialect), unusedIn(dialect)];

  /** In place of its offsets, an entry has the directories that they lead to. */
  const directories = <Out, In>(directory: b.Schema<Out, In>) =>
    b.alias(
      integerHeaderIn(dialect),
      b.value(
        'ifds',
        integersIn(dialect, (offset) => b.pointer(offset, directory, toDirectory)),
      ),
    );

  /** Exif's own directories form no chain, and cameras leave junk where the link would be. */
  const unchained = <Out, In>(entry: b.Schema<Out, In>) =>
    directories(b.struct(b.value('entries', b.array(entry, entryCount)), b.padding(word.size.min)));

  const GpsEntry = b.struct(b.value('tag', b.enumOf(u16, gpsTags, keepUnknown)), Value, Unused);
  const InteroperabilityEntry = b.struct(b.value('tag', u16), Value, Unused);
  const ExifEntry = b.struct(
    Tag,
    b.match('tag', { interoperabilityIfd: unchained(InteroperabilityEntry) }, Value),
    Unused,
  );

  const links = {
    ...alike(offsetTags, blocksIn(dialect)),
    subIfds: directories(ifd),
    exifIfd: unchained(ExifEntry),
    gpsIfd: unchained(GpsEntry),
  };
  return b.struct(Tag, b.match('tag', links, Value), Unused);
}

export function directoryIn(dialect: Dialect): b.Schema<TiffIfd, TiffIfdInput> {
  const Another: b.Schema<TiffIfd, TiffIfdInput> = b.lazy(() => Ifd);
  const Ifd = b.struct(
    b.local('sizes', sizesIn(dialect)),
    b.value('entries', b.array(entryIn(dialect, Another), dialect.entryCount)),
    b.value('next', b.pointer(dialect.word, Another, toDirectory)),
  );
  return Ifd;
}
