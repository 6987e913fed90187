import { deflateRawSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { Zip, ZipDirectory } from '../src';
import { askPython, files, LONG_NAME, python, shellAmongFiles, utf8 } from './support/archives';
import { concat, cutsThatDecode, expectSame, flipBit, uint32 } from './support/checks';
import { hasTool, runTool, scratchFolder } from './support/tools';

const get = (content: b.Deferred<Uint8Array>) => content.get();

/** One stored entry, "a" with the content "hi", written out from APPNOTE. */
const tiny = hex(`504b0304 1400 0000 0000 0000 2100 ac2a93d8 02000000 02000000 0100 0000 61 6869
  504b0102 1403 1400 0000 0000 0000 2100 ac2a93d8 02000000 02000000 0100 0000 0000 0000 0000 0000a481 00000000 61
  504b0506 0000 0000 0100 0100 2f000000 21000000 0000`);
const CENTRAL = 0x21;

const contentsOf = (file: Uint8Array, options?: b.DecodeOptions) =>
  Zip.decode(file, options).entries.map(({ content }) => get(content));

/** An archive whose entries all share one deflated content. */
function deflatedZip(stored: Uint8Array, size: number, crc = 0, count = 1): Uint8Array {
  const sizes = concat(hex('1400 0000 0800 0000 2100'), ...[crc, stored.length, size].map((n) => uint32(n, 'LE')));
  const local = concat('PK\x03\x04', sizes, hex('0100 0000 61'), stored);
  const central = concat('PK\x01\x02\x14\x03', sizes, hex('0100'), new Uint8Array(16), 'a');
  const end = concat('PK\x05\x06\0\0\0\0', uint32(count * 0x10001, 'LE'), uint32(count * central.length, 'LE'));
  return concat(local, ...Array<Uint8Array>(count).fill(central), end, uint32(local.length, 'LE'), '\0\0');
}

describe('ZIP', () => {
  it('writes and reads the bytes of the specification', () => {
    expect(toHex(Zip.encode({ entries: [{ name: 'a', content: utf8('hi'), method: 'stored' }] }))).toBe(toHex(tiny));
    expect(Zip.decode(tiny).entries).toMatchObject([
      { name: 'a', size: 2, crc32: 0xd8932aac, mode: 0o100644, modified: { year: 1980, month: 1, day: 1 } },
    ]);
    expect(contentsOf(tiny)).toEqual([utf8('hi')]);
  });

  it('has an empty archive', () => {
    const empty = concat('PK\x05\x06', new Uint8Array(18));
    expect(Zip.encode({ entries: [] })).toEqual(empty);
    expect(Zip.decode(empty).entries).toEqual([]);
  });

  it('refuses every truncation', () => {
    expect(cutsThatDecode(Zip, tiny)).toEqual([]);
  });

  it.each([
    ['content', 31, 'checksum', ['entries', 0, 'content']],
    ['size', CENTRAL + 24, 'checksum', ['entries', 0, 'content']],
    ['local signature', 0, 'unexpected-value', ['entries', 0, 'local']],
    ['count', tiny.length - 12, 'checksum', ['end', 'count']],
    ['disk', tiny.length - 18, 'invalid-value', ['end', 'disk']],
    ['directory size', tiny.length - 9, 'invalid-value', ['offsetBase']],
  ])('says where a damaged %s is', (_, index, code, path) => {
    expect(() => contentsOf(flipBit(tiny, index))).toThrow(expect.objectContaining({ code, path }));
  });

  it('meets any flipped bit with a DecodeError or the right content', () => {
    const file = Zip.encode({ entries: [{ name: 'a', content: utf8('hi hi hi hi') }] });
    for (const index of file.keys()) {
      for (const bit of [0, 3, 7]) {
        try {
          const [{ flags, method, content }] = Zip.decode(flipBit(file, index, bit)).entries;
          if (!flags.encrypted && method === 'deflated') expect(get(content)).toEqual(utf8('hi hi hi hi'));
        } catch (error) {
          expect(error).toBeInstanceOf(b.DecodeError);
        }
      }
    }
  });

  describe('bombs', () => {
    const megabyte = deflateRawSync(new Uint8Array(2 ** 20), { finishFlush: 2 });
    const gigabyte = concat(...Array<Uint8Array>(1024).fill(megabyte), hex('0300'));
    const failure = (code: string) => expect.objectContaining({ code, path: ['entries', 0, 'content'] }) as Error;

    it('refuses one that admits its size', () => {
      expect(() => contentsOf(deflatedZip(gigabyte, 2 ** 30))).toThrow(failure('limit'));
    });

    it('stops one that lies about its size', () => {
      expect(() => contentsOf(deflatedZip(gigabyte, 100))).toThrow(/more than its declared size of 100/);
    });

    it('counts entries that share their content together', () => {
      const file = deflatedZip(concat(megabyte, hex('0300')), 2 ** 20, 0xa738ea1c, 5);
      expect(contentsOf(file, { maxConvertedBytes: 5 * 2 ** 20 })).toHaveLength(5);
      expect(() => contentsOf(file, { maxConvertedBytes: 4 * 2 ** 20 })).toThrow(/^limit/);
    });

    it('passes over padding after a stream, and refuses a stream that is cut', () => {
      const stream = deflateRawSync('hi');
      expect(contentsOf(deflatedZip(concat(stream, new Uint8Array(2 ** 20)), 2, 0xd8932aac))).toEqual([utf8('hi')]);
      expect(() => contentsOf(deflatedZip(stream.subarray(0, 2), 2))).toThrow(failure('invalid-value'));
    });
  });
});

const hasTools = hasTool('python3') && hasTool('zip') && hasTool('unzip', ['-v']) && hasTool('jar');

describe.skipIf(!hasTools)('ZIP archives of real programs', () => {
  const scratch = scratchFolder();
  const shell = shellAmongFiles(scratch.path);
  const unzip = (file: Uint8Array, flag: string, ...names: string[]) =>
    new Uint8Array(runTool('unzip', [flag, scratch.save('test.zip', file), ...names]));
  const zip = (flags: string, then = '') => shell(`rm -f ../o.zip; zip -q ${flags} ../o.zip . ; ${then} cat ../o.zip`);
  const zipfile = (body: string, target = 'out') =>
    python(`class Pipe(io.RawIOBase):
  def write(self, data): return out.write(data)
with zipfile.ZipFile(${target}, 'w', zipfile.ZIP_DEFLATED) as z:
  ${body}`);
  const wide = `z.writestr('a.txt', 'first')
  with z.open('wide', 'w', force_zip64=True) as f: f.write(b'wide' * 99)`;
  const stub = '#!/bin/sh\\nexit # PK\\003\\004 PK\\005\\006\\n';

  /** The descriptor of the one entry loses its signature. */
  const withoutSignature = (file: Uint8Array) => {
    const bytes = Buffer.from(file);
    const at = bytes.indexOf('PK\x07\x08');
    bytes.writeUInt32LE(bytes.readUInt32LE(bytes.length - 6) - 4, bytes.length - 6);
    return concat(bytes.subarray(0, at), bytes.subarray(at + 4));
  };
  const withExtra = (extra: string) =>
    zipfile(`i = zipfile.ZipInfo('a.txt'); i.extra = bytes.fromhex('${extra}'); z.writestr(i, 'one'); i.extra = b''`);

  const makers: Record<string, () => Uint8Array> = {
    'zip': () => zip('-r'),
    'zip, stored': () => zip('-r0'),
    'zip, ZIP64': () => zip('-r0 -fz'),
    'zip, descriptors': () => zip('-r -fd'),
    'zip, from a pipe to a pipe': () => shell('cat a.txt | zip -q | cat'),
    'zip, a stub with adjusted offsets': () => zip('-r0', `printf '${stub}' | cat - ../o.zip > ../s.zip; zip -qA ../s.zip; mv ../s.zip ../o.zip;`),
    'zip, a stub put in front': () => zip('-r0', `printf '${stub}';`),
    'zip, ZIP64 with a stub put in front': () => zip('-r0 -fz', `printf '${stub}';`),
    'zip, trailing bytes': () => concat(zip('-r0'), new Uint8Array(3000)),
    'jar': () => shell('jar cf ../o.jar . ; cat ../o.jar'),
    'Python, comments': () => zipfile(`z.comment = b'PK \\xff'; i = zipfile.ZipInfo('é', (2024, 2, 29, 23, 59, 58)); i.comment = b'note'; z.writestr(i, 'x')`),
    'Python, ZIP64': () => zipfile(wide),
    'Python, ZIP64 descriptors': () => zipfile(wide, 'Pipe()'),
    'a descriptor without signature': () => withoutSignature(zipfile(`z.writestr('a.txt', 'one', 0)`, 'Pipe()')),
    'an archive in an archive': () => python(`with zipfile.ZipFile(out, 'w') as z: z.writestr('inner.zip', data)`, zip('-r0 -fz')),
    'padding in an extra field': () => withExtra('feca0000 000000'),
    'an extra field that is cut': () => withExtra('feca0900 01'),
    'CP437': () => python(`with zipfile.ZipFile(out, 'w') as z: z.writestr('?' * 128, 'x')\nout = io.BytesIO(out.getvalue().replace(b'?' * 128, bytes(range(128, 256))))`),
  };
  const samples: Record<string, Uint8Array> = {};
  beforeAll(() => Object.entries(makers).forEach(([name, make]) => (samples[name] = make())));

  const describeEntry = ({ name, size, crc32, modified, mode, comment, content }: (Zip | ZipDirectory)['entries'][number]) =>
    [name, size, crc32, Object.values(modified), mode, comment, Buffer.from(get(content)).toString('hex')];
  const listWithPython = (file: Uint8Array) =>
    askPython(
      // Where this build of zip writes UTF-8 without the flag, Python reads CP437.
      `z = zipfile.ZipFile(io.BytesIO(data))\nname = lambda i: i.filename.replace('grüße 日本'.encode().decode('cp437'), 'grüße 日本')`, '[[name(i), i.file_size, i.CRC, i.date_time, i.external_attr >> 16, i.comment.decode(), z.read(i).hex()] for i in z.infolist()]',
      file,
    );

  it.each(Object.keys(makers))('%s: decodes to what Python reads, and encodes to the same', (name) => {
    const file = samples[name];
    const archive = Zip.decode(file);
    const listed = listWithPython(file);
    expect(archive.entries.map(describeEntry)).toEqual(listed);
    expect(ZipDirectory.decode(file).entries.map(describeEntry)).toEqual(listed);
 expectSame(b.patch(Zip, file, Zip.decode(file)), file);
 const again = Zip.encode(archive);
    expectSame(again, file);
  });

  it.each(Object.keys(makers))('%s: takes an edit', (name) => {
    const archive = Zip.decode(samples[name]);
    const [first, ...others] = archive.entries;
    const edited = Zip.encode({
      ...archive,
      entries: [{ ...first, name: 'renamed-名', content: files['a.txt'] }, ...others, { name: 'new', content: utf8('!') }],
    });
    const listed = listWithPython(edited) as unknown[][];
    expect(listed.slice(1, -1)).toEqual(others.map(describeEntry));
    expect([listed[0][0], listed[0][1], listed.at(-1)?.at(-1)]).toEqual(['renamed-名', 4400, '21']);
    if (!/in front|cut/.test(name)) expect(unzip(edited, '-p', 'renamed*')).toEqual(files['a.txt']);
    if (!/in front|cut/.test(name)) unzip(edited, '-tq');
  });

  it.each(Object.keys(makers))('%s: has one entry replaced by patch', (name) => {
    const file = samples[name];
    const archive = Zip.decode(file);
    const entry = archive.entries.find((each) => !each.name.endsWith('/'));
    const content = concat(files['dir/noise.bin'], files['a.txt']);
    const entries = archive.entries.map((each) => (each === entry ? { ...each, content } : each));
    const patched = b.patch(Zip, file, { ...archive, entries });
    const replaced = [content.length, expect.any(Number), ...Array<unknown>(3).fill(expect.anything()), Buffer.from(content).toString('hex')];
    expect(listWithPython(patched)).toEqual(archive.entries.map((each) => (each === entry ? [each.name, ...replaced] : describeEntry(each))));
    if (!/in front|cut/.test(name)) unzip(patched, '-tq');
  });

  it('stores a content anew when its method changes', () => {
    const archive = Zip.decode(samples.zip);
    for (const entry of archive.entries) entry.method = 'stored';
    expect(unzip(Zip.encode(archive), '-p', 'a.txt')).toEqual(files['a.txt']);
  });

  it('keeps a stub as the prefix', () => {
    for (const name of Object.keys(makers).filter((each) => each.includes('stub')))
      expect(get(Zip.decode(samples[name]).prefix)).toEqual(shell(`printf '${stub}'`));
  });

  it('reads a name in UTF-8 that lacks its flag, as macOS writes it', () => {
    const file = python(`with zipfile.ZipFile(out, 'w') as z: z.writestr('??', 'x')\nout = io.BytesIO(out.getvalue().replace(b'??', 'é'.encode()))`);
    const archive = Zip.decode(file);
    expect(archive.entries).toMatchObject([{ name: 'é', charset: 'utf-8', flags: { utf8: false } }]);
    expect(Zip.encode(archive)).toEqual(file);
  });

  it.each(['-P secret', '-Z bzip2'])('leaves the content of zip %s as it is stored', (flags) => {
    const file = zip(`-r ${flags}`);
    const archive = Zip.decode(file);
    const entry = archive.entries.find(({ name }) => name === 'a.txt');
    expect(entry && get(entry.content).length).toBe(entry?.compressedSize);
    const edited = Zip.encode({ ...archive, entries: [{ name: 'first', content: utf8('1') }, ...archive.entries] });
    expect(unzip(edited, '-pPsecret', 'a.txt')).toEqual(files['a.txt']);
  });

  it('makes an archive from names and contents', () => {
    const entries = Object.entries(files).map(([name, content]) => ({ name, content }));
    const file = Zip.encode({ entries: [{ name: 'dir/' }, ...entries] });
    const read = askPython('z = zipfile.ZipFile(io.BytesIO(data))', '[[n, list(z.read(n))] for n in z.namelist()]', file);
    expect(read).toEqual([['dir/', []], ...entries.map(({ name, content }) => [name, [...content]])]);
    expect(unzip(file, '-p', LONG_NAME)).toEqual(utf8('deep'));
    expect(new TextDecoder().decode(unzip(file, '-Z'))).toMatch(/^drwxr-xr-x .* dir\/\n-rw-r--r-- .* 4400 .* defN .* a\.txt$/m);
    unzip(file, '-tq');
  });
});
