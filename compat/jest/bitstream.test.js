import { BitReader, BitWriter } from '@bitloom/bitstream';
import { run } from '../out/bitstream.js';
import { byteForms, hexOf } from './realms.js';

test("runs the consumer's program", () => expect(run).not.toThrow());

describe.each(byteForms)('%s', (_, bytesOf) => {
  test('is a source', () => {
    const reader = new BitReader(bytesOf([0xab, 0xcd]));
    reader.seek(4);
    expect(reader.readByte()).toBe(0xbc);
  });

  test('is a target, and can be written', () => {
    const bytes = bytesOf([0, 0]);
    expect(new BitReader(Uint8Array.of(0xab, 0xcd)).readBytesInto(bytes, 2)).toBe(2);
    const writer = new BitWriter();
    writer.writeBits(1, 4);
    writer.write(bytes);
    expect(hexOf(writer.finish())).toBe('1abcd0');
  });
});

test('WebAssembly memory that has grown is an error', () => {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const reader = new BitReader(memory.buffer);
  reader.discardBits(1000);
  memory.grow(1);
  expect(() => reader.readByte()).toThrow(expect.objectContaining({ code: 'invalid-source' }));
});
