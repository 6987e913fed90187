import { BitReader, BitWriter } from '@bitloom/bitstream';
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test-support/thrown';
import { hex, schemaError, toHex, untyped } from './support/forms';
import { Chunk, IEND } from './support/samples';

/** Gives at most `most` bytes at a time, and counts them. */
function pullSource(bytes: Uint8Array, most: number) {
  return {
    taken: 0,
    read(into: Uint8Array) {
      const piece = bytes.subarray(this.taken, this.taken + Math.min(most, into.length));
      into.set(piece);
      this.taken += piece.length;
      return piece.length;
    },
  };
}

const Loose = b.struct(b.value('n', b.bits(3)), b.value('items', b.array(b.bits(5), 'n')), b.value('tag', b.cstring));
const loose = { n: 2, items: [21, 10], tag: 'a' };

describe.each(['msb', 'lsb'] as const)('in %s order', (order) => {
  /** The model: the same fields through the writer's own methods. */
  function byHand(skipped: number) {
    const writer = new BitWriter({ order });
    writer.writeBits(2 ** skipped - 1, skipped);
    writer.writeBytes(hex(IEND));
    for (const [value, width] of [
      [2, 3],
      [21, 5],
      [10, 5],
      [0x61, 8],
      [0, 8],
      [1, 1],
    ])
      writer.writeBits(value, width);
    return writer.finish();
  }

  test.each([0, 1, 3, 7, 8, 13])('schemas write after %i bits', (skipped) => {
    const writer = new BitWriter({ order });
    writer.writeBits(2 ** skipped - 1, skipped);
    Chunk.write({ type: 'IEND', data: new Uint8Array() }, writer);
    b.writeValue(Loose, { items: loose.items, tag: 'a' }, writer);
    b.writeValue(b.bit, true, writer);
    expect(toHex(writer.finish())).toBe(toHex(byHand(skipped)));
  });

  test.each([0, 1, 3, 7, 8, 13])('schemas read after %i bits, from memory and from a pull source', (skipped) => {
    for (const source of [byHand(skipped), pullSource(byHand(skipped), 1)]) {
      const reader = new BitReader(source, { order });
      reader.discardBits(skipped);
      expect(b.readValue(Chunk, reader).type).toBe('IEND');
      expect(b.readValue(Loose, reader)).toEqual(loose);
      expect(b.readValue(b.bit, reader)).toBe(true);
      expect(reader.position).toBe(skipped + 96 + 30);
    }
  });
});

test('the last bits of a framed stream can be read, and no more', () => {
  for (let skipped = 0; skipped < 12; skipped++) {
    const writer = BitWriter.framed();
    writer.writeBits(0, skipped);
    writer.writeBits(0b101, 3);
    const reader = BitReader.framed(writer.finish());
    reader.discardBits(skipped);
    expect(thrownBy(b.DecodeError, () => b.readValue(b.bits(4), reader)).code).toBe('end-of-input');
    expect(b.readValue(b.bits(3), reader)).toBe(0b101);
  }
});

test('a pull source gives only the bytes of the value', () => {
  const source = pullSource(hex(`${IEND} 6869 00 07`), 100);
  expect(b.readValue(Chunk, source).crc).toBe(0xae426082);
  expect(source.taken).toBe(12);
  expect(b.readValue(b.cstring, source)).toBe('hi');
  expect(source.taken).toBe(15);
  expect(b.readValue(b.bytes(b.rest), source)).toEqual(hex('07'));
});

test('a long value that arrives byte by byte is read once', () => {
  let calls = 0;
  const item = b.refine(b.u8, () => ++calls > 0);
  const bytes = new Uint8Array(20_001).fill(1, 0, 20_000);
  expect(b.readValue(b.array(item, b.until(0)), pullSource(bytes, 1))).toHaveLength(20_000);
  expect(calls).toBeLessThan(20_100);
});

test('a failure consumes and writes nothing, and counts from the start of the stream', () => {
  const reader = new BitReader(hex('0000 1020'));
  reader.discardBits(12);
  const error = thrownBy(b.DecodeError, () =>
    b.readValue(b.struct(b.value('a', b.bool), b.value('z', b.bool)), reader),
  );
  expect([error.code, error.path, error.offset, reader.position]).toEqual(['out-of-range', ['z'], 2, 12]);

  const writer = new BitWriter();
  const write = () => b.writeValue(Loose, { items: [1, 32], tag: '' }, writer);
  expect(thrownBy(b.EncodeError, write).path).toEqual(['items', 1]);
  expect(writer.position).toBe(0);
});

test('maxRecordBytes bounds what is pulled', () => {
  const endless = { read: (into: Uint8Array) => into.fill(1).length };
  for (const schema of [b.cstring, b.string(b.rest), b.string(b.u32be)])
    expect(thrownBy(b.DecodeError, () => b.readValue(schema, endless, { maxRecordBytes: 999 })).code).toBe('limit');
});

test('wrong arguments are named', () => {
  expect(schemaError(() => b.readValue(b.u8, untyped(hex('00')))).message).toContain('a BitReader or a pull source');
  expect(schemaError(() => b.writeValue(b.u8, 1, untyped([]))).message).toContain('a BitWriter');
  const mixed = b.struct(b.value('a', b.bit), b.checksum('sum', b.u8, b.modularSum(1)));
  expect(schemaError(() => b.readValue(mixed, new BitReader(hex('0000')))).code).toBe('invalid-layout');
});
