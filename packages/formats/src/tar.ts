// tar archives: ustar and pax (POSIX.1-2017), GNU's format and that of Version 7. The layout is in tar/member.ts.
import * as b from '@bitloom/core';
import { entryOf, memberOf, type TarEntry as Entry, type TarEntryInput, withGlobals } from './tar/entry';
import { BLOCK } from './tar/header';
import { Member } from './tar/member';

export type { TarAttributes, TarEntryInput } from './tar/entry';

/** One file, directory or link, with its long names and pax records applied. */
export const TarEntry: b.Schema<TarEntry, TarEntryInput> = b.transform(b.struct(Member, b.align(BLOCK)), {
  decode: (member) => entryOf(member),
  encode: (entry: TarEntryInput) => memberOf(entry),
});
export type TarEntry = Entry;

const isZeros = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

/** A block of zeros, or as much of one as there is. */
const End = b.refine(
  b.bytes(b.computed([b.position, b.regionSize], (start, end) => Math.min(BLOCK, end - start))),
  isZeros,
);

/**
 * A tar archive: its entries, and as `end` the blocks of zeros and all else after them. Encoding needs only names and
 * contents, and writes ustar, with pax records for what that cannot hold.
 * @example
 * Tar.encode({ entries: [{ name: 'hello.txt', content: new TextEncoder().encode('Hello') }] });
 */
export const Tar = b.struct(
  b.value(
    'entries',
    b.transform(b.array(b.struct(Member, b.align(BLOCK, { optionalAtEnd: true })), b.before(End)), {
      decode: withGlobals(entryOf),
      encode: withGlobals(memberOf),
    }),
  ),
  b.value('end', b.withDefault(b.bytes(b.rest), new Uint8Array(2 * BLOCK))),
);
export type Tar = b.Infer<typeof Tar>;

/** For `decodeStream`: an entry, or `null` for each block of zeros. */
export const TarRecord: b.Schema<TarEntry | null, TarEntryInput | null> = b.oneOf(
  b.transform(b.refine(b.bytes(BLOCK), isZeros), {
    decode: () => null,
    encode(record: TarEntryInput | null) {
      if (record !== null) throw new Error('expected null');
      return new Uint8Array(BLOCK);
    },
  }),
  TarEntry,
);
