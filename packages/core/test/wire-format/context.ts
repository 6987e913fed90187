import * as b from '@bitloom/core';
import { hex, roundTrip } from '../support/forms';

const v = b.value;
const Row = b.bytes(b.parameter<number>('n'));
const row = { n: 2, row: hex('0708') };

export const contextPins = {
  parameter: () => roundTrip(b.bytes(b.parameter('n', 1)), hex('07'), '07'),
  bind: () => roundTrip(b.struct(v('n', b.u8), v('row', b.bind({ n: 'n' }, Row))), row, '02 0708'),
  provide: () => roundTrip(b.struct(v('n', b.u8), b.provide('n', 'n'), v('row', Row)), row, '02 0708'),
  enclosing: () =>
    roundTrip(
      b.struct(v('n', b.u8), v('row', b.bytes(b.computed([b.enclosing], (own) => (own as typeof row).n)))),
      row,
      '02 0708',
    ),
  region: () =>
    roundTrip(
      b.struct(v('n', b.u8), v('row', b.bytes(b.computed([b.region], ({ size }) => size - 1)))),
      row,
      '02 0708',
    ),
  view: () => roundTrip(b.struct(v('word', b.u16be), v('low', b.view(1, b.u8))), { word: 258, low: 2 }, '0102'),
  aside: () =>
    roundTrip(
      b.struct(
        v('n', b.u8),
        b.aside(
          'twice',
          b.computed(['n'], (n) => 2 * n),
        ),
      ),
      { n: 2, twice: 4 },
      '02',
    ),
  withRest: () => roundTrip(b.withRest('row', b.struct(v('n', b.u8))), row, '02 0708'),
  mayEnd: () => roundTrip(b.tuple(b.mayEnd(b.bytes(b.rest)), b.string(b.rest)), [hex('07'), ''], '07'),
  arrayThrough: () =>
    roundTrip(
      b.arrayThrough(
        b.u8,
        b.computed([b.position], (at) => (n: number) => n === at),
      ),
      [9, 2],
      '0902',
    ),
  lenientString: () => roundTrip(b.lenientString(b.u8), 'né', '03 6ec3a9'),
};
