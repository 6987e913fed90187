import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import * as b from '@bitloom/core';
import { Tar, Zip } from '@bitloom/formats';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { exitCodeOf } from '../src/failure';
import { report } from '../src/inspection/report';
import { inputOf } from '../src/io/input';
import { formatNames, recognize } from '../src/schemas/recognize';
import { FakeTerminal } from './support/fake-terminal';
import { concat, flipBit } from '../../formats/test/support/checks';
import * as made from '../../formats/test/support/samples';
import { hasTool, runTool, scratchFolder } from '../../formats/test/support/tools';

const wav = made.wavFile(made.pcmFormat, made.riffChunk('data', hex('0102')));
const pcap = made.pcapFile([made.ipv4Frame(17, made.udpDatagram)], { order: 'BE', magic: 0xa1b23c4d });
const files = [
  ['PNG', made.pngFile()],
  ['WAV', wav],
  ['pcap', pcap],
  ['GLB', made.glbFile(['JSON', '{}  '])],
  ['ICO', made.icoFile],
  ['ZIP', Zip.encode({ entries: [{ name: 'a', content: hex('0102') }] })],
] as const;

async function examine(bytes: Uint8Array) {
  const terminal = new FakeTerminal();
  const input = inputOf('file', bytes);
  await exitCodeOf(terminal, () => report(input, recognize(input), {}, terminal));
  return { output: terminal.text.trimEnd(), failure: terminal.said.at(0) };
}

describe('examining a file', () => {
  const engine = b.compile(b.u8) ? 'compiled code' : 'the plain form';

  it.each(files)('recognises %s and gets the same bytes', async (format, bytes) => {
    const { output, failure } = await examine(bytes);
    expect(failure).toBeUndefined();
    expect(output.split('\n')[0]).toBe(`file: ${format}, ${bytes.length} bytes`);
    const form = format === 'WAV' ? 'partly compiled code' : engine;
    expect(output.split('\n').at(-1)).toBe(`Decoded and encoded with ${form}: the same ${bytes.length} bytes.`);
  });

  it.each([
    ['ELF', '7f454c46 01 01 01'],
    ['JPEG', 'ffd8 ffe0'],
    ['TIFF', '4949 2a00'],
    ['TIFF', '4d4d 002b'],
    ['MP4', '00000100 66747970'],
  ])('recognises %s by %s', (name, start) => {
    expect(recognize(inputOf('file', hex(start))).name).toBe(name);
  });

  it.each(files)('never throws for a damaged %s file', async (_, bytes) => {
    for (const index of bytes.keys()) {
      for (const damaged of [bytes.subarray(0, index), flipBit(bytes, index), flipBit(bytes, index, 7)]) {
        const { output, failure } = await examine(damaged);
        expect(failure ?? output).toMatch(/^file: (the file is empty|unknown format|damaged)|\nDecoded and encoded/);
      }
    }
  });

  it('recognises tar', async () => {
    const archive = Tar.encode({ entries: [{ name: 'a', content: hex('0102') }] });
    expect((await examine(archive)).output).toMatch(/^file: tar, 2048 bytes/);
  });

  it('says how the bytes differ after a wrong RIFF size', async () => {
    const { output, failure } = await examine(wav.with(4, 0));
    expect(failure).toBeUndefined();
    expect(output).toContain('Note: The RIFF size is 0, but 38 bytes follow it.');
    expect(output).toContain('the bytes differ (1 byte changed, the first at byte 4).');
  });

  it('says when the length differs', async () => {
    const unpadded = made.wavFile(made.pcmFormat, made.riffChunk('data', hex('01'))).subarray(0, -1);
    expect((await examine(unpadded)).output).toContain('the bytes differ (the length goes from 45 to 46).');
  });

  it('opens a capture with offloaded checksums, with notes', async () => {
    const frame = made.ipv4Frame(6, made.tcpSegment).fill(1, 24, 26);
    const { output, failure } = await examine(made.pcapFile([frame]));
    expect(failure).toBeUndefined();
    expect(output).toMatch(/Note: Checksums are kept.*packets\[0\]\.ethernet\.ipv4\.checksum/);
    expect(output).toContain('Note: The UDP or TCP checksum is wrong in 1 packet');
    expect(output).toContain('the same 101 bytes');
  });

  const corpus = ['png', 'wav', 'pcap', 'glb'].flatMap((folder) => listShared(`corpus/${folder}`));
  it.skipIf(!hasSharedFiles).each(corpus)('opens %s', async (path) => {
    const { output, failure } = await examine(readShared(path));
    expect(failure).toBeUndefined();
    expect(output).toContain(path.includes('8bit-11025Hz') ? 'the bytes differ' : 'the same');
  });
});

// This is the built program, which `npm test` builds first.
describe('npm start', () => {
  const cli = resolve(import.meta.dirname, '../dist/start.js');
  const scratch = scratchFolder();
  const env = { INIT_CWD: scratch.path };
  const start = (...args: string[]) => spawnSync(process.execPath, [cli, ...args], { env, encoding: 'utf8' });

  it('shows a sample of its own through compiled code, without colours in a pipe', () => {
    const { status, stdout, stderr } = start();
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('text: "Woven by Bitloom"');
    expect(stdout).toMatch(/with compiled code: the same \d+ bytes\.\n$/);
    expect(stdout).not.toContain('\x1b');
  });

  it('finds a file from where npm was called, whatever its extension', () => {
    scratch.save('a sound.png', wav);
    expect(start('a sound.png').stdout).toMatch(/^a sound.png: WAV/);
  });

  it.each([
    ['missing', undefined, 'no such file'],
    ['.', undefined, 'is a directory, not a file'],
    ['empty', hex(''), 'the file is empty'],
    ['text', concat('hello'), `unknown format; expected one of ${formatNames}`],
    [
      'cut',
      made.pngFile().subarray(0, 20),
      'damaged PNG file: end-of-input at chunks[0], byte 16: expected 13 bytes, found 4',
    ],
  ])('fails with one line for "%s"', (name, bytes, message) => {
    if (bytes) scratch.save(name, bytes);
    expect(start(name)).toMatchObject({ status: 1, stderr: `${name}: ${message}\n` });
  });

  it('escapes control characters in a name', () => {
    expect(start('\x1b[2J').stderr).toBe('\\u{1b}[2J: no such file\n');
  });

  it('explains its usage', () => {
    expect(start('--help').stdout).toMatch(/^Usage/);
    const { status, stderr } = start('one', 'two');
    expect([status, stderr.slice(0, 5)]).toEqual([2, 'Usage']);
  });

  it('is quiet when its reader has gone', async () => {
    const child = spawn(process.execPath, [cli], { env });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });

  it.skipIf(process.platform === 'win32' || !hasTool('python3'))(
    'has colours on a terminal, unless NO_COLOR is set',
    () => {
      const inTerminal = (noColor: string) => {
        const script = `import os, pty, sys
os.environ.update(TERM='xterm', NO_COLOR=sys.argv[1])
pty.spawn(sys.argv[2:])`;
        return String(runTool('python3', ['-c', script, noColor, process.execPath, cli]));
      };
      expect(inTerminal('')).toContain('\x1b[');
      expect(inTerminal('1')).toContain('Woven by Bitloom');
      expect(inTerminal('1')).not.toContain('\x1b[');
    },
  );
});
