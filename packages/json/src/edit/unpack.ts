import { checkDepth } from '../limits.js';
import { containerAt } from '../tree/access.js';
import { EditableArray } from '../tree/editable-array.js';
import { EditableObject } from '../tree/editable-object.js';
import { emptyContainer } from '../tree/empty.js';
import type { Reference } from '../tree/reference.js';
import type { Container } from '../tree/value.js';

/** The container that an edit applies to. Null counts as an empty one, but stays null until the edit succeeds. */
export function containerOrNull(target: Reference, kind: Container['kind']): Container {
  if (target.value !== null) return containerAt(target, kind);
  checkDepth(target, target.rules.maxDepth);
  return emptyContainer(kind);
}

/** Makes the array or null at `target` editable. */
export function editableArray(target: Reference): EditableArray {
  const array = containerOrNull(target, 'array');
  const editable = array instanceof EditableArray ? array : EditableArray.unpacking(array);
  target.place.value = editable;
  return editable;
}

/** As `editableArray`, for an object. */
export function editableObject(target: Reference): EditableObject {
  const object = containerOrNull(target, 'object');
  const editable = object instanceof EditableObject ? object : EditableObject.unpacking(object);
  target.place.value = editable;
  return editable;
}
