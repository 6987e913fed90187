// ZIP archives, from PKWARE's APPNOTE.TXT 6.3.10. The layout is in zip/archive.ts, zip/entry.ts and zip/local.ts.
import * as b from '@bitloom/core';
import { Archive } from './zip/archive';
import { completeArchive, type ZipInput } from './zip/defaults';
import type { Entry } from './zip/entry';

export type { ZipEntryInput, ZipInput } from './zip/defaults';

/** A file or directory in a ZIP archive. */
export interface ZipEntry extends b.Infer<typeof Entry> {}

/** A ZIP archive. */
export interface Zip extends b.Infer<typeof Archive> {
  entries: ZipEntry[];
}

/**
 * A ZIP archive. Encoding needs only names and contents; it derives sizes, CRCs and offsets, and turns to ZIP64 by itself.
 * @example
 * Zip.encode({ entries: [{ name: 'hello.txt', content: new TextEncoder().encode('Hello') }] });
 */
export const Zip: b.Schema<Zip, ZipInput> = b.transform(Archive, { decode: (archive) => archive, encode: completeArchive });
