import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';
import { ascii } from './support/samples';

const v = b.value;
const MOST = Number.MAX_SAFE_INTEGER;

test('varints hold all safe integers and no more', () => {
  roundTrip(b.vlq, MOST, '8fffffffffffff7f');
  roundTrip(b.sleb128, MOST, 'ffffffffffffff0f');
  roundTrip(b.sleb128, -MOST, '8180808080808070');
  for (const [schema, digits] of [
    [b.vlq, '9080808080808000'],
    [b.vlq, '808080808080808001'],
    [b.sleb128, '8080808080808010'],
    [b.sleb128, '8080808080808070'],
    [b.sleb128, '808080808080808000'],
  ] as const)
    expect(decodeError(schema, digits)).toMatchObject({ code: 'out-of-range', offset: 0 });
  expect([b.vlq.decode(hex('808001')), b.sleb128.decode(hex('ffff7f'))]).toEqual([1, -1]);
});

test('safeInteger refuses what a number would round', () => {
  expect(decodeError(b.safeInteger(b.u64be), '0020000000000000').code).toBe('out-of-range');
  expect(decodeError(b.safeInteger(b.i64be), 'ffe0000000000000').code).toBe('out-of-range');
  expect(encodeError(b.safeInteger(b.u64le), -1).code).toBe('out-of-range');
  roundTrip(b.bytes(b.safeInteger(b.uint(7, 'big'))), hex('09'), '00000000000001 09');
});

describe('numeral', () => {
  const octal = b.numeral(b.string(6, 'latin1'), { radix: 8 });

  test('ignores the padding that programs write', () => {
    for (const text of ['000644', '  644 ', '644\0\0\0', '0644 \0']) expect(octal.decode(ascii(text))).toBe(0o644);
    expect(b.numeral(b.paddedString(3), { blank: 0 }).decode(hex('000000'))).toBe(0);
    roundTrip(b.numeral(b.string(4), { radix: 16 }), -255, toHex(ascii('-0ff')));
  });

  test('refuses all else', () => {
    for (const text of ['      ', '000648', '6 4   ', '0x0644', '6.4   ', '\x00644  '])
      expect(decodeError(octal, ascii(text)).code).toBe('invalid-text');
    expect(decodeError(b.numeral(b.string(b.rest)), ascii('9007199254740992')).code).toBe('out-of-range');
    expect(encodeError(octal, 8 ** 6).code).toBe('out-of-range');
  });

  test('is a length that counts its own digits, as in a pax header', () => {
    const Line = b.struct(
      v(
        'length',
        b.derived(
          b.numeral(b.string(b.until(' '))),
          [b.startOf('length'), b.endOf('text')],
          (start, end) => end - start,
        ),
      ),
      v('text', b.string(b.computed(['length', b.sizeOf('length')], (length, own) => length - own))),
    );
    roundTrip(Line, { length: 9, text: 'path=a\n' }, toHex(ascii('9 path=a\n')), { input: { text: 'path=a\n' } });
    roundTrip(Line, { length: 11, text: 'path=ab\n' }, toHex(ascii('11 path=ab\n')), { input: { text: 'path=ab\n' } });
  });
});

describe('a checksum', () => {
  const around = (ownBytes: number | 'skip', algorithm: b.ChecksumAlgorithm) =>
    b.struct(v('a', b.u8), b.checksum('sum', b.u32be, algorithm, { to: 'z', ownBytes }), v('z', b.u8));

  test('counts its own bytes as a given byte, or skips them', () => {
    roundTrip(around(0x20, b.modularSum(1)), { a: 1, sum: 0x83, z: 2 }, '01 00000083 02', { input: { a: 1, z: 2 } });
    // The CRC-32 of "ab".
    roundTrip(around('skip', b.crc32), { a: 0x61, sum: 0x9e83486d, z: 0x62 }, '61 9e83486d 62', {
      input: { a: 0x61, z: 0x62 },
    });
  });

  test('covers a pseudo-header, as that of UDP does', () => {
    const udp = (verify: boolean) => {
      const pseudoHeader = [
        'source',
        'destination',
        (length: number) => Uint8Array.of(0, 17, length >> 8, length),
      ] as const;
      const Udp = b.struct(
        v('ports', b.bytes(6)),
        b.checksum('sum', b.u16be, b.internetChecksum, { to: 'data', pseudoHeader, verify }),
        v('data', b.bytes(b.rest)),
      );
      return b.struct(v('source', b.u32be), v('destination', b.u32be), v('udp', Udp));
    };
    // 0a00 + 0001 + 0a00 + 0002 + 0011 + 0009 + 0001 + 0002 + 0009 + 6100 = 7529, whose complement is 8ad6.
    const input = {
      source: 0x0a000001,
      destination: 0x0a000002,
      udp: { ports: hex('0001 0002 0009'), data: hex('61') },
    };
    roundTrip(udp(true), { ...input, udp: { ...input.udp, sum: 0x8ad6 } }, '0a000001 0a000002 000100020009 8ad6 61', {
      input,
    });
    const damaged = '0a000001 0a000003 000100020009 8ad6 61';
    expect(decodeError(udp(true), damaged).code).toBe('checksum');
    expect(toHex(udp(false).encode(udp(false).decode(hex(damaged)))).slice(-6)).toBe('8ad561');
  });

  test('may be absent, cut off with its packet, or inside ifValid', () => {
    const sum = b.checksum('sum', b.u16be, b.internetChecksum, { to: 'data', pseudoHeader: ['source'], none: 0 });
    const Udp = b.struct(b.magic([0x11, 0]), sum, v('data', b.bytes(b.rest)));
    const Ip = b.struct(v('source', b.u16be), b.sized(b.u8, b.ifValid('udp', Udp), { shortfall: 'missing' }));
    const packet = (source: number, stored: number, missing = 0) => ({
      source,
      udp: { sum: stored, data: hex('') },
      missing,
    });
    roundTrip(Ip, packet(1, 0xeefe), '0001 04 1100 eefe');
    roundTrip(Ip, packet(1, 0), '0001 04 1100 0000');
    roundTrip(Ip, packet(0xeeff, 0xffff), 'eeff 04 1100 ffff', { input: { source: 0xeeff, udp: { data: hex('') } } });
    roundTrip(Ip, packet(1, 7, 2), '0001 06 1100 0007');

    const Nested = b.struct(
      v('source', b.u16be),
      b.sized(b.u8, b.alias(b.sized(b.u8, b.alias(), { shortfall: 'none' }), v('udp', Udp)), { shortfall: 'missing' }),
    );
    roundTrip(Nested, { ...packet(1, 7, 2), none: 0 }, '0001 07 00 1100 0007');

    const Either = b.struct(
      v('source', b.u16be),
      b.ifValid('udp', b.sized(4, Udp)),
      b.ifRoom(v('other', b.bytes(b.rest))),
    );
    roundTrip(Either, { source: 1, other: hex('1200eefe') }, '0001 1200eefe');
    roundTrip(Either, { source: 1, udp: packet(1, 0xeefe).udp }, '0001 1100eefe');
    expect(encodeError(Either, { source: 1, other: hex('1100eefe') }).code).toBe('ambiguous');
  });

  test('waits for a length in its pseudo-header', () => {
    const sum = b.checksum('sum', b.u8, b.modularSum(1), {
      pseudoHeader: ['n', b.computed(['n'], (n) => Uint8Array.of(n * 16))],
    });
    const Outer = b.struct(v('n', b.u8), v('inner', b.struct(sum)), v('d', b.bytes('n')));
    roundTrip(Outer, { n: 1, inner: { sum: 17 }, d: hex('07') }, '01 11 07', { input: { inner: {}, d: hex('07') } });
  });
});

test('a padded string may take its size from a field', () => {
  const Table = b.struct(v('width', b.u8), v('names', b.array(b.paddedString('width', { pad: ' ' }), b.rest)));
  roundTrip(Table, { width: 2, names: ['a', 'bc'] }, '02 6120 6263');
  expect(encodeError(Table, { width: 1, names: ['bc'] })).toMatchObject({
    code: 'length-mismatch',
    path: ['names', 0],
  });
});

test('match chooses among schemas too', () => {
  const List = b.struct(
    v('wide', b.bool),
    v('items', b.array(b.match('wide', { false: b.u8, true: b.u16be }), b.rest)),
  );
  roundTrip(List, { wide: true, items: [1, 2] }, '01 0001 0002');
  roundTrip(b.array(b.match(b.index, { 0: b.cstring }, b.u8), b.rest), ['a', 1], '6100 01');
});
