// Standard MIDI Files 1.0, https://midi.org/standard-midi-files
import * as b from '@bitloom/core';
import { Events } from './midi/track';
import { whileAt } from './lengths/while-at';

export { MidiMessage } from './midi/events';
export type { MidiEvent } from './midi/track';

/** Ticks for each quarter note, or for each frame of a time code. */
const Division = b.oneOf(
  b.refine(b.u16be, (ticks) => ticks < 0x8000, 'expected at most 32767 ticks'),
  b.struct(
    b.value('framesPerSecond', b.transform(b.i8, { decode: (n) => -n, encode: (frames: number) => -frames })),
    b.value('ticksPerFrame', b.u8),
  ),
);

const ChunkType = b.refine(b.string(4, 'ascii'), (type) => /^[ -~]{4}$/.test(type), 'expected printable characters');
const ChunkHead = b.alias(b.value('type', ChunkType), b.value('length', b.u32be));
const ChunkBody = b.match('type', { MTrk: b.value('events', Events) }, b.value('data', b.bytes(b.rest)));

/** A track, or a chunk of another type, as a record for a stream. */
export const MidiChunk = b.struct(ChunkHead, b.sized('length', ChunkBody));
export type MidiChunk = b.Infer<typeof MidiChunk>;

const ChunkOfFile = b.struct(ChunkHead, b.sized('length', ChunkBody, { shortfall: 'missingBytes' }));

/** A track may be cut short. Anything else counts as a chunk only if all of it is there. */
const ChunkStart = b.oneOf(b.struct(b.magic('MTrk'), b.padding(4)), b.tuple(ChunkType, b.bytes(b.u32be)));

const trackCount = (chunks: readonly { type: string }[]): number => chunks.filter(({ type }) => type === 'MTrk').length;
const OddBytes = b.withDefault(b.bytes(b.rest), new Uint8Array());

/** A Standard MIDI File. Its tracks are the `chunks` of the type `MTrk`. */
export const Midi = b.struct(
  b.magic('MThd'),
  b.sized(
    b.u32be,
    b.alias(
      b.value('format', b.u16be),
      b.value('trackCount', b.derived(b.u16be, ['chunks'], trackCount)),
      b.value('division', Division),
      b.value('extension', OddBytes),
    ),
  ),
  b.value('chunks', b.array(ChunkOfFile, whileAt(ChunkStart))),
  b.value('trailing', OddBytes),
);
export type Midi = b.Infer<typeof Midi>;
