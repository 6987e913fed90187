import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { Wav } from '../src';
import { concat, cutsThatDecode, roundTrip, uint32 } from './support/checks';
import { pcmFormat, riffChunk, wavFile } from './support/samples';
import { hasTool, runTool } from './support/tools';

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

  it('opens a recording whose samples were declared endless', () => {
    const file = concat('RIFF', hex('ffffffff'), 'WAVE', pcmFormat, 'data', hex('ffffffff 010203'));
    const wav = Wav.decode(file);
    expect(chunksOf(wav).data.data).toEqual(hex('010203'));
    expect(Wav.encode(wav).subarray(8)).toEqual(file.subarray(8));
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
