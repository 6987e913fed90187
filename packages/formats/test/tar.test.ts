import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { toHex } from '../../../test-support/hex';
import { Tar, type TarEntry, TarRecord } from '../src';
import { askPython, files, python, shellAmongFiles, utf8 } from './support/archives';
import { concat, cutsThatDecode, expectSame, flipBit, roundTrip } from './support/checks';
import { hasTool, runTool, scratchFolder } from './support/tools';

/** A header from texts by their offsets, with its checksum. */
function header(fields: Record<number, string>, Bytes: typeof Uint8Array | typeof Int8Array = Uint8Array): Uint8Array {
  const block = Buffer.alloc(512).fill(' ', 148, 156);
  for (const [offset, text] of Object.entries(fields)) block.write(text, Number(offset), 'latin1');
  const sum = [...new Bytes(block)].reduce((total, byte) => total + byte);
  block.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  return new Uint8Array(block);
}
const ustar = {
  0: 'a',
  100: '0000644',
  108: '0000000',
  116: '0000000',
  124: '00000000002',
  136: '00000000000',
  156: '0',
  257: 'ustar\x0000',
};
const padded = (text: string) => concat(text.padEnd(512, '\0'));
const END = new Uint8Array(1024);
const tiny = concat(header(ustar), padded('hi'), END);
const withPax = (records: string, fields = {}) =>
  concat(
    header({ ...ustar, 124: records.length.toString(8), 156: 'x' }),
    padded(records),
    header({ ...ustar, ...fields }),
    padded('hi'),
    END,
  );

describe('tar', () => {
  it('writes and reads the bytes of the specification', () => {
    expect(toHex(Tar.encode({ entries: [{ name: 'a', content: utf8('hi') }] }))).toBe(toHex(tiny));
    const [entry] = Tar.decode(tiny).entries;
    expect(entry).toMatchObject({ name: 'a', type: 'file', mode: 0o644 });
    expect(entry.content.get()).toEqual(utf8('hi'));
  });

  it('opens a file that is cut after the content, and no other', () => {
    expect(cutsThatDecode(Tar, tiny.subarray(0, 515))).toEqual([0, 514]);
    expect(Tar.decode(tiny.subarray(0, 1030)).entries).toHaveLength(1);
  });

  it('notices a flipped bit in any field of a header', () => {
    for (let index = 0; index < 512; index += 3) {
      expect(Tar.safeDecode(flipBit(tiny, index)).ok).toBe(false);
    }
    expect(Tar.safeDecode(flipBit(tiny, 0))).toMatchObject({
      error: { code: 'checksum', path: ['entries', 0, 'header', 'checksum'], offset: 148 },
    });
  });

  it.each(['9 size=x\n', '11 size=-2\n', '0 path=a\n', '99 path=a\n', '9 path:a\n', '8 uid=x\n'])(
    'refuses the pax record %j',
    (record) => {
      expect(Tar.safeDecode(withPax(record))).toMatchObject({ error: { name: 'DecodeError' } });
    },
  );

  it('takes the size from a pax record, and keeps it up to date', () => {
    const [entry] = Tar.decode(withPax('10 size=2\n', { 124: '0' })).entries;
    expect(entry.content.get()).toEqual(utf8('hi'));
    expect(Buffer.from(Tar.encode({ entries: [{ ...entry, content: utf8('hello') }] })).includes('size=2')).toBe(false);
  });

  it.each([
    [{ name: 'a\0b' }, 'expected no NUL in the name'],
    [{ name: 'a/', content: utf8('x') }, 'cannot have content'],
    [{ name: 'a', modified: NaN }, 'expected a number as the modified'],
  ])('refuses to encode %j', (entry, message) => {
    expect(() => Tar.encode({ entries: [entry] })).toThrow(message);
  });

  it('is a stream of records', async () => {
    const file = concat(withPax('12 path=new\n').subarray(0, -1024), tiny);
    const chunks = Array.from({ length: Math.ceil(file.length / 100) }, (_, i) =>
      file.subarray(100 * i, 100 * i + 100),
    );
    const records = [];
    for await (const record of b.decodeStream(TarRecord, chunks))
      records.push(record && [record.name, record.content.get()]);
    expect(records).toEqual([['new', utf8('hi')], ['a', utf8('hi')], null, null]);
  });
});

describe.skipIf(!hasTool('tar') || !hasTool('python3'))('tar archives of real programs', () => {
  const scratch = scratchFolder();
  const shell = shellAmongFiles(scratch.path);
  const tar = (file: Uint8Array, ...args: string[]) =>
    new Uint8Array(runTool('tar', ['-f', scratch.save('test.tar', file), ...args]));
  const tarfile = (options: string) =>
    python(`with tarfile.open(fileobj=out, mode='w', ${options}) as t:
  for name, fields in [('n' * 120, {'uid': 2 ** 40, 'mtime': -5}), ('\\udcff.txt', {'uname': 'ü'}), ('tty', {'type': b'3', 'devmajor': 5})]:
    i = tarfile.TarInfo(name)
    for key in fields: setattr(i, key, fields[key])
    t.addfile(i)`);

  const makers: Record<string, () => Uint8Array> = {
    ...Object.fromEntries(['gnu', 'oldgnu', 'pax'].map((format) => [format, () => shell(`tar cf - -H ${format} .`)])),
    ustar: () => shell('tar cf - -H ustar --exclude far .'),
    v7: () => shell('tar cf - -H v7 a.txt dir near'),
    'base 256': () => shell('tar cf - -H gnu --owner=big:3000000 --mtime=1960-01-01 a.txt dir'),

    'two archives in a row': () => shell('tar cf - a.txt; tar cf - empty'),
    'Python, GNU': () => tarfile('format=tarfile.GNU_FORMAT'),
    'Python, pax': () => tarfile('format=tarfile.PAX_FORMAT'),
    'a global header': () => tarfile(`pax_headers={'comment': 'c' * 40, 'gname': 'all'}`),
    'no end blocks': () => tiny.subarray(0, 1024),
    'one end block and junk': () => concat(tiny.subarray(0, 1536), 'junk'),
    'a signed checksum': () => concat(header({ ...ustar, 0: '\xc3\xa9' }, Int8Array), padded('hi'), END),
    'a directory with a size': () => concat(header({ ...ustar, 0: 'd/', 124: '00000010000', 156: '5' }), tiny),
    'odd: spaces and full fields': () =>
      concat(
        header({ 0: 'old/', 100: '   755 ', 124: '          0 ' }),
        header({ ...ustar, 0: 'n'.repeat(100), 124: '000000000002' }),
        padded('hi'),
        END,
      ),
  };
  beforeAll(() => void shell(`ln -s a.txt near; ln -s ${'x'.repeat(150)} far; ln a.txt twin; mkfifo pipe`));

  const types: Record<string, string> = {
    file: '0',
    hardLink: '1',
    symbolicLink: '2',
    characterDevice: '3',
    directory: '5',
    fifo: '6',
  };
  const rowOf = ({ name, type, linkName, mode, uid, gid, userName, groupName, modified, content }: TarEntry) => [
    name.replace(/\/$/, ''),
    types[type],
    linkName,
    mode,
    uid,
    gid,
    userName,
    groupName,
    modified,
    Buffer.from(content.get()).toString('hex'),
  ];
  const rows = `[[i.name, i.type.decode().replace('\\0', '0'), i.linkname, i.mode, i.uid, i.gid, i.uname, i.gname, i.mtime,
    t.extractfile(i).read().hex() if i.isreg() else ''] for t in [tarfile.open(fileobj=file, mode='r:', encoding='utf-8')] for i in t]`;

  it.each(Object.entries(makers))('%s: is read, kept, edited and patched', (kind, make) => {
    const file = make();
    const archive = Tar.decode(file);
    // Encoding writes numbers in the usual way.
    if (!kind.startsWith('odd')) expectSame(Tar.encode(archive), file);
    expectSame(b.patch(Tar, file, archive), file);

    const entries = archive.entries.map((entry, i) => ({
      ...entry,
      name: (i % 2 ? `short${i}` : `${'é'.repeat(60)}${i}`) + (entry.name.endsWith('/') ? '/' : ''),
      uid: i % 2 ? 7 ** 9 : 1,
    }));
    const edited = Tar.encode({ ...archive, entries: [...entries, { name: 'last', content: utf8('!') }] });
    const [before, afterEdit, afterPatch] = askPython(rows, file, edited, b.patch(Tar, file, { ...archive, entries }));
    expect(archive.entries.map(rowOf)).toEqual(before);
    expect(afterEdit.slice(0, -1)).toEqual(entries.map(rowOf));
    expect(afterPatch).toEqual(entries.map(rowOf));
    expect(tar(edited, '-xO', 'last')).toEqual(utf8('!'));
  });

  it('does not take the times of an incremental archive for a prefix', () => {
    const file = shell('touch -ad @64 a.txt; tar cf - -G a.txt');
    expect(roundTrip(Tar, file).entries).toMatchObject([{ name: 'a.txt', header: { gnu: { accessed: 64 } } }]);
  });

  it.each(['gnu', 'pax'])('keeps a sparse file of the %s format packed', (format) => {
    const holes = 'for i in 1 2 3 4 5 6 7; do printf x | dd of=../holes bs=1 seek=${i}00000 2>/dev/null; done';
    const file = shell(`${holes}; tar cSf - -H ${format} a.txt -C .. holes -C in empty`);
    const archive = Tar.decode(file);
    expect(archive.entries.map(({ name }) => name)).toEqual(['a.txt', 'holes', 'empty']);
    archive.entries[1].name = 'renamed';
    expect(Buffer.compare(tar(Tar.encode(archive), '-xO', 'renamed'), shell('cat ../holes'))).toBe(0);
  });

  it('makes an archive from names and contents', () => {
    // These names bring the length of a pax record to where it gains a digit.
    const edges = Array.from({ length: 6 }, (_, i) => [`é${'n'.repeat(86 + i)}`, utf8('x')] as const);
    const entries = [...Object.entries(files), ...edges].map(([name, content]) => ({ name, content }));
    const file = Tar.encode({ entries: [{ name: 'dir/', modified: 1.25 }, ...entries] });
    expect(askPython(rows, file)[0]).toEqual([
      ['dir', '5', '', 0o755, 0, 0, '', '', 1.25, ''],
      ...entries.map(({ name, content }) => [
        name,
        '0',
        '',
        0o644,
        0,
        0,
        '',
        '',
        0,
        Buffer.from(content).toString('hex'),
      ]),
    ]);
    expect(tar(file, '-t', '--quoting-style=literal')).toEqual(
      utf8(`dir/\n${entries.map(({ name }) => `${name}\n`).join('')}`),
    );
    expect(tar(file, '-xO')).toEqual(concat(...entries.map(({ content }) => content)));
  });
});
