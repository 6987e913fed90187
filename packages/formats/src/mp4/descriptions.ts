// How samples and images are coded: ISO/IEC 14496-12, 8.5.2 and 12, and ISO/IEC 23008-12, 6.5.
import * as b from '@bitloom/core';
import { alike } from '../shared/alike';
import { fixedPoint, Full, reserved, Trailing } from './fields';
import { inFile, whileBoxes } from './framing';

const { Header, bodyLength } = inFile;

const Data = b.value('data', b.bytes(b.rest));

const properties = {
  pasp: b.alias(b.value('hSpacing', b.u32be), b.value('vSpacing', b.u32be), Trailing),
  btrt: b.alias(
    b.value('bufferSize', b.u32be),
    b.value('maxBitrate', b.u32be),
    b.value('averageBitrate', b.u32be),
    Trailing,
  ),
  ispe: b.alias(Full, b.value('width', b.u32be), b.value('height', b.u32be), Trailing),
  pixi: b.alias(Full, b.value('bitsPerChannel', b.array(b.u8, b.u8)), Trailing),
  irot: b.alias(b.value('quarterTurns', b.u8), Trailing),
};

/** A box in a sample entry, or a property of an image. A codec's configuration (`avcC`, `esds`) stays bytes. */
const PropertyLayout = b.struct(Header, b.sized(bodyLength, b.match('type', properties, Data)));
export type Property = Extract<b.Infer<typeof PropertyLayout>, object>;
export type PropertyInput = Extract<b.Input<typeof PropertyLayout>, object>;
const Property: b.Schema<Property, PropertyInput> = PropertyLayout;

export const Properties = b.alias(
  b.value(
    'properties',
    b.array(
      Property,
      whileBoxes((type) => Object.hasOwn(properties, type)),
    ),
  ),
  Trailing,
);

const Visual = b.alias(
  b.value('preDefined', reserved(16)),
  b.value('width', b.u16be),
  b.value('height', b.u16be),
  b.value('horizontalResolution', fixedPoint(b.u32be, 16)),
  b.value('verticalResolution', fixedPoint(b.u32be, 16)),
  b.value('dataSize', b.u32be),
  b.value('frameCount', b.u16be),
  // A length and 31 bytes, which writers fill in many ways.
  b.value('compressorName', reserved(32)),
  b.value('depth', b.u16be),
  b.value('colorTableId', b.i16be),
  Properties,
);

/** QuickTime's versions 1 and 2 are longer. ISO's version 1 is not, and lies in version 1 of `stsd`. */
const soundLayout = b.computed(['version', 'soundVersion'], (version, sound) => (version === 0 ? sound : 0));

const Audio = b.alias(
  b.value('soundVersion', b.u16be),
  b.value('vendor', reserved(6)),
  b.value('channelCount', b.u16be),
  b.value('sampleSize', b.u16be),
  b.value('compressionId', b.i16be),
  b.value('packetSize', b.u16be),
  b.value('sampleRate', fixedPoint(b.u32be, 16)),
  b.when(
    b.computed([soundLayout], (layout) => layout === 1),
    b.value('samplesPerPacket', b.u32be),
    b.value('bytesPerPacket', b.u32be),
    b.value('bytesPerFrame', b.u32be),
    b.value('bytesPerSample', b.u32be),
  ),
  b.when(
    b.computed([soundLayout], (layout) => layout === 2),
    b.value('structSize', b.u32be),
    b.value('audioSampleRate', b.f64be),
    b.value('audioChannelCount', b.u32be),
    b.value('always7f000000', b.u32be),
    b.value('bitsPerChannel', b.u32be),
    b.value('formatFlags', b.u32be),
    b.value('bytesPerAudioPacket', b.u32be),
    b.value('framesPerAudioPacket', b.u32be),
  ),
  Properties,
);

// prettier-ignore
const codings = {
  ...alike([
    'avc1', 'avc3', 'hvc1', 'hev1', 'dvh1', 'dvhe', 'vvc1', 'av01', 'vp08', 'vp09', 'mp4v', 's263', 'jpeg', 'mjp2',
    'apch', 'apcn', 'apcs', 'apco', 'ap4h', 'encv',
  ], Visual),
  ...alike([
    'mp4a', 'ac-3', 'ec-3', 'Opus', 'fLaC', 'alac', 'samr', 'sawb', '.mp3', 'lpcm', 'ipcm', 'sowt', 'twos', 'in24',
    'in32', 'fl32', 'fl64', 'ulaw', 'alaw', 'enca',
  ], Audio),
};

const EntryLayout = b.struct(
  Header,
  b.sized(
    bodyLength,
    b.alias(b.value('reserved', reserved(6)), b.value('dataReferenceIndex', b.u16be), b.match('type', codings, Data)),
  ),
);
export type SampleEntry = Extract<b.Infer<typeof EntryLayout>, object>;
export type SampleEntryInput = Extract<b.Input<typeof EntryLayout>, object>;
const SampleEntry: b.Schema<SampleEntry, SampleEntryInput, b.NeedsOf<typeof EntryLayout>> = EntryLayout;

export const SampleDescription = b.alias(Full, b.value('entries', b.array(SampleEntry, b.u32be)), Trailing);
