// Core uses some of Node's own functions where it finds them, and has to give the same results without.
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { inSmallHeap } from './support/child';
import { noise } from './support/samples';

const texts = ['a'.repeat(17), 'é日😀'.repeat(30), `\ufeff${'x'.repeat(50)}\ufffd`];
const bytes = noise(5000);

const program = `
  const outcome = (run) => { try { return run(); } catch (error) { return error.message; } };
  const text = b.string(b.varuint);
  const texts = ${JSON.stringify(texts)};
  const encoded = texts.map((each) => [...b.string(b.rest).encode(each)]);
  const bad = Uint8Array.of(60, ...Array(58).fill(97), 0xed, 0xa0);
  const sum = b.crc32();
  for (const part of [[0, 3], [3, 4000], [4000, 5000]]) sum.write(Uint8Array.from(${JSON.stringify([...bytes])}).subarray(...part));
  console.log(JSON.stringify([
    encoded,
    texts.map((each) => text.decode(text.encode(each))),
    outcome(() => text.decode(bad)),
    outcome(() => text.encode('a'.repeat(50) + '\\ud800')),
    sum.value,
  ]));`;

test.each([
  ['with', ''],
  ['without', 'delete globalThis.Buffer; delete process.getBuiltinModule;'],
])('text and CRC-32 come out right %s them', async (_, before) => {
  expect(await inSmallHeap(128, program, before)).toEqual([
    texts.map((text) => [...Buffer.from(text)]),
    texts,
    'invalid-text at byte 59: expected utf-8, found <ed a0>',
    'invalid-text: expected text that utf-8 can hold, found U+D800 at index 50',
    crc32(bytes),
  ]);
});
