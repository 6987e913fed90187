import { copyAsDocument, importValue } from '../convert/from-js.js';
import { describe, failure } from '../error.js';
import { containerAt, edge } from '../tree/access.js';
import { newDocument, referenceIn, type Reference } from '../tree/reference.js';
import { kindOf, wrongKind, type JsonKind } from '../tree/value.js';
import { addMembers } from './objects.js';
import { editableArray, editableObject } from './unpack.js';

// A container is handed over as it is only to a place of the same depth under the same rules; otherwise it is copied.
// So every reference knows its true depth, no document outgrows its limit and no container ends up inside itself.

export function clone(source: Reference): Reference {
  return copyAsDocument(source.value, source.rules);
}

export function take(source: Reference, kind: JsonKind | undefined): Reference {
  if (kind !== undefined && kindOf(source.value) !== kind) throw wrongKind(`the kind ${kind}`, source.value, source);
  const taken = source.depth === 0 ? newDocument(source.value, source.rules) : clone(source);
  source.replace(null);
  return taken;
}

export function pop(target: Reference): Reference {
  containerAt(target, 'array');
  const last = clone(edge(target, 'last'));
  editableArray(target).slots.pop();
  return last;
}

function isInside(inner: Reference, outer: Reference): boolean {
  let ancestor = inner.parent;
  while (ancestor && !ancestor.place.is(outer.place)) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

export function swap(left: Reference, other: unknown): void {
  const right = referenceIn(other);
  if (!right) throw failure('invalid-argument', `swap takes a Json, not ${describe(other)}`, left);
  let [forLeft, forRight] = [right.value, left.value];
  const sameRules = left.rules.normalize === right.rules.normalize && left.rules.maxDepth === right.rules.maxDepth;
  if (!sameRules || left.depth !== right.depth) {
    if (isInside(left, right) || isInside(right, left)) {
      throw failure('cycle', 'A value cannot change places with one that contains it', left);
    }
    [forLeft, forRight] = [importValue(forLeft, left.rules, left), importValue(forRight, right.rules, right)];
  }
  const reserved = [right.place.reserved, left.place.reserved];
  [left.place.value, right.place.value] = [forLeft, forRight];
  [left.place.reserved, right.place.reserved] = reserved;
}

export function merge(target: Reference, other: unknown): void {
  const source = referenceIn(other);
  if (!source) {
    addMembers(target, other);
    return;
  }
  const keys = containerAt(source, 'object').keys() ?? [];
  if (isInside(target, source)) throw failure('cycle', 'An object cannot be merged into a value inside it', target);
  const moved = addMembers(target, other);
  const remainder = editableObject(source);
  for (const position of moved) remainder.delete(keys[position]);
}
