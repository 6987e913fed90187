// @ts-check
// The three workloads that the README's figures are for. Their values never change, so that figures stay comparable.
import { array, bitField, bits, f64le, string, struct, u8, u16be, u16le, u32be, u32le, value } from '@bitloom/core';
import { header } from '../hand-written/header.mjs';
import { points } from '../hand-written/points.mjs';
import { records } from '../hand-written/records.mjs';
import { listOf, randomWord } from '../random.mjs';

let seed = 1;

/**
 * @param {number} limit
 * @returns {number}
 */
function random(limit) {
  seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
  return (seed >>> 4) % limit;
}

/** Each `define` is called after other schemas have run, as in a program that has many. */
export const workloads = {
  points: {
    title: 'Points',
    byHand: points,
    define: () => array(struct(value('x', u16le), value('y', u16le), value('z', u16le)), u32le),
    value: listOf(1000, () => ({ x: random(65536), y: random(65536), z: random(65536) })),
  },
  header: {
    title: 'Header',
    byHand: header,
    define: () =>
      struct(
        bitField(u8, value('version', bits(4)), value('ihl', bits(4)), value('dscp', bits(6)), value('ecn', bits(2))),
        value('length', u16be),
        value('id', u16be),
        bitField(u16be, value('flags', bits(3)), value('fragment', bits(13))),
        value('ttl', u8),
        value('protocol', u8),
        value('checksum', u16be),
        value('source', u32be),
        value('target', u32be),
      ),
    value: {
      version: 4,
      ihl: 5,
      dscp: 10,
      ecn: 1,
      length: 709,
      id: 37785,
      flags: 2,
      fragment: 0,
      ttl: 44,
      protocol: 6,
      checksum: 61336,
      source: 0x2dc24f6c,
      target: 0x0a0186d1,
    },
  },
  records: {
    title: 'Records',
    byHand: records,
    define: () =>
      array(
        struct(
          value('id', u32le),
          value('name', string(u8)),
          value('score', f64le),
          value('tags', array(string(u8), u8)),
        ),
        u16le,
      ),
    value: listOf(200, (id) => ({
      id,
      name: randomWord(random, 4 + random(17)) + (id % 10 ? '' : 'é日本'),
      score: random(1e6) / 64,
      tags: listOf(random(5), () => randomWord(random, 3 + random(7))),
    })),
  },
};
