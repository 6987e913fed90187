// Movie fragments and their indexes: ISO/IEC 14496-12, 8.8 and 8.16.
import * as b from '@bitloom/core';
import { Address32, Address64, Full, reserved, Time, Timestamp, Trailing, U64, Version } from './fields';

const keepUnknown = { keepUnknown: true } as const;
const TrackId = b.value('trackId', b.u32be);

export const MovieExtendsHeader = b.alias(Full, b.value('fragmentDuration', Time), Trailing);

export const TrackExtends = b.alias(
  Full,
  TrackId,
  b.value('defaultSampleDescriptionIndex', b.u32be),
  b.value('defaultSampleDuration', b.u32be),
  b.value('defaultSampleSize', b.u32be),
  b.value('defaultSampleFlags', b.u32be),
  Trailing,
);

export const FragmentHeader = b.alias(Full, b.value('sequenceNumber', b.u32be), Trailing);

const trackFragmentFlags = {
  hasBaseDataOffset: 0x1,
  hasSampleDescriptionIndex: 0x2,
  hasDefaultSampleDuration: 0x8,
  hasDefaultSampleSize: 0x10,
  hasDefaultSampleFlags: 0x20,
  durationIsEmpty: 0x1_0000,
  defaultBaseIsMoof: 0x2_0000,
};

export const TrackFragmentHeader = b.alias(
  Version,
  b.value('flags', b.flags(b.u24be, trackFragmentFlags, keepUnknown)),
  TrackId,
  b.when('flags.hasBaseDataOffset', b.value('baseDataOffset', Address64)),
  b.when('flags.hasSampleDescriptionIndex', b.value('sampleDescriptionIndex', b.u32be)),
  b.when('flags.hasDefaultSampleDuration', b.value('defaultSampleDuration', b.u32be)),
  b.when('flags.hasDefaultSampleSize', b.value('defaultSampleSize', b.u32be)),
  b.when('flags.hasDefaultSampleFlags', b.value('defaultSampleFlags', b.u32be)),
  Trailing,
);

export const DecodeTime = b.alias(Full, b.value('baseMediaDecodeTime', Timestamp), Trailing);

const runFlags = {
  hasDataOffset: 0x1,
  hasFirstSampleFlags: 0x4,
  hasDurations: 0x100,
  hasSizes: 0x200,
  hasSampleFlags: 0x400,
  hasCompositionOffsets: 0x800,
};

const Sample = b.struct(
  b.when('flags.hasDurations', b.value('duration', b.u32be)),
  b.when('flags.hasSizes', b.value('size', b.u32be)),
  b.when('flags.hasSampleFlags', b.value('sampleFlags', b.u32be)),
  b.when('flags.hasCompositionOffsets', b.value('compositionOffset', b.i32be)),
);

/** Where all samples take the defaults there is only their count, which for raw audio runs into millions. */
const listsSamples = b.computed(
  ['flags.hasDurations', 'flags.hasSizes', 'flags.hasSampleFlags', 'flags.hasCompositionOffsets'],
  (...columns: boolean[]) => columns.includes(true),
);

export const TrackRun = b.alias(
  Version,
  b.value('flags', b.flags(b.u24be, runFlags, keepUnknown)),
  b.value('sampleCount', b.u32be),
  b.when('flags.hasDataOffset', b.value('dataOffset', b.i32be)),
  b.when('flags.hasFirstSampleFlags', b.value('firstSampleFlags', b.u32be)),
  b.when(listsSamples, b.value('samples', b.array(Sample, 'sampleCount'))),
  Trailing,
);

const numberSizes = { 0: b.u8, 1: b.u16be, 2: b.u24be, 3: b.u32be };

const AccessPoint = b.struct(
  b.value('time', Timestamp),
  b.value('moofOffset', b.match('version', { 0: Address32, 1: Address64 })),
  b.value('trafNumber', b.match('trafNumberSize', numberSizes)),
  b.value('trunNumber', b.match('trunNumberSize', numberSizes)),
  b.value('sampleNumber', b.match('sampleNumberSize', numberSizes)),
);

export const RandomAccess = b.alias(
  Full,
  TrackId,
  b.bitField(
    b.u32be,
    b.value('reserved', b.bits(26)),
    b.value('trafNumberSize', b.bits(2)),
    b.value('trunNumberSize', b.bits(2)),
    b.value('sampleNumberSize', b.bits(2)),
  ),
  b.value('entries', b.array(AccessPoint, b.u32be)),
  Trailing,
);

export const RandomAccessOffset = b.alias(Full, b.value('parentSize', b.u32be), Trailing);

const Subsegment = b.struct(
  b.bitField(b.u32be, b.value('isIndex', b.bit), b.value('size', b.bits(31))),
  b.value('duration', b.u32be),
  b.bitField(b.u32be, b.value('startsWithSap', b.bit), b.value('sapType', b.bits(3)), b.value('sapDelta', b.bits(28))),
);

export const SegmentIndex = b.alias(
  Full,
  b.value('referenceId', b.u32be),
  b.value('timescale', b.u32be),
  b.value('earliestPresentationTime', Timestamp),
  b.value('firstOffset', b.match('version', { 0: b.u32be, 1: U64 })),
  b.value('reserved', reserved(2)),
  b.value('references', b.array(Subsegment, b.u16be)),
  Trailing,
);
