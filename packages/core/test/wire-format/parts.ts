import * as b from '@bitloom/core';
import { roundTrip } from '../support/forms';

const [x, y] = [b.value('x', b.u8), b.value('y', b.u8)];

/** Catalogues give each checksum's value for the text 123456789. */
function checkValue(schema: b.Schema<number>, algorithm: b.ChecksumAlgorithm, digits: string) {
  const Checked = b.struct(b.value('text', b.string(9)), b.checksum('sum', schema, algorithm));
  const input = { text: '123456789' };
  roundTrip(Checked, { ...input, sum: parseInt(digits, 16) }, `313233343536373839 ${digits}`, { input });
}

export const partPins = {
  value: () => roundTrip(b.struct(b.value('port', b.u16be)), { port: 8080 }, '1f90'),
  magic() {
    roundTrip(b.struct(b.magic('\x89PNG'), x), { x: 1 }, '89504e47 01');
    roundTrip(b.struct(b.magic([0xca, 0xfe]), b.magic(Uint8Array.of(0xba, 0xbe))), {}, 'cafe babe');
  },
  padding: () => roundTrip(b.struct(b.padding(2), x, b.padding(1, { fill: 0xff })), { x: 1 }, '0000 01 ff'),
  align() {
    roundTrip(b.struct(x, b.align(4), b.align(2), y), { x: 1, y: 2 }, '01 000000 02');
    roundTrip(b.struct(x, b.align(4, { fill: 0x20 })), { x: 1 }, '01 202020');
    roundTrip(b.struct(x, b.align(2, { optionalAtEnd: true })), { x: 1 }, '01 00');
    roundTrip(b.sized(b.u8, b.struct(x, b.align(4))), { x: 1 }, '04 01 000000');
  },
  when() {
    const Flagged = b.struct(x, b.when('x', y));
    roundTrip(Flagged, { x: 0 }, '00');
    roundTrip(Flagged, { x: 7, y: 2 }, '07 02');
    const Versioned = b.struct(x, b.when({ field: 'x', test: (version) => version > 1 }, y));
    roundTrip(Versioned, { x: 1 }, '01');
    roundTrip(Versioned, { x: 2, y: 3 }, '02 03');
  },
  ifRoom() {
    roundTrip(b.struct(x, b.ifRoom(y)), { x: 1 }, '01');
    roundTrip(b.struct(x, b.ifRoom(y)), { x: 1, y: 2 }, '01 02');
  },
  ifValid() {
    const Entry = b.struct(b.ifValid('on', b.bool), b.value('raw', b.array(b.u8, b.rest)));
    roundTrip(Entry, { on: true, raw: [9] }, '01 09');
    roundTrip(Entry, { raw: [7, 9] }, '07 09');
    roundTrip(Entry, { raw: [] }, '');
  },
  match() {
    const Union = b.struct(x, b.match('x', { 0: b.alias(), 1: y }, b.value('other', b.u16be)));
    roundTrip(Union, { x: 0 }, '00');
    roundTrip(Union, { x: 1, y: 2 }, '01 02');
    roundTrip(Union, { x: 9, other: 2 }, '09 0002');
  },
  optionalField() {
    const Style = b.optionalField(b.u16le, b.optionalValue(0x100, 'size', b.u8), x, b.optionalValue(1, 'hue', b.u8));
    roundTrip(Style, { x: 5 }, '0000 05');
    roundTrip(Style, { size: 4, x: 5, hue: 6 }, '0101 04 05 06');
  },
  optionalValue: () => roundTrip(b.optionalField(b.u8, b.optionalValue(6, 'n', b.u8)), { n: 0 }, '06 00'),
  checksum() {
    const sum = b.modularSum(1);
    const value = { x: 1, y: 2 };
    roundTrip(b.struct(b.magic([4]), x, b.checksum('sum', b.u8, sum), y), { ...value, sum: 5 }, '04 01 05 02');
    roundTrip(b.struct(x, y, b.checksum('sum', b.u8, sum, { from: 'y' })), { ...value, sum: 2 }, '01 02 02');
    roundTrip(b.struct(x, y, b.checksum('sum', b.u8, sum, { to: 'x' })), { ...value, sum: 1 }, '01 02 01');
    roundTrip(b.struct(x, b.checksum('sum', b.u8, sum, { from: 'x', to: 'y' }), y), { ...value, sum: 3 }, '01 03 02');
  },
  crc32: () => checkValue(b.u32be, b.crc32, 'cbf43926'),
  crc16: () => checkValue(b.u16be, b.crc16, 'bb3d'),
  crcCcitt: () => checkValue(b.u16be, b.crcCcitt, '29b1'),
  crc() {
    checkValue(b.u8, b.crc({ width: 8, poly: 7 }), 'f4');
    checkValue(b.u16be, b.crc({ width: 12, poly: 0x80f, reflectOut: true }), '0daf');
    checkValue(b.u16be, b.crc({ width: 16, poly: 0x1021, init: 0xffff, reflectIn: true, xorOut: 0xffff }), '906e');
  },
  adler32: () => checkValue(b.u32be, b.adler32, '091e01de'),
  internetChecksum: () => checkValue(b.u16be, b.internetChecksum, 'f62a'),
  modularSum() {
    checkValue(b.u8, b.modularSum(1), 'dd');
    checkValue(b.u16be, b.modularSum(2, 'big'), '09d4');
    checkValue(b.u16be, b.modularSum(2), '09d4');
    checkValue(b.u16be, b.modularSum(2, 'little'), 'd509');
  },
};
