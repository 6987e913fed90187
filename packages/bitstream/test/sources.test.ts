import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BitReader, type PullSource } from '@bitloom/bitstream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { dribble, failure } from './model.js';

/** Notes every buffer that the reader offers: all the memory it holds. */
function watch(source: PullSource) {
  const buffers = new Set<ArrayBufferLike>();
  return {
    allocated: () => [...buffers].reduce((sum, buffer) => sum + buffer.byteLength, 0),
    read(into: Uint8Array) {
      buffers.add(into.buffer);
      return source.read(into);
    },
  };
}

describe('a pull source', () => {
  test('is asked only when bits are needed', () => {
    const source = dribble(hex('01 02 03 04'), [2]);
    const reader = new BitReader(source);
    reader.readBits(0);
    expect(source.given).toBe(0);
    reader.readBits(1);
    reader.readBits(15);
    expect(source.given).toBe(2);
  });

  test('gives only the blocks needed, with readAhead 0', () => {
    const source = dribble(new Uint8Array(1000), [1000]);
    const reader = new BitReader(source, { block: 'u16be', readAhead: 0 });
    for (let bits = 7; bits < 7000; bits += 7) {
      reader.readBits(7);
      expect(source.given).toBe(Math.ceil(bits / 16) * 2);
    }
  });

  test('may have more after it had none', () => {
    const pieces = ['ab', '', 'cd'].map(hex);
    const reader = new BitReader({ read: (into) => dribble(pieces.shift() ?? hex('')).read(into) });
    expect(failure(() => reader.readWord()).code).toBe('end-of-input');
    expect(reader.readWord()).toBe(0xabcd);
  });

  test('that throws loses nothing', () => {
    const source = dribble(hex('ab cd'));
    const busy = new Error('busy');
    let calls = 0;
    const reader = new BitReader({
      read(into) {
        if (++calls === 2) throw busy;
        return source.read(into);
      },
    });
    expect(() => reader.readWord()).toThrow(busy);
    expect(reader.readWord()).toBe(0xabcd);
  });

  test.each([-1, 0.5, 1e9, NaN, undefined, null, '1'])('that returns %s is refused', (count) => {
    expect(failure(() => new BitReader({ read: () => count as number }).readByte()).code).toBe('invalid-source');
  });

  test('that is asynchronous is told so', () => {
    const reader = new BitReader({ read: () => Promise.resolve(1) as never });
    expect(failure(() => reader.readByte()).message).toContain('found a promise');
  });

  test('costs no memory for a length that it cannot honour', () => {
    const source = watch(dribble(new Uint8Array(100), [100]));
    expect(failure(() => new BitReader(source).readBytes(2 ** 40)).code).toBe('end-of-input');
    expect(source.allocated()).toBeLessThan(20_000);
  });

  test('of small pieces fills a long read with linear copying', () => {
    const bytes = Uint8Array.from({ length: 500_000 }, (_, i) => i % 251);
    const source = watch(dribble(bytes, [3]));
    expect(toHex(new BitReader(source).readBytes(bytes.length))).toBe(toHex(bytes));
    expect(source.allocated()).toBeLessThan(5 * bytes.length);
  });

  test('tells how far a discard of more than 1 MiB went', () => {
    const reader = new BitReader(dribble(new Uint8Array(2 ** 20 + 5), [70_000]));
    const error = failure(() => reader.discardBits(2 ** 30));
    expect(error.message).toBe(`Expected ${2 ** 30} bits, found ${2 ** 23 + 40} (at bit 0)`);
    expect([reader.position, reader.readUpTo(53).count]).toEqual([2 ** 23, 40]);
  });
});

describe('past 2^32 bits', () => {
  const MARKS = [2 ** 25, 2 ** 28, 2 ** 29];
  const SIZE = 2 ** 29 + 1000;
  const mark = hex('ab cd'.repeat(100));

  /** Reads across each mark, which straddles a power of two, and then up to the end. */
  function expectMarks(reader: BitReader) {
    for (const at of MARKS) {
      reader.discardBits((at - 100) * 8 + 4 - reader.position);
      for (let i = 0; i < 99; i++) expect([reader.peekBits(8), reader.readBits(16)]).toEqual([0xbc, 0xbcda]);
      expect(reader.position).toBe((at + 98) * 8 + 4);
    }
    reader.discardBits(SIZE * 8 - 3 - reader.position);
    expect(failure(() => reader.readBits(4)).position).toBe(SIZE * 8 - 3);
  }

  test('a file is read in constant memory', () => {
    const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
    const file = openSync(join(folder, 'sparse'), 'w+');
    onTestFinished(() => {
      closeSync(file);
      rmSync(folder, { recursive: true });
    });
    for (const at of MARKS) writeSync(file, mark, 0, mark.length, at - 100);
    writeSync(file, hex('00'), 0, 1, SIZE - 1);
    const source = watch({ read: (into) => readSync(file, into) });
    expectMarks(new BitReader(source));
    expect(source.allocated()).toBeLessThan(2 ** 24);
  });

  test('memory is read in place', () => {
    const bytes = new Uint8Array(SIZE);
    for (const at of MARKS) bytes.set(mark, at - 100);
    expectMarks(new BitReader(bytes));
  });

  test('narrow reads reuse one buffer', () => {
    const source = watch({ read: (into) => into.fill(0x55).length });
    const reader = new BitReader(source);
    let sum = 0;
    for (let i = 0; i < 2_000_000; i++) sum += reader.readBits(24);
    expect(sum).toBe(2_000_000 * 0x555555);
    expect(source.allocated()).toBeLessThan(20_000);
  });
});

describe('attach and detach', () => {
  function halfRead() {
    const reader = new BitReader(hex('ab 12'));
    reader.readBits(4);
    return reader;
  }

  test('a reader without a source is empty until it gets one', () => {
    const reader = new BitReader();
    expect([reader.fullyConsumed, reader.readUpTo(8).count]).toEqual([true, 0]);
    reader.attach(hex('ab'));
    expect([reader.fullyConsumed, reader.readByte()]).toEqual([false, 0xab]);
  });

  test.each([
    [undefined, { value: 0xbcd0, count: 12 }],
    [true, { value: 0xcd00, count: 8 }],
  ])('attach with clearBits %s', (clearBits, expected) => {
    const reader = halfRead();
    reader.attach(hex('cd'), { clearBits });
    expect(reader.position).toBe(4);
    expect(reader.readUpTo(16)).toEqual(expected);
  });

  test.each([
    [undefined, { value: 0xb000, count: 4 }],
    [true, { value: 0, count: 0 }],
  ])('detach with clearBits %s', (clearBits, expected) => {
    const reader = halfRead();
    reader.detach({ clearBits });
    expect(reader.readUpTo(16)).toEqual(expected);
  });

  test('what a peek has seen is kept, early or late in a stream', () => {
    for (const skipped of [0, 500]) {
      const reader = new BitReader(new Uint8Array(1000).fill(0xab));
      for (let i = 0; i < skipped; i++) reader.readByte();
      reader.peekBits(12);
      reader.peekBits(1);
      reader.detach();
      expect(reader.readUpTo(32)).toEqual({ value: 0xabab0000, count: 16 });
    }
  });

  test('what a pull source delivered is kept', () => {
    const reader = new BitReader(dribble(hex('ab cd ef'), [2]));
    reader.readBits(4);
    reader.detach();
    expect(reader.readUpTo(20)).toEqual({ value: 0xbcd00, count: 12 });
  });

  test('blocks start afresh after clearBits', () => {
    const reader = new BitReader(hex('ff ff'), { block: 'u16le' });
    reader.readBits(3);
    reader.attach(hex('34 12 78 56'), { clearBits: true });
    expect(reader.readBits(4)).toBe(1);
    reader.align();
    expect([reader.position, reader.readWord()]).toEqual([19, 0x5678]);
  });

  test('a long read that waits for many sources costs linear copying', () => {
    const reader = new BitReader();
    let piece = dribble(hex(''));
    const source = watch({ read: (into) => piece.read(into) });
    for (let i = 0; i < 1000; i++) {
      failure(() => reader.readBytes(100_000));
      piece = dribble(new Uint8Array(100).fill(7), [100]);
      reader.attach(source);
    }
    expect(reader.readBytes(100_000).every((byte) => byte === 7)).toBe(true);
    expect(source.allocated()).toBeLessThan(500_000);
  });

  test('a long discard past the end of attached memory consumes nothing', () => {
    const reader = halfRead();
    reader.attach(new Uint8Array(2 ** 21));
    expect(failure(() => reader.discardBits(2 ** 30)).code).toBe('end-of-input');
    expect([reader.position, reader.readByte()]).toEqual([4, 0xb0]);
  });
});
