import { BitWriter } from '@bitloom/bitstream';
import { struct, u8, u16be, value } from '@bitloom/core';
import { expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { digitsOf, layouts, pack, randomDigits } from './model.js';

const Pair = struct(value('id', u16be), value('level', u8));

test.each(layouts)('a schema writes at any bit position of $block, $order first', (layout) => {
  const encoded = [0x12n, 0x34n, 0x56n].map((byte) => digitsOf(byte, 8, layout.order)).join('');
  for (let offset = 0; offset <= 64; offset++) {
    const writer = new BitWriter(layout);
    writer.writeBigBits(-1n, offset);
    Pair.write({ id: 0x1234, level: 0x56 }, writer);
    expect([writer.order, writer.finish()]).toEqual([layout.order, pack('1'.repeat(offset) + encoded, layout)]);
  }
});

test('a writer is the sink of another', () => {
  const digits = randomDigits(300_000, 1);
  const layout = { block: 'u8', order: 'msb' } as const;
  const outer = new BitWriter();
  outer.writeBits(5, 3);
  const inner = new BitWriter({ sink: outer });
  inner.write(pack(digits, layout));
  expect(inner.finish()).toEqual(hex(''));
  expect(toHex(outer.finish())).toBe(toHex(pack(`101${digits}`, layout)));
});
