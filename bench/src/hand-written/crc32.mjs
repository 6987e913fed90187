// CRC-32, eight bytes to a step. The result is signed, which spares the engine a boxed number.
const table = new Int32Array(8 * 256);
for (let i = 0; i < 256; i++) {
  let entry = i;
  for (let bit = 0; bit < 8; bit++) entry = entry & 1 ? (entry >>> 1) ^ 0xedb88320 : entry >>> 1;
  table[i] = entry;
}
for (let i = 256; i < table.length; i++) table[i] = (table[i - 256] >>> 8) ^ table[table[i - 256] & 255];

const fold = (word, base) =>
  table[base + 768 + (word & 255)] ^
  table[base + 512 + ((word >>> 8) & 255)] ^
  table[base + 256 + ((word >>> 16) & 255)] ^
  table[base + (word >>> 24)];

export const int32le = (bytes, at) => bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

export function crcOfView(view, at, end) {
  let crc = -1;
  for (; at + 8 <= end; at += 8) crc = fold(crc ^ view.getInt32(at, true), 1024) ^ fold(view.getInt32(at + 4, true), 0);
  for (; at < end; at++) crc = table[(crc ^ view.getUint8(at)) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** For messages too short to be worth a `DataView`. */
export function crcOfBytes(bytes, at, end) {
  let crc = -1;
  for (; at + 8 <= end; at += 8) {
    const early = fold(crc ^ int32le(bytes, at), 1024);
    crc =
      early ^
      table[768 + bytes[at + 4]] ^
      table[512 + bytes[at + 5]] ^
      table[256 + bytes[at + 6]] ^
      table[bytes[at + 7]];
  }
  for (; at < end; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}
