// The time, size and place of each sample: ISO/IEC 14496-12, 8.6 and 8.7.
import * as b from '@bitloom/core';
import { Address32, Address64, Full, reserved, Trailing } from './fields';

const TimeRun = b.struct(b.value('sampleCount', b.u32be), b.value('sampleDelta', b.u32be));
export const TimeToSample = b.alias(Full, b.value('entries', b.array(TimeRun, b.u32be)), Trailing);

// Version 0 calls the offset unsigned, but QuickTime stores negative ones there.
const OffsetRun = b.struct(b.value('sampleCount', b.u32be), b.value('sampleOffset', b.i32be));
export const CompositionOffset = b.alias(Full, b.value('entries', b.array(OffsetRun, b.u32be)), Trailing);

export const SyncSample = b.alias(Full, b.value('sampleNumbers', b.typedArray(b.u32be, b.u32be)), Trailing);

const ChunkRun = b.struct(
  b.value('firstChunk', b.u32be),
  b.value('samplesPerChunk', b.u32be),
  b.value('sampleDescriptionIndex', b.u32be),
);
export const SampleToChunk = b.alias(Full, b.value('entries', b.array(ChunkRun, b.u32be)), Trailing);

export const SampleSize = b.alias(
  Full,
  b.value('sampleSize', b.u32be),
  b.value('sampleCount', b.u32be),
  b.when({ field: 'sampleSize', test: (size) => size === 0 }, b.value('sizes', b.typedArray(b.u32be, 'sampleCount'))),
  Trailing,
);

const PackedSizes = b.variant('fieldSize', { 4: 4, 8: 8, 16: 16 }, (bits) =>
  b.struct(b.value('sampleCount', b.u32be), b.bitField(b.u8, b.value('sizes', b.array(b.bits(bits), 'sampleCount')))),
);

export const CompactSampleSize = b.alias(
  Full,
  b.value('reserved', reserved(3)),
  b.value('fieldSize', b.u8),
  b.value('table', PackedSizes),
  Trailing,
);

export const ChunkOffset = b.alias(Full, b.value('offsets', b.array(Address32, b.u32be)), Trailing);
export const ChunkLargeOffset = b.alias(Full, b.value('offsets', b.array(Address64, b.u32be)), Trailing);
