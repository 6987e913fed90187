import { inflateRawSync } from 'node:zlib';
import { BitReader, BitWriter } from '@bitloom/bitstream';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { failure, type Layout, pack, randomDigits } from './model.js';

function collector() {
  const pieces: Uint8Array[] = [];
  return { pieces, write: (bytes: Uint8Array) => pieces.push(bytes), hex: () => toHex(Buffer.concat(pieces)) };
}

describe('writing', () => {
  test('keeps only the low bits, so earlier ones stay whole', () => {
    const writer = new BitWriter();
    writer.writeBits(0, 4);
    writer.writeBits(255, 4);
    writer.writeBits(-2, 4);
    writer.writeByte(0x1ab);
    writer.writeWord(0x11234);
    writer.writeBigBits(-1n, 3);
    expect(toHex(writer.finish())).toBe('0feab1234e');
  });

  test('flush pads the block with zeros, once, and writing goes on', () => {
    const writer = new BitWriter({ block: 'u16le' });
    writer.writeBits(5, 3);
    writer.flush();
    writer.flush();
    expect(writer.position).toBe(16);
    writer.writeBytes(hex('0a 0b 0c 0d'));
    expect(toHex(writer.finish())).toBe('00a00b0a0d0c');
  });

  test('finish gives an array that owns exactly its bytes, and ends the stream', () => {
    const writer = new BitWriter();
    writer.writeByte(1);
    const bytes = writer.finish();
    expect(bytes.buffer.byteLength).toBe(1);
    expect(failure(() => writer.writeBits(1, 1)).code).toBe('invalid-state');
    expect(failure(() => writer.writeBigBits(1n, 1)).code).toBe('invalid-state');
    expect(failure(() => writer.writeBytes(bytes)).code).toBe('invalid-state');
    expect(writer.finish()).toBe(bytes);
  });

  test('low bit first makes a DEFLATE block that zlib accepts', () => {
    const writer = new BitWriter({ order: 'lsb' });
    writer.writeBits(1, 1);
    writer.writeBits(1, 2);
    for (const byte of Buffer.from('bits')) {
      for (let bit = 7; bit >= 0; bit--) writer.writeBits((0x30 + byte) >> bit, 1);
    }
    writer.writeBits(0, 7);
    expect(inflateRawSync(writer.finish()).toString()).toBe('bits');
  });

  test('the widest bigint goes there and back', () => {
    const digits = randomDigits(2 ** 20, 1);
    const writer = new BitWriter();
    writer.writeBigBits(BigInt(`0b${digits}`), digits.length);
    const bytes = writer.finish();
    expect(toHex(bytes)).toBe(toHex(pack(digits, { block: 'u8', order: 'msb' })));
    expect(new BitReader(bytes).readBigBits(digits.length).toString(2).padStart(digits.length, '0')).toBe(digits);
  });
});

describe('a sink', () => {
  test('gets all that is held at each flush, and finish returns nothing', () => {
    const sink = collector();
    const writer = new BitWriter({ sink });
    writer.writeBits(0xabc, 12);
    writer.flush();
    writer.writeByte(1);
    expect(sink.hex()).toBe('abc0');
    expect(writer.finish()).toHaveLength(0);
    expect(sink.pieces.map(toHex)).toEqual(['abc0', '01']);
  });

  test.each<Layout>([
    { block: 'u8', order: 'msb' },
    { block: 'u24le', order: 'msb' },
    { block: 'u56be', order: 'lsb' },
  ])('gets a long stream of $block as it is written', (layout) => {
    const sink = collector();
    const writer = new BitWriter({ ...layout, sink });
    const digits = randomDigits(1_600_000, 2);
    for (const digit of digits.slice(0, 600_003)) writer.writeBits(Number(digit), 1);
    writer.writeBytes(pack(digits.slice(600_003, -5), { block: 'u8', order: layout.order }));
    expect(sink.hex().length / 2).toBeGreaterThan(200_000 - 65_536);
    writer.finish();
    expect(sink.hex()).toBe(toHex(pack(digits.slice(0, -5), layout)));
  });

  test('that throws loses nothing: the call can be made again', () => {
    const sink = collector();
    const full = new Error('full');
    let calls = 0;
    const writer = new BitWriter({
      sink: {
        write(bytes) {
          if (calls++ % 2 === 0) throw full;
          sink.write(bytes);
        },
      },
    });
    const twice = (action: () => unknown) => {
      try {
        action();
      } catch (error) {
        expect(error).toBe(full);
        action();
      }
    };
    for (let i = 0; i < 20_000; i++) twice(() => writer.writeBits(0x123456789, 36));
    twice(() => writer.finish());
    expect(calls).toBeGreaterThan(4);
    expect(sink.hex()).toBe('123456789'.repeat(20_000));
  });

  test('takes more than 2^32 bits, and the position stays exact', () => {
    let size = 0;
    let last: Uint8Array = hex('');
    const writer = new BitWriter({ sink: { write: (bytes) => (size += (last = bytes).length) } });
    const mebibyte = new Uint8Array(2 ** 20);
    for (let i = 0; i < 513; i++) writer.writeBytes(mebibyte);
    writer.writeBits(5, 3);
    expect(writer.position).toBe(2 ** 32 + 2 ** 23 + 3);
    writer.finish();
    expect([size, last.at(-1)]).toEqual([513 * 2 ** 20 + 1, 0xa0]);
  });
});

describe('a frame', () => {
  test.each(
    ['d0', 'd780', 'd6c0', 'd5e0', 'd4f0', 'd3f8', 'd2fc', 'd1fe', 'd0ff'].map((bytes, ones) => [ones, bytes] as const),
  )('of %i ones is %s', (ones, bytes) => {
    const writer = BitWriter.framed();
    writer.writeBits(-1, ones);
    expect([writer.header, writer.position]).toEqual([hex(bytes)[0], ones]);
    expect(toHex(writer.finish())).toBe(bytes);
    const reader = BitReader.framed(hex(bytes));
    expect([reader.header, reader.readUpTo(16).count, reader.position]).toEqual([hex(bytes)[0], ones, ones]);
  });

  test('counts the zeros of a flush as padding only when nothing follows', () => {
    const writer = BitWriter.framed();
    writer.writeBits(5, 3);
    writer.flush();
    expect(writer.header).toBe(0xd5);
    writer.writeByte(0xff);
    expect(toHex(writer.finish())).toBe('d0a0ff');
  });

  test('reaches its sink whole, at finish', () => {
    const sink = collector();
    const writer = BitWriter.framed({ sink });
    writer.writeBits(5, 3);
    writer.flush();
    expect(sink.pieces).toEqual([]);
    writer.finish();
    writer.finish();
    expect(sink.hex()).toBe('d5a0');
  });

  test('is the only stream with a header', () => {
    expect([new BitWriter().header, new BitReader(hex('d0')).header]).toEqual([undefined, undefined]);
  });
});
