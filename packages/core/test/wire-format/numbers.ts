// Fixed-size numbers are as Python's struct and int.to_bytes give them; varints follow DWARF and Protocol Buffers.
import * as b from '@bitloom/core';
import { hex, roundTrip } from '../support/forms';

export const numberPins = {
  u8: () => roundTrip(b.u8, 200, 'c8'),
  i8: () => roundTrip(b.i8, -2, 'fe'),
  u16be: () => roundTrip(b.u16be, 0xf102, 'f102'),
  u16le: () => roundTrip(b.u16le, 0xf102, '02f1'),
  i16be: () => roundTrip(b.i16be, -259, 'fefd'),
  i16le: () => roundTrip(b.i16le, -259, 'fdfe'),
  u24be: () => roundTrip(b.u24be, 0xf10203, 'f10203'),
  u24le: () => roundTrip(b.u24le, 0xf10203, '0302f1'),
  i24be: () => roundTrip(b.i24be, -0x010204, 'fefdfc'),
  i24le: () => roundTrip(b.i24le, -0x010204, 'fcfdfe'),
  u32be: () => roundTrip(b.u32be, 0xf1020304, 'f1020304'),
  u32le: () => roundTrip(b.u32le, 0xf1020304, '040302f1'),
  i32be: () => roundTrip(b.i32be, -0x01020305, 'fefdfcfb'),
  i32le: () => roundTrip(b.i32le, -0x01020305, 'fbfcfdfe'),
  u64be: () => roundTrip(b.u64be, 0xf102030405060708n, 'f102030405060708'),
  u64le: () => roundTrip(b.u64le, 0xf102030405060708n, '08070605040302f1'),
  i64be: () => roundTrip(b.i64be, -0x0102030405060709n, 'fefdfcfbfaf9f8f7'),
  i64le: () => roundTrip(b.i64le, -0x0102030405060709n, 'f7f8f9fafbfcfdfe'),
  uint() {
    roundTrip(b.uint(5, 'big'), 0xf102030405, 'f102030405');
    roundTrip(b.uint(6, 'little'), 0xf10203040506, '0605040302f1');
    roundTrip(b.uint(7, 'big'), 0xf1020304050607n, 'f1020304050607');
    roundTrip(b.uint(9, 'little'), 0xf10203040506070809n, '0908070605040302f1');
    roundTrip(b.uint(2, 'pdp'), 0x0a0b, '0b0a');
    roundTrip(b.uint(4, 'pdp'), 0x0a0b0c0d, '0b0a 0d0c');
    roundTrip(b.uint(8, 'pdp'), 0x0102030405060708n, '0201 0403 0605 0807');
  },
  int() {
    roundTrip(b.int(5, 'big'), -2, 'fffffffffe');
    roundTrip(b.int(7, 'little'), -2n, 'feffffffffffff');
    roundTrip(b.int(4, 'pdp'), -0x01020305, 'fdfe fbfc');
  },
  f16be: () => roundTrip(b.f16be, -2.5, 'c100'),
  f16le: () => roundTrip(b.f16le, -2.5, '00c1'),
  f32be: () => roundTrip(b.f32be, 0.10000000149011612, '3dcccccd'),
  f32le: () => roundTrip(b.f32le, 0.10000000149011612, 'cdcccc3d'),
  f64be: () => roundTrip(b.f64be, 0.1, '3fb999999999999a'),
  f64le: () => roundTrip(b.f64le, 0.1, '9a9999999999b93f'),
  varuint() {
    roundTrip(b.varuint, 127, '7f');
    roundTrip(b.varuint, 150, '9601');
    roundTrip(b.varuint, 624485, 'e58e26');
  },
  varint() {
    roundTrip(b.array(b.varint, 4), [0, -1, 1, -2], '00 01 02 03');
    roundTrip(b.varint, -(2 ** 31), 'ffffffff0f');
  },
  bigVaruint: () => roundTrip(b.bigVaruint, 2n ** 64n - 1n, 'ffffffffffffffffff01'),
  bigVarint: () => roundTrip(b.bigVarint, 2n ** 63n - 1n, 'feffffffffffffffff01'),
  bool: () => roundTrip(b.array(b.bool, 2), [false, true], '00 01'),
  enumOf() {
    roundTrip(b.enumOf(b.u16be, { ipv4: 0x0800, arp: 0x0806 }), 'arp', '0806');
    roundTrip(b.enumOf(b.u64le, { one: 1n }), 'one', '0100000000000000');
    roundTrip(b.array(b.enumOf(b.u8, { tcp: 6 }, { keepUnknown: true }), 2), ['tcp', 17], '06 11');
  },
  flags() {
    roundTrip(b.flags(b.u16le, { low: 1, high: 0x8000 }), { low: false, high: true }, '0080');
    roundTrip(b.flags(b.u8, { read: 4 }, { keepUnknown: true }), { read: true, unknownBits: 0x81 }, '85');
  },
  constant() {
    roundTrip(b.struct(b.value('version', b.constant(b.u16be, 2))), { version: 2 }, '0002', { input: {} });
    roundTrip(b.constant(b.cstring, 'v1'), 'v1', '763100');
    roundTrip(b.constant(b.bytes(2), hex('cafe')), hex('cafe'), 'cafe');
  },
  bitField() {
    const fields = [b.value('a', b.bits(3)), b.value('c', b.bits(9))] as const;
    const value = { a: 0b101, c: 0b1_0011_0110 };
    roundTrip(b.bitField(b.u8, ...fields), value, 'b360');
    roundTrip(b.bitField(b.u16be, ...fields), value, 'b360');
    roundTrip(b.bitField({ block: b.u16le, order: 'msb' }, ...fields), value, '60b3');
    roundTrip(b.bitField(b.u32be, ...fields), value, 'b3600000');
    roundTrip(b.bitField(b.u32le, ...fields), value, '000060b3');
    roundTrip(b.bitField(b.u64be, ...fields), value, 'b360000000000000');
    roundTrip(b.bitField(b.u64le, ...fields), value, '00000000000060b3');
    roundTrip(b.bitField({ block: b.u8, order: 'lsb' }, ...fields), value, 'b509');
    roundTrip(b.bitField({ block: b.u16be, order: 'lsb' }, ...fields), value, '09b5');
    roundTrip(b.bitField({ block: b.u32le, order: 'lsb' }, ...fields), value, 'b5090000');
  },
  bits: () => roundTrip(b.bitField(b.u8, b.value('n', b.bits(12))), { n: 0xabc }, 'abc0'),
  signedBits: () => roundTrip(b.bitField(b.u8, b.value('n', b.signedBits(5))), { n: -3 }, 'e8'),
  bigBits: () => roundTrip(b.bitField(b.u8, b.value('n', b.bigBits(60))), { n: 2n ** 59n + 1n }, '8000000000000010'),
  bit: () => roundTrip(b.bitField(b.u8, b.value('on', b.array(b.bit, 3))), { on: [true, false, true] }, 'a0'),
  skipBits: () => roundTrip(b.bitField(b.u8, b.skipBits(3), b.value('n', b.bits(2))), { n: 3 }, '18'),
};
