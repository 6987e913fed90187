// ZIP archives, from PKWARE's APPNOTE.TXT 6.3.10. The layout is in zip/archive.ts, zip/entry.ts and zip/local.ts.
import * as b from '@bitloom/core';
import { onlyRead } from './fields/only-read';
import { Archive, Listing } from './zip/archive';
import { completeArchive, type ZipInput } from './zip/defaults';
import type { Entry } from './zip/entry';

export type { ZipEntryInput, ZipInput } from './zip/defaults';

/** A file or directory in a ZIP archive. */
export interface ZipEntry extends b.Infer<typeof Entry> {}

/** A ZIP archive. */
export interface Zip extends b.Infer<typeof Archive> {
  /** In the order of the central directory. */
  entries: ZipEntry[];
}

/**
 * A ZIP archive. Encoding needs only names and contents; it derives sizes, CRCs and offsets, and turns to ZIP64 by itself.
 * @example
 * Zip.encode({ entries: [{ name: 'hello.txt', content: new TextEncoder().encode('Hello') }] });
 */
export const Zip: b.Schema<Zip, ZipInput> = b.transform(Archive, {
  decode: (archive) => archive,
  encode: completeArchive,
});

/** The directory of a ZIP archive. */
export interface ZipDirectory extends b.Infer<typeof Listing> {}

/**
 * A ZIP archive of which only the central directory is read, where `Zip` visits the local header of every entry too.
 * That suits a slow source. An entry's `content` can be loaded, but the archive cannot be encoded.
 */
export const ZipDirectory: b.Schema<ZipDirectory, never> = b.transform(Listing, {
  decode: (listing) => listing,
  encode: onlyRead,
});
