import { deflateSync, gzipSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, readSharedJson } from '../../../test-support/shared-files';
import { hex } from './support/forms';
import { ascii, noise, piecesOf, sumOf } from './support/samples';

function expectInAnyPieces(algorithm: b.ChecksumAlgorithm<number | bigint>, data: Uint8Array, sum: number | bigint) {
  for (const size of [1, 2, 3, 5, 7, 8, 9, 17, 64, 1001, data.length + 1]) {
    expect(sumOf(algorithm, piecesOf(data, size)), `${data.length} bytes in pieces of ${size}`).toBe(sum);
  }
}

// Long runs of ff are what overflows a sum that is reduced too late.
const samples = [...[0, 1, 2, 15, 16, 17, 63, 64, 65, 5553, 70_001].map(noise), new Uint8Array(300_001).fill(0xff)];

function wordsOf(data: Uint8Array, size: number, order: 'big' | 'little') {
  return piecesOf(data, size).map((piece) => {
    const word = Buffer.concat([piece], size);
    return BigInt(`0x${(order === 'big' ? word : word.reverse()).toString('hex')}`);
  });
}

const total = (words: bigint[]) => words.reduce((sum, word) => sum + word, 0n);

test('crc32 agrees with the trailer of gzip', () => {
  for (const data of samples) expectInAnyPieces(b.crc32, data, gzipSync(data).subarray(-8).readUInt32LE());
});

test('adler32 agrees with the trailer of zlib', () => {
  for (const data of samples) expectInAnyPieces(b.adler32, data, deflateSync(data).subarray(-4).readUInt32BE());
});

test('internetChecksum is the complement of the end-around sum of RFC 1071', () => {
  expectInAnyPieces(b.internetChecksum, hex('0001 f203 f4f5 f6f7'), 0x220d);
  for (const data of samples) {
    let sum = total(wordsOf(data, 2, 'big'));
    while (sum > 0xffffn) sum = (sum & 0xffffn) + (sum >> 16n);
    expectInAnyPieces(b.internetChecksum, data, 0xffff - Number(sum));
  }
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('modularSum adds words of %i bytes', (size) => {
  for (const order of ['big', 'little'] as const) {
    for (const data of [noise(0), noise(1), noise(1003), new Uint8Array(4001).fill(0xff)]) {
      const sum = BigInt.asUintN(8 * size, total(wordsOf(data, size, order)));
      expectInAnyPieces(b.modularSum(size, order), data, size < 7 ? Number(sum) : sum);
    }
  }
});

describe('crc', () => {
  const ones = 2n ** 64n - 1n;
  // From Greg Cook's catalogue of parametrised CRC algorithms: width, poly, init, refin, refout, xorout, check.
  const catalogue: [string, number, bigint, bigint, boolean, boolean, bigint, bigint][] = [
    ['CRC-3/GSM', 3, 3n, 0n, false, false, 7n, 4n],
    ['CRC-3/ROHC', 3, 3n, 7n, true, true, 0n, 6n],
    ['CRC-5/USB', 5, 5n, 0x1fn, true, true, 0x1fn, 0x19n],
    ['CRC-7/MMC', 7, 9n, 0n, false, false, 0n, 0x75n],
    ['CRC-8/MAXIM-DOW', 8, 0x31n, 0n, true, true, 0n, 0xa1n],
    ['CRC-12/UMTS', 12, 0x80fn, 0n, false, true, 0n, 0xdafn],
    ['CRC-15/CAN', 15, 0x4599n, 0n, false, false, 0n, 0x59en],
    ['CRC-16/XMODEM', 16, 0x1021n, 0n, false, false, 0n, 0x31c3n],
    ['CRC-16/MODBUS', 16, 0x8005n, 0xffffn, true, true, 0n, 0x4b37n],
    ['CRC-16/RIELLO', 16, 0x1021n, 0xb2aan, true, true, 0n, 0x63d0n],
    ['CRC-24/OPENPGP', 24, 0x864cfbn, 0xb704cen, false, false, 0n, 0x21cf02n],
    ['CRC-24/BLE', 24, 0x65bn, 0x555555n, true, true, 0n, 0xc25a56n],
    ['CRC-31/PHILIPS', 31, 0x4c11db7n, 0x7fffffffn, false, false, 0x7fffffffn, 0xce9e46cn],
    ['CRC-32/ISCSI', 32, 0x1edc6f41n, 0xffffffffn, true, true, 0xffffffffn, 0xe3069283n],
    ['CRC-32/BZIP2', 32, 0x4c11db7n, 0xffffffffn, false, false, 0xffffffffn, 0xfc891918n],
    ['CRC-40/GSM', 40, 0x4820009n, 0n, false, false, 0xffffffffffn, 0xd4164fc646n],
    ['CRC-64/ECMA-182', 64, 0x42f0e1eba9ea3693n, 0n, false, false, 0n, 0x6c40df5f0b497347n],
    ['CRC-64/XZ', 64, 0x42f0e1eba9ea3693n, ones, true, true, ones, 0x995dc9bbdf1939fan],
    ['CRC-64/GO-ISO', 64, 0x1bn, ones, true, true, ones, 0xb90956c775a41001n],
  ];
  const typed = (width: number, value: bigint) => (width > 32 ? value : Number(value));

  test.each(catalogue)('gives the check value of %s', (_, width, poly, init, reflectIn, reflectOut, xorOut, check) => {
    const algorithm = b.crc({ width, poly, init, reflectIn, reflectOut, xorOut });
    expectInAnyPieces(algorithm, ascii('123456789'), typed(width, check));
  });

  test('agrees with long division, bit by bit, at every width and reflection', () => {
    const data = noise(150);
    for (let width = 1; width <= 64; width++) {
      const fit = (value: bigint) => BigInt.asUintN(width, value);
      const [poly, init, xorOut] = [0x9e3779b97f4a7c15n, 0x0123456789abcdefn, 0xf0e1d2c3b4a59687n].map(fit);
      for (const reflectIn of [false, true]) {
        let register = init;
        for (let i = 0; i < data.length * 8; i++) {
          const bit = BigInt((data[i >> 3] >> (reflectIn ? i & 7 : 7 - (i & 7))) & 1);
          register = fit(register << 1n) ^ (register >> BigInt(width - 1) === bit ? 0n : poly);
        }
        const mirrored = BigInt(`0b${register.toString(2).padStart(width, '0').split('').reverse().join('')}`);
        for (const reflectOut of [false, true]) {
          const algorithm = b.crc({ width, poly, init, reflectIn, reflectOut, xorOut });
          expectInAnyPieces(algorithm, data, typed(width, (reflectOut ? mirrored : register) ^ xorOut));
        }
      }
    }
  });
});

describe.each([
  ['crc32', b.crc32, 0xcbf43926],
  ['crc16', b.crc16, 0xbb3d],
  ['crcCcitt', b.crcCcitt, 0x29b1],
  ['adler32', b.adler32, 0x091e01de],
  ['internetChecksum', b.internetChecksum, 0xf62a],
  ['modularSum', b.modularSum(2, 'big'), 0x09d4],
])('%s as a sink', (_, algorithm, check) => {
  test('can be asked midway, while another one runs', () => {
    const sum = algorithm();
    sum.write(ascii('123'));
    expect(sum.value).toBe(sumOf(algorithm, [ascii('123')]));
    sum.write(new Uint8Array());
    sum.write(ascii('456789'));
    expect(sum.value).toBe(check);
  });

  test('forgets an odd byte too when it is reset', () => {
    const sum = algorithm();
    sum.write(ascii('abc'));
    sum.reset();
    sum.write(Buffer.from('123456789'));
    expect(sum.value).toBe(check);
  });
});

describe.skipIf(!hasSharedFiles)('the recorded check values', () => {
  const vectors = () =>
    readSharedJson('vectors/block-bit-stream.json') as {
      internetChecksum: { hex: string; checksum: number; littleEndianChecksum: number }[];
      crc: { hex: string; crc16: number; crcCcitt: number; crc32: number; boostXmodem: number }[];
      upstreamBugs: { hex: string; correctChecksum: number }[];
    };

  test('hold for the internet checksum', () => {
    const { internetChecksum, upstreamBugs } = vectors();
    expect.hasAssertions();
    for (const row of internetChecksum) expectInAnyPieces(b.internetChecksum, hex(row.hex), row.checksum);
    for (const row of upstreamBugs) expectInAnyPieces(b.internetChecksum, hex(row.hex), row.correctChecksum);
  });

  test('hold for the CRCs', () => {
    const { crc16, crcCcitt, crc32 } = b;
    const boostXmodem = b.crc({ width: 16, poly: 0x8408, reflectIn: true });
    expect.hasAssertions();
    for (const row of vectors().crc) {
      for (const [name, algorithm] of Object.entries({ crc16, crcCcitt, crc32, boostXmodem })) {
        expectInAnyPieces(algorithm, hex(row.hex), row[name as 'crc16']);
      }
    }
  });
});
