import * as b from '@bitloom/core';
import { hex, roundTrip } from '../support/forms';

const cafe = hex('cafe');

/** Checks the two bytes `ca fe` as raw bytes, text, items and a region, since a length means the same to each. */
function withEveryUser(anyLength: b.Length, digits: string) {
  // The types cannot know that this length names no field.
  const length = anyLength as number;
  roundTrip(b.bytes(length), cafe, digits);
  roundTrip(b.string(length, 'latin1'), 'Êþ', digits);
  roundTrip(b.array(b.u8, length), [0xca, 0xfe], digits);
  roundTrip(b.setOf(b.u8, length), new Set([0xca, 0xfe]), digits);
  roundTrip(b.typedArray(b.u8, length), cafe, digits);
  roundTrip(b.sized(length, b.u16be), 0xcafe, digits);
}

export const sequencePins = {
  bytes() {
    withEveryUser(2, 'cafe');
    withEveryUser(b.u8, '02 cafe');
    withEveryUser(b.u16le, '0200 cafe');
    withEveryUser(b.u64be, '0000000000000002 cafe');
    withEveryUser(b.varuint, '02 cafe');
    roundTrip(b.struct(b.value('n', b.u8), b.value('data', b.bytes('n'))), { n: 2, data: cafe }, '02 cafe');
    const Nested = b.struct(b.value('head', b.struct(b.value('n', b.u8))), b.value('data', b.bytes('head.n')));
    roundTrip(Nested, { head: { n: 2 }, data: cafe }, '02 cafe');
  },
  from() {
    withEveryUser(b.from(b.u8, { offset: -1 }), '03 cafe');
    withEveryUser(b.from(b.u8, { scale: 2 }), '01 cafe');
    const Options = b.struct(b.value('ihl', b.u8), b.value('data', b.bytes(b.from('ihl', { scale: 4, offset: -20 }))));
    roundTrip(Options, { ihl: 6, data: hex('01020304') }, '06 01020304');
    roundTrip(b.tuple(b.bytes(b.from(b.rest, { offset: -1 })), b.u8), [cafe, 7], 'cafe 07');
  },
  until() {
    withEveryUser(b.until(0), 'cafe 00');
    withEveryUser(b.until(0xff), 'cafe ff');
    roundTrip(b.string(b.until('\r\n')), 'O\rK', '4f0d4b 0d0a');
    roundTrip(b.bytes(b.until(hex('ffd9'))), hex('ff00'), 'ff00 ffd9');
    roundTrip(b.string(b.until(0), 'utf-16le'), 'AĀ', '4100 0001 0000');
    roundTrip(b.string(b.until(10), 'utf-32be'), 'A', '00000041 0000000a');
    roundTrip(b.array(b.u16be, b.until(0)), [1, 256], '0001 0100 0000');
    roundTrip(b.array(b.u64le, b.until(0n)), [256n], '0001000000000000 0000000000000000');
    roundTrip(b.array(b.cstring, b.until('')), ['a', 'b'], '6100 6200 00');
    roundTrip(b.array(b.string(b.u8), b.until(0)), ['a', 'io'], '0161 02696f 00');
  },
  through() {
    const isLast = (byte: number) => byte < 0x80;
    roundTrip(b.array(b.u8, b.through(isLast)), [0x81, 0x82, 0x05], '818205');
  },
  rest: () => withEveryUser(b.rest, 'cafe'),
  string() {
    roundTrip(b.string(b.u8), 'é€😀', '09 c3a9 e282ac f09f9880');
    roundTrip(b.string(b.u8, 'utf-8'), 'é', '02 c3a9');
    roundTrip(b.string(b.u8, 'utf-16le'), '€😀', '06 ac20 3dd800de');
    roundTrip(b.string(b.u8, 'utf-16be'), '€😀', '06 20ac d83dde00');
    roundTrip(b.string(b.u8, 'utf-32le'), '€😀', '08 ac200000 00f60100');
    roundTrip(b.string(b.u8, 'utf-32be'), '€😀', '08 000020ac 0001f600');
    roundTrip(b.string(b.u8, 'latin1'), 'é', '01 e9');
    roundTrip(b.string(b.u8, 'ascii'), 'A~', '02 417e');
    const digits = { decode: (bytes: Uint8Array) => Buffer.from(bytes).toString('hex'), encode: hex };
    roundTrip(b.string(b.u8, digits), 'cafe', '02 cafe');
  },
  cstring: () => roundTrip(b.cstring, 'né', '6ec3a9 00'),
  paddedString() {
    roundTrip(b.paddedString(4), 'é', 'c3a9 0000');
    roundTrip(b.paddedString(4), 'full', '66756c6c');
    roundTrip(b.paddedString(4, { pad: ' ' }), ' a', '2061 2020');
    roundTrip(b.paddedString(3, { pad: 0xff, encoding: 'latin1' }), 'é', 'e9 ffff');
    roundTrip(b.paddedString(6, { pad: ' ', encoding: 'utf-16be' }), 'a', '0061 0020 0020');
    roundTrip(b.paddedString(4, { terminated: true }), 'a', '61 000000');
  },
  array: () => roundTrip(b.array(b.u16be, b.u8), [1, 2], '02 0001 0002'),
  tuple() {
    roundTrip(b.tuple(b.u8, b.cstring, b.bool), [7, 'a', true], '07 6100 01');
    roundTrip(b.tuple(), [], '');
  },
  mapOf: () => roundTrip(b.mapOf(b.cstring, b.u8, b.u8), new Map(Object.entries({ z: 1, a: 2 })), '02 7a00 01 6100 02'),
  setOf: () => roundTrip(b.setOf(b.u16be, b.u8), new Set([9, 4]), '02 0009 0004'),
  typedArray() {
    roundTrip(b.typedArray(b.i16le, b.u8), Int16Array.of(1, -2), '02 0100 feff');
    roundTrip(b.typedArray(b.u24be, 2), Uint32Array.of(1, 0xf10203), '000001 f10203');
    roundTrip(b.typedArray(b.f16be, 1), Float32Array.of(1.5), '3e00');
    roundTrip(b.typedArray(b.f64be, b.rest), Float64Array.of(0.1), '3fb999999999999a');
    roundTrip(b.typedArray(b.i64be, 1), BigInt64Array.of(-2n), 'fffffffffffffffe');
  },
};
