import { BitReader, BitWriter, type Block } from '@bitloom/bitstream';
import { describe, expect, test } from 'vitest';
import { hex, toHex } from '../../../test-support/hex.js';
import { hasSharedFiles, readSharedJson } from '../../../test-support/shared-files.js';
import { dribble, failure } from './model.js';

type Writes = { bits: number; value: string }[];

interface Step {
  op: 'read_bits' | 'peek_bits' | 'discard_bits' | 'read_byte' | 'read_word';
  bits: number;
  count: number;
  value: string;
  ok: boolean;
  fullyConsumed: boolean;
}

interface FramedVectors {
  cases: { writes: Writes; hex: string }[];
  readerCases: { name: string; hex: string; valid: boolean; header: number; consumedAtStart: boolean; steps: Step[] }[];
  upstreamBugs: { writes: Writes; correctHex: string }[];
}

function write(writer: BitWriter, writes: Writes) {
  for (const { bits, value } of writes) {
    if (bits <= 53) writer.writeBits(Number(value), bits);
    else writer.writeBigBits(BigInt(value), bits);
  }
  return toHex(writer.finish());
}

function expectReads(reader: BitReader, writes: Writes) {
  for (const { bits, value } of writes) {
    const read = bits <= 53 ? BigInt(reader.readBits(bits)) : reader.readBigBits(bits);
    expect(read).toBe(BigInt.asUintN(bits, BigInt(value)));
  }
}

function expectStep(reader: BitReader, { op, bits, count, value, ok }: Step) {
  if (op === 'discard_bits') {
    reader.discardBits(bits);
  } else if (op === 'read_bits' || op === 'peek_bits') {
    if (bits <= 53) expect(reader.peekUpTo(bits)).toEqual({ value: Number(value), count });
    const result = op === 'read_bits' ? reader.readBigUpTo(bits) : reader.peekBigUpTo(bits);
    expect(result).toEqual({ value: BigInt(value), count });
  } else {
    const readExactly = () => (op === 'read_byte' ? reader.readByte() : reader.readWord());
    // Where libfly returns false and consumes the rest, the exact read throws and the short read does the consuming.
    if (!ok) expect(failure(readExactly).code).toBe('end-of-input');
    expect(ok ? readExactly() : reader.readUpTo(op === 'read_byte' ? 8 : 16).value).toBe(Number(value));
  }
}

describe.skipIf(!hasSharedFiles)('the recorded output of the C++ libraries', () => {
  const framed = () => readSharedJson('vectors/framed-bit-stream.json') as FramedVectors;

  test('blocks are written and read alike', () => {
    const { cases } = readSharedJson('vectors/block-bit-stream.json') as {
      cases: { block: Block; writes: Writes; hex: string }[];
    };
    expect(cases).not.toHaveLength(0);
    for (const { block, writes, hex: bytes } of cases) {
      expect(write(new BitWriter({ block }), writes)).toBe(bytes);
      const reader = new BitReader(hex(bytes), { block });
      expectReads(reader, writes);
      reader.align();
      expect(reader.fullyConsumed).toBe(true);
    }
  });

  test('frames are written and read alike, without the upstream bugs', () => {
    const { cases, upstreamBugs } = framed();
    expect(upstreamBugs).not.toHaveLength(0);
    for (const { writes, hex: bytes } of [...cases, ...upstreamBugs.map((bug) => ({ ...bug, hex: bug.correctHex }))]) {
      expect(write(BitWriter.framed(), writes)).toBe(bytes);
      const reader = BitReader.framed(hex(bytes));
      expectReads(reader, writes);
      expect(reader.fullyConsumed).toBe(true);
    }
  });

  test.each([
    ['memory', hex],
    ['a pull source', (digits: string) => dribble(hex(digits))],
  ])('the reader cases hold on %s', (_, open) => {
    const { readerCases } = framed();
    expect(readerCases).not.toHaveLength(0);
    for (const { name, hex: bytes, valid, header, consumedAtStart, steps } of readerCases) {
      if (!valid) {
        expect(failure(() => BitReader.framed(open(bytes))).code, name).toBe('invalid-header');
        continue;
      }
      const reader = BitReader.framed(open(bytes));
      expect([reader.header, reader.fullyConsumed], name).toEqual([header, consumedAtStart]);
      for (const step of steps) {
        expectStep(reader, step);
        expect(reader.fullyConsumed, name).toBe(step.fullyConsumed);
      }
    }
  });
});
