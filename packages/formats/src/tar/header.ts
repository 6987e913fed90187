// The block of 512 bytes before each content: POSIX.1-2017, pax, "ustar Interchange Format", and GNU tar's tar.h.
import * as b from '@bitloom/core';
import { escapedUtf8 } from '../fields/file-names';
import { inferred } from '../fields/inferred';
import { onlyRead } from '../fields/only-read';
import { number, numberOrNull } from './numbers';

export const BLOCK = 512;

const text = (size: number): b.Schema<string> => b.paddedString(size, { encoding: escapedUtf8, terminated: true });
const unused = (size: number): b.Schema<Uint8Array, Uint8Array | undefined> =>
  b.withDefault(b.bytes(size), new Uint8Array(size));
const code = (letter: string): number => letter.charCodeAt(0);

export const Type = b.enumOf(
  b.u8,
  {
    oldFile: 0,
    file: code('0'),
    hardLink: code('1'),
    symbolicLink: code('2'),
    characterDevice: code('3'),
    blockDevice: code('4'),
    directory: code('5'),
    fifo: code('6'),
    contiguousFile: code('7'),
    pax: code('x'),
    globalPax: code('g'),
    solarisPax: code('X'),
    longName: code('L'),
    longLinkName: code('K'),
    sparseFile: code('S'),
    directoryListing: code('D'),
    continuation: code('M'),
    volumeLabel: code('V'),
  },
  { keepUnknown: true },
);
export type Type = b.Infer<typeof Type>;

/** Six digits, a NUL and a space. */
const Sum = b.numeral(
  b.transform(b.string(8, 'latin1'), { decode: (stored) => stored, encode: (digits: string) => `${digits}\0 ` }),
  { radix: 8, digits: 6 },
);
const sumOf = (bytes: Uint8Array, isSigned: boolean): number =>
  bytes.reduce((sum, byte) => sum + (isSigned && byte > 0x7f ? byte - 0x100 : byte), 0);
const byteSum = (isSigned: boolean) => () => ({
  value: 0,
  write(bytes: Uint8Array): void {
    this.value += sumOf(bytes, isSigned);
  },
});

/** Some old programs summed the bytes as C's signed `char`. */
const IsSummedSigned = b.transform(b.tuple(b.bytes(148), Sum, b.bytes(356)), {
  decode([before, stored, after]) {
    const sum = (isSigned: boolean): number => sumOf(before, isSigned) + 8 * 0x20 + sumOf(after, isSigned);
    return stored !== sum(false) && stored === sum(true);
  },
  encode: onlyRead,
});

/** A stretch of a sparse file that is stored. Places that are not in use hold nulls. */
const Extent = b.struct(b.value('offset', numberOrNull(12)), b.value('length', numberOrNull(12)));
const NO_EXTENTS = Array.from({ length: 4 }, () => ({}));

/** Blocks with further extents follow the header of a sparse file if it says so. */
export const MoreExtents = b.array(
  b.struct(b.value('extents', b.array(Extent, 21)), b.value('isExtended', b.bool), b.padding(7)),
  b.through((block) => !block.isExtended),
);

const Gnu = b.struct(
  b.value('accessed', numberOrNull(12)),
  b.value('changed', numberOrNull(12)),
  b.value('volumeOffset', numberOrNull(12)),
  b.value('unused', unused(5)),
  b.value('extents', b.withDefault(b.array(Extent, 4), NO_EXTENTS)),
  b.value('isExtended', b.withDefault(b.bool, false)),
  b.value('realSize', numberOrNull(12)),
  b.padding(5),
);

export const USTAR = 'ustar\x0000';
export const GNU = 'ustar  \0';
export const hasPrefix = (magic: string): boolean => magic.startsWith('ustar\0');

export const Header = b.struct(
  b.value('isSummedSigned', b.withDefault(inferred(b.peek(IsSummedSigned)), false)),
  b.value('name', text(100)),
  b.value('mode', number(8)),
  b.value('uid', number(8)),
  b.value('gid', number(8)),
  b.value('size', number(12)),
  b.value('modified', number(12)),
  b.variant('isSummedSigned', { false: false, true: true }, (isSigned) =>
    b.checksum('checksum', Sum, byteSum(isSigned), { to: 'unused', ownBytes: 0x20 }),
  ),
  b.value('type', Type),
  b.value('linkName', text(100)),
  // The headers of Version 7 end here, and are filled with NULs.
  b.value('magic', b.string(8, 'latin1')),
  b.value('userName', text(32)),
  b.value('groupName', text(32)),
  b.value('deviceMajor', numberOrNull(8)),
  b.value('deviceMinor', numberOrNull(8)),
  b.when({ field: 'magic', test: (magic: string) => magic !== GNU }, b.value('prefix', b.withDefault(text(155), ''))),
  b.when({ field: 'magic', test: (magic: string) => magic === GNU }, b.value('gnu', b.withDefault(Gnu, {}))),
  b.value('unused', unused(12)),
);
