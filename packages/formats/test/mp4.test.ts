import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { findBoxes, Mp4, Mp4Box } from '../src';
import { concat, roundTrip, uint32 } from './support/checks';
import { box, fileType, setTitle, words } from './support/mp4';
import { chunksOf, expectUnchangedByPatch } from './support/patches';
import { hasTool, runTool, scratchFolder } from './support/tools';

const open = (file: Uint8Array): Mp4 => (expectUnchangedByPatch(Mp4, file), roundTrip(Mp4, file));
const typesOf = ({ boxes }: { boxes: Mp4Box[] }) => boxes.map(({ type }) => type);

describe('MP4 boxes', () => {
  it('reads and keeps the sizes 1 and 0', () => {
    const mp4 = open(concat(fileType, hex('00000001'), 'mdat', words(0, 18), 'ab', words(0), 'mdat', 'cde'));
    expect(mp4.boxes).toMatchObject([{ size: 20 }, { size: 1, largeSize: 18 }, { size: 0 }]);
    expect(findBoxes(mp4, 'mdat').map(({ data }) => toHex(data.get()))).toEqual(['6162', '636465']);
  });

  it('states the size of a box that is no longer the last', () => {
    const { boxes } = Mp4.decode(concat(words(0), 'mdat', 'cde'));
    expect(Mp4.encode({ boxes: [...boxes, { type: 'free', data: hex('') }] })).toEqual(
      concat(box('mdat', 'cde'), box('free')),
    );
  });

  it('builds boxes from their contents alone', () => {
    const built = Mp4Box.encode({
      type: 'stbl',
      boxes: [{ type: 'stts', entries: [{ sampleCount: 3, sampleDelta: 7 }] }],
    });
    expect(built).toEqual(box('stbl', box('stts', words(0, 1, 3, 7))));
  });

  it('keeps unknown boxes, fields of a later revision, and the zeros that end a QuickTime list', () => {
    const id = hex('000102030405060708090a0b0c0d0e0f');
    const movie = box('moov', box('udta', box('©xyz', 'here'), words(0)), box('mfhd', words(0, 5), 'more'));
    const mp4 = open(concat(fileType, box('uuid', id, 'x'), movie));
    expect(findBoxes(mp4, 'uuid')[0].userType).toEqual(id);
    expect(findBoxes(mp4, '©xyz')[0].data.get()).toEqual(concat('here'));
    expect(findBoxes(mp4, 'udta')[0].trailing).toEqual(words(0));
    expect(findBoxes(mp4, 'mfhd')).toMatchObject([{ sequenceNumber: 5, trailing: concat('more') }]);
  });

  it.each([
    ['a newline', '\n'],
    ['zeros', '\0'.repeat(64)],
    ['an ID3 tag', 'TAG'.padEnd(128, 'A title')],
  ])('keeps %s after the last box', (_, trailing) => {
    const mp4 = open(concat(fileType, trailing));
    expect([typesOf(mp4), mp4.trailing]).toEqual([['ftyp'], concat(trailing)]);
  });

  it('opens a file that is cut off in its media data, and encodes the size that is left', () => {
    const file = concat(fileType, words(1000), 'mdat', 'abc');
    expectUnchangedByPatch(Mp4, file);
    expect(findBoxes(Mp4.decode(file), 'mdat')).toMatchObject([{ size: 1000, data: { length: 3 } }]);
    expect(Mp4.encode(Mp4.decode(file))).toEqual(concat(fileType, box('mdat', 'abc')));
  });

  it('reads the wide and the compact forms', () => {
    const mp4 = open(
      concat(
        box('mdhd', hex('01000000'), words(1, 0, 1, 2, 90_000, 0xffffffff, 0xffffffff), hex('15c7 0000')),
        box('tfdt', hex('01000000 0040000000000001')),
        box('co64', words(0, 1, 1, 5)),
        box('stz2', words(0, 4, 3), hex('1230')),
        box('stsz', words(0, 4, 1e9)),
        box('trun', words(0, 1e9)),
        box('meta', box('hdlr', words(0), 'mhlrmdta', words(0, 0, 0), '\x02hi')),
      ),
    );
    expect(mp4.boxes).toMatchObject([
      { creationTime: 2 ** 32, timescale: 90_000, duration: -1, language: 'eng' },
      { baseMediaDecodeTime: 2n ** 54n + 1n },
      { offsets: [2 ** 32 + 5] },
      { table: { sizes: [1, 2, 3] } },
      { sampleSize: 4, sampleCount: 1e9 },
      { sampleCount: 1e9 },
      { boxes: [{ handlerType: 'mdta', name: 'hi' }] },
    ]);
  });

  it('says where a file is damaged', () => {
    const errorOf = (...pieces: (Uint8Array | string)[]) => Mp4.safeDecode(concat(...pieces));
    expect(errorOf(fileType, box('moov', box('stco', words(0, 1e9, 1))))).toMatchObject({
      error: { code: 'end-of-input', path: ['boxes', 1, 'boxes', 0, 'offsets'], offset: 44 },
    });
    expect(errorOf(fileType, words(100), 'moov')).toMatchObject({
      error: { code: 'end-of-input', path: ['boxes', 1] },
    });
    expect(errorOf(fileType, words(4), 'moov')).toMatchObject({ error: { code: 'out-of-range', path: ['boxes', 1] } });
    expect(errorOf('This is no movie.')).toMatchObject({
      error: { code: 'invalid-value', path: ['boxes'], offset: 0 },
    });
  });

  it('refuses boxes that nest without end', () => {
    const headers = Array.from({ length: 2000 }, (_, i) => concat(uint32(8 * (2000 - i), 'BE'), 'moov'));
    expect(Mp4.safeDecode(concat(...headers))).toMatchObject({ error: { code: 'limit' } });
  });
});

interface Probe {
  format: { tags: Record<string, string> };
  streams: Record<string, string | number>[];
  packets: {
    stream_index: number;
    pos: string;
    size: string;
    pts: number;
    dts: number;
    flags: string;
    data_hash: string;
  }[];
}

describe.skipIf(!hasTool('ffmpeg', ['-version']))('ffprobe', () => {
  const scratch = scratchFolder();
  const copy = ['-map', '0', '-c', 'copy'];
  const recipes = {
    'last.mp4': copy,
    'quicktime.mov': ['-c:v', 'copy', '-c:a', 'pcm_s24le', '-ar', '96000', '-t', '0.3'],
    'fragments.mp4': [...copy, '-movflags', 'empty_moov', '-frag_duration', '300000'],
    'dash.mp4': [...copy, '-movflags', 'dash+global_sidx', '-frag_duration', '300000'],
  };
  const read = (name: string) => new Uint8Array(readFileSync(join(scratch.path, name)));

  function probe(file: Uint8Array): Probe {
    const shown = ['-show_format', '-show_streams', '-show_packets', '-show_data_hash', 'md5'];
    return JSON.parse(
      String(runTool('ffprobe', ['-v', 'error', '-of', 'json', ...shown, scratch.save('probed', file)])),
    ) as Probe;
  }
  const packetsOf = ({ packets }: Probe, track: number) => packets.filter((packet) => packet.stream_index === track);
  const framesOf = ({ packets }: Probe) =>
    packets.map(({ stream_index, pts, data_hash }) => [stream_index, pts, data_hash]).sort();

  beforeAll(() => {
    const first = join(scratch.path, 'first.mp4');
    const sources = ['testsrc=d=1:s=64x48:r=10', 'sine=d=1:r=8000'].flatMap((source) => ['-f', 'lavfi', '-i', source]);
    const coding = [
      '-c:v',
      'mpeg4',
      '-bf',
      '2',
      '-g',
      '4',
      '-metadata',
      'title=Short',
      '-metadata:s:a',
      'language=fra',
    ];
    runTool('ffmpeg', ['-v', 'error', ...sources, ...coding, '-movflags', 'faststart', first]);
    const outputs = Object.entries(recipes).flatMap(([name, options]) => [...options, join(scratch.path, name)]);
    runTool('ffmpeg', ['-v', 'error', '-i', first, ...outputs]);
  }, 60_000);

  it('agrees on the tracks, and on the place, size and time of each sample', () => {
    const [mp4, probed] = [open(read('first.mp4')), probe(read('first.mp4'))];
    expect(findBoxes(mp4, 'ftyp')[0].majorBrand).toBe(probed.format.tags.major_brand);
    const [video, audio] = probed.streams;
    expect(findBoxes(mp4, 'stsd').map(({ entries }) => entries)).toMatchObject([
      [{ type: video.codec_tag_string, width: video.width, height: video.height }],
      [{ type: audio.codec_tag_string, sampleRate: Number(audio.sample_rate) }],
    ]);
    expect(findBoxes(mp4, 'mdhd').map(({ timescale, language }) => [`1/${timescale}`, language])).toEqual([
      [video.time_base, 'und'],
      [audio.time_base, 'fra'],
    ]);
    const tracks = findBoxes(mp4, 'trak');
    expect(tracks).toHaveLength(2);
    tracks.forEach((track, i) => {
      const samples = packetsOf(probed, i).map(({ pos, size, pts, dts, flags }) => [
        +pos,
        +size,
        dts,
        pts,
        flags[0] === 'K',
      ]);
      expect(samplesOf(track)).toEqual(samples);
    });
  });

  it("agrees on QuickTime's longer sound description", () => {
    const [mp4, { streams }] = [open(read('quicktime.mov')), probe(read('quicktime.mov'))];
    expect(findBoxes(mp4, 'stsd')[1].entries).toMatchObject([
      { soundVersion: 2, audioSampleRate: Number(streams[1].sample_rate), bitsPerChannel: streams[1].bits_per_sample },
    ]);
    expect(findBoxes(mp4, 'hdlr').map(({ name }) => name)).toContain('VideoHandler');
  });

  it.each(['fragments.mp4', 'dash.mp4'])('agrees on the samples in %s', (name) => {
    const [mp4, probed] = [open(read(name)), probe(read(name))];
    const samples: number[][][] = [[], []];
    let start = 0;
    for (const top of mp4.boxes) {
      for (const fragment of findBoxes({ boxes: [top] }, 'traf')) {
        const [[header], [run]] = [findBoxes(fragment, 'tfhd'), findBoxes(fragment, 'trun')];
        let at = (header.baseDataOffset ?? start) + (run.dataOffset ?? 0);
        for (let i = 0; i < run.sampleCount; i++) {
          const size = run.samples?.[i].size ?? header.defaultSampleSize ?? 0;
          samples[header.trackId - 1].push([at, size]);
          at += size;
        }
      }
      start += top.size;
    }
    expect(findBoxes(mp4, 'moof').length).toBeGreaterThan(2);
    expect(samples).toEqual([0, 1].map((i) => packetsOf(probed, i).map(({ pos, size }) => [+pos, +size])));
  });

  it.each(['first.mp4', 'last.mp4', 'fragments.mp4', 'dash.mp4'])(
    'finds a longer title and the same frames in %s',
    (name) => {
      const [file, title] = [read(name), 'A title that is a good deal longer, café'];
      const mp4 = Mp4.decode(file);
      setTitle(mp4, title);
      const edited = b.patch(Mp4, file, mp4);
      expect(Mp4.encode(mp4)).toEqual(edited);
      const after = probe(edited);
      expect(after.format.tags.title).toBe(title);
      expect(framesOf(after)).toEqual(framesOf(probe(file)));
      const fragments = findBoxes(Mp4.decode(edited), 'tfra').flatMap(({ entries }) => entries);
      for (const { moofOffset } of fragments)
        expect(edited.subarray(moofOffset + 4, moofOffset + 8)).toEqual(concat('moof'));
    },
  );

  it('finds the same frames after the index has moved to the front', () => {
    const { boxes } = Mp4.decode(read('last.mp4'));
    expect(typesOf({ boxes })).toEqual(['ftyp', 'free', 'mdat', 'moov']);
    const moved = Mp4.encode({ boxes: [boxes[0], boxes[3], boxes[2]] });
    expect(framesOf(probe(moved))).toEqual(framesOf(probe(read('last.mp4'))));
  });

  it('reads a fragmented file as a stream of boxes', async () => {
    const [file, boxes] = [read('fragments.mp4'), [] as Mp4Box[]];
    for await (const each of b.decodeStream(Mp4Box, chunksOf(file, 500))) boxes.push(each);
    expect(typesOf({ boxes }).join()).toMatch(/^ftyp,moov(,moof,mdat){3,},mfra$/);
    expect(findBoxes({ boxes }, 'trun')).toEqual(findBoxes(Mp4.decode(file), 'trun'));
  });

  it('opens HEIF, whose image is where ffprobe finds it, also after an edit', () => {
    const path = join(scratch.path, 'still.avif');
    runTool('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', 'testsrc=s=64x48', '-frames', '1', '-cpu-used', '8', path]);
    const file = read('still.avif');
    const [heif, { packets }] = [open(file), probe(file)];
    const [{ itemId }] = findBoxes(heif, 'pitm');
    expect(findBoxes(heif, 'infe')).toMatchObject([{ itemId, itemType: 'av01' }]);
    expect(findBoxes(heif, 'ipco')[0].properties).toContainEqual(expect.objectContaining({ width: 64, height: 48 }));
    const [{ offset, length }] = findBoxes(heif, 'iloc')[0].items[0].extents;
    const md5 = createHash('md5')
      .update(file.subarray(offset, offset + length))
      .digest('hex');
    expect(`MD5:${md5}`).toBe(packets[0].data_hash);
    findBoxes(heif, 'infe')[0].name = 'A much longer name';
    expect(probe(b.patch(Mp4, file, heif)).packets).toMatchObject([{ data_hash: packets[0].data_hash }]);
  });
});

/** The position, size, decoding time, presentation time and sync flag of each sample: ISO/IEC 14496-12, 8.6 and 8.7. */
function samplesOf(track: { boxes: Mp4Box[] }): unknown[] {
  const repeat = (count: number, value: number) => new Array<number>(count).fill(value);
  const deltas = findBoxes(track, 'stts')[0].entries.flatMap((run) => repeat(run.sampleCount, run.sampleDelta));
  const shifts = findBoxes(track, 'ctts').flatMap(({ entries }) =>
    entries.flatMap((run) => repeat(run.sampleCount, run.sampleOffset)),
  );
  const [[{ sizes = [] }], [{ entries }], syncs] = [
    findBoxes(track, 'stsz'),
    findBoxes(track, 'stsc'),
    findBoxes(track, 'stss'),
  ];
  const samples: unknown[] = [];
  let time = -findBoxes(track, 'elst')[0].edits[0].mediaTime;
  findBoxes(track, 'stco')[0].offsets.forEach((offset, chunk) => {
    for (let left = entries.findLast((run) => run.firstChunk <= chunk + 1)?.samplesPerChunk ?? 0; left > 0; left--) {
      const i = samples.length;
      const isSync = syncs.every(({ sampleNumbers }) => sampleNumbers.includes(i + 1));
      samples.push([offset, sizes[i], time, time + (shifts.at(i) ?? 0), isSync]);
      offset += sizes[i];
      time += deltas[i];
    }
  });
  return samples;
}
