// The headers of a movie, its tracks and their media: ISO/IEC 14496-12, 8.2 to 8.6.
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';
import { fixedPoint, FourCC, Full, reserved, Time, Trailing } from './fields';

/** In seconds since the start of 1904. */
const Dates = b.alias(b.value('creationTime', Time), b.value('modificationTime', Time));
const Clock = b.alias(b.value('timescale', b.u32be), b.value('duration', Time));
const Volume = b.value('volume', fixedPoint(b.i16be, 8));
const Matrix = b.value('matrix', b.array(b.i32be, 9));

/** Three letters of ISO 639-2 in five bits each. QuickTime's own codes lie below them, and stay numbers. */
const Language = b.transform(b.u16be, {
  decode: (code) =>
    code < 0x400 || code >= 0x7fff ? code : String.fromCharCode(...[10, 5, 0].map((at) => 0x60 + ((code >> at) & 31))),
  encode: (language: string | number) => {
    if (typeof language === 'number') return language;
    if (!/^[a-z][`-\x7f]{2}$/.test(language)) throw new Error('expected three small letters');
    return Array.from(language).reduce((code, letter) => code * 32 + letter.charCodeAt(0) - 0x60, 0);
  },
});

export const FileType = b.alias(
  b.value('majorBrand', FourCC),
  b.value('minorVersion', b.u32be),
  b.value('compatibleBrands', b.array(FourCC, b.whileRoom)),
  Trailing,
);

export const MovieHeader = b.alias(
  Full,
  Dates,
  Clock,
  b.value('rate', fixedPoint(b.i32be, 16)),
  Volume,
  b.value('reserved', reserved(10)),
  Matrix,
  b.value('preDefined', reserved(24)),
  b.value('nextTrackId', b.u32be),
  Trailing,
);

export const TrackHeader = b.alias(
  Full,
  Dates,
  b.value('trackId', b.u32be),
  b.value('reserved1', reserved(4)),
  b.value('duration', Time),
  b.value('reserved2', reserved(8)),
  b.value('layer', b.i16be),
  b.value('alternateGroup', b.i16be),
  Volume,
  b.value('reserved3', reserved(2)),
  Matrix,
  b.value('width', fixedPoint(b.u32be, 16)),
  b.value('height', fixedPoint(b.u32be, 16)),
  Trailing,
);

export const MediaHeader = b.alias(
  Full,
  Dates,
  Clock,
  b.value('language', Language),
  b.value('preDefined', reserved(2)),
  Trailing,
);

export const Handler = b.alias(
  Full,
  // Zeros, except in QuickTime, where the name has its length before it and no NUL after it.
  b.value('componentType', b.withDefault(FourCC, '\0\0\0\0')),
  b.value('handlerType', FourCC),
  b.value('reserved', reserved(12)),
  b.match(
    b.computed(['componentType'], (type: string) => type.endsWith('hlr')),
    {
      true: b.ifValid('name', b.string(b.u8, looseUtf8)),
      false: b.value('name', b.string(b.before(0, { optionalAtEnd: true }), looseUtf8)),
    },
  ),
  Trailing,
);

const Edit = b.struct(
  b.value('segmentDuration', Time),
  b.value('mediaTime', b.match('version', { 0: b.i32be, 1: b.safeInteger(b.i64be) })),
  b.value('mediaRate', fixedPoint(b.i32be, 16)),
);

export const EditList = b.alias(Full, b.value('edits', b.array(Edit, b.u32be)), Trailing);
