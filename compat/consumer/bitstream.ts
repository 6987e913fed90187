import { BitReader, BitStreamError, BitWriter } from '@bitloom/bitstream';
import { expectEqual, expectThrown, hex } from './expect.js';

export function run(): void {
  // An empty final DEFLATE block with fixed codes (RFC 1951).
  const writer = new BitWriter({ order: 'lsb' });
  writer.writeBits(1, 1);
  writer.writeBits(1, 2);
  writer.writeBits(0, 7);
  expectEqual(writer.finish(), hex('03 00'));

  const reader = new BitReader(hex('aa aa aa aa ff 01 02 03 04 05 06 07 08'));
  expectEqual(reader.readBits(33), 0x155555555);
  expectEqual(reader.readSigned(7), -1);
  expectEqual(reader.readBigBits(64), 0x0102030405060708n);
  expectEqual(expectThrown(BitStreamError, () => reader.readBits(1)).code, 'end-of-input');
}
