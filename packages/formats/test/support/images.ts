import type { TiffIfd } from '../../src';
import { runTool } from './tools';

/** All that exiftool reads from a file, as stored, under keys such as `IFD0:Artist`. */
export function exifOf(file: Uint8Array): Record<string, unknown> {
  const options = ['-json', '-G1', '-n', '-a', '-b', '-e', '--System:all', '-'];
  return (JSON.parse(String(runTool('exiftool', options, file))) as Record<string, unknown>[])[0];
}

/** The same without the offsets, which an edit may change. */
export const metadataOf = (file: Uint8Array) =>
  Object.fromEntries(Object.entries(exifOf(file)).filter(([key]) => !/Offsets?$/.test(key)));

export const withTags = (file: Uint8Array, ...assignments: string[]) =>
  new Uint8Array(runTool('exiftool', [...assignments, '-'], file));

export const convert = (...options: string[]) => new Uint8Array(runTool('convert', options));

/** The size and a hash of the pixels of each image, by ImageMagick. */
export const pixelsOf = (file: Uint8Array) => String(runTool('identify', ['-format', '%wx%h %#\n', '-'], file));

type Entry = TiffIfd['entries'][number];

export function entryOf<E extends { tag: string | number }>(
  ifd: { entries: E[] } | null,
  tag: Entry['tag'] | E['tag'],
): E {
  const entry = ifd?.entries.find((each) => each.tag === tag);
  if (!entry) throw new Error(`no entry has the tag ${tag}`);
  return entry;
}

/** Exif's comment starts with eight bytes that name its encoding. */
export function setComment(ifd: TiffIfd | null, comment: string): void {
  const link = entryOf(ifd, 'exifIfd');
  if (link.tag !== 'exifIfd') throw new Error('unreachable');
  Object.assign(entryOf(link.ifds[0], 'userComment'), { value: new Uint8Array(Buffer.from(`ASCII\0\0\0${comment}`)) });
}
