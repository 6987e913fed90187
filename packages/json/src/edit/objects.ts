import { importValue } from '../convert/from-js.js';
import { descend } from '../error.js';
import { checkSize } from '../limits.js';
import { acceptKey, containerAt } from '../tree/access.js';
import { Box } from '../tree/box.js';
import type { Reference } from '../tree/reference.js';
import { expectContainer, type Value } from '../tree/value.js';
import { containerOrNull, editableObject } from './unpack.js';

export interface Insertion {
  readonly inserted: boolean;
  readonly member: Reference;
}

/** Adds a member to the object or null at `target`, unless the key is taken. */
export function addMember(target: Reference, key: string, value: Value): Insertion {
  const object = containerOrNull(target, 'object');
  const taken = object.find(key);
  if (taken) return { inserted: false, member: target.child(object, taken, key) };
  checkSize('object', object.size + 1, target);
  const place = new Box(value);
  const editable = editableObject(target);
  editable.add(key, place);
  return { inserted: true, member: target.child(editable, place, key) };
}

export function putMember(target: Reference, key: unknown, source: unknown, whenTaken: 'keep' | 'replace'): Insertion {
  const name = acceptKey(target, key);
  const value = importValue(source, target.rules, descend(target, name));
  const insertion = addMember(target, name, value);
  if (!insertion.inserted && whenTaken === 'replace') insertion.member.replace(value);
  return insertion;
}

/** Adds the members whose keys the object or null at `target` lacks, and returns their positions in the source. */
export function addMembers(target: Reference, source: unknown): number[] {
  const incoming = expectContainer(importValue(source, target.rules, target), target, 'object');
  const present = containerOrNull(target, 'object');
  const keys = incoming.keys() ?? [];
  const positions = [...keys.keys()].filter((position) => !present.find(keys[position]));
  checkSize('object', present.size + positions.length, target);
  const values = incoming.values();
  const object = editableObject(target);
  for (const position of positions) object.add(keys[position], values[position]);
  return positions;
}

export function eraseMember(target: Reference, key: unknown): number {
  const name = acceptKey(target, key);
  if (!containerAt(target, 'object').find(name)) return 0;
  editableObject(target).delete(name);
  return 1;
}
