// Files that ImageMagick and Python's libraries write, for six descriptions of the gallery.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PYTHON = `
import gzip, sqlite3, zipfile
text = lambda n: ' '.join(str(i * i) for i in range(n)).encode()
with zipfile.ZipFile('a.zip', 'w', zipfile.ZIP_DEFLATED) as archive:
    archive.comment = b'squares'
    for n in range(200):
        entry = zipfile.ZipInfo(f'squares/größe-{n}.txt' if n % 50 == 0 else f'squares/{n}.txt', (2020, 1, 2, 3, 4, 6))
        entry.extra = b'UT\\x05\\x00\\x01\\x10\\x20\\x30\\x40'
        archive.writestr(entry, text(n), zipfile.ZIP_DEFLATED if n % 2 else zipfile.ZIP_STORED)
with gzip.open('a.gzip', 'wb') as stream: stream.write(text(5000))
for name, tables in (('a', 30), ('b', 400)):
    database = sqlite3.connect(name + '.sqlite3')
    database.executescript('begin;' + ''.join(f'create table t{n} (id integer primary key, name text, price real);' for n in range(tables)) + 'commit;')
    database.close()
`;

const IMAGES = [
  ['rose:', '-resize', '800%', '-set', 'comment', 'A rose', '-set', 'note', 'petal '.repeat(99), 'a.png'],
  ['rose:', '-colors', '200', 'PNG8:b.png'],
  ['-loop', '0', 'rose:', '(', 'rose:', '-flip', ')', '-resize', '400%', 'a.gif'],
  ['rose:', '-colors', '200', '-compress', 'none', 'BMP3:a.bmp'],
  ['rose:', '-alpha', 'on', 'b.bmp'],
  ['rose:', '-colors', '16', 'BMP2:c.bmp'],
];

export const DESCRIPTIONS = ['image/png', 'archive/zip', 'archive/gzip', 'image/gif', 'image/bmp', 'database/sqlite3'];

/** @returns {(description: string) => Uint8Array[]} */
export function makeSamples() {
  const cwd = mkdtempSync(join(tmpdir(), 'bitloom-kaitai-'));
  try {
    execFileSync('python3', ['-c', PYTHON], { cwd });
    for (const args of IMAGES) execFileSync('convert', args, { cwd });
    const files = readdirSync(cwd)
      .sort()
      .map((name) => [name.split('.')[1], new Uint8Array(readFileSync(join(cwd, name)))]);
    return (description) => files.filter(([id]) => description.endsWith(`/${id}`)).map(([, bytes]) => bytes);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
