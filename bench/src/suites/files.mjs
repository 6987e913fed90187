// Editing, and reading from a source.
import { deepStrictEqual } from 'node:assert';
import * as b from '@bitloom/core';
import { isWanted } from '../filter.mjs';
import { race, raceAsync } from '../race.mjs';

const recordsWith = (body) =>
  b.array(b.struct(b.value('id', b.u32le), b.value('level', b.u16le), b.value('body', body)), b.rest);
const Records = recordsWith(b.string(b.u8));
const Skipping = recordsWith(b.deferred(b.u8, b.string(b.rest)));
const Table = b.array(b.pointer(b.u32le, b.cstring, { base: 'input' }), b.u32le);

const bytesOf = (count) =>
  Records.encode(Array.from({ length: count }, (_, id) => ({ id, level: id % 999, body: `item ${id % 50}` })));
const sourceOf = (bytes) => ({
  size: bytes.length,
  read: async (offset, length) => bytes.slice(offset, offset + length),
});
const atBothSizes = (size, make) => ({ bitloom: make(size), 'bitloom, original size': make(size / 10) });

function reading(schema, count) {
  const source = sourceOf(bytesOf(count));
  return () => b.decodeFrom(schema, source);
}

async function besideDecode(schema) {
  const bytes = bytesOf(1e6);
  const bitloom = () => b.decodeFrom(schema, sourceOf(bytes));
  deepStrictEqual((await bitloom()).at(-1), schema.decode(bytes).at(-1));
  return raceAsync({ bitloom, decode: () => schema.decode(bytes) });
}

function editing(schema, bytes, edit) {
  const value = schema.decode(bytes);
  edit(value, value.length >> 1);
  deepStrictEqual(schema.decode(b.patch(schema, bytes, value)), value);
  return () => b.patch(schema, bytes, value);
}

const editRecord = (count) => editing(Records, bytesOf(count), (records, i) => (records[i].body = 'a longer text'));
const editTarget = (count) =>
  editing(Table, Table.encode(Array.from({ length: count }, String)), (names, i) => (names[i] = 'a longer text'));

const measurements = [
  ['decodeFrom of a million small records, beside decode', () => besideDecode(Records)],
  ['The same with a deferred region in each, beside decode', () => besideDecode(Skipping)],
  ['decodeFrom of 200,000 records', () => raceAsync(atBothSizes(200_000, (count) => reading(Skipping, count)))],
  ['patch of one record in 100,000', () => race(atBothSizes(100_000, editRecord))],
  ['patch of one target in 20,000', () => race(atBothSizes(20_000, editTarget))],
];

export default async function run() {
  const rows = [];
  for (const [work, measure] of measurements)
    if (isWanted(work)) rows.push({ work, unit: 'ms', results: await measure() });
  return rows;
}
