import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Midi, MidiChunk, type MidiEvent, MidiMessage } from '../src/midi';
import { concat, uint32 } from './support/checks';
import { expectToSurviveDamage, faithful, streamed } from './support/faithful';
import { hasTool, runTool } from './support/tools';

const chunk = (type: string, data: Uint8Array) => concat(type, uint32(data.length, 'BE'), data);
const header = (tracks = 1) => chunk('MThd', hex(`0001 000${tracks} 0060`));
const fileOf = (events: string) => concat(header(), chunk('MTrk', hex(events)));
const END = '00 ff2f00';

function trackOf({ chunks }: Midi, index = 0): MidiEvent[] {
  return chunks.filter((each) => b.isCase(each, 'type', 'MTrk'))[index].events;
}

const eventsOf = (events: string) => trackOf(faithful(Midi, fileOf(events)));

describe('MIDI', () => {
  it('keeps running status across meta and system events', () => {
    expect(eventsOf(`00 913c40  00 ff0601 41  00 f00201f7  8100 3c00 ${END}`)).toStrictEqual([
      { delta: 0, type: 'noteOn', channel: 1, note: 60, velocity: 64 },
      { delta: 0, type: 'marker', text: 'A' },
      { delta: 0, type: 'systemExclusive', data: hex('01f7') },
      { delta: 128, running: true, type: 'noteOn', channel: 1, note: 60, velocity: 0 },
      { delta: 0, type: 'endOfTrack' },
    ]);
  });

  it('takes no status from a channel prefix', () => {
    expect(eventsOf('00 c105  00 ff200107  00 06')[2]).toMatchObject({ type: 'programChange', channel: 1, program: 6 });
  });

  it.each<[string, (events: MidiEvent[]) => unknown, string]>([
    ['removing the first', (events) => events.shift(), '01 903e40 02 4040'],
    ['changing a channel', (events) => Object.assign(events[1], { channel: 2 }), '00 903c40 01 923e40 02 904040'],
    ['changing a type', (events) => (events[0].type = 'noteOff'), '00 803c40 01 903e40 02 4040'],
    [
      'inserting another',
      (events) => events.splice(1, 0, { delta: 0, type: 'programChange', channel: 0, program: 5 }),
      '00 903c40 00 c005 01 903e40 02 4040',
    ],
    ['reversing them', (events) => events.reverse(), '02 904040 01 3e40 00 903c40'],
  ])('writes the status bytes that are needed after %s', (_, edit, expected) => {
    const song = Midi.decode(fileOf('00 903c40 01 3e40 02 4040'));
    edit(trackOf(song));
    expect(Midi.encode(song)).toEqual(fileOf(expected));
  });

  it('keeps meta events that are unknown or do not fit their type, and messages of the wire', () => {
    expect(eventsOf('00 ff6001aa  00 ff0000  00 ff590200ff  00 f8  00 f20102')).toEqual([
      { delta: 0, type: 'meta', code: 0x60, data: hex('aa') },
      { delta: 0, type: 'meta', code: 0, data: hex('') },
      { delta: 0, type: 'meta', code: 0x59, data: hex('00ff') },
      { delta: 0, type: 'clock' },
      { delta: 0, type: 'songPosition', beats: 257 },
    ]);
  });

  it('opens a track without an end, and keeps padding after one', () => {
    expect(eventsOf('00 903c40')).toHaveLength(1);
    expect(eventsOf(`00 903c40 ${END} 000000`).slice(2)).toEqual([{ delta: 0, type: 'trailing', data: hex('000000') }]);
  });

  it('keeps a longer header and unknown chunks', () => {
    const file = concat(chunk('MThd', hex('0000 0001 e728 abcd')), chunk('XFIH', hex('01')), chunk('MTrk', hex(END)));
    expect(faithful(Midi, file)).toMatchObject({
      division: { framesPerSecond: 25, ticksPerFrame: 40 },
      extension: hex('abcd'),
      chunks: [{ type: 'XFIH', data: hex('01') }, { type: 'MTrk' }],
    });
  });

  it.each(['\n', '\0'.repeat(20), '\x1a'.repeat(100), 'Sequenced by a friend'])('keeps %j after the tracks', (text) => {
    expect(faithful(Midi, concat(fileOf(END), text))).toMatchObject({ chunks: [{}], trailing: concat(text) });
  });

  it('opens a file that is cut anywhere in its last track', () => {
    const file = fileOf(`00 903c40 8100 3c00 00 ff0102 6869 ${END}`);
    const ends = [26, 30, 36];
    for (let length = 22; length < file.length; length++) {
      const song = faithful(Midi, file.subarray(0, length));
      expect(song.chunks[0].missingBytes).toBe(file.length - length);
      const whole = trackOf(song).filter(({ type }) => type !== 'trailing');
      expect(whole).toHaveLength(ends.filter((end) => end <= length).length);
    }
  });

  it('reads overlong quantities', () => {
    const file = fileOf('8080 05 ff01 8001 41');
    expect(trackOf(faithful(Midi, file, fileOf('05 ff01 01 41')))).toEqual([{ delta: 5, type: 'text', text: 'A' }]);
  });

  it.each([
    ['data without a status', '00 ff0100 00 3c40', 1],
    ['an undefined status', `00 903c40 00 f4 ${END}`, 1],
    ['a text that leaves its track', '00 903c40 00 c001 00 ff017f 41', 2],
  ])('says where it finds %s', (_, events, index) => {
    const result = Midi.safeDecode(fileOf(events));
    expect(result.ok || result.error.path.slice(0, 4)).toEqual(['chunks', 0, 'events', index]);
  });

  it('says which field of an event cannot be written', () => {
    const encode = (event: MidiEvent) => () => MidiChunk.encode({ type: 'MTrk', events: [event] });
    expect(encode({ delta: 0, type: 'noteOn', channel: 16, note: 1, velocity: 1 })).toThrow('at events[0].channel');
    expect(encode({ delta: 0, type: 'pitchBend', channel: 0, value: 16384 })).toThrow('at events[0].value');
    expect(encode({ delta: 0, type: 'tempo', microsecondsPerQuarter: -1 })).toThrow('[0].microsecondsPerQuarter');
  });

  it('survives damage', () =>
    expectToSurviveDamage(Midi, fileOf(`00 903c40 8100 3c00 00 ff510307a120 00 e00040 00 f001f7 00 ff0101 41 ${END}`)));

  it('streams chunks and events', async () => {
    const track = chunk('MTrk', hex('00 903c40 01 3c00'));
    expect(await streamed(MidiChunk, concat(header(), track))).toMatchObject([
      { type: 'MThd' },
      { events: [{ velocity: 64 }, { type: 'noteOn', velocity: 0 }] },
    ]);
    expect(await streamed(MidiMessage, hex(`00 c105 ${END}`))).toMatchObject([{ program: 5 }, { type: 'endOfTrack' }]);
  });
});

describe.skipIf(!hasTool('midicsv', ['-u']))('midicsv', () => {
  const rows: [csv: string, event: object][] = [
    ['Sequence_number, 258', { type: 'sequenceNumber', number: 258 }],
    ['Text_t, "a"', { type: 'text', text: 'a' }],
    ['Copyright_t, "b"', { type: 'copyright', text: 'b' }],
    ['Title_t, "Flöte"', { type: 'trackName', text: 'Flöte' }],
    ['Instrument_name_t, "d"', { type: 'instrumentName', text: 'd' }],
    [`Lyric_t, "${'la'.repeat(100)}"`, { type: 'lyric', text: 'la'.repeat(100) }],
    ['Marker_t, "f"', { type: 'marker', text: 'f' }],
    ['Cue_point_t, "g"', { type: 'cuePoint', text: 'g' }],
    ['Channel_prefix, 3', { type: 'channelPrefix', channel: 3 }],
    ['MIDI_port, 2', { type: 'port', port: 2 }],
    ['Tempo, 500001', { type: 'tempo', microsecondsPerQuarter: 500001 }],
    [
      'SMPTE_offset, 97, 2, 3, 4, 5',
      { type: 'smpteOffset', rateCode: 3, hours: 1, minutes: 2, seconds: 3, frames: 4, hundredths: 5 },
    ],
    [
      'Time_signature, 6, 3, 36, 9',
      { type: 'timeSignature', numerator: 6, denominator: 8, clocksPerClick: 36, thirtySecondsPerQuarter: 9 },
    ],
    ['Key_signature, -3, "minor"', { type: 'keySignature', sharps: -3, minor: true }],
    ['Sequencer_specific, 2, 1, 2', { type: 'sequencerSpecific', data: hex('0102') }],
    ['Unknown_meta_event, 96, 1, 7', { type: 'meta', code: 96, data: hex('07') }],
    ['System_exclusive, 2, 67, 247', { type: 'systemExclusive', data: hex('43f7') }],
    ['System_exclusive_packet, 1, 250', { type: 'escape', data: hex('fa') }],
    ['Note_on_c, 9, 60, 100', { type: 'noteOn', channel: 9, note: 60, velocity: 100 }],
    ['Note_on_c, 9, 62, 0', { type: 'noteOn', channel: 9, note: 62, velocity: 0, running: true }],
    ['Note_off_c, 15, 60, 1', { type: 'noteOff', channel: 15, note: 60, velocity: 1 }],
    ['Poly_aftertouch_c, 1, 2, 3', { type: 'keyPressure', channel: 1, note: 2, pressure: 3 }],
    ['Control_c, 1, 7, 127', { type: 'controlChange', channel: 1, controller: 7, value: 127 }],
    ['Program_c, 1, 19', { type: 'programChange', channel: 1, program: 19 }],
    ['Channel_aftertouch_c, 1, 20', { type: 'channelPressure', channel: 1, pressure: 20 }],
    ['Pitch_bend_c, 1, 12345', { type: 'pitchBend', channel: 1, value: 12345 }],
    ['End_track', { type: 'endOfTrack' }],
  ];
  const DELTA = 20_000;
  const lines = rows.map(([csv], i) => `1, ${(i + 1) * DELTA}, ${csv}`);
  const csv = ['0, 0, Header, 1, 1, 480', '1, 0, Start_track', ...lines, '0, 0, End_of_file', ''].join('\n');
  const written = () => new Uint8Array(runTool('csvmidi', [], concat(csv)));
  const printed = (file: Uint8Array) => runTool('midicsv', [], file).toString('latin1');

  it('agrees on every kind of event', () => {
    const song = faithful(Midi, written());
    expect(song).toMatchObject({ format: 1, trackCount: 1, division: 480 });
    expect(trackOf(song)).toStrictEqual(rows.map(([, event]) => ({ delta: DELTA, ...event })));
  });

  it('accepts an edited file with another track', () => {
    const song = Midi.decode(written());
    trackOf(song).splice(19, 0, { delta: 0, type: 'programChange', channel: 4, program: 8 });
    const events: MidiEvent[] = [{ delta: 7, type: 'endOfTrack' }];
    expect(printed(Midi.encode({ ...song, chunks: [...song.chunks, { type: 'MTrk', events }] }))).toBe(
      csv
        .replace('Header, 1, 1', 'Header, 1, 2')
        .replace(lines[19], `1, ${19 * DELTA}, Program_c, 4, 8\n$&`)
        .replace('0, 0, End_of_file', '2, 0, Start_track\n2, 7, End_track\n$&'),
    );
  });
});
