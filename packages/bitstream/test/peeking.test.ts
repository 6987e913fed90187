import { deepStrictEqual as same } from 'node:assert';
import { BitReader } from '@bitloom/bitstream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { blockBits, dribble, failure, layouts, pack, padded, randomDigits, valueOf } from './model.js';

const steps = fc.array(fc.record({ count: fc.nat(400), skipBits: fc.nat(600), width: fc.nat(53) }), { minLength: 20 });
const pieceSizes = fc.option(fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 3 }));

describe.each(layouts)('$block, $order first', (layout) => {
  const { order } = layout;

  test('peeked bytes agree with the model, and a source gives only the blocks that they need', () => {
    const property = fc.property(fc.nat(5000), pieceSizes, steps, (length, sizes, calls) => {
      const digits = padded(randomDigits(length, length), blockBits(layout));
      const bytes = pack(digits, layout);
      const source = sizes && dribble(bytes, sizes);
      const reader = new BitReader(source ?? bytes, { ...layout, readAhead: 0 });
      same(reader.order, order);
      let [at, furthest] = [0, 0];
      for (const { count, skipBits, width } of calls) {
        const ahead = digits.slice(at + skipBits, at + skipBits + count * 8);
        const whole = ahead.slice(0, ahead.length - (ahead.length % 8));
        same(reader.peekBytes(count, skipBits), pack(whole, { block: 'u8', order }));
        if (count > 0) furthest = Math.max(furthest, at + skipBits + count * 8);

        const next = digits.slice(at, at + width);
        same(BigInt(reader.readBits(next.length)), valueOf(next, order));
        at += next.length;
        const given = source ? padded(digits.slice(0, Math.max(furthest, at)), blockBits(layout)) : digits;
        same([reader.position, reader.available], [at, given.length - at]);
        if (source) same(source.given * 8, given.length);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 30 });
  });
});

test('the padding of a frame is neither peeked nor available', () => {
  const bytes = hex('d3 ab cd ef');
  for (const source of [bytes, dribble(bytes)]) {
    const reader = BitReader.framed(source);
    expect([toHex(reader.peekBytes(9)), reader.available]).toEqual(['abcd', 21]);
    expect([toHex(reader.peekBytes(9, 5)), toHex(reader.peekBytes(9, 6))]).toEqual(['79bd', 'f3']);
  }
});

test('nor is an incomplete block', () => {
  const reader = new BitReader(hex('ab cd ef'), { block: 'u16le' });
  expect([toHex(reader.peekBytes(3)), reader.available]).toEqual(['cdab', 16]);
  reader.readWord();
  expect([reader.peekBytes(1).length, reader.available]).toEqual([0, 0]);
});

test('peeks that grow by a byte cost linear copying, and a false count no memory', () => {
  const bytes = Uint8Array.from({ length: 100_000 }, (_, i) => i % 251);
  const source = dribble(bytes);
  const buffers = new Set<ArrayBufferLike>();
  const reader = new BitReader({ read: (into) => (buffers.add(into.buffer), source.read(into)) }, { readAhead: 0 });
  expect(toHex(bytes.map((_, i) => reader.peekBytes(1, i * 8)[0]))).toBe(toHex(bytes));
  expect(reader.peekBytes(Number.MAX_SAFE_INTEGER).length).toBe(bytes.length);
  expect([...buffers].reduce((sum, buffer) => sum + buffer.byteLength, 0)).toBeLessThan(5 * bytes.length);
});

test('peeked bytes are a copy, and count as taken from their source', () => {
  const reader = new BitReader(hex('ab cd ef'));
  reader.peekBytes(2).fill(0);
  reader.detach();
  expect(reader.readUpTo(24)).toEqual({ value: 0xabcd00, count: 16 });
});

test.each([-1, 0.5, Infinity, '1', null])('a count or a skip of %s is refused', (count) => {
  const reader = new BitReader(hex('ab cd'));
  expect(failure(() => reader.peekBytes(count as number)).code).toBe('invalid-width');
  expect(failure(() => reader.peekBytes(1, count as number)).code).toBe('invalid-width');
});
