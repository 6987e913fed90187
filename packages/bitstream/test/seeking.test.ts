import { deepStrictEqual as same } from 'node:assert';
import { BitReader } from '@bitloom/bitstream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import {
  blockBits,
  digitsOf,
  dribble,
  failure,
  type Layout,
  layouts,
  pack,
  padded,
  randomDigits,
  valueOf,
} from './model.js';

const runs = { seed: 5, numRuns: 30 };
const lengths = fc.oneof(fc.nat(200), fc.integer({ min: 2000, max: 12_000 }));

/** Where to go, as a share of the range, and the widths to read there. Both ends come up often. */
const jumps = fc.array(fc.tuple(fc.nat(1000), fc.array(fc.nat(53), { maxLength: 200, size: 'max' })), {
  minLength: 4,
  maxLength: 12,
});

function expectJumps(reader: BitReader, digits: string, steps: [number, number[]][]) {
  const start = reader.position;
  for (const [share, widths] of steps) {
    let at = start + Math.round(((digits.length - start) * share) / 1000);
    reader.seek(at);
    same([reader.position, reader.available], [at, digits.length - at]);
    for (const width of widths) {
      const next = digits.slice(at, at + width);
      at += next.length;
      const value = Number(valueOf(next.padEnd(width, '0'), reader.order));
      same(reader.readUpTo(width), { value, count: next.length });
    }
    same(failure(() => reader.seek(digits.length + 1)).code, 'end-of-input');
    same(failure(() => reader.seek(start - 1)).code, 'invalid-argument');
    same([reader.position, reader.available], [at, digits.length - at]);
  }
}

describe.each(layouts)('$block, $order first', (layout) => {
  test('reads after any seeks agree with the model', () => {
    const property = fc.property(lengths, jumps, (length, steps) => {
      const digits = padded(randomDigits(length, length), blockBits(layout));
      expectJumps(new BitReader(pack(digits, layout), layout), digits, steps);
    });
    fc.assert(property, runs);
  });

  test('so they do in memory that was attached behind the bits of another source', () => {
    const cuts = fc.record({ cut: fc.nat(100), read: fc.nat(100), readAhead: fc.constantFrom(0, 40, undefined) });
    const property = fc.property(lengths, cuts, jumps, (length, { cut, read, readAhead }, steps) => {
      const digits = padded(randomDigits(length, length), blockBits(layout));
      const bytes = pack(digits, layout);
      const first = bytes.subarray(0, Math.floor((bytes.length * cut) / 100));
      const reader = new BitReader(dribble(first, [50]), { ...layout, readAhead });
      reader.peekBytes(bytes.length + 1);
      reader.discardBits(Math.floor((reader.available * read) / 100));
      reader.attach(bytes.subarray(first.length));
      expectJumps(reader, digits, steps);
    });
    fc.assert(property, runs);
  });
});

test('in a frame, positions leave out the header and the padding', () => {
  const layout: Layout = { block: 'u8', order: 'msb' };
  const property = fc.property(lengths, jumps, (length, steps) => {
    const digits = randomDigits(length, length);
    const padding = '1'.repeat((8 - (length % 8)) % 8);
    const bytes = pack(`11010${digitsOf(BigInt(padding.length), 3, 'msb')}${digits}${padding}`, layout);
    expectJumps(BitReader.framed(bytes), digits, steps);
  });
  fc.assert(property, { ...runs, numRuns: 200 });
  expect(BitReader.framed(hex('d3')).available).toBe(0);
});

test('seeks and peeks reach past 2^32 bits, and back', () => {
  const bytes = new Uint8Array(2 ** 29 + 100);
  const marks = [2 ** 29 + 7, 3, 2 ** 28, 2 ** 25 - 1, 2 ** 29 + 7];
  for (const at of marks) bytes.set(hex('ab cd'), at);
  const reader = new BitReader(bytes);
  for (const at of marks) {
    reader.seek(0);
    expect(toHex(reader.peekBytes(1, at * 8 + 4))).toBe('bc');
    reader.seek(at * 8 + 4);
    expect([reader.readByte(), reader.position]).toEqual([0xbc, at * 8 + 12]);
  }
});

describe('a refused seek', () => {
  test('says that a pull source, or none, cannot', () => {
    expect(failure(() => new BitReader(dribble(hex('ab'))).seek(0))).toMatchObject({
      code: 'invalid-state',
      message: 'Only bytes in memory can seek, and the reader has a pull source (at bit 0)',
    });
    const reader = new BitReader(hex('ab'));
    reader.readBits(4);
    reader.detach();
    expect(failure(() => reader.seek(0)).message).toContain('has no source');
    expect(reader.readBits(4)).toBe(0xb);
  });

  test('gives the range, which has no incomplete block', () => {
    const reader = new BitReader(hex('ab cd ef'), { block: 'u16be' });
    expect(failure(() => reader.seek(17)).message).toBe('Expected a position of 0 to 16, found 17 (at bit 0)');
  });

  test.each([0.5, NaN, Infinity, '8', 8n, undefined])('of %s is a bad argument', (position) => {
    expect(failure(() => new BitReader(hex('ab cd')).seek(position as number)).code).toBe('invalid-argument');
  });
});

describe('with a change of source', () => {
  test('only the block that a seek lands in counts as taken', () => {
    const reader = new BitReader(hex('ab cd ef'));
    reader.readUpTo(32);
    reader.seek(4);
    reader.attach(hex('12'));
    expect(reader.readUpTo(16)).toEqual({ value: 0xb120, count: 12 });
  });

  test('what an earlier source left is still kept after a seek back', () => {
    const reader = new BitReader(dribble(hex('ab cd'), [2]));
    reader.readBits(4);
    reader.attach(hex('12 34'));
    reader.seek(32);
    reader.seek(4);
    reader.detach();
    expect(reader.readUpTo(16)).toEqual({ value: 0xbcd0, count: 12 });
  });

  test('positions go on from those of the earlier source', () => {
    const reader = new BitReader(hex('ff'));
    reader.readBits(3);
    reader.attach(hex('ab cd'), { clearBits: true });
    reader.seek(3 + 12);
    expect(reader.readBits(4)).toBe(0xd);
    expect(failure(() => reader.seek(2)).message).toContain('a position of 3 to 19');
  });
});
