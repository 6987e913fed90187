// The items of a `meta` box, which in HEIF and AVIF are the images: ISO/IEC 14496-12, 8.11.
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';
import { Address32, Address64, FourCC, Full, Trailing, U64 } from './fields';
import { inFile } from './framing';

const { Header, bodyLength } = inFile;

const ItemId = b.match('version', { 0: b.u16be }, b.u32be);

export const PrimaryItem = b.alias(Full, b.value('itemId', ItemId), Trailing);

export const ItemInfoEntry = b.alias(
  Full,
  b.value('itemId', b.match('version', { 3: b.u32be }, b.u16be)),
  b.value('protectionIndex', b.u16be),
  b.when({ field: 'version', test: (version) => version >= 2 }, b.value('itemType', FourCC)),
  b.ifValid('name', b.string(b.until(0), looseUtf8)),
  Trailing,
);

const Absent = b.computed([], () => 0);
const numbers = { 0: Absent, 4: b.u32be, 8: U64 };
const addresses = { 0: Absent, 4: Address32, 8: Address64 };

/** An extent lies at the sum of two offsets. Where that is a position in this file, one of them has to follow it. */
const isInFile = b.computed(
  ['constructionMethod', 'dataReferenceIndex'],
  (method: number | undefined, reference: number) => !method && reference === 0,
);
const extentsAreAddresses = b.computed([isInFile, 'baseOffset'], (inFile, base) => inFile && base === 0);

const Extent = b.struct(
  b.when(
    b.computed(['version', 'indexSize'], (version, size) => version > 0 && size > 0),
    b.value('index', b.match('indexSize', numbers)),
  ),
  b.value(
    'offset',
    b.match(extentsAreAddresses, { true: b.match('offsetSize', addresses), false: b.match('offsetSize', numbers) }),
  ),
  b.value('length', b.match('lengthSize', numbers)),
);

const Short = b.match('version', { 2: b.u32be }, b.u16be);

const Location = b.struct(
  b.value('itemId', Short),
  b.when('version', b.value('constructionMethod', b.u16be)),
  b.value('dataReferenceIndex', b.u16be),
  b.value(
    'baseOffset',
    b.match(isInFile, { true: b.match('baseOffsetSize', addresses), false: b.match('baseOffsetSize', numbers) }),
  ),
  b.value('extents', b.array(Extent, b.u16be)),
);

export const ItemLocation = b.alias(
  Full,
  b.bitField(
    b.u16be,
    b.value('offsetSize', b.bits(4)),
    b.value('lengthSize', b.bits(4)),
    b.value('baseOffsetSize', b.bits(4)),
    b.value('indexSize', b.bits(4)),
  ),
  b.variant('version', { 0: b.u16be, 1: b.u16be, 2: b.u32be }, (count) => b.value('items', b.array(Location, count))),
  Trailing,
);

const Reference = b.struct(
  Header,
  b.sized(bodyLength, b.alias(b.value('fromItemId', ItemId), b.value('toItemIds', b.array(ItemId, b.u16be)), Trailing)),
);

export const ItemReference = b.alias(Full, b.value('references', b.array(Reference, b.whileRoom)), Trailing);

const Association = b.variant(
  b.computed(['flags'], (flags) => flags & 1),
  { 0: 7, 1: 15 },
  (bits) => b.bitField(b.u8, b.value('isEssential', b.bit), b.value('propertyIndex', b.bits(bits))),
);

const Associations = b.struct(b.value('itemId', ItemId), b.value('associations', b.array(Association, b.u8)));

export const PropertyAssociation = b.alias(Full, b.value('entries', b.array(Associations, b.u32be)), Trailing);
