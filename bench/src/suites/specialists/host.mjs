// Work that the host has a function for.
import { deepStrictEqual } from 'node:assert';
import zlib from 'node:zlib';
import * as b from '@bitloom/core';
import { randomBytes, seededRandom } from '../../random.mjs';

const bytes = randomBytes(seededRandom(29), 2 ** 20);

function agreeing(contestants) {
  const [first, second] = Object.values(contestants).map((work) => work());
  deepStrictEqual(first, second);
  return contestants;
}

const Words = b.typedArray(b.u32be, b.rest);

export default [
  {
    work: 'CRC-32 of 1 MiB',
    prepare: () =>
      agreeing({
        bitloom() {
          const sum = b.crc32();
          sum.write(bytes);
          return sum.value;
        },
        'zlib.crc32': () => zlib.crc32(bytes),
      }),
  },
  {
    work: 'typedArray of 1 MiB in the other byte order',
    prepare: () =>
      agreeing({
        bitloom: () => Words.decode(bytes),
        'copy and swap32': () => new Uint32Array(Buffer.from(bytes.slice().buffer).swap32().buffer),
      }),
  },
];
