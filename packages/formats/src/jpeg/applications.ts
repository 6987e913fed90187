// Application segments, each known by the text with which it starts. What no layout claims stays in `data`.
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';
import { Tiff } from '../tiff';

const Data = b.value('data', b.withDefault(b.bytes(b.rest), new Uint8Array()));

/** ITU-T T.871, 10.1. The pixels of the thumbnail follow it. */
const Jfif = b.struct(
  b.magic('JFIF\0'),
  b.value('majorVersion', b.u8),
  b.value('minorVersion', b.u8),
  b.value('units', b.enumOf(b.u8, { none: 0, inches: 1, centimeters: 2 }, { keepUnknown: true })),
  b.value('xDensity', b.u16be),
  b.value('yDensity', b.u16be),
  b.value('thumbnailWidth', b.u8),
  b.value('thumbnailHeight', b.u8),
);

/** ICC.1, annex B.4. A part of the profile follows it. */
const IccChunk = b.struct(b.magic('ICC_PROFILE\0'), b.value('number', b.u8), b.value('count', b.u8));

/** ITU-T T.872, 6.5.3. */
const Adobe = b.struct(
  b.magic('Adobe'),
  b.value('version', b.u16be),
  b.value('flags0', b.u16be),
  b.value('flags1', b.u16be),
  b.value('transform', b.enumOf(b.u8, { none: 0, yCbCr: 1, ycck: 2 }, { keepUnknown: true })),
);

const EXIF = 'Exif';
const XMP = 'http://ns.adobe.com/xap/1.0/';

/** Exif is deferred, so that damage in it does not keep the image from opening, and it is copied unless it is edited. */
const Metadata = b.alias(
  b.value('identifier', b.string(b.before(0, { optionalAtEnd: true }), 'latin1')),
  b.match(
    'identifier',
    {
      [EXIF]: b.alias(b.magic([0]), b.padding(1), b.value('exif', b.deferred(b.rest, Tiff))),
      [XMP]: b.alias(b.magic([0]), b.value('xmp', b.string(b.rest, looseUtf8))),
    },
    Data,
  ),
);

export const applications = {
  APP0: b.alias(b.ifValid('jfif', Jfif), Data),
  APP1: Metadata,
  APP2: b.alias(b.ifValid('iccChunk', IccChunk), Data),
  APP14: b.alias(b.ifValid('adobe', Adobe), Data),
};
