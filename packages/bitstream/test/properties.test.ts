import { deepStrictEqual as same } from 'node:assert';
import { BitReader, BitWriter, type BitOrder } from '@bitloom/bitstream';
import fc from 'fast-check';
import { describe, test } from 'vitest';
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

const runs = { seed: 3, numRuns: 40 };

/** What a reader has yet to deliver, and how far it has come. */
class ModelReader {
  position = 0;

  constructor(
    readonly digits: string,
    readonly layout: Layout,
  ) {}

  get left() {
    return this.digits.length - this.position;
  }

  peek(width: number) {
    return this.digits.slice(this.position, this.position + width);
  }

  read(width: number) {
    const digits = this.peek(width);
    this.position += digits.length;
    return digits;
  }
}

type Check = (reader: BitReader, model: ModelReader, size: number) => void;

const plainBytes = (digits: string, order: BitOrder) => pack(digits, { block: 'u8', order });

function exact(
  act: (reader: BitReader, width: number) => unknown,
  expected: (digits: string, order: BitOrder) => unknown,
  { max = 53, unit = 1, peek = false } = {},
): Check {
  return (reader, model, size) => {
    const count = size % (max + 1);
    const width = count * unit;
    if (width > model.left) same(failure(() => act(reader, count)).code, 'end-of-input');
    else same(act(reader, count), expected(peek ? model.peek(width) : model.read(width), model.layout.order));
  };
}

function short(method: 'readUpTo' | 'peekUpTo' | 'readBigUpTo' | 'peekBigUpTo'): Check {
  const isBig = method.includes('Big');
  return (reader, model, size) => {
    const width = isBig ? size : size % 54;
    const digits = method.startsWith('peek') ? model.peek(width) : model.read(width);
    const value = valueOf(digits.padEnd(width, '0'), model.layout.order);
    same(reader[method](width), { value: isBig ? value : Number(value), count: digits.length });
  };
}

function into(method: 'readBitsInto' | 'readBytesInto', alignment: 'left' | 'right'): Check {
  const unit = method === 'readBitsInto' ? 1 : 8;
  return (reader, model, size) => {
    const target = new Uint8Array(size % 23).fill(0xee);
    const count = Math.min(size, (target.length * 8) / unit, Math.floor(model.left / unit));
    const digits = model.read(count * unit);
    const expected = target.slice();
    expected.set(
      plainBytes(alignment === 'left' ? digits : digits.padStart(target.length * 8, '0'), model.layout.order),
    );
    same([reader[method](target, size, alignment), target], [count, expected]);
  };
}

const unsigned = (digits: string, order: BitOrder) => Number(valueOf(digits, order));
const signed = (digits: string, order: BitOrder) => BigInt.asIntN(digits.length, valueOf(digits, order));

const readChecks: Record<string, Check> = {
  readBits: exact((reader, width) => reader.readBits(width), unsigned),
  readSigned: exact((reader, width) => BigInt(reader.readSigned(width)), signed),
  readBigBits: exact((reader, width) => reader.readBigBits(width), valueOf, { max: 200 }),
  readBigSigned: exact((reader, width) => reader.readBigSigned(width), signed, { max: 200 }),
  readBytes: exact((reader, count) => reader.readBytes(count), plainBytes, { max: 40, unit: 8 }),
  peekBits: exact((reader, width) => reader.peekBits(width), unsigned, { peek: true }),
  peekBigBits: exact((reader, width) => reader.peekBigBits(width), valueOf, { max: 200, peek: true }),
  discardBits: exact(
    (reader, count) => reader.discardBits(count),
    () => undefined,
    { max: 200 },
  ),
  readUpTo: short('readUpTo'),
  peekUpTo: short('peekUpTo'),
  readBigUpTo: short('readBigUpTo'),
  peekBigUpTo: short('peekBigUpTo'),
  bitsLeft: into('readBitsInto', 'left'),
  bitsRight: into('readBitsInto', 'right'),
  bytesLeft: into('readBytesInto', 'left'),
  bytesRight: into('readBytesInto', 'right'),
  fullyConsumed: (reader, model) => same(reader.fullyConsumed, model.left === 0),
  position: (reader, model) => same(reader.position, model.position),
  align: (reader, model) => {
    reader.align();
    model.read(padded(model.digits.slice(0, model.position), blockBits(model.layout)).length - model.position);
  },
};

const calls = fc.array(fc.tuple(fc.constantFrom(...Object.keys(readChecks)), fc.nat(200)), {
  minLength: 60,
  maxLength: 200,
});

/** A stream of some kilobits goes through the short path, the quick one and the end. Half are a few bits only. */
const streams = fc.record({
  length: fc.oneof(fc.nat(200), fc.integer({ min: 2000, max: 6000 })),
  seed: fc.nat(1e6),
  sizes: fc.option(fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1, maxLength: 4 })),
  readAhead: fc.constantFrom(0, 1, 300, undefined),
});

/** Pieces of the given sizes, or else a view whose neighbours are all ones. */
function sourceOf(bytes: Uint8Array, sizes: number[] | null) {
  return sizes ? dribble(bytes, sizes) : new DataView(Uint8Array.of(255, ...bytes, 255).buffer, 1, bytes.length);
}

function replay(reader: BitReader, model: ModelReader, steps: [string, number][]) {
  for (const [name, size] of steps) readChecks[name](reader, model, size);
  same(reader.position, model.position);
}

const writes = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ number: fc.maxSafeInteger(), width: fc.nat(53) }) },
    { weight: 2, arbitrary: fc.record({ big: fc.bigInt(), width: fc.nat(300) }) },
    { weight: 2, arbitrary: fc.record({ bytes: fc.uint8Array({ maxLength: 40, size: 'max' }) }) },
    { weight: 1, arbitrary: fc.constant('flush' as const) },
  ),
  { maxLength: 60, size: 'max' },
);

describe.each(layouts)('$block, $order first', (layout) => {
  const { order } = layout;

  test('every width at every offset in a block is written and read as in the model', () => {
    const writer = new BitWriter(layout);
    const fields: [value: bigint, width: number][] = [];
    let digits = '';
    const add = (field: string) => {
      fields.push([valueOf(field, order), field.length]);
      digits += field;
    };
    for (let width = 0; width <= 64; width++) {
      for (let offset = 0; offset < blockBits(layout); offset++) {
        add('1'.repeat((offset + blockBits(layout) - (digits.length % blockBits(layout))) % blockBits(layout)));
        add(randomDigits(width, digits.length));
      }
    }
    for (const [value, width] of fields) {
      if (width <= 53) writer.writeBits(Number(value), width);
      else writer.writeBigBits(value, width);
    }
    const bytes = pack(digits, layout);
    same(writer.finish(), bytes);
    const reader = new BitReader(bytes, layout);
    same(
      fields.map(([, width]) => [width <= 53 ? BigInt(reader.readBits(width)) : reader.readBigBits(width), width]),
      fields,
    );
  });

  test('any run of reads agrees with the model', () => {
    const property = fc.property(streams, calls, ({ length, seed, sizes, readAhead }, steps) => {
      const digits = padded(randomDigits(length, seed), blockBits(layout));
      const reader = new BitReader(sourceOf(pack(digits, layout), sizes), { ...layout, readAhead });
      replay(reader, new ModelReader(digits, layout), steps);
    });
    fc.assert(property, runs);
  });

  test('any run of writes agrees with the model', () => {
    const property = fc.property(writes, fc.boolean(), (steps, hasSink) => {
      const sunk: number[] = [];
      const sink = hasSink ? { write: (bytes: Uint8Array) => sunk.push(...bytes) } : undefined;
      const writer = new BitWriter({ ...layout, sink });
      let digits = '';
      for (const step of steps) {
        if (step === 'flush') {
          writer.flush();
          digits = padded(digits, blockBits(layout));
        } else if ('bytes' in step) {
          writer.writeBytes(step.bytes);
          for (const byte of step.bytes) digits += digitsOf(BigInt(byte), 8, order);
        } else {
          if ('big' in step) writer.writeBigBits(step.big, step.width);
          else writer.writeBits(step.number, step.width);
          digits += digitsOf('big' in step ? step.big : BigInt(step.number), step.width, order);
        }
        same(writer.position, digits.length);
      }
      const returned = writer.finish();
      same(hasSink ? Uint8Array.from(sunk) : returned, pack(digits, layout));
    });
    fc.assert(property, runs);
  });

  test('a stream cut into sources anywhere reads as one, when each failed read is tried again', () => {
    const pieces = fc.array(fc.tuple(fc.oneof(fc.nat(9), fc.nat(600)), fc.boolean()), { minLength: 1, maxLength: 6 });
    const property = fc.property(pieces, fc.integer({ min: 1, max: 53 }), (cuts, width) => {
      const size = cuts.reduce((sum, [length]) => sum + length, 0);
      const digits = padded(randomDigits(size * 8, width), blockBits(layout));
      const model = new ModelReader(digits, layout);
      const reader = new BitReader(undefined, layout);
      let rest = pack(digits, layout);
      for (const [length, isPulled] of [...cuts, [8, false] as const]) {
        const piece = rest.slice(0, length);
        rest = rest.subarray(length);
        reader.attach(isPulled ? dribble(piece, [7]) : piece);
        const error = failure(() => {
          for (;;) same(reader.readBits(width), unsigned(model.read(width), order));
        });
        same([error.code, error.position], ['end-of-input', model.position]);
        reader.detach();
        piece.fill(0);
      }
      same(model.left, digits.length % width);
    });
    fc.assert(property, { ...runs, numRuns: 15 });
  });
});

test('any run of reads from a frame agrees with the model, whatever the padding holds', () => {
  const layout: Layout = { block: 'u8', order: 'msb' };
  const property = fc.property(streams, calls, ({ length, seed, sizes, readAhead }, steps) => {
    const digits = randomDigits(length, seed);
    const padding = (8 - (length % 8)) % 8;
    const bytes = pack(`11010${digitsOf(BigInt(padding), 3, 'msb')}${digits}${'1'.repeat(padding)}`, layout);
    replay(BitReader.framed(sourceOf(bytes, sizes), { readAhead }), new ModelReader(digits, layout), steps);
  });
  fc.assert(property, { ...runs, numRuns: 300 });
});
