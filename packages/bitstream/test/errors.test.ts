import { BitReader, BitStreamError, BitWriter } from '@bitloom/bitstream';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { dribble, failure } from './model.js';

const notCounts = [-1, 1.5, NaN, Infinity, '8', 8n, null, undefined, {}, Symbol('8')] as never[];
const notSources = [null, 'ab', 7, [1, 2], {}] as never[];

test('an error says what was expected, what was found and where', () => {
  const reader = new BitReader(hex('ab'));
  reader.readBits(3);
  const error = failure(() => reader.readByte());
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: BitStreamError.name, code: 'end-of-input', position: 3 });
  expect(error.message).toBe('Expected 8 bits, found 5 (at bit 3)');
  expect(failure(() => reader.readBits(64)).message).toBe('Expected a width of 0 to 53 bits, found 64 (at bit 3)');
});

describe.each([1, 401])('after %i nibbles', (nibbles) => {
  function expectUnmoved(code: string, action: (reader: BitReader) => unknown) {
    const bytes = new Uint8Array(400).fill(0xab);
    for (const source of [bytes, dribble(bytes, [300])]) {
      const reader = new BitReader(source);
      for (let i = 0; i < nibbles; i++) reader.readBits(4);
      expect(failure(() => action(reader))).toMatchObject({ code, position: nibbles * 4 });
      expect([reader.position, reader.readByte()]).toEqual([nibbles * 4, 0xba]);
    }
  }

  test.each([
    ...(['readBits', 'readSigned', 'peekBits', 'readUpTo', 'peekUpTo'] as const).map((name) => [name, 54] as const),
    ...(['readBigBits', 'readBigSigned', 'peekBigBits', 'readBigUpTo', 'peekBigUpTo'] as const).map(
      (name) => [name, 2 ** 20 + 1] as const,
    ),
    ...(['readBytes', 'discardBits'] as const).map((name) => [name, 2 ** 53] as const),
  ])('%s consumes nothing on a bad width', (method, tooWide) => {
    for (const width of [...notCounts, tooWide]) expectUnmoved('invalid-width', (reader) => reader[method](width));
  });

  test.each(['readBigBits', 'readBigSigned', 'peekBigBits', 'readBytes', 'discardBits'] as const)(
    '%s consumes nothing past the end',
    (method) => expectUnmoved('end-of-input', (reader) => reader[method](3200)),
  );

  test.each(['readBitsInto', 'readBytesInto'] as const)('%s consumes nothing on a bad argument', (method) => {
    for (const count of notCounts) expectUnmoved('invalid-width', (reader) => reader[method](hex('00'), count));
    expectUnmoved('invalid-argument', (reader) => reader[method]([0] as never, 1));
    expectUnmoved('invalid-argument', (reader) => reader[method](hex('00'), 1, 'middle' as never));
  });

  test('a refused attach keeps the old source', () => {
    for (const source of notSources) expectUnmoved('invalid-source', (reader) => reader.attach(source));
    expectUnmoved('invalid-argument', (reader) => reader.attach(hex('00'), true as never));
    expectUnmoved('invalid-argument', (reader) => reader.detach({ clearBits: 1 as never }));
  });

  test('a refused write writes nothing', () => {
    const writer = new BitWriter();
    for (let i = 0; i < nibbles; i++) writer.writeBits(0xa, 4);
    const refuse = (code: string, action: () => unknown) =>
      expect(failure(action)).toMatchObject({ code, position: nibbles * 4 });
    for (const width of [...notCounts, 2 ** 20 + 1]) {
      refuse('invalid-width', () => writer.writeBits(1, width));
      refuse('invalid-width', () => writer.writeBigBits(1n, width));
    }
    refuse('invalid-width', () => writer.writeBits(1, 54));
    for (const value of [1.5, NaN, Infinity, 2 ** 53, '7', 7n, true, null, undefined] as never[]) {
      refuse('invalid-value', () => writer.writeBits(value, 8));
    }
    refuse('invalid-value', () => writer.writeBigBits(7 as never, 8));
    for (const bytes of notSources) refuse('invalid-argument', () => writer.writeBytes(bytes));
    expect(toHex(writer.finish())).toBe(`${'a'.repeat(nibbles)}0`);
  });
});

describe('construction', () => {
  test.each([{ block: 'u16' }, { block: 16 }, { block: 'constructor' }, { order: 'big' }, 'u16le', null])(
    'refuses the options %j',
    (options) => {
      expect(failure(() => new BitReader(hex(''), options as never)).code).toBe('invalid-argument');
      expect(failure(() => new BitWriter(options as never)).code).toBe('invalid-argument');
    },
  );

  test('refuses a bad source, sink or readAhead', () => {
    for (const source of notSources) expect(failure(() => new BitReader(source)).code).toBe('invalid-source');
    for (const sink of notSources) expect(failure(() => new BitWriter({ sink })).code).toBe('invalid-argument');
    for (const readAhead of [-1, 0.5, 2 ** 26 + 1]) {
      expect(failure(() => new BitReader(hex(''), { readAhead })).code).toBe('invalid-argument');
    }
  });
});

describe('a frame', () => {
  test.each([
    ['', 'no bytes'],
    ['cf ff', '0xcf'],
    ['d8 ff', '0xd8'],
    ['00', '0x00'],
  ])('that starts with "%s" is refused', (bytes, found) => {
    expect(failure(() => BitReader.framed(hex(bytes)))).toMatchObject({
      code: 'invalid-header',
      message: `Expected a frame header from 0xd0 to 0xd7, found ${found} (at bit 0)`,
    });
  });

  test('never delivers its padding to a read of any width', () => {
    const bytes = Uint8Array.of(0xd7, ...new Uint8Array(400).fill(0xff));
    for (let width = 1; width <= 53; width++) {
      const reader = BitReader.framed(bytes);
      // Small steps keep the reader on its quick path up to the end.
      while (reader.position < 3193 - (width - 1)) reader.readBits(1);
      expect(failure(() => reader.readBits(width)).code).toBe('end-of-input');
    }
  });

  test('has one layout and one source', () => {
    for (const options of [{ block: 'u16be' }, { order: 'lsb' }] as never[]) {
      expect(failure(() => BitWriter.framed(options)).code).toBe('invalid-argument');
      expect(failure(() => BitReader.framed(hex('d0'), options)).code).toBe('invalid-argument');
    }
    const reader = BitReader.framed(hex('d0 ab'));
    expect(failure(() => reader.attach(hex('cd'))).code).toBe('invalid-state');
    expect(failure(() => reader.detach()).code).toBe('invalid-state');
    expect(reader.readByte()).toBe(0xab);
  });
});
