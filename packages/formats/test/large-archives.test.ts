import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { Tar, Zip, ZipDirectory } from '../src';
import { python, utf8 } from './support/archives';
import { hasTool } from './support/tools';

/** Runs a script that writes to `file`, which keeps no long run of zeros. Gives that as a source which counts reads. */
function virtualFile(script: string) {
  const printed = python(`class Virtual(io.RawIOBase):
  at, size, pieces = 0, 0, []
  def tell(self): return self.at
  def seek(self, at, whence=0): self.at = at
  def write(self, data):
    self.pieces.append([self.at, bytes(data).hex()])
    self.at += len(data)
    self.size = max(self.size, self.at)
    return len(data)
file = Virtual()
${script}
out.write(json.dumps([file.size, file.pieces]).encode())`);
  const [size, written] = JSON.parse(new TextDecoder().decode(printed)) as [number, [number, string][]];
  const pieces = written.map(([at, digits]) => [at, Buffer.from(digits, 'hex')] as const);
  const source = {
    size,
    bytesRead: 0,
    read(offset: number, length: number) {
      const bytes = Buffer.alloc(length);
      for (const [at, piece] of pieces)
        if (at < offset + length && at + piece.length > offset)
          piece.copy(bytes, Math.max(0, at - offset), Math.max(0, offset - at));
      source.bytesRead += length;
      return Promise.resolve(bytes);
    },
  };
  return source;
}

/** Entries of zeros that are never written, then a small one. */
const zipOfZeros = (count: number, size: number) =>
  virtualFile(`with zipfile.ZipFile(file, 'w') as z:
  for n in range(${count}):
    i = zipfile.ZipInfo(str(n)); i.file_size = i.compress_size = ${size}; i.CRC = 0; i.header_offset = file.at
    file.write(i.FileHeader()); z.filelist.append(i); z.start_dir = file.at = file.at + ${size}
  z.writestr('last', 'found ' * 9, zipfile.ZIP_DEFLATED)`);

describe.skipIf(!hasTool('python3'))('archives of 5 GiB', () => {
  it.each([
    ['Zip', 1, Zip],
    ['ZipDirectory', 512, ZipDirectory],
  ] as const)('%s reads the entry after %i large ones from under 1 MiB', async (_, count, schema) => {
    const source = zipOfZeros(count, (5 * 2 ** 30) / count);
    const { entries } = await b.decodeFrom<Zip | ZipDirectory>(schema, source);
    expect(entries[0].size).toBe((5 * 2 ** 30) / count);
    expect(await entries[count].content.load()).toEqual(utf8('found '.repeat(9)));
    expect(source.bytesRead).toBeLessThan(2 ** 20);
  });

  it.each(['GNU_FORMAT', 'PAX_FORMAT'])('Tar passes over 9 GiB in the %s', async (format) => {
    const source = virtualFile(`i = tarfile.TarInfo('large'); i.size = 9 * 2 ** 30
file.write(i.tobuf(tarfile.${format})); file.at += i.size
i = tarfile.TarInfo('last'); i.size = 5
file.write(i.tobuf() + b'found'.ljust(1536, b'\\0'))`);
    const { entries } = await b.decodeFrom(Tar, source);
    expect(entries[0].content.length).toBe(9 * 2 ** 30);
    expect(await entries[1].content.load()).toEqual(utf8('found'));
    expect(source.bytesRead).toBeLessThan(2 ** 20);
  });
});
