import { BitReader, BitWriter } from '@bitloom/bitstream';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { dribble, failure, layouts } from './model.js';

const SIZE = 60_000;

function transfer(buffer: ArrayBufferLike) {
  structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
}

/** Memory full of ones, so that any zero is invented, and a way to lose it. */
function ones<View extends ArrayBuffer | ArrayBufferView>(buffer: ArrayBuffer, view: View, lose: () => unknown) {
  new Uint8Array(buffer).fill(0xff);
  return { view, lose };
}

function grownWasm() {
  const memory = new WebAssembly.Memory({ initial: 1 });
  return ones(memory.buffer, new Uint8Array(memory.buffer, 8, SIZE), () => memory.grow(1));
}

function transferred(viewOf: (buffer: ArrayBuffer) => ArrayBuffer | ArrayBufferView) {
  const buffer = new ArrayBuffer(SIZE);
  return ones(buffer, viewOf(buffer), () => transfer(buffer));
}

function shrunk(viewOf: (buffer: ArrayBuffer) => ArrayBuffer | ArrayBufferView) {
  const buffer = new ArrayBuffer(SIZE, { maxByteLength: SIZE });
  return ones(buffer, viewOf(buffer), () => buffer.resize(16));
}

/** These can be told from empty memory even by someone who never saw them whole. */
const unusable = Object.entries({
  'WebAssembly memory that has grown': grownWasm,
  'a transferred buffer': () => transferred((buffer) => buffer),
  'a transferred DataView': () => transferred((buffer) => new DataView(buffer)),
  'a transferred Buffer': () => transferred((buffer) => Buffer.from(buffer)),
  'a Uint8Array that is out of bounds': () => shrunk((buffer) => new Uint8Array(buffer, 0, SIZE)),
  'a Uint16Array that is out of bounds': () => shrunk((buffer) => new Uint16Array(buffer, 0, SIZE / 2)),
});
const losses = [...unusable, ['a buffer that has shrunk', () => shrunk((buffer) => buffer)] as const];

const reads: ((reader: BitReader) => unknown)[] = [
  ...(['readBits', 'readSigned', 'peekBits', 'readUpTo', 'peekUpTo'] as const).flatMap((method) =>
    [7, 32, 53].map((width) => (reader: BitReader) => reader[method](width)),
  ),
  ...(['readBigBits', 'readBigSigned', 'peekBigBits', 'readBigUpTo', 'peekBigUpTo', 'discardBits'] as const).map(
    (method) => (reader: BitReader) => reader[method](100),
  ),
  ...(['readBytes', 'peekBytes'] as const).flatMap((method) =>
    [2, 100].map((count) => (reader: BitReader) => reader[method](count)),
  ),
  (reader) => reader.readByte(),
  (reader) => reader.readWord(),
  (reader) => reader.readBitsInto(new Uint8Array(4), 20),
  (reader) => reader.readBytesInto(new Uint8Array(40), 30, 'right'),
  (reader) => reader.seek(0),
  (reader) => reader.available,
];

describe.each(losses)('a reader over %s', (_, make) => {
  test.each([0, 3, 1000])('fails in every method after %i bits', (position) => {
    for (const order of ['msb', 'lsb'] as const) {
      for (const read of reads) {
        const { view, lose } = make();
        const reader = new BitReader(view, { order });
        reader.discardBits(position);
        lose();
        expect(failure(() => read(reader))).toMatchObject({ code: 'invalid-source', position });
        expect(reader.position).toBe(position);
      }
    }
  });

  test.each(layouts)('invents no bit in $block, $order first, alone or behind another source', (layout) => {
    for (const left of ['', 'ff ff ff']) {
      const { view, lose } = make();
      const reader = new BitReader(hex(left), layout);
      reader.peekBytes(4);
      reader.attach(view);
      reader.discardBits(1000);
      lose();
      const error = failure(() => {
        for (;;) expect(reader.readBits(23)).toBe(0x7fffff);
      });
      expect([error.code, error.position]).toEqual(['invalid-source', reader.position]);
    }
  });

  test('goes on with another source once the lost bits are cleared', () => {
    const { view, lose } = make();
    const reader = new BitReader(view);
    reader.discardBits(1003);
    lose();
    expect(failure(() => reader.attach(hex('ab'))).code).toBe('invalid-source');
    expect(failure(() => reader.detach()).code).toBe('invalid-source');
    reader.attach(hex('ab'), { clearBits: true });
    expect([reader.position, reader.readByte()]).toEqual([1003, 0xab]);
  });
});

describe.each(unusable)('%s', (_, make) => {
  test('is no source, target or input', () => {
    const { view, lose } = make();
    lose();
    const reader = new BitReader(hex('ab'));
    expect(failure(() => new BitReader(view)).code).toBe('invalid-source');
    expect(failure(() => BitReader.framed(view)).code).toBe('invalid-source');
    expect(failure(() => reader.attach(view)).code).toBe('invalid-source');
    expect(failure(() => reader.readBitsInto(view, 8)).code).toBe('invalid-argument');
    expect(failure(() => new BitWriter().writeBytes(view)).code).toBe('invalid-argument');
    expect(reader.readByte()).toBe(0xab);
  });
});

describe.each(losses)('%s during a call', (_, make) => {
  test('is refused as a target, and the bits stay', () => {
    const { view, lose } = make();
    const source = dribble(new Uint8Array(100).fill(0xab), [100]);
    const reader = new BitReader({ read: (into) => (lose(), source.read(into)) });
    expect(failure(() => reader.readBytesInto(view, 100)).code).toBe('invalid-argument');
    expect([reader.position, reader.readByte()]).toEqual([0, 0xab]);
  });

  test('is refused as input, and what was written is true', () => {
    const { view, lose } = make();
    const pieces: string[] = [];
    const writer = new BitWriter({ sink: { write: (bytes) => pieces.push(toHex(bytes)) === 1 && lose() } });
    expect(failure(() => writer.write(view))).toMatchObject({ code: 'invalid-argument', position: 0 });
    writer.finish();
    expect(pieces.join('')).toBe('f'.repeat(writer.position / 4));
  });
});

test('the error names the cause', () => {
  const { view, lose } = grownWasm();
  const reader = new BitReader(view);
  lose();
  expect(failure(() => reader.fullyConsumed).message).toMatch(/detached .* WebAssembly memory grows \(at bit 0\)$/);
});

test('a pull source that gives away the buffer it is lent is an error, at once or later', () => {
  const atOnce = new BitReader({ read: (into) => (transfer(into.buffer), 0) });
  expect(failure(() => atOnce.readUpTo(8)).code).toBe('invalid-source');

  let lent: Uint8Array = hex('');
  const later = new BitReader({ read: (into) => (lent = into).fill(0xff).length });
  later.discardBits(1000);
  transfer(lent.buffer);
  expect(failure(() => later.readByte()).code).toBe('invalid-source');
});

test('a buffer that grows is read to the length that it had', () => {
  const buffer = new ArrayBuffer(200, { maxByteLength: 400 });
  const reader = new BitReader(new Uint8Array(buffer).fill(0xff));
  buffer.resize(400);
  reader.discardBits(800);
  buffer.resize(300);
  expect([reader.readByte(), reader.available]).toEqual([0xff, 792]);
});

test('empty memory is not lost', () => {
  for (const empty of [hex(''), new ArrayBuffer(0), new Uint16Array(0), new DataView(new ArrayBuffer(4), 4)]) {
    expect(new BitReader(empty).fullyConsumed).toBe(true);
  }
});
