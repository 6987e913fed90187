import { isForeignJson } from '../convert/foreign.js';
import { copyAsDocument, importValue } from '../convert/from-js.js';
import { describe, failure } from '../error.js';
import { sameRules } from '../options.js';
import { containerAt, edge } from '../tree/access.js';
import { newDocument, referenceIn, type Reference } from '../tree/reference.js';
import { isContainer, kindOf, wrongKind, type JsonKind } from '../tree/value.js';
import { addMembers } from './objects.js';
import { editableArray, editableObject } from './unpack.js';

// A container is handed over as it is only to a place of the same depth under the same rules; otherwise it is copied.
// So no reference ever gets deeper, no document outgrows its limit and no container ends up inside itself.

export function clone(source: Reference): Reference {
  return copyAsDocument(source.value, source.rules);
}

export function take(source: Reference, kind: JsonKind | undefined): Reference {
  if (kind !== undefined && kindOf(source.value) !== kind) throw wrongKind(`the kind ${kind}`, source.value, source);
  const taken = source.parent ? clone(source) : newDocument(source.value, source.rules);
  source.replace(null);
  taken.adoptChildren();
  return taken;
}

export function pop(target: Reference): Reference {
  const { size } = containerAt(target, 'array');
  const last = clone(edge(target, 'last'));
  editableArray(target).erase(size - 1, size);
  return last;
}

function isInside(inner: Reference, outer: Reference): boolean {
  let ancestor = inner.parent;
  while (ancestor && !ancestor.place.is(outer.place)) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

function atSameDepth(left: Reference, right: Reference): boolean {
  let ours: Reference | undefined = left;
  let theirs: Reference | undefined = right;
  while (ours && theirs && !ours.place.is(theirs.place)) [ours, theirs] = [ours.parent, theirs.parent];
  return (ours === undefined) === (theirs === undefined);
}

export function swap(left: Reference, other: unknown): void {
  const right = referenceIn(other);
  if (!right) {
    const found = isForeignJson(other) ? 'one from another copy of the package; Json.from copies it' : describe(other);
    throw failure('invalid-argument', `swap takes a Json, not ${found}`, left);
  }
  let [forLeft, forRight] = [right.value, left.value];
  const movesContainer = isContainer(forLeft) || isContainer(forRight);
  if (!sameRules(left.rules, right.rules) || (movesContainer && !atSameDepth(left, right))) {
    if (isInside(left, right) || isInside(right, left)) {
      throw failure('cycle', 'A value cannot change places with one that contains it', left);
    }
    [forLeft, forRight] = [importValue(forLeft, left.rules, left), importValue(forRight, right.rules, right)];
  }
  const { reserved } = left.place;
  left.replace(forLeft, right.place.reserved);
  right.replace(forRight, reserved);
  left.adoptChildren();
  right.adoptChildren();
}

export function merge(target: Reference, other: unknown): void {
  const source = referenceIn(other);
  if (!source) {
    const added = addMembers(target, other);
    if (!isForeignJson(other)) return;
    const keys = [...other.keys()];
    for (const position of added) other.erase(keys[position]);
    return;
  }
  const keys = containerAt(source, 'object').keys() ?? [];
  if (isInside(target, source)) throw failure('cycle', 'An object cannot be merged into a value inside it', target);
  const moved = addMembers(target, other);
  const remainder = editableObject(source);
  for (const position of moved) remainder.delete(keys[position]);
}
