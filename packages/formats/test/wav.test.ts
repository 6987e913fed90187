import * as b from '@bitloom/core';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { Wav, WavChunk } from '../src';
import { concat, cutsThatDecode, roundTrip, uint32 } from './support/checks';
import { pcmFormat, riffChunk, wavFile } from './support/samples';
import { hasTool, runTool, scratchFolder } from './support/tools';

const samples = riffChunk('data', hex('010203'));
const corpus = listShared('corpus/wav');

function chunksOf({ chunks }: Wav) {
  const format = chunks.find((chunk) => b.isCase(chunk, 'id', 'fmt '));
  const data = chunks.find((chunk) => b.isCase(chunk, 'id', 'data'));
  if (!format || !data) throw new Error('A chunk is missing');
  return { format, data };
}

describe('WAV', () => {
  it('keeps unknown chunks and pads odd sizes', () => {
    const file = wavFile(pcmFormat, riffChunk('note', 'odd'), riffChunk('fact', hex('03000000')), samples);
    expect(roundTrip(Wav, file).chunks).toMatchObject([
      { id: 'fmt ', format: 'pcm', channels: 1, sampleRate: 8000, bitsPerSample: 8 },
      { id: 'note', size: 3, data: concat('odd') },
      { id: 'fact', frames: 3 },
      { id: 'data', data: hex('010203') },
    ]);
  });

  it('reads the extensible format', () => {
    const body = 'feff 0200 80bb0000 00dc0500 0800 2000 1600 1800 03000000 0100 00000000 1000 8000 00aa00389b71';
    expect(roundTrip(Wav, wavFile(riffChunk('fmt ', hex(body)), samples)).chunks[0]).toMatchObject({
      format: 'extensible',
      sampleRate: 48000,
      validBitsPerSample: 24,
      channelMask: 3,
      subFormat: 'pcm',
    });
  });

  it('reads the oldest format chunk, of 14 bytes', () => {
    const file = wavFile(riffChunk('fmt ', hex('3100 0100 401f0000 401f0000 0100')), samples);
    expect(chunksOf(roundTrip(Wav, file)).format).not.toHaveProperty('bitsPerSample');
  });

  it('derives every size after an edit', () => {
    const wav = Wav.decode(wavFile(pcmFormat, samples));
    chunksOf(wav).data.data = hex('0102030405');
    expect(Wav.encode(wav)).toEqual(wavFile(pcmFormat, riffChunk('data', hex('0102030405'))));
  });

  it.each([0, 36, 0xffffffff])('opens a file whose RIFF size is %i, and corrects it', (size) => {
    const file = wavFile(pcmFormat, samples);
    expect(Wav.encode(Wav.decode(concat('RIFF', uint32(size, 'LE'), file.subarray(8))))).toEqual(file);
  });

  const unfinished = (riffSize: number, dataSize: number, data: Uint8Array) =>
    concat('RIFF', uint32(riffSize, 'LE'), 'WAVE', pcmFormat, 'data', uint32(dataSize, 'LE'), data);

  it.each([
    [0, 0],
    [36, 0],
    [52, 0],
    [0xffffffff, 0xffffffff],
    [0x7fff0024, 0x7fff0000],
  ])('opens a recording whose sizes were left at %i and %i, and corrects both', (riffSize, dataSize) => {
    const [silence, file] = [new Uint8Array(16), unfinished(riffSize, dataSize, new Uint8Array(16))];
    const wav = Wav.decode(file);
    expect(wav.chunks).toMatchObject([{ id: 'fmt ' }, { id: 'data', data: silence }]);
    expect(b.patch(Wav, file, wav)).toEqual(file);
    expect(Wav.encode(wav)).toEqual(wavFile(pcmFormat, riffChunk('data', silence)));
    chunksOf(wav).data.data = concat(silence, '!');
    expect(Wav.encode(wav)).toEqual(wavFile(pcmFormat, riffChunk('data', silence, '!')));
    expect(chunksOf(Wav.decode(b.patch(Wav, file, wav))).data.data).toEqual(concat(silence, '!'));
  });

  it('does not take the chunk after empty samples for samples', () => {
    const file = wavFile(pcmFormat, riffChunk('data'), riffChunk('LIST', 'INFO'));
    expect(roundTrip(Wav, file).chunks.map(({ id }) => id)).toEqual(['fmt ', 'data', 'LIST']);
  });

  it.each([
    ['a NUL', '\0'],
    ['a tag', 'TAGA title'.padEnd(128, '\0')],
  ])('keeps %s after the end, whether the RIFF size is right or not', (_, trailer) => {
    const file = concat(wavFile(pcmFormat, samples), trailer);
    expect(roundTrip(Wav, file)).toMatchObject({ chunks: { length: 2 }, trailer: concat(trailer) });
    expect(Wav.encode(Wav.decode(file.with(4, 0)))).toEqual(file);
  });

  const extensible = (size: string) =>
    riffChunk(
      'fmt ',
      hex(`feff 0100 401f0000 401f0000 0100 0800 ${size} 0800 04000000 0100 00000000 1000 8000 00aa00389b71`),
    );
  const list = riffChunk('LIST', 'INFO');
  const longFormat = wavFile(riffChunk('fmt ', pcmFormat.subarray(8), '\x07'), samples);
  const unpadded = concat('RIFF', uint32(39, 'LE'), 'WAVE', pcmFormat, samples);

  it.each([
    ['a format chunk of 17 bytes', longFormat, longFormat],
    [
      'an extension size of 24 for 22 bytes',
      wavFile(extensible('1800'), samples),
      wavFile(extensible('1600'), samples),
    ],
    [
      'no pad byte before the next chunk',
      wavFile(pcmFormat, samples.subarray(0, -1), list),
      wavFile(pcmFormat, samples, list),
    ],
    ['a last pad byte that is not counted', unpadded, wavFile(pcmFormat, samples)],
  ])('opens a file with %s', (_, file, encoded) => {
    const wav = Wav.decode(file);
    expect(chunksOf(wav).data.data).toEqual(hex('010203'));
    expect(Wav.encode(wav)).toEqual(encoded);
    expect(b.patch(Wav, file, wav)).toEqual(file);
  });

  it('is a stream of chunks after its first twelve bytes', async () => {
    const ids = [];
    for await (const { id } of b.decodeStream(WavChunk, [pcmFormat, samples, list])) ids.push(id);
    expect(ids).toEqual(['fmt ', 'data', 'LIST']);
  });

  it('refuses every truncation but that of the last pad byte', () => {
    const file = wavFile(pcmFormat, samples);
    expect(cutsThatDecode(Wav, file)).toEqual([file.length - 1]);
  });
});

describe.skipIf(!hasSharedFiles)('the WAV corpus', () => {
  it.each(corpus)('%s', (path) => {
    const file = readShared(path);
    const wav = Wav.decode(file);
    // All but the RIFF size, which is wrong in one file.
    expect(Wav.encode(wav)).toEqual(concat('RIFF', uint32(file.length - 8, 'LE'), file.subarray(8)));
    expect(wav.size === file.length - 8).toBe(!path.includes('8bit-11025Hz'));
    expect(cutsThatDecode(Wav, file)).toEqual([]);
  });
});

describe.skipIf(!hasTool('python3'))("Python's wave", () => {
  const script = `import sys, wave
w = wave.open(sys.stdin.buffer)
print(w.getnchannels(), w.getframerate(), w.getsampwidth() * 8, w.readframes(w.getnframes()).hex())`;
  const readWithPython = (file: Uint8Array) => String(runTool('python3', ['-c', script], file)).trim();

  // The module reads plain PCM only.
  it.skipIf(!hasSharedFiles).each(corpus.filter((path) => /\/(pcmwaveformat|waveformatex)-\d/.test(path)))(
    'agrees on %s',
    (path) => {
      const { format, data } = chunksOf(Wav.decode(readShared(path)));
      const fields = [format.channels, format.sampleRate, format.bitsPerSample, toHex(data.data)];
      expect(fields.join(' ')).toBe(readWithPython(readShared(path)));
    },
  );

  it('accepts an edited file', () => {
    const wav = Wav.decode(wavFile(pcmFormat, riffChunk('note', 'odd'), samples));
    const { format, data } = chunksOf(wav);
    format.sampleRate = format.bytesPerSecond = 11025;
    data.data = hex('0a0b0c0d0e');
    expect(readWithPython(Wav.encode(wav))).toBe('1 11025 8 0a0b0c0d0e');
  });
});

describe.skipIf(!hasTool('ffmpeg', ['-version']))('ffmpeg', () => {
  const scratch = scratchFolder();
  const ffmpeg = (args: string, input: Uint8Array) =>
    new Uint8Array(runTool('ffmpeg', `-v error -y ${args}`.split(' '), input));
  const sound = hex('0100 0200 0300 0400');
  const record = (output: string) => ffmpeg(`-f s16le -ar 8000 -i - -f wav ${output}`, sound);
  const play = (file: Uint8Array) => ffmpeg('-i - -f s16le -', file);
  const recordFile = (options: string) => {
    const path = scratch.save('sound.wav', hex(''));
    record(`${options} ${path}`);
    return new Uint8Array(readFileSync(path));
  };

  it.each([
    ['RIFF', 'to a pipe', () => record('-')],
    ['RF64', 'to a pipe', () => record('-rf64 always -')],
    ['RF64', 'to a file', () => recordFile('-rf64 always')],
  ])('writes %s %s, and plays it after an edit', (container, target, make) => {
    const file = make();
    const wav = target === 'to a file' ? roundTrip(Wav, file) : Wav.decode(file);
    expect(wav.container).toBe(container);
    expect(chunksOf(wav)).toMatchObject({ format: { sampleRate: 8000 }, data: { data: sound } });
    expect(b.patch(Wav, file, wav)).toEqual(file);
    chunksOf(wav).data.data = concat(sound, sound);
    wav.chunks.push({ id: 'note', size: 0, data: sound });
    expect(play(Wav.encode(wav))).toEqual(concat(sound, sound));
  });

  it('agrees on RIFX', () => {
    const file = concat(
      'RIFX',
      hex('00000026'),
      'WAVEfmt ',
      hex('00000010 0001 0001 00001f40 00001f40 0001 0008'),
      'data',
      hex('00000002 8182'),
    );
    const wav = roundTrip(Wav, file);
    expect(chunksOf(wav).format).toMatchObject({ format: 'pcm', channels: 1, sampleRate: 8000, bitsPerSample: 8 });
    chunksOf(wav).data.data = hex('81828384');
    expect(play(Wav.encode(wav))).toEqual(hex('0001 0002 0003 0004'));
  });
});
