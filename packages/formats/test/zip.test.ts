import { deflateRawSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { Zip, ZipDirectory, type ZipEntryInput } from '../src';
import { askPython, files, LONG_NAME, python, shellAmongFiles, utf8 } from './support/archives';
import { concat, cutsThatDecode, expectSame, flipBit, uint32 } from './support/checks';
import { hasTool, runTool, scratchFolder } from './support/tools';

/** One stored entry, "a" with the content "hi", written out from APPNOTE. */
const tiny = hex(`504b0304 1400 0000 0000 0000 2100 ac2a93d8 02000000 02000000 0100 0000 61 6869
  504b0102 1403 1400 0000 0000 0000 2100 ac2a93d8 02000000 02000000 0100 0000 0000 0000 0000 0000a481 00000000 61
  504b0506 0000 0000 0100 0100 2f000000 21000000 0000`);
const CENTRAL = 0x21;

const contentsOf = (file: Uint8Array, options?: b.DecodeOptions) =>
  Zip.decode(file, options).entries.map(({ content }) => content.get());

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
          if (!flags.encrypted && method === 'deflated') expect(content.get()).toEqual(utf8('hi hi hi hi'));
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
    zip: () => zip('-r'),
    'zip, stored': () => zip('-r0'),
    'zip, ZIP64': () => zip('-r0 -fz'),
    'zip, descriptors': () => zip('-r -fd'),
    'zip, from a pipe to a pipe': () => shell('cat a.txt | zip -q | cat'),
    'zip, a stub with adjusted offsets': () =>
      zip('-r0', `printf '${stub}' | cat - ../o.zip > ../s.zip; zip -qA ../s.zip; mv ../s.zip ../o.zip;`),
    'zip, a stub put in front': () => zip('-r0', `printf '${stub}';`),
    'zip, ZIP64 with a stub put in front': () => zip('-r0 -fz', `printf '${stub}';`),
    'zip, trailing bytes': () => concat(zip('-r0'), new Uint8Array(3000)),
    jar: () => shell('jar cf ../o.jar . ; cat ../o.jar'),
    'Python, comments': () =>
      zipfile(
        `z.comment = b'PK \\xff'; i = zipfile.ZipInfo('é', (2024, 2, 29, 23, 59, 58)); i.comment = b'note'; z.writestr(i, 'x')`,
      ),
    'Python, ZIP64': () => zipfile(wide),
    'Python, ZIP64 descriptors': () => zipfile(wide, 'Pipe()'),
    'a descriptor without signature': () => withoutSignature(zipfile(`z.writestr('a.txt', 'one', 0)`, 'Pipe()')),
    'an archive in an archive': () =>
      python(`with zipfile.ZipFile(out, 'w') as z: z.writestr('inner.zip', data)`, zip('-r0 -fz')),
    'padding in an extra field': () => withExtra('feca0000 000000'),
    'an extra field that is cut': () => withExtra('feca0900 01'),
    CP437: () =>
      python(
        `with zipfile.ZipFile(out, 'w') as z: z.writestr('?' * 128, 'x')\nout = io.BytesIO(out.getvalue().replace(b'?' * 128, bytes(range(128, 256))))`,
      ),
  };

  const digitsOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
  const rowOf = ({ name, content, size, crc32, modified, mode, comment }: (Zip | ZipDirectory)['entries'][number]) => [
    name,
    digitsOf(content.get()),
    size,
    crc32,
    Object.values(modified),
    mode,
    comment,
  ];
  // Where zip writes UTF-8 without the flag, Python reads CP437.
  const rows = `[[i.filename.replace('grüße 日本'.encode().decode('cp437'), 'grüße 日本'), z.read(i).hex(), i.file_size, i.CRC,
    i.date_time, i.external_attr >> 16, i.comment.decode()] for z in [zipfile.ZipFile(file)] for i in z.infolist()]`;

  it.each(Object.entries(makers))('%s: is read, kept, edited and patched', (kind, make) => {
    const file = make();
    expectSame(Zip.encode(Zip.decode(file)), file);
    expectSame(b.patch(Zip, file, Zip.decode(file)), file);

    const archive = Zip.decode(file);
    const at = archive.entries.findIndex(({ name }) => !name.endsWith('/'));
    const content = concat(files['dir/noise.bin'], files['a.txt']);
    const entries: ZipEntryInput[] = archive.entries;
    const patched = b.patch(Zip, file, { ...archive, entries: entries.with(at, { ...entries[at], content }) });
    const renamed = entries.with(at, { ...entries[at], name: 'renamed 名', content });
    const edited = Zip.encode({ ...archive, entries: [...renamed, { name: 'new', content: utf8('!') }] });

    const [before, afterPatch, afterEdit] = askPython(rows, file, patched, edited);
    expect(archive.entries.map(rowOf)).toEqual(before);
    expect(ZipDirectory.decode(file).entries.map(rowOf)).toEqual(before);
    const replaced: unknown[] = [digitsOf(content), content.length, expect.any(Number), ...before[at].slice(4)];
    expect(afterPatch).toEqual(before.with(at, [before[at][0], ...replaced]));
    expect(afterEdit).toEqual([...before.with(at, ['renamed 名', ...replaced]), expect.arrayContaining(['new', '21'])]);
    if (kind.includes('stub')) expect(Zip.decode(edited).prefix.get()).toEqual(shell(`printf '${stub}'`));
    // Of these, unzip warns about the original too.
    if (!/in front|cut/.test(kind)) for (const result of [patched, edited]) unzip(result, '-tq');
  });

  it('stores a content anew when its method changes', () => {
    const archive = Zip.decode(zip('-r'));
    for (const entry of archive.entries) entry.method = 'stored';
    expect(unzip(Zip.encode(archive), '-p', 'a.txt')).toEqual(files['a.txt']);
  });

  it('reads a name in UTF-8 that lacks its flag, as macOS writes it', () => {
    const file = python(
      `with zipfile.ZipFile(out, 'w') as z: z.writestr('??', 'x')\nout = io.BytesIO(out.getvalue().replace(b'??', 'é'.encode()))`,
    );
    const archive = Zip.decode(file);
    expect(archive.entries).toMatchObject([{ name: 'é', charset: 'utf-8', flags: { utf8: false } }]);
    expect(Zip.encode(archive)).toEqual(file);
  });

  it.each(['-P secret', '-Z bzip2'])('leaves the content of zip %s as it is stored', (flags) => {
    const file = zip(`-r ${flags}`);
    const archive = Zip.decode(file);
    const entry = archive.entries.find(({ name }) => name === 'a.txt');
    expect(entry && entry.content.get().length).toBe(entry?.compressedSize);
    const edited = Zip.encode({ ...archive, entries: [{ name: 'first', content: utf8('1') }, ...archive.entries] });
    expect(unzip(edited, '-pPsecret', 'a.txt')).toEqual(files['a.txt']);
  });

  it('makes an archive from names and contents', () => {
    const entries = Object.entries(files).map(([name, content]) => ({ name, content }));
    const file = Zip.encode({ entries: [{ name: 'dir/' }, ...entries] });
    const [read] = askPython('[[n, list(z.read(n))] for z in [zipfile.ZipFile(file)] for n in z.namelist()]', file);
    expect(read).toEqual([['dir/', []], ...entries.map(({ name, content }) => [name, [...content]])]);
    expect(unzip(file, '-p', LONG_NAME)).toEqual(utf8('deep'));
    expect(new TextDecoder().decode(unzip(file, '-Z'))).toMatch(
      /^drwxr-xr-x .* dir\/\n-rw-r--r-- .* 4400 .* defN .* a\.txt$/m,
    );
    unzip(file, '-tq');
  });
});
