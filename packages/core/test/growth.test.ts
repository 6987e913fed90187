// Work that has to stay in proportion to the input. It is counted, not timed.
import * as b from '@bitloom/core';
import { expect, test, vi } from 'vitest';
import { Program } from '../src/engine';
import { inSmallHeap } from './support/child';
import { canCompile, decodeError, hex, untyped } from './support/forms';

const v = b.value;

test('failures within failures share one budget', () => {
  let reads = 0;
  const self: b.Schema<object> = b.lazy(() => Node as b.Schema<object>);
  const counted = b.refine(b.u8, () => ++reads > 0);
  const Node = b.struct(v('t', counted), b.ifValid('l', self), b.ifValid('r', self), b.magic([255]));
  for (const length of [400]) {
    reads = 0;
    expect(decodeError(Node, new Uint8Array(length)).code).toBe('limit');
    expect(reads).toBeLessThan(1_000_000);
  }
});

test('too many items are a limit, not the end of the process', async () => {
  const source = `const bytes = new Uint8Array(101e6).fill(1);
    const schemas = [b.array(b.u8, b.rest), b.array(b.u8, 101e6)];
    console.log(JSON.stringify(schemas.map((schema) => schema.safeDecode(bytes).error.code)));`;
  expect(await inSmallHeap(512, source)).toEqual(['limit', 'limit']);
});

test.runIf(canCompile)('pieces that run in the plain form do not each start the compiler again', () => {
  const wide = () => v('f', b.flags(b.u64be, { top: 1n << 63n }));
  const cases = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [i, wide()]));
  const Union = b.struct(v('tag', b.u16be), untyped(b.match('tag', cases)) as b.Part<object>);
  const pieces = vi.spyOn(Program.prototype, 'countPiece');
  expect(Union.decode(hex('03e7 8000000000000000'))).toEqual({ tag: 999, f: { top: true } });
  expect(pieces.mock.calls.length).toBeLessThan(10_000);
  pieces.mockRestore();
});

test('keys with equal low bits do not go into one bucket', () => {
  const keys = Array.from({ length: 50_000 }, (_, i) => BigInt(i) << 64n);
  const Keys = b.setOf(b.uint(16, 'big'), b.rest);
  const bytes = b.array(b.uint(16, 'big'), b.rest).encode(keys);
  const set = Keys.decode(bytes);
  expect([set instanceof Set, set.size, set.has(keys[49_999]), set.has(1n)]).toEqual([true, 50_000, true, false]);
  // The runtime's own table hashes only the low 64 bits.
  expect(Set.prototype.has.call(set, keys[7])).toBe(false);
  expect(Buffer.compare(Keys.encode(set), bytes)).toBe(0);
  bytes.copyWithin(bytes.length - 16, 16, 32);
  expect(decodeError(Keys, bytes)).toMatchObject({ code: 'duplicate-key', path: [49_999] });
});

test('a stream says so when its buffer is transferred away', async () => {
  const seen: number[] = [];
  const read = async (chunks: Uint8Array[]) => {
    for await (const record of b.decodeStream(b.bytes(b.u8), chunks)) {
      seen.push(record[0]);
      structuredClone(record.buffer, { transfer: [record.buffer as ArrayBuffer] });
    }
  };
  await read([hex('01 07'), hex('01 08')]);
  expect(seen).toEqual([7, 8]);
  await expect(read([hex('01 07 01 08')])).rejects.toThrow(/^end-of-input at byte 2: .* was transferred/);
});
