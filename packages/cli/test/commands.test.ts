import { chmodSync, lstatSync, mkdirSync, openSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as b from '@bitloom/core';
import { Json } from '@bitloom/json';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { concat, flipBit } from '../../formats/test/support/checks';
import * as made from '../../formats/test/support/samples';
import { scratchFolder } from '../../formats/test/support/tools';
import { reportPart } from '../src/inspection/report';
import { inputOf } from '../src/io/input';
import { formatPath, parsePath } from '../src/paths/syntax';
import { valueAt } from '../src/paths/value-at';
import { run } from '../src/program';
import { bitloom, FakeTerminal } from './support/fake-terminal';

const scratch = scratchFolder();
const saveText = (name: string, text: string) => scratch.save(name, Buffer.from(text));
const contentOf = (path: string) => new Uint8Array(readFileSync(path));
const pngWith = (title: string) => made.pngFile(made.pngChunk('tEXt', `Title\0${title}`));
const png = scratch.save('a.png', pngWith('Loom'));

/** Saves the JSON of a file, with one piece of text replaced. */
async function edited(file: string, from = '', to = ''): Promise<string> {
  return saveText('edited.json', (await bitloom('decode', file)).text.replace(from, to));
}

describe('a path', () => {
  it.each([
    ['chunks[0].width', ['chunks', 0, 'width']],
    ['.chunks[-1]', ['chunks', -1]],
    ['.[2]["a.\\"b"].größe', [2, 'a."b', 'größe']],
    ['.', []],
  ])('%s is read, and written so that it reads the same', (text, path) => {
    expect(parsePath(text)).toEqual(path);
    expect(parsePath(formatPath(path))).toEqual(path);
  });

  it.each(['a..b', 'a[', 'a[b]', 'a[0]b', 'a["\\x"]'])('%s is refused', (text) => {
    expect(() => parsePath(text)).toThrow(/at character \d/);
  });

  it('leads into maps, sets, bytes and documents, and to nothing inherited', () => {
    const value = { map: new Map([[7n, new Set([hex('0a0b')])]]), json: Json.parse('{"a":[true]}') };
    expect(valueAt('f', value, ['map', 7, 0, -1])).toBe(0x0b);
    expect(String(valueAt('f', value, ['json', 'a', 0]))).toBe('true');
    expect(() => valueAt('f', value, ['constructor'])).toThrow('there is no constructor; the value has map, json');
  });
});

describe('inspect', () => {
  it('is the default command', async () => {
    const { status, text } = await bitloom(png);
    expect([status, text]).toEqual([0, (await bitloom('inspect', png)).text]);
    expect(text).toContain('text: "Loom"');
  });

  it('shows one part, also far into an array', async () => {
    const many = Array.from({ length: 40 }, (_, nth) => made.pngChunk('tEXt', `k\0text ${nth}`));
    const file = scratch.save('many.png', made.pngFile(...many));
    const { text } = await bitloom(file, '--path', 'chunks[31]');
    expect(text.match(/text: .*/g)).toEqual(['text: "text 30"']);
    expect((await bitloom(file, '--path', 'chunks[-3].text')).text).toMatch(/at chunks\[40\]\.text\n\n.*"text 39"\n$/);
  });

  it('shows a part of converted bytes with those bytes', async () => {
    const flip = (bytes: Uint8Array) => bytes.map((byte) => byte ^ 0xff);
    const Pair = b.struct(b.value('x', b.u8), b.value('y', b.u8));
    const schema = b.struct(b.value('pair', b.converted(2, { decode: flip, encode: flip }, Pair)));
    const terminal = new FakeTerminal();
    await reportPart(inputOf('f', hex('fefd')), { name: 'S', schema }, {}, ['pair', 'y'], terminal);
    expect(terminal.text).toMatch(/\n0000 {2}fe fd .*\n0001' 02 .* y: 2\n$/);
  });

  it('blames the damage for a part that it hides', async () => {
    const file = scratch.save('damaged.png', flipBit(pngWith(''), 17));
    const { status, said } = await bitloom(file, '--path', 'chunks[2]');
    expect([status, said]).toEqual([1, [expect.stringContaining('damaged PNG file: checksum at chunks[0].crc')]]);
    expect((await bitloom(file, '--no-checksums')).status).toBe(0);
  });

  it('tells of its progress on a large file only', async () => {
    const file = scratch.save('large.wav', made.wavFile(made.pcmFormat, made.riffChunk('data', new Uint8Array(5e6))));
    expect((await bitloom(file)).statuses).toEqual(expect.arrayContaining(['Reading 5 MB… 0%', 'Inspecting 5 MB…']));
    expect((await bitloom(png)).statuses).toEqual(['']);
  });
});

describe('decode', () => {
  it('prints one part', async () => {
    expect(await bitloom('decode', png, '--path', 'chunks[1].text')).toMatchObject({ status: 0, text: '"Loom"\n' });
  });

  it('takes any export of the formats as a schema, and standard input', async () => {
    const terminal = new FakeTerminal();
    terminal.inputDescriptor = openSync(scratch.save('chunk', made.pngChunk('IEND')), 'r');
    expect(await run(['decode', '-', '--schema', 'pngchunk'], terminal)).toBe(0);
    expect(JSON.parse(terminal.text)).toEqual({ length: 0, type: 'IEND', crc: 0xae426082 });
  });

  it('opens a capture with offloaded checksums, which encode can keep', async () => {
    const bytes = made.pcapFile([made.ipv4Frame(6, made.tcpSegment).fill(1, 24, 26)]);
    const file = scratch.save('offloaded.pcap', bytes);
    expect((await bitloom('decode', file)).said).toEqual([expect.stringContaining('--no-checksums')]);
    const json = await edited(file);
    expect((await bitloom('encode', json, '-s', 'pcap', '--no-checksums', '-o', '-')).bytes).toEqual(bytes);
    expect((await bitloom('encode', json, '--over', file, '-o', '-')).bytes).toEqual(bytes);
  });

  it('passes a limit on', async () => {
    const file = scratch.save('a.ico', made.icoFile);
    expect((await bitloom('decode', file, '--limit', 'maxRereadBytes=1')).said[0]).toContain(': limit at entries[0]');
  });
});

describe('encode', () => {
  it('computes lengths and checksums after an edit', async () => {
    const json = await edited(png, 'Loom', 'A longer title');
    expect((await bitloom('encode', json, '--schema', 'png', '--out', '-')).bytes).toEqual(pngWith('A longer title'));
  });

  const corpus = ['png', 'pcap'].flatMap((folder) => listShared(`corpus/${folder}`).slice(0, 8));
  it.skipIf(!hasSharedFiles).each(corpus)('gives %s back', async (path) => {
    const file = scratch.save('original', readShared(path));
    const { bytes } = await bitloom(
      'encode',
      await edited(file),
      '-s',
      path.split('/')[1],
      '--no-checksums',
      '-o',
      '-',
    );
    expect(Buffer.compare(bytes, readShared(path))).toBe(0);
  });

  it('keeps the white space of a document that was not edited, with --over', async () => {
    const glbWith = (data: string) => made.glbFile(['JSON', '{ "a" : 1.0}'], ['BIN\0', hex(data)]);
    const file = scratch.save('a.glb', glbWith('aabbccdd'));
    expect(await bitloom('encode', await edited(file, 'aabb', '0011'), '--over', file, '--out', file)).toMatchObject({
      status: 0,
    });
    expect(contentOf(file)).toEqual(glbWith('0011ccdd'));
  });

  it('keeps the content of padding, with --over', async () => {
    const wavWith = (data: string) => made.wavFile(made.pcmFormat, made.riffChunk('data', data)).with(-1, 9);
    const file = scratch.save('padded.wav', wavWith('a'));
    const { bytes } = await bitloom('encode', await edited(file, '"61"', '"626364"'), '--over', file, '--out', '-');
    expect(bytes.subarray(-4, -1)).toEqual(hex('626364'));
    expect(bytes).toEqual(wavWith('bcd'));
  });

  it('leaves the output alone when it fails', async () => {
    const json = await edited(png, '"width": 1', '"width": -1');
    const { status, said } = await bitloom('encode', json, '--schema', 'png', '--out', png);
    expect([status, said]).toEqual([1, [expect.stringContaining('out-of-range at chunks[0].width')]]);
    expect(contentOf(png)).toEqual(pngWith('Loom'));
  });

  it.skipIf(process.platform === 'win32')('replaces the file behind a link, with its mode, in one step', async () => {
    const folder = join(scratch.path, 'linked');
    mkdirSync(folder);
    const [target, link] = [saveText('linked/target', 'old'), join(folder, 'link')];
    chmodSync(target, 0o766);
    symlinkSync(target, link);
    const reader = openSync(target, 'r');
    await bitloom('encode', await edited(png), '--schema', 'png', '--out', link);
    expect(contentOf(target)).toEqual(pngWith('Loom'));
    expect(readFileSync(reader, 'utf8')).toBe('old');
    expect([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777]).toEqual([true, 0o766]);
    expect(readdirSync(folder)).toEqual(['link', 'target']);
  });

  it('notes a member that the schema passes over', async () => {
    const saidFor = async (to: string) =>
      (await bitloom('encode', await edited(png, '"width"', to), '-s', 'png', '-o', '-')).said;
    expect(await saidFor('"widht": 2, "width"')).toEqual([expect.stringContaining('chunks[0].widht is left out')]);
    expect(await saidFor('"width"')).toEqual([]);
  });

  it('says how to write bytes', async () => {
    const json = saveText('plain.json', '{"type": "IDAT", "data": "ff"}');
    expect((await bitloom('encode', json, '-s', 'PngChunk', '-o', '-')).said[1]).toContain('{"$bytes": "ff00"}');
  });

  it('writes no bytes to a screen', async () => {
    const terminal = Object.assign(new FakeTerminal(), { isScreen: true });
    expect(await run(['encode', await edited(png), '-s', 'png', '-o', '-'], terminal)).toBe(2);
    expect(terminal.text).toBe('');
  });
});

describe('a mistake', () => {
  const text = scratch.save('text', concat('hello'));
  const json = saveText('empty.json', '{"type": "IEND"}');

  it.each([
    [2, "unknown option '--pth' (Did you mean --path?)", ['decode', png, '--pth']],
    [2, 'or a command (inspect, decode, encode, compile, import), found decod,', ['decod', png]],
    [2, "missing required argument 'FILE'", ['decode']],
    [2, 'at character 2', [png, '--path', 'a[']],
    [2, 'Expected one of maxDepth', [png, '--limit', 'depth=1']],
    [2, 'expected a format (PNG', [png, '--schema', 'pgn']],
    [2, 'gone.ts: no such file', [png, '--schema', 'gone.ts#Frame']],
    [2, 'encode needs --schema', ['encode', json, '--out', '-']],
    [2, 'cannot both be standard input', ['encode', '-', '--over', '-', '--out', '-']],
    [1, 'unknown format', ['decode', text]],
    [1, 'damaged WAV file: invalid-value at container', ['decode', png, '--schema', 'wav']],
    [1, 'there is no chunks[4]; chunks has 4 items', ['decode', png, '--path', 'chunks[4].type']],
    [1, 'there is no chunks[0].widht; chunks[0] has length, type, width', [png, '--path', 'chunks[0].widht']],
    [1, 'line 1', ['encode', text, '--schema', 'png', '--out', '-']],
    [1, 'no such folder', ['encode', json, '-s', 'PngChunk', '-o', join(scratch.path, 'gone/out')]],
    [1, 'is a directory', ['encode', json, '-s', 'PngChunk', '-o', scratch.path]],
  ])('exits with %i and says "%s"', async (expected, words, args) => {
    const { status, said, text: printed } = await bitloom(...args);
    expect([status, printed]).toEqual([expected, '']);
    expect(said[0]).toContain(words);
    expect(said.length).toBeLessThanOrEqual(2);
  });
});

it.each([[[]], [['--help']], [['inspect', '-h']], [['help', 'decode']], [['encode', '--help']]])(
  'the help for %j has examples',
  async (args) => {
    const { status, text } = await bitloom(...args);
    expect(status).toBe(0);
    expect(text).toMatch(/^Usage: bitloom.*\nExamples:\n {2}bitloom /s);
  },
);
