// Results are the same without the host's functions, so only these tests notice when one is no longer found.
import * as b from '@bitloom/core';
import zlib from 'node:zlib';
import { expect, test, vi } from 'vitest';

const input = Uint8Array.from({ length: 2 ** 16 }, (_, i) => (i * 7) % 127);

test.skipIf(!('getBuiltinModule' in process))("a long CRC-32 is zlib's", () => {
  const expected = zlib.crc32(input);
  const ofHost = vi.spyOn(zlib, 'crc32');
  const crc = b.crc32();
  crc.write(input);
  expect([crc.value, ofHost.mock.calls.length]).toEqual([expected, 1]);
});

test.each([
  ['swap16', b.u16be, 2, 'getUint16'],
  ['swap32', b.u32be, 4, 'getUint32'],
  ['swap64', b.u64be, 8, 'getBigUint64'],
] as const)('a long typed array is turned by %s', (name, item, width, get) => {
  const ofHost = vi.spyOn(Buffer.prototype as Buffer, name);
  const Numbers = b.typedArray(item as typeof b.u32be, b.rest);
  const numbers = Numbers.decode(input);
  const view = new DataView(input.buffer);
  expect([...numbers]).toEqual(Array.from({ length: input.length / width }, (_, i) => view[get](i * width)));
  expect(ofHost).toHaveBeenCalled();
  expect(Numbers.encode(numbers)).toEqual(input);
});

test('long Latin-1 text is the same with the host and without', () => {
  const bytes = Uint8Array.from({ length: 1 + 5000 }, (_, i) => i);
  const expected = Array.from(bytes.subarray(1), (byte) => String.fromCharCode(byte)).join('');
  const Text = b.struct(b.value('first', b.u8), b.value('text', b.string(b.rest, 'latin1')));
  const ofHost = vi.spyOn(Buffer.prototype as { latin1Slice(): string }, 'latin1Slice');
  expect([Text.decode(bytes).text, ofHost.mock.calls.length]).toEqual([expected, 1]);
  vi.stubGlobal('Buffer', undefined);
  const { text } = Text.decode(bytes);
  vi.unstubAllGlobals();
  expect([text, ofHost.mock.calls.length]).toEqual([expected, 1]);
});
