import { importValue, referenceToRead } from '../convert/from-js.js';
import { descend, describe, failure } from '../error.js';
import { checkGrowth, checkSize } from '../limits.js';
import { checkCount, isCount } from '../options.js';
import { containerAt, noSuchIndex } from '../tree/access.js';
import { foldValue } from '../tree/fold.js';
import type { Reference } from '../tree/reference.js';
import { expectContainer, isContainer, type Value } from '../tree/value.js';
import { containerOrNull, editableArray } from './unpack.js';

function spliceIn(target: Reference, index: number, values: readonly Value[]): void {
  const { size } = containerOrNull(target, 'array');
  // A `toJSON` or a getter may have shortened the array since the index was checked.
  if (index > size) throw noSuchIndex(target, index, size);
  checkSize('array', size + values.length, target);
  editableArray(target).insert(index, values);
}

function checkInsertion(target: Reference, index: number): void {
  const { size } = containerAt(target, 'array');
  if (!isCount(index) || index > size) throw noSuchIndex(target, index, size);
}

function importItems(target: Reference, index: number, items: readonly unknown[]): Value[] {
  return items.map((item, offset) => importValue(item, target.rules, descend(target, index + offset)));
}

function countValues(value: Value, where: Reference): number {
  return foldValue(value, where, { scalar: () => 1, container: (_, counts) => counts.reduce((x, y) => x + y, 1) });
}

export function push(target: Reference, items: readonly unknown[]): void {
  const values = importItems(target, containerOrNull(target, 'array').size, items);
  // Asked again, because a `toJSON` or a getter may have changed the array.
  spliceIn(target, containerOrNull(target, 'array').size, values);
}

export function insertCopies(target: Reference, index: number, item: unknown, count: number): void {
  checkInsertion(target, index);
  checkCount('count', count, target);
  const [value] = importItems(target, index, [item]);
  if (count > 1) checkGrowth(count * countValues(value, target), target);
  const copies = new Array<Value>(count).fill(value);
  spliceIn(target, index, count > 1 && isContainer(value) ? importItems(target, index, copies) : copies);
}

export function insertItems(target: Reference, index: number, source: unknown): void {
  checkInsertion(target, index);
  spliceIn(target, index, importItems(target, index, listItems(source, target)));
}

function listItems(source: unknown, target: Reference): readonly unknown[] {
  const reference = referenceToRead(source);
  if (reference) return containerAt(reference, 'array').values();
  if (ArrayBuffer.isView(source)) return expectContainer(importValue(source, target.rules, target), target).values();
  if (Array.isArray(source)) {
    checkSize('array', source.length, target);
    return Array.from(source as unknown[]);
  }
  if (typeof source !== 'object' || source === null || !(Symbol.iterator in source)) {
    throw failure('invalid-argument', `Expected items to insert, found ${describe(source)}`, target);
  }
  const items = [];
  // An iterator may never end.
  for (const item of source as Iterable<unknown>) checkGrowth(items.push(item), target);
  return items;
}

/** Fills the array or null at `target` with nulls up to `size`. */
export function growArray(target: Reference, size: number): void {
  const present = containerOrNull(target, 'array').size;
  checkGrowth(size - present, target);
  spliceIn(target, present, new Array<Value>(size - present).fill(null));
}

/** The item at an index, made along with any before it. */
export function itemSlot(target: Reference, index: number): Reference {
  const { size } = containerOrNull(target, 'array');
  if (!isCount(index)) throw noSuchIndex(target, index, size);
  if (index >= size) growArray(target, index + 1);
  const array = containerAt(target);
  return target.child(array, array.placeAt(index), index);
}
