import { deepStrictEqual } from 'node:assert';
import { createFile } from 'mp4box';
import { findBoxes, Mp4 } from '../../../../packages/formats/dist/mp4.js';
import { seededRandom } from '../../random.mjs';

const random = seededRandom(23);
const TIMESCALE = 1000;

/** mp4box writes a fragment for each sample. */
function fragmented(count) {
  const file = createFile();
  const track = file.addTrack({ type: 'mp4a', hdlr: 'soun', timescale: TIMESCALE });
  for (let i = 0; i < count; i++) {
    file.addSample(track, new Uint8Array(20 + random(40)), { duration: 20, dts: 20 * i, cts: 20 * i, is_sync: true });
  }
  return new Uint8Array(file.getBuffer().buffer);
}

/** The header that mp4box writes, with its sample tables filled in. */
function withTables(count) {
  const mp4 = Mp4.decode(fragmented(0));
  const [moov] = findBoxes(mp4, 'moov');
  moov.boxes = moov.boxes.filter(({ type }) => type !== 'mvex');
  const [stbl] = findBoxes(mp4, 'stbl');
  stbl.boxes = [
    ...findBoxes(stbl, 'stsd'),
    { type: 'stts', entries: [{ sampleCount: count, sampleDelta: 20 }] },
    { type: 'stsc', entries: [{ firstChunk: 1, samplesPerChunk: 10, sampleDescriptionIndex: 1 }] },
    {
      type: 'stsz',
      sampleSize: 0,
      sampleCount: count,
      sizes: Uint32Array.from({ length: count }, () => 20 + random(40)),
    },
    { type: 'stco', offsets: Array.from({ length: count / 10 }, (_, i) => 1000 + 600 * i) },
  ];
  return Mp4.encode({ boxes: [...mp4.boxes, { type: 'mdat', data: new Uint8Array(60 * count) }] });
}

function contestants(bytes, ours, theirs) {
  const buffer = Object.assign(bytes.slice().buffer, { fileStart: 0 });
  const mp4box = () => {
    const file = createFile();
    file.appendBuffer(buffer);
    return file;
  };
  deepStrictEqual(ours(Mp4.decode(bytes)), theirs(mp4box()));
  return { bitloom: () => Mp4.decode(bytes), mp4box };
}

const sampleSizes = (file) => file.moov.traks[0].samples.map(({ size }) => size);

export default [
  {
    work: 'MP4 with tables of 20,000 samples, decode',
    prepare: () => contestants(withTables(20_000), (mp4) => [...findBoxes(mp4, 'stsz')[0].sizes], sampleSizes),
  },
  {
    work: 'MP4 of 300 fragments, decode',
    prepare: () =>
      contestants(fragmented(300), (mp4) => findBoxes(mp4, 'trun').map(({ samples }) => samples[0].size), sampleSizes),
  },
];
