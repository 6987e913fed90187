// Completes what is given to encode, so that a name and a content are enough.
import type * as b from '@bitloom/core';
import { isAscii } from '../fields/file-names';
import { type Archive, MAX_COUNT } from './archive';
import { fitsCp437 } from './cp437';
import type { Entry } from './entry';
import { SEE_ZIP64, ZIP64_ID, zip64Of, type Zip64Numbers } from './extra';
import { NO_BYTES } from './headers';

type WholeEntry = b.Input<typeof Entry>;
type WholeArchive = b.Input<typeof Archive>;

/** An entry to encode. Only its name is required. */
export interface ZipEntryInput extends Partial<Omit<WholeEntry, 'name'>> {
  /** The path in the archive. That of a directory ends in `/`. */
  name: string;
}

/** An archive to encode. Only its entries are required. */
export interface ZipInput extends Partial<Omit<WholeArchive, 'entries'>> {
  /** In the order to write. */
  entries: readonly ZipEntryInput[];
}

/** The earliest that there is, so that the same entries always give the same bytes. */
const EPOCH = { year: 1980, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

/** Sizes are not known before compression, which may add a little. So ZIP64 starts somewhat early. */
const ZIP64_FROM = 0.99 * SEE_ZIP64;

/** Gives these numbers a place in the ZIP64 record. Encoding fills them in. */
function withZip64<Field>(
  extra: readonly (Field & Zip64Numbers)[],
  numbers: Omit<Zip64Numbers, 'id'>,
): readonly (Field | Zip64Numbers)[] {
  if (Object.keys(numbers).length === 0) return extra;
  const record = zip64Of(extra);
  return record
    ? extra.map((field) => (field === record ? { ...numbers, ...record } : field))
    : [{ id: ZIP64_ID, ...numbers }, ...extra];
}

function completeEntry(entry: ZipEntryInput, isFar: boolean): WholeEntry {
  const { name, local, content = NO_BYTES, comment = '', modified = EPOCH } = entry;
  const { method = content.length > 0 ? 'deflated' : 'stored' } = entry;
  const isDirectory = name.endsWith('/');

  // A name that was read is written as it was, and a new one as UTF-8.
  const needsUtf8 = (name !== local?.name && !isAscii(name)) || (entry.charset !== 'utf-8' && !fitsCp437(comment));
  const flags = {
    encrypted: false,
    hasDescriptor: false,
    ...entry.flags,
    utf8: needsUtf8 || entry.flags?.utf8 === true,
  };
  const charset = flags.utf8 ? 'utf-8' : (entry.charset ?? 'cp437');

  const isLarge = Math.max(content.length, entry.size ?? 0) >= ZIP64_FROM;
  const sizes = isLarge ? { size64: 0, compressedSize64: 0 } : {};
  const leastVersion = isLarge || isFar ? 45 : method === 'deflated' ? 20 : 0;
  const { versionNeeded = 20 } = entry;
  const shared = { name, flags, method, modified };
  return {
    ...entry,
    ...shared,
    charset,
    versionMadeBy: entry.versionMadeBy ?? Math.max(20, leastVersion),
    host: entry.host ?? 'unix',
    versionNeeded: Math.max(versionNeeded, leastVersion),
    dosAttributes: entry.dosAttributes ?? (isDirectory ? 0x10 : 0),
    mode: entry.mode ?? (isDirectory ? 0o40755 : 0o100644),
    extra: withZip64(entry.extra ?? [], isFar ? { ...sizes, offset64: 0 } : sizes),
    comment,
    local: {
      ...local,
      ...shared,
      versionNeeded: Math.max(local?.versionNeeded ?? versionNeeded, leastVersion),
      extra: withZip64(local?.extra ?? [], sizes),
    },
    content,
    ...(flags.hasDescriptor && { descriptor: entry.descriptor ?? { signature: 0x08074b50 } }),
  };
}

/** No less than an entry's headers take in practice. */
const overheadOf = ({ name, extra = [], comment = '' }: ZipEntryInput): number =>
  extra.reduce((total, { data }) => total + 2 * (32 + (data?.length ?? 0)), 160 + 6 * name.length + 3 * comment.length);

export function completeArchive(archive: ZipInput): WholeArchive {
  const { prefix = NO_BYTES } = archive;
  let size = prefix.length;
  const entries = archive.entries.map((entry) => {
    const whole = completeEntry(entry, size >= ZIP64_FROM);
    size += whole.content.length + overheadOf(entry);
    return whole;
  });
  const needsZip64 = size >= ZIP64_FROM || entries.length >= MAX_COUNT;

  return {
    ...archive,
    prefix,
    offsetBase: Math.min(archive.offsetBase ?? 0, prefix.length),
    entries,
    ...(needsZip64 && { zip64End: archive.zip64End ?? {} }),
  };
}
