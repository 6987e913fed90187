import { EditableArray } from './editable-array.js';
import { EditableObject } from './editable-object.js';
import type { Container } from './value.js';

export function emptyContainer(kind: Container['kind']): Container {
  return kind === 'array' ? new EditableArray([]) : new EditableObject();
}
