import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hex } from './support/forms';
import { piecesOf } from './support/samples';
import { collect, Note, noteBytes, notes } from './support/streams';

const v = b.value;
const Frame = b.struct(b.magic([0x7e]), v('data', b.bytes(b.u8)), b.checksum('sum', b.u8, b.modularSum(1)));

describe('onSkipped', () => {
  test.each([1, 3, 100])('goes on at the next record, in chunks of %i', async (size) => {
    const skipped: unknown[] = [];
    const onSkipped = ({ offset, length, error }: b.Skipped) =>
      skipped.push([offset, length, error.code, error.offset]);
    const bytes = hex('0102  7e 01 05 84  7e 01 05 00  7e 00 7e  7e 09 7e 00 7e 7e');
    const frames = await collect(b.decodeStream(Frame, piecesOf(bytes, size), { onSkipped }));
    expect(frames.map(({ data }) => data.length)).toEqual([1, 0, 0]);
    expect(skipped).toEqual([
      [0, 2, 'unexpected-value', 0],
      [6, 4, 'checksum', 9],
      [13, 2, 'end-of-input', 15],
      [18, 1, 'end-of-input', 19],
    ]);
  });

  test('takes linear time where every try reads to the end', () => {
    let reads = 0;
    const counted = b.custom({
      size: 2 ** 12,
      read: (input) => (reads++, input.bytes(2 ** 12)),
      write: () => undefined,
    });
    const Long = b.tuple(b.array(counted, 64), b.bool);
    const decoder = new b.PushDecoder(Long, () => undefined, { onSkipped: () => undefined });
    decoder.push(new Uint8Array(2 ** 20).fill(7));
    decoder.end();
    expect(reads).toBeLessThan(100_000);
  });
});

describe('afterHeader', () => {
  const Words = b.afterHeader(b.struct(b.magic('W'), v('wide', b.bool)), ({ wide }) => (wide ? b.u16be : b.u8));

  test('lets the header choose the records', async () => {
    expect(await collect(b.decodeStream(Words, piecesOf(hex('5701 0001 0002'), 1)))).toEqual([1, 2]);
    expect(await collect(b.decodeStream(Words, [hex('5700 0001')]))).toEqual([0, 1]);
    expect(await collect(new Blob([hex('5700')]).stream().pipeThrough(new b.DecoderStream(Words)))).toEqual([]);
  });

  test('needs it, whole and right', async () => {
    for (const digits of ['', '57', '00 5700'])
      await expect(
        collect(b.decodeStream(Words, [hex(digits)], { onSkipped: () => undefined })),
      ).rejects.toBeInstanceOf(b.DecodeError);
  });
});

describe('PushDecoder', () => {
  test('delivers each record within the push of its last byte', () => {
    const found: unknown[] = [];
    const decoder = new b.PushDecoder(Note, (note) => found.push(note));
    const counts = piecesOf(noteBytes, 1).map((chunk) => (decoder.push(chunk), found.length));
    decoder.end();
    expect([found, counts.join('')]).toEqual([notes, '0000011122223']);
  });

  test('throws after the records before a fault, and at a cut-off end', () => {
    const found: boolean[] = [];
    const decoder = new b.PushDecoder(b.bool, (flag) => found.push(flag));
    expect(() => decoder.push(hex('01 00 07 01'))).toThrow('out-of-range at byte 2');
    expect(found).toEqual([true, false]);
    const cut = new b.PushDecoder(b.u16be, () => undefined);
    cut.push(hex('00'));
    expect(() => cut.end()).toThrow('end-of-input');
  });
});
