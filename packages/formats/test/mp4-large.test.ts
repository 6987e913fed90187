import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { toHex } from '../../../test-support/hex';
import { concat } from './support/checks';
import { box, fileType, words } from './support/mp4';
import { runTool } from './support/tools';

const MEDIA_BYTES = 5 * 2 ** 30;
const wide = (value: number) => words(Math.floor(value / 2 ** 32), value % 2 ** 32);

/** All but the media data of a file whose two chunks lie at the first and the last byte of that data. */
function frameOf(title: string, indexComes: string) {
  const tags = box('udta', box('meta', words(0), box('ilst', box('©nam', box('data', words(1, 0), title)))));
  const movie = (offsets: number[]) => box('moov', box('trak', box('co64', words(0, 2), ...offsets.map(wide))), tags);
  const start = fileType.length + (indexComes === 'first' ? movie([0, 0]).length : 0) + 16;
  const offsets = [start, start + MEDIA_BYTES - 1];
  const [before, after] = indexComes === 'first' ? [movie(offsets), ''] : ['', movie(offsets)];
  return { head: concat(fileType, before, words(1), 'mdat', wide(MEDIA_BYTES + 16)), tail: concat(after), offsets };
}

it.each(['first', 'last'])('reads an index that comes %s in 5 GiB, and copies the file with an edit', (indexComes) => {
  const [file, edited] = [frameOf('Short', indexComes), frameOf('A longer title', indexComes)];
  const script = fileURLToPath(new URL('support/copy-large-mp4.mjs', import.meta.url));
  const options = ['--max-old-space-size=128', script, toHex(file.head), String(MEDIA_BYTES), toHex(file.tail)];
  const result = JSON.parse(String(runTool(process.execPath, options))) as { bytesRead: number; peakMiB: number };
  expect(result).toMatchObject({
    offsets: file.offsets,
    written: edited.head.length + MEDIA_BYTES + edited.tail.length,
    start: toHex(edited.head).padEnd(512, '0'),
    end: toHex(edited.tail).padStart(512, '0'),
  });
  expect(result.bytesRead).toBeLessThan(2 ** 20);
  // The limit on the heap does not count buffers.
  expect(result.peakMiB).toBeLessThan(256);
});
