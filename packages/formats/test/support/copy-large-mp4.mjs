// Runs in a process with a small heap, on the built packages. The file is `head`, that many zeros, and `tail`.
import { decodeFrom, encodeTo } from '@bitloom/core';
import { findBoxes, Mp4 } from '@bitloom/formats/mp4';

const [head, tail] = [2, 4].map((i) => Buffer.from(process.argv[i], 'hex'));
const tailStart = head.length + Number(process.argv[3]);
const zeros = new Uint8Array(2 ** 24);

let bytesRead = 0;
const source = {
  size: tailStart + tail.length,
  /** @param {number} offset @param {number} length */
  read(offset, length) {
    bytesRead += length;
    if (offset >= head.length && offset + length <= tailStart) return Promise.resolve(zeros.subarray(0, length));
    const bytes = Buffer.alloc(length);
    bytes.set(head.subarray(offset, offset + length));
    if (offset + length > tailStart) tail.copy(bytes, Math.max(0, tailStart - offset), Math.max(0, offset - tailStart));
    return Promise.resolve(bytes);
  },
};

const mp4 = await decodeFrom(Mp4, source);
const index = { bytesRead, offsets: findBoxes(mp4, 'co64')[0].offsets };

Object.assign(findBoxes(mp4, 'ilst')[0].tags[0].values[0], { text: 'A longer title' });
let [start, end] = [Buffer.alloc(0), Buffer.alloc(0)];
const written = await encodeTo(Mp4, mp4, {
  write(bytes) {
    if (start.length < 256) start = Buffer.concat([start, bytes.subarray(0, 256 - start.length)]);
    end = Buffer.concat([end, bytes.subarray(-256)]).subarray(-256);
  },
});

const peakMiB = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ ...index, written, start: start.toString('hex'), end: end.toString('hex'), peakMiB }));
