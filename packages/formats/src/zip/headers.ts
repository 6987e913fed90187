// What the local and the central header of an entry have in common. Numbers are those of APPNOTE's sections.
import * as b from '@bitloom/core';
import { asUtf8, type Encoding, escapedUtf8 } from '../fields/file-names';
import { inferred } from '../fields/inferred';
import { cp437 } from './cp437';

const keepUnknown = { keepUnknown: true } as const;

export const NO_BYTES = new Uint8Array();
export const u64 = b.safeInteger(b.u64le);

/** 4.4.4 */
const Flags = b.flags(b.u16le, { encrypted: 1, hasDescriptor: 1 << 3, utf8: 1 << 11 }, keepUnknown);

/** 4.4.5 */
const Method = b.enumOf(
  b.u16le,
  { stored: 0, deflated: 8, deflate64: 9, bzip2: 12, lzma: 14, zstandard: 93, xz: 95, ppmd: 98, aes: 99 },
  keepUnknown,
);
export type Method = b.Infer<typeof Method>;

/** 4.4.6: the local time of whoever wrote it, in steps of two seconds. */
const DosTime = b.bitField(
  b.u32le,
  b.value('year', b.transform(b.bits(7), { decode: (years) => 1980 + years, encode: (year: number) => year - 1980 })),
  b.value('month', b.bits(4)),
  b.value('day', b.bits(5)),
  b.value('hour', b.bits(5)),
  b.value('minute', b.bits(6)),
  b.value(
    'second',
    b.transform(b.bits(5), { decode: (steps) => 2 * steps, encode: (second: number) => Math.floor(second / 2) }),
  ),
);

export const Description = b.alias(b.value('flags', Flags), b.value('method', Method), b.value('modified', DosTime));

type Charset = 'utf-8' | 'cp437';

/** Without the flag a name should be in CP437, but macOS and Info-ZIP write UTF-8 all the same. */
const unflagged: Encoding = { ...cp437, decode: (bytes) => asUtf8(bytes) ?? cp437.decode(bytes) };

/** The name in a central header, and the character set that it turned out to be in. */
export const Name = b.alias(
  b.local(
    'isUtf8',
    b.derived(
      inferred(b.computed(['flags.utf8'], (flag: boolean) => flag)),
      ['charset'],
      (charset: Charset) => charset === 'utf-8',
    ),
  ),
  b.value(
    'name',
    b.variant('isUtf8', { true: escapedUtf8, false: unflagged }, (encoding) => b.string('nameLength', encoding)),
  ),
  b.value(
    'charset',
    inferred(
      b.computed(['isUtf8', 'name', 'nameLength'], (isUtf8: boolean, name: string, bytes: number): Charset =>
        isUtf8 || name.length < bytes ? 'utf-8' : 'cp437',
      ),
    ),
  ),
);

/** Further text of the same entry. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
export const text = <Length extends string>(length: Length) =>
  b.variant('charset', { 'utf-8': escapedUtf8, cp437 }, (encoding) => b.string(length, encoding));
