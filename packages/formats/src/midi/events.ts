// The events of a track, as in "Standard MIDI Files 1.0", section 3.
import * as b from '@bitloom/core';

export const Delta = b.value(
  'delta',
  b.refine(b.vlq, (ticks) => ticks < 2 ** 28, 'expected at most 28 bits'),
);

/** Two bytes of seven bits, the low one first. */
const FourteenBits = b.transform(
  b.refine(b.u16le, (bytes) => (bytes & 0x8080) === 0, 'expected two bytes below 128'),
  {
    decode: (bytes) => ((bytes >> 8) << 7) | (bytes & 127),
    encode: (value: number) => {
      if ((value & 0x3fff) !== value) throw new Error('expected an integer from 0 to 16383');
      return ((value >> 7) << 8) | (value & 127);
    },
  },
);

const channelTypes = {
  noteOff: 0x8,
  noteOn: 0x9,
  keyPressure: 0xa,
  controlChange: 0xb,
  programChange: 0xc,
  channelPressure: 0xd,
  pitchBend: 0xe,
};

const ChannelStatus = b.bitField(
  b.u8,
  b.value('type', b.enumOf(b.bits(4), channelTypes)),
  b.value('channel', b.bits(4)),
);

export type Status = b.Infer<typeof ChannelStatus>;

/** Most events are notes, and comparing a name costs far less than looking it up. */
export function hasStatus<Event extends { type: string }>(event: Event): event is Extract<Event, Status> {
  const { type } = event;
  return type === 'noteOn' || type === 'noteOff' || Object.hasOwn(channelTypes, type);
}

// Data bytes should be below 128, but files with greater ones are about, and players take them.
const Note = b.alias(b.value('note', b.u8), b.value('velocity', b.u8));

export const ChannelData = b.match('type', {
  noteOff: Note,
  noteOn: Note,
  keyPressure: b.alias(b.value('note', b.u8), b.value('pressure', b.u8)),
  controlChange: b.alias(b.value('controller', b.u8), b.value('value', b.u8)),
  programChange: b.value('program', b.u8),
  channelPressure: b.value('pressure', b.u8),
  pitchBend: b.value('value', FourteenBits),
});

export const ChannelEvent = b.struct(Delta, ChannelStatus, ChannelData);

const MetaType = b.enumOf(b.u8, {
  sequenceNumber: 0x00,
  text: 0x01,
  copyright: 0x02,
  trackName: 0x03,
  instrumentName: 0x04,
  lyric: 0x05,
  marker: 0x06,
  cuePoint: 0x07,
  programName: 0x08,
  deviceName: 0x09,
  channelPrefix: 0x20,
  port: 0x21,
  endOfTrack: 0x2f,
  tempo: 0x51,
  smpteOffset: 0x54,
  timeSignature: 0x58,
  keySignature: 0x59,
  sequencerSpecific: 0x7f,
});

// A file does not name its encoding, and Latin-1 keeps every byte.
const Text = b.value('text', b.string(b.rest, 'latin1'));

const MetaData = b.match('type', {
  sequenceNumber: b.value('number', b.u16be),
  text: Text,
  copyright: Text,
  trackName: Text,
  instrumentName: Text,
  lyric: Text,
  marker: Text,
  cuePoint: Text,
  programName: Text,
  deviceName: Text,
  channelPrefix: b.value('channel', b.u8),
  port: b.value('port', b.u8),
  endOfTrack: b.alias(),
  tempo: b.value('microsecondsPerQuarter', b.u24be),
  smpteOffset: b.alias(
    b.bitField(b.u8, b.value('rateCode', b.bits(3)), b.value('hours', b.bits(5))),
    b.value('minutes', b.u8),
    b.value('seconds', b.u8),
    b.value('frames', b.u8),
    b.value('hundredths', b.u8),
  ),
  timeSignature: b.alias(
    b.value('numerator', b.u8),
    b.value('denominator', b.transform(b.u8, { decode: (power) => 2 ** power, encode: Math.log2 })),
    b.value('clocksPerClick', b.u8),
    b.value('thirtySecondsPerQuarter', b.u8),
  ),
  keySignature: b.alias(b.value('sharps', b.i8), b.value('minor', b.bool)),
  sequencerSpecific: b.value('data', b.bytes(b.rest)),
});

export const Meta = b.alias(Delta, b.magic([0xff]), b.value('type', MetaType), b.sized(b.vlq, MetaData));

const Data = b.value('data', b.bytes(b.vlq));

/** A meta event of another type, or one whose data does not fit its type. */
export const OtherMeta = b.alias(Delta, b.value('type', b.enumOf(b.u8, { meta: 0xff })), b.value('code', b.u8), Data);

// A file should hold only the first two, but recorders write down whatever came over the wire.
const SystemType = b.enumOf(b.u8, {
  systemExclusive: 0xf0,
  escape: 0xf7,
  quarterFrame: 0xf1,
  songPosition: 0xf2,
  songSelect: 0xf3,
  tuneRequest: 0xf6,
  clock: 0xf8,
  start: 0xfa,
  continue: 0xfb,
  stop: 0xfc,
  activeSensing: 0xfe,
});

export const System = b.alias(
  Delta,
  b.value('type', SystemType),
  b.match(
    'type',
    {
      systemExclusive: Data,
      escape: Data,
      quarterFrame: b.value('value', b.u8),
      songPosition: b.value('beats', FourteenBits),
      songSelect: b.value('song', b.u8),
    },
    b.alias(),
  ),
);

/** One event that has its own status byte. Running status needs the events before it, so only a track has that. */
export const MidiMessage = b.oneOf(ChannelEvent, b.struct(Meta), b.struct(OtherMeta), b.struct(System));
export type MidiMessage = b.Infer<typeof MidiMessage>;
