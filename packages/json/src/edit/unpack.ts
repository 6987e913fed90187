import { tooDeep } from '../limits.js';
import { containerAt } from '../tree/access.js';
import { EditableArray, EditableObject, emptyContainer } from '../tree/editable.js';
import type { Reference } from '../tree/reference.js';
import type { Container } from '../tree/value.js';

/** The container that an edit applies to. Null counts as an empty one, but stays null until the edit succeeds. */
export function containerOrNull(target: Reference, kind: Container['kind']): Container {
  if (target.value !== null) return containerAt(target, kind);
  if (target.depth >= target.rules.maxDepth) throw tooDeep(target.rules.maxDepth, target);
  return emptyContainer(kind);
}

/** Makes the array or null at `target` editable. The items keep their places, so references to them stay live. */
export function editableArray(target: Reference): EditableArray {
  const array = containerOrNull(target, 'array');
  const editable =
    array instanceof EditableArray
      ? array
      : new EditableArray(Array.from({ length: array.size }, (_, index) => array.placeAt(index)));
  target.place.value = editable;
  return editable;
}

/** As `editableArray`, for an object. */
export function editableObject(target: Reference): EditableObject {
  const object = containerOrNull(target, 'object');
  const editable = object instanceof EditableObject ? object : new EditableObject();
  if (editable !== object) object.keys()?.forEach((key, position) => editable.add(key, object.placeAt(position)));
  target.place.value = editable;
  return editable;
}
