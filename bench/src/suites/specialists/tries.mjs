// What a failed try costs. Both sides of a row read the same number of records.
import { deepStrictEqual } from 'node:assert';
import * as b from '@bitloom/core';

const COUNT = 1000;
const recordOf = (tag) => b.struct(b.magic([tag]), b.value('x', b.u16be), b.value('y', b.u8));
const inputOf = (record) => Uint8Array.from(Array(COUNT).fill(record).flat());

function contestantsOf(item, failing, succeeding) {
  const Items = b.array(item, b.rest);
  const [missed, met] = [inputOf(failing), inputOf(succeeding)];
  deepStrictEqual([Items.decode(missed).length, Items.decode(met).length], [COUNT, COUNT]);
  return { bitloom: () => Items.decode(missed), 'a successful try': () => Items.decode(met) };
}

export default [
  {
    work: 'A failed try of oneOf, then a successful one',
    prepare: () => contestantsOf(b.oneOf(recordOf(1), recordOf(2)), [2, 0, 0, 0], [1, 0, 0, 0]),
  },
  {
    work: 'A failed try of ifValid',
    prepare: () => contestantsOf(b.struct(b.ifValid('more', recordOf(1)), b.value('id', b.u8)), [0], [1, 0, 0, 0, 0]),
  },
];
