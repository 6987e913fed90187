import { deepStrictEqual } from 'node:assert';
import { parseMidi, writeMidi } from 'midi-file';
import { Midi } from '../../../../packages/formats/dist/midi.js';
import { seededRandom } from '../../random.mjs';

const random = seededRandom(17);

/** Mostly notes, with pedals, bends and a few meta events. */
function eventsOf(channel, i) {
  const at = { deltaTime: random(4) * 60, channel };
  if (i % 100 === 0) return [{ ...at, type: 'setTempo', microsecondsPerBeat: 400_000 + random(200_000) }];
  if (i % 100 === 50) return [{ ...at, type: 'marker', text: `Bar ${i}` }];
  if (i % 10 === 3) return [{ ...at, type: 'controller', controllerType: 64, value: random(128) }];
  if (i % 25 === 7) return [{ ...at, type: 'pitchBend', value: random(8192) }];
  const chord = Array.from({ length: 1 + random(3) }, () => ({ ...at, noteNumber: 30 + random(60) }));
  return ['noteOn', 'noteOff'].flatMap((type) => chord.map((note) => ({ ...note, type, velocity: 1 + random(127) })));
}

const trackOf = (channel) => [
  { deltaTime: 0, type: 'trackName', text: `Voice ${channel}` },
  { deltaTime: 0, type: 'programChange', channel, programNumber: random(128) },
  ...Array.from({ length: 350 }, (_, i) => eventsOf(channel, i)).flat(),
  { deltaTime: 0, type: 'endOfTrack' },
];

export default {
  work: 'MIDI file of 8 tracks, decode',
  prepare() {
    const tracks = Array.from({ length: 8 }, (_, channel) => trackOf(channel));
    const bytes = Uint8Array.from(writeMidi({ header: { format: 1, ticksPerBeat: 480 }, tracks }, { running: true }));
    deepStrictEqual(
      Midi.decode(bytes).chunks.map(({ events }) => events.map((e) => [e.delta, e.channel, e.note, e.text, e.running])),
      parseMidi(bytes).tracks.map((events) =>
        events.map((e) => [e.deltaTime, e.channel, e.noteNumber, e.text, e.running]),
      ),
    );
    return { bitloom: () => Midi.decode(bytes), 'midi-file': () => parseMidi(bytes) };
  },
};
