// An archive is read from its end: the end record says where the directory is, and that where each entry is.
import * as b from '@bitloom/core';
import { escapedUtf8 } from '../fields/file-names';
import { inferred } from '../fields/inferred';
import { Trailer } from '../fields/trailer';
import { Entry, ListedEntry } from './entry';
import { SEE_ZIP64 } from './extra';
import { NO_BYTES, u64 } from './headers';

const [END, ZIP64_END, ZIP64_LOCATOR] = ['PK\x05\x06', 'PK\x06\x06', 'PK\x06\x07'].map((text) => b.magic(text));

export const MAX_COUNT = 0xffff;

const countOf = ({ length }: readonly unknown[]): number => length;
/** Writers that knew no ZIP64 let the count wrap around. */
const countIn16 = (stored: number, { length }: readonly unknown[]): number =>
  stored === MAX_COUNT || (stored > 0 && stored === length % 2 ** 16) ? stored : Math.min(length, MAX_COUNT);
const in32 = (stored: number, value: number): number => (stored === SEE_ZIP64 ? stored : Math.min(value, SEE_ZIP64));

const Disk = b.withDefault(
  b.refine(b.u16le, (disk): boolean => disk === 0 || disk === 0xffff, 'expected an archive that is not split'),
  0,
);

/** APPNOTE 4.3.14 and 4.3.15 */
const Zip64End = b.struct(
  ZIP64_END,
  b.sized(
    u64,
    b.alias(
      b.value('versionMadeBy', b.withDefault(b.u16le, 45)),
      b.value('versionNeeded', b.withDefault(b.u16le, 45)),
      b.value('disk', b.withDefault(b.u32le, 0)),
      b.value('directoryDisk', b.withDefault(b.u32le, 0)),
      b.value('countOnDisk', b.derived(u64, ['entries'], countOf)),
      b.value('count', b.derived(u64, ['entries'], countOf)),
      b.value(
        'size',
        b.derived(u64, ['directorySize'], (size) => size),
      ),
      b.value(
        'offset',
        b.derived(u64, ['directoryOffset'], (offset) => offset),
      ),
      b.value('data', b.withDefault(b.bytes(b.rest), NO_BYTES)),
    ),
  ),
  ZIP64_LOCATOR,
  b.value('endDisk', b.withDefault(b.u32le, 0)),
  b.value(
    'endOffset',
    b.derived(u64, ['directoryOffset', 'directorySize'], (offset, size) => offset + size),
  ),
  b.value('diskCount', b.withDefault(b.u32le, 1)),
);

/** APPNOTE 4.3.16, up to the comment. */
const End = b.struct(
  END,
  b.value('disk', Disk),
  b.value('directoryDisk', Disk),
  b.value('countOnDisk', b.derived(b.u16le, ['countOnDisk', 'entries'], countIn16)),
  b.value('count', b.derived(b.u16le, ['count', 'entries'], countIn16, { verify: true })),
  b.value('size', b.derived(b.u32le, ['size', 'directorySize'], in32)),
  b.value('offset', b.derived(b.u32le, ['offset', 'directoryOffset'], in32)),
);

// A signature may turn up by chance, so the search also asks that the length after it fits.
const beforeEnd = b.before(b.struct(END, b.padding(16), b.value('comment', b.bytes(b.u16le))), {
  last: true,
  within: 2 ** 17,
});
const beforeZip64End = b.before(
  b.sized(b.rest, b.struct(ZIP64_END, b.value('record', b.bytes(u64)), ZIP64_LOCATOR, b.padding(16))),
  {
    last: true,
    within: 2 ** 10,
    optionalAtEnd: true,
  },
);

const widest = (narrow: number, wide: number | undefined): number => wide ?? narrow;

/** Offsets count from the start of the file, unless something was put before a finished archive. */
const offsetBase = b.computed(
  [b.startOf('end'), b.sizeOf('zip64End'), 'directorySize', 'directoryOffset'],
  (end, zip64End, size, offset) => end - zip64End - size - offset,
);
const directoryStart = b.computed(['offsetBase', 'directoryOffset'], (base, offset) => base + offset);
const firstStart = b.computed(
  ['offsetBase', 'directoryOffset', 'entries'],
  (base: number, directory: number, entries: readonly { offset: number }[]) =>
    base + entries.reduce((least, { offset }) => Math.min(least, offset), directory),
);

/** The records at the end of the file, and where they say that the directory is. */
const Ending = b.alias(
  b.sized(
    beforeEnd,
    b.alias(b.area(['stub', 'files', 'directory'], beforeZip64End), b.ifRoom(b.value('zip64End', Zip64End))),
  ),
  b.value('end', b.withDefault(End, {})),
  b.value('comment', b.withDefault(b.string(b.u16le, escapedUtf8), '')),

  b.value(
    'directorySize',
    b.derived(inferred(b.computed(['end.size', 'zip64End.size'], widest)), [b.sizeOf('entries')], (size) => size),
  ),
  b.value(
    'directoryOffset',
    b.derived(
      inferred(b.computed(['end.offset', 'zip64End.offset'], widest)),
      [b.startOf('entries'), 'offsetBase'],
      (start, base) => start - base,
    ),
  ),
  b.value(
    'offsetBase',
    b.withDefault(
      b.refine(inferred(offsetBase), (base) => base >= 0, 'the directory does not fit before the end record'),
      0,
    ),
  ),
);

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
const directoryOf = <S extends b.AnySchema>(entry: S) =>
  b.pointer(directoryStart, b.sized('directorySize', b.array(entry, b.rest)), { base: 'input', area: 'directory' });

export const Listing = b.struct(Ending, b.value('entries', directoryOf(ListedEntry)), Trailer);

export const Archive = b.struct(
  Ending,
  b.value('entries', directoryOf(Entry)),
  b.local(
    'prefixLength',
    b.derived(inferred(firstStart), [b.sizeOf('prefix')], (size) => size),
  ),
  b.value(
    'prefix',
    b.pointer(
      b.computed([], () => 0),
      b.deferred('prefixLength', b.bytes(b.rest)),
      { base: 'input', area: 'stub' },
    ),
  ),
  Trailer,
);
