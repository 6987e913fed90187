// Files built from the specifications, without the schemas under test.
import { gzipSync } from 'node:zlib';
import { hex } from '../../../../test-support/hex';
import { concat, uint32 } from './checks';

/** A gzip stream ends with the CRC-32 of its data, then the length. */
function zlibCrc(bytes: Uint8Array): number {
  const packed = gzipSync(bytes);
  return packed.readUInt32LE(packed.length - 8);
}

export function pngChunk(type: string, ...pieces: (Uint8Array | string)[]): Uint8Array {
  const covered = concat(type, ...pieces);
  return concat(uint32(covered.length - 4, 'BE'), covered, uint32(zlibCrc(covered), 'BE'));
}

/** One grey pixel, with more chunks after the header. */
export function pngFile(...chunks: Uint8Array[]): Uint8Array {
  const header = pngChunk('IHDR', hex('00000001 00000001 08 00 00 00 00'));
  const pixels = pngChunk('IDAT', hex('7801 01 0200 fdff 0080 00820081'));
  return concat(hex('89504e470d0a1a0a'), header, ...chunks, pixels, pngChunk('IEND'));
}

export function riffChunk(id: string, ...pieces: (Uint8Array | string)[]): Uint8Array {
  const data = concat(...pieces);
  return concat(id, uint32(data.length, 'LE'), data, new Uint8Array(data.length % 2));
}

/** PCM, one channel, 8000 Hz, 8 bits. */
export const pcmFormat = riffChunk('fmt ', hex('0100 0100 401f0000 401f0000 0100 0800'));
export const wavFile = (...chunks: Uint8Array[]) => riffChunk('RIFF', 'WAVE', ...chunks);

export function glbFile(...chunks: [type: string, data: Uint8Array | string][]): Uint8Array {
  const body = concat(...chunks.flatMap(([type, data]) => [uint32(data.length, 'LE'), type, data]));
  return concat('glTF', uint32(2, 'LE'), uint32(12 + body.length, 'LE'), body);
}

/** Two entries, whose images are `aa bb cc` and `dd`. */
export const icoFile = hex(`0000 0100 0200
  10 10 00 00 0100 2000 03000000 26000000
  00 00 00 00 0100 2000 01000000 29000000
  aabbcc dd`);

/** RFC 1071. */
export function onesComplement(bytes: Uint8Array): number {
  const sum = bytes.reduce((total, byte, i) => total + (i % 2 ? byte : byte * 256), 0);
  return 0xffff - (sum % 0xffff || 0xffff);
}

export const ethernetHeader = (type: string) => hex(`00005e005301 00005e005302 ${type}`);

/** A frame from 192.0.2.1 to 198.51.100.2. */
export function ipv4Frame(protocol: number, data: Uint8Array, { options = hex(''), fragment = 0x4000 } = {}) {
  const header = Buffer.from(concat(hex('00 00 0000 1234 0000 40 00 0000 c0000201 c6336402'), options));
  header[0] = 0x40 + header.length / 4;
  header.writeUInt16BE(header.length + data.length, 2);
  header.writeUInt16BE(fragment, 6);
  header[9] = protocol;
  header.writeUInt16BE(onesComplement(header), 10);
  return concat(ethernetHeader('0800'), header, data);
}

/** "hi" from port 40000 to 40001, without a checksum. */
export const udpDatagram = hex('9c40 9c41 000a 0000 6869');
/** A SYN with one option and three bytes of data. Its checksum is wrong. */
export const tcpSegment = hex('9c40 9c41 00000064 00000000 60 02 ffff 0001 0000 020405b4 616263');

interface PcapOptions {
  order?: 'BE' | 'LE';
  magic?: number;
  snapshot?: number;
  linkType?: number;
}

export function pcapFile(
  frames: Uint8Array[],
  { order = 'LE', magic = 0xa1b2c3d4, snapshot = 65535, linkType = 1 }: PcapOptions = {},
): Uint8Array {
  const words = (...values: number[]) => values.map((value) => uint32(value, order));
  const version = hex(order === 'BE' ? '0002 0004' : '0200 0400');
  const records = frames.flatMap((frame) => {
    const kept = frame.subarray(0, snapshot);
    return [...words(1_700_000_000, 123_456, kept.length, frame.length), kept];
  });
  return concat(...words(magic), version, ...words(0, 0, snapshot, linkType), ...records);
}
