import * as b from '@bitloom/core';
import { hex, roundTrip } from '../support/forms';

/** A byte, then a region that holds a byte and a struct of a byte and the pointer: each base is another place. */
function pointerFrom(base: b.PointerBase, digits: string) {
  const Inner = b.struct(b.value('id', b.u8), b.value('name', b.pointer(b.u8, b.cstring, { base })));
  const File = b.tuple(b.u8, b.sized(b.u8, b.tuple(b.u8, Inner)), b.u8);
  roundTrip(File, [0xaa, [0xbb, { id: 0xcc, name: 'a' }], 0xdd], digits, { plain: 'encode' });
}

export const structurePins = {
  struct() {
    roundTrip(b.struct(b.value('z', b.u8), b.value('a', b.u32be)), { z: 1, a: 2 }, '01 00000002');
    roundTrip(b.struct(), {}, '');
  },
  alias() {
    const Pair = b.alias(b.value('x', b.u8), b.value('y', b.u8));
    roundTrip(Pair, { x: 1, y: 2 }, '01 02');
    roundTrip(b.struct(b.value('id', b.u8), Pair), { id: 9, x: 1, y: 2 }, '09 01 02');
  },
  sized() {
    roundTrip(b.sized(b.u8, b.array(b.u16be, b.rest)), [1, 2], '04 0001 0002');
    const data = b.value('data', b.bytes(b.rest));
    roundTrip(b.struct(b.sized(b.u8, data), b.value('end', b.u8)), { data: hex('cafe'), end: 1 }, '02 cafe 01');
    roundTrip(b.sized(b.u8, data, { shortfall: 'cut' }), { data: hex('cafe'), cut: 3 }, '05 cafe');
    roundTrip(b.sized(b.u8, data, { enforce: false }), { data: hex('cafe') }, '02 cafe');
  },
  lazy() {
    const Later = b.lazy(() => b.u16be);
    roundTrip(Later, 258, '0102');
  },
  pointer() {
    pointerFrom('input', 'aa 03 bb cc 06 dd 6100');
    pointerFrom('region', 'aa 05 bb cc 03 6100 dd');
    pointerFrom('struct', 'aa 05 bb cc 02 6100 dd');
    pointerFrom('field', 'aa 05 bb cc 01 6100 dd');
    const Names = b.array(b.pointer(b.u8, b.cstring, { base: 'input', nullable: true }), 3);
    roundTrip(Names, ['a', null, 'b'], '03 00 05 6100 6200', { plain: 'encode' });
    roundTrip(b.pointer(b.from(b.u8, { scale: 4 }), b.u8, { base: 'input' }), 7, '01 000000 07', { plain: 'encode' });
    const Entry = b.struct(b.value('at', b.u16le), b.value('name', b.pointer('at', b.cstring, { base: 'input' })));
    roundTrip(Entry, { at: 2, name: 'a' }, '0200 6100', { input: { name: 'a' }, plain: 'encode' });
  },
  transform() {
    const Tenths = b.transform(b.u8, { decode: (stored) => stored / 10, encode: (value: number) => value * 10 });
    roundTrip(Tenths, 2.5, '19');
  },
  refine() {
    const Even = b.refine(b.u16be, (n) => n % 2 === 0);
    roundTrip(Even, 258, '0102');
  },
  custom() {
    const Record = b.custom({
      read: (input) => ({ tag: input.byte(), key: input.bytes(2), n: input.read(b.u16le) }),
      write(output, { tag, key, n }) {
        output.byte(tag);
        output.bytes(key);
        output.write(b.u16le, n);
      },
    });
    roundTrip(Record, { tag: 1, key: hex('cafe'), n: 2 }, '01 cafe 0200');
  },
};
