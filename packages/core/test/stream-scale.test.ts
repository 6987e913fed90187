import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { inSmallHeap } from './support/child';
import { piecesOf } from './support/samples';
import { collect } from './support/streams';

const SIZE = 2 ** 24;
const ITEMS = SIZE / 64;

/** 64 bytes: a prefix of 63 and as many again, or 63 letters and a NUL. */
const prefixed = Buffer.alloc(64, 63);
const terminated = Buffer.from(`${'a'.repeat(63)}\0`);

type Counted = <Value>(schema: b.Schema<Value>) => b.Schema<unknown, never>;

test.each<[string, (counted: Counted) => b.AnySchema<unknown, never>, prefix: number, item: Buffer, calls: number]>([
  ['bytes', (counted) => b.tuple(counted(b.u8), b.bytes(b.uint(3, 'big')), b.u8), SIZE - 1, prefixed, 1],
  ['a region', (counted) => b.sized(b.u32be, b.array(counted(b.cstring), b.rest)), SIZE, terminated, ITEMS],
  ['items of a fixed size', (counted) => b.array(counted(b.bytes(64)), b.u32be), ITEMS, prefixed, ITEMS],
  ['items with prefixes', (counted) => b.array(counted(b.bytes(b.u8)), b.u32be), ITEMS, prefixed, ITEMS],
  ['items with terminators', (counted) => b.array(counted(b.cstring), b.u32be), ITEMS, terminated, ITEMS],
  ['rows of items', (counted) => b.array(b.array(counted(b.cstring), ITEMS / 4), b.u32be), 4, terminated, ITEMS],
  [
    'items before others',
    (counted) => b.tuple(b.array(counted(b.cstring), b.u32be), b.array(b.cstring, ITEMS / 2)),
    ITEMS / 2,
    terminated,
    ITEMS / 2,
  ],
])('16 MB of %s in 1 KB chunks take linear work', async (_, define, prefix, item, expected) => {
  // Reading the record anew for each chunk would take thousands of times as many calls.
  const budget = 4 * expected;
  let calls = 0;
  const schema = define((inner) => b.refine(inner, () => ++calls <= budget));
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.alloc(SIZE, item)]);
  bytes.writeUInt32BE(prefix);
  expect((await collect(b.decodeStream(schema, piecesOf(bytes, 1024)))).length).toBe(1);
  expect(calls).toBeGreaterThanOrEqual(expected);
  expect(calls).toBeLessThanOrEqual(budget);
});

test.each([
  ['decodeStream', 'b.decodeStream(Packet, chunks())'],
  ['DecoderStream', 'ReadableStream.from(chunks()).pipeThrough(new b.DecoderStream(Packet))'],
])('%s takes 1 GB under a 128 MB heap', async (_, records) => {
  const result = await inSmallHeap(
    128,
    `
    const Packet = b.struct(b.value('size', b.u16be), b.value('data', b.bytes('size')));
    const packet = Buffer.alloc(4096, 7);
    packet.writeUInt16BE(4094);
    const block = Buffer.alloc(2 ** 20, packet);
    let peak = 0;
    async function* chunks() {
      for (let i = 0; i < 1024; i++) {
        for (let at = 0; at < block.length; at += 65_521) yield block.subarray(at, at + 65_521);
        peak = Math.max(peak, process.memoryUsage().arrayBuffers);
      }
    }
    let bytes = 0;
    for await (const { data } of ${records}) bytes += 2 + data.length;
    console.log(JSON.stringify({ bytes, peak }));
    `,
  );
  // Buffers lie outside the heap, so its limit alone would not show that they are let go.
  const { bytes, peak } = result as { bytes: number; peak: number };
  expect(bytes).toBe(2 ** 30);
  expect(peak).toBeLessThan(2 ** 28);
});
