import type { InspectedField, Path } from '@bitloom/core';
import { type Contents, follow } from './follow';

/** The fields that are one step of a path further in. Converted bytes lie between them and their parent, without a key. */
export function membersOf({ children }: InspectedField): InspectedField[] {
  return children.flatMap((child) => (child.convertedBytes ? membersOf(child) : child.kind === 'field' ? child : []));
}

function contentsOf(parent: InspectedField): Contents<InspectedField> {
  const fields = new Map(membersOf(parent).map((member) => [member.key, member]));
  const lastKey = [...fields.keys()].at(-1);
  if (typeof lastKey !== 'number') return new Map([...fields].map(([key, field]) => [String(key), field]));
  const length = lastKey + 1;
  return { length, at: (index) => fields.get(index < 0 ? length + index : index) };
}

/** How many items of each array an inspection has to keep for a path to be in it. The last one is always kept. */
export function itemsNeededFor(path: Path): number {
  return Math.max(0, ...path.map((key) => (typeof key !== 'number' ? 0 : key < -1 ? Infinity : key + 1)));
}

export function fieldAt(name: string, root: InspectedField, path: Path): InspectedField {
  return follow(name, root, path, contentsOf);
}
