import * as b from '@bitloom/core';
import { expect } from 'vitest';
import { hex, roundTrip } from '../support/forms';

const v = b.value;
const stored = (...references: [b.PlaceReference<'x'>] | [b.NumberReference]) =>
  b.struct(
    b.padding(1),
    v('x', b.u16be),
    v(
      'n',
      b.derived(b.u8, references, (n: number) => n),
    ),
  );
const flip = (bytes: Uint8Array) => bytes.map((byte) => byte ^ 0xff);

export const vocabularyPins = {
  computed: () => roundTrip(b.bytes(b.computed([], () => 2)), hex('0102'), '0102'),
  derived: () =>
    roundTrip(
      b.derived(b.u16be, [], () => 258),
      258,
      '0102',
    ),
  startOf: () => roundTrip(stored(b.startOf('x')), { x: 7, n: 1 }, '00 0007 01'),
  endOf: () => roundTrip(stored(b.endOf('x')), { x: 7, n: 3 }, '00 0007 03'),
  sizeOf: () => roundTrip(stored(b.sizeOf('x')), { x: 7, n: 2 }, '00 0007 02'),
  position: () => roundTrip(stored(b.position), { x: 7, n: 3 }, '00 0007 03'),
  regionSize: () => roundTrip(stored(b.regionSize), { x: 7, n: 4 }, '00 0007 04'),
  index: () =>
    roundTrip(
      b.array(
        b.derived(b.u8, [b.index], (i) => i),
        3,
      ),
      [0, 1, 2],
      '000102',
    ),
  previous: () =>
    roundTrip(
      b.array(
        b.derived(b.u8, [b.previous()], (n = 1) => n * 2),
        3,
      ),
      [2, 4, 8],
      '020408',
    ),
  local: () =>
    roundTrip(
      b.struct(
        b.local(
          'n',
          b.derived(b.u8, [], () => 7),
        ),
        v('a', b.u8),
      ),
      { a: 1 },
      '07 01',
    ),
  whileRoom: () => roundTrip(b.tuple(b.array(b.u16be, b.whileRoom), b.bytes(b.rest)), [[1], hex('02')], '0001 02'),
  address: () => roundTrip(b.address(b.u16be), 258, '0102'),
  deferred: () => {
    const Later = b.deferred(b.u8, b.cstring);
    expect([Later.decode(hex('02 6100')).get(), Later.encode('a')]).toEqual(['a', hex('02 6100')]);
  },
  oneOf: () => roundTrip(b.oneOf(b.bool, b.u16be), 0x0203, '0203'),
  peek: () => roundTrip(b.tuple(b.peek(b.u8), b.u16be), [1, 258], '0102'),
  before: () => roundTrip(b.tuple(b.bytes(b.before(9)), b.u8), [hex('01'), 9], '01 09'),
  recursive: () =>
    roundTrip(
      b.recursive((self) => b.array(self, b.u8)),
      [[], [[]]],
      '02 00 01 00',
    ),
  withDefault: () => roundTrip(b.struct(v('ttl', b.withDefault(b.u8, 64))), { ttl: 64 }, '40', { input: {} }),
  area: () =>
    roundTrip(
      b.struct(b.area('heap', b.u8), v('p', b.pointer(b.u8, b.u8, { base: 'input', area: 'heap' }))),
      { p: 7 },
      '01 07 01',
    ),
  converted: () => roundTrip(b.converted(b.u8, { decode: flip, encode: flip }, b.cstring), 'a', '02 9eff'),
  variant: () =>
    roundTrip(
      b.struct(
        v('wide', b.bool),
        b.variant('wide', { false: b.u8, true: b.u16be }, (word) => v('n', word)),
      ),
      { wide: true, n: 1 },
      '01 0001',
    ),
  bigEndian: () => roundTrip(b.tuple(b.bigEndian.u16, b.bigEndian.f32), [1, 1], '0001 3f800000'),
  littleEndian: () => roundTrip(b.tuple(b.littleEndian.u16, b.littleEndian.f32), [1, 1], '0100 0000803f'),
  // The examples of the Standard MIDI File specification, and of DWARF 5, section 7.6.
  vlq: () =>
    roundTrip(b.array(b.vlq, b.rest), [0x7f, 0x80, 0x2000, 0x100000, 0x0fffffff], '7f 8100 c000 c08000 ffffff7f'),
  sleb128: () =>
    roundTrip(
      b.array(b.sleb128, b.rest),
      [2, -2, 127, -127, 128, -128, 129, -129],
      '02 7e ff00 817f 8001 807f 8101 ff7e',
    ),
  bigSleb128: () => roundTrip(b.bigSleb128, -(2n ** 63n), '808080808080808080 7f', { plain: 'both' }),
  safeInteger: () =>
    roundTrip(
      b.tuple(b.safeInteger(b.u64be), b.safeInteger(b.i64le)),
      [2 ** 53 - 1, -2],
      '001fffffffffffff feffffffffffffff',
    ),
  numeral: () => roundTrip(b.numeral(b.paddedString(8), { radix: 8, digits: 7 }), 0o644, '30303030363434 00'),
};
