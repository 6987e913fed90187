import { copyAsDocument, importValue, Members } from '../convert/from-js.js';
import { descend } from '../error.js';
import { isCount } from '../options.js';
import { acceptKey, checkRange, containerAt, noSuchIndex } from '../tree/access.js';
import type { Reference } from '../tree/reference.js';
import { insertCopies, insertItems, itemSlot } from './arrays.js';
import { addMember, addMembers, eraseMember, putMember, type Insertion } from './objects.js';
import { editableArray, editableObject } from './unpack.js';

// The edits that arrays and objects share: a number picks an item, and anything else a member.

export function slot(target: Reference, key: unknown): Reference {
  return typeof key === 'number' ? itemSlot(target, key) : addMember(target, acceptKey(target, key), null).member;
}

export function set(target: Reference, key: unknown, source: unknown): void {
  if (typeof key !== 'number') {
    putMember(target, key, source, 'replace');
    return;
  }
  const value = importValue(source, target.rules, descend(target, key));
  itemSlot(target, key).replace(value);
}

export function insert(target: Reference, key: unknown, source: unknown, count: number): Insertion | undefined {
  if (typeof key === 'number') {
    insertCopies(target, key, source, count);
    return undefined;
  }
  containerAt(target, 'object');
  return putMember(target, key, source, 'keep');
}

export function insertAll(target: Reference, indexOrMembers: unknown, items: unknown): void {
  if (typeof indexOrMembers === 'number') {
    insertItems(target, indexOrMembers, items);
    return;
  }
  containerAt(target, 'object');
  addMembers(target, indexOrMembers);
}

export function erase(target: Reference, key: unknown): number {
  if (typeof key !== 'number') return eraseMember(target, key);
  const { size } = containerAt(target, 'array');
  if (!isCount(key) || key >= size) throw noSuchIndex(target, key, size);
  return eraseRange(target, key, key + 1);
}

export function eraseRange(target: Reference, start: number, end?: number): number {
  const container = containerAt(target);
  const stop = end ?? container.size;
  checkRange(target, start, stop, container.size);
  if (container.kind === 'array') {
    editableArray(target).erase(start, stop);
  } else {
    const object = editableObject(target);
    const keys = Array.from({ length: stop - start }, (_, offset) => object.keyAt(start + offset));
    for (const key of keys) object.delete(key);
  }
  return stop - start;
}

export function slice(target: Reference, start = 0, end?: number): Reference {
  const container = containerAt(target);
  const stop = end ?? container.size;
  checkRange(target, start, stop, container.size);
  const positions = Array.from({ length: stop - start }, (_, offset) => start + offset);
  const values = positions.map((position) => container.placeAt(position).value);
  const keys = container.kind === 'object' && positions.map((position) => String(container.keyAt(position)));
  return copyAsDocument(keys ? new Members(keys, values) : values, target.rules);
}
