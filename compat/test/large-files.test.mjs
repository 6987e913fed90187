// Files of 5 GiB, chosen in a page as a user would. They are sparse, so they take no room on the disk.
import assert from 'node:assert/strict';
import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { launchChromium } from '../src/browser.mjs';
import { run } from '../src/commands.mjs';
import { Project } from '../src/project.mjs';
import { install } from '../src/runtimes.mjs';

const LARGE = 5 * 2 ** 30;
const project = new Project();
const esbuild = install({ name: 'esbuild', version: '0.28.2' });
const script = run(esbuild, ['src/large-file.ts', '--bundle', '--global-name=program'], project.folder);
const browser = await launchChromium();

async function callOnFile(name, path) {
  const page = await browser.newPage();
  await page.setContent('<input type="file">');
  await page.addScriptTag({ content: script });
  const input = page.locator('input');
  await input.setInputFiles(path);
  return input.evaluate((element, name) => globalThis.program[name](element.files[0]), name);
}

const number = (value, bytes) => Buffer.from(value.toString(16).padStart(2 * bytes, '0'), 'hex');

function box(type, ...pieces) {
  const body = Buffer.concat(pieces);
  return Buffer.concat([number(body.length + 8, 4), Buffer.from(type), body]);
}

/** All that comes before the media data, whose first and last byte the index points at. */
function movieStart(...before) {
  const start = Buffer.concat(before).length + 64;
  const offsets = [start, start + LARGE - 1];
  const index = box('moov', box('trak', box('co64', number(2, 8), ...offsets.map((offset) => number(offset, 8)))));
  return {
    offsets,
    bytes: Buffer.concat([...before, index, number(1, 4), Buffer.from('mdat'), number(LARGE + 16, 8)]),
  };
}

describe(`a File of 5 GiB in Chromium ${browser.version()}`, () => {
  after(() => browser.close());

  it('gives the index of an MP4 from under 1 MiB, and is copied with an edit', async () => {
    const [original, edited] = [movieStart(), movieStart(box('free', Buffer.alloc(4)))];
    const path = join(project.folder, 'large.mp4');
    const file = openSync(path, 'w');
    writeSync(file, original.bytes);
    ftruncateSync(file, original.bytes.length + LARGE);
    closeSync(file);
    const { offsets, bytesRead, written, start } = await callOnFile('copyWithEdit', path);
    assert.deepEqual(offsets, original.offsets);
    assert.ok(bytesRead > 0 && bytesRead < 2 ** 20, `${bytesRead} bytes were read`);
    assert.equal(written, edited.bytes.length + LARGE);
    assert.deepEqual(Buffer.from(start), Buffer.concat([edited.bytes], 128));
  });

  it('gives one entry of a ZIP64 from under 1 MiB', async () => {
    const python = `import zipfile
with open('large.zip', 'wb') as file, zipfile.ZipFile(file, 'w') as z:
  i = zipfile.ZipInfo('zeros'); i.file_size = i.compress_size = ${LARGE}; i.CRC = i.header_offset = 0
  file.write(i.FileHeader()); z.filelist.append(i); z.start_dir = file.tell() + ${LARGE}
  z.writestr('last', 'found it', zipfile.ZIP_DEFLATED)`;
    run('python3', ['-c', python], project.folder);
    const { text, bytesRead } = await callOnFile('readLastEntry', join(project.folder, 'large.zip'));
    assert.equal(text, 'found it');
    assert.ok(bytesRead > 0 && bytesRead < 2 ** 20, `${bytesRead} bytes were read`);
  });
});
