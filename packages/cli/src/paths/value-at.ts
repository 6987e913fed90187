import type { Path } from '@bitloom/core';
import { Json } from '@bitloom/json';
import { loaded } from '../regions/loaded';
import { type Contents, follow } from './follow';

function contentsOf(node: unknown, wanted: Path[number]): Contents<unknown> {
  const value = loaded(node);
  if (value instanceof Json) return value.isArray() ? [...value] : new Map(value.isObject() ? value.entries() : []);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [String(key), item]));
  if (value instanceof Set) return [...(value as Set<unknown>)];
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'at' in value)) return value as unknown[];
  if (typeof value !== 'object' || value === null) return new Map();
  // What is read on first access is not enumerable, and is read only if the path names it.
  const hidden = Object.getOwnPropertyNames(value).filter((name) => name === wanted);
  return new Map([...Object.entries(value), ...hidden.map((name) => [name, Reflect.get(value, name)] as const)]);
}

/** One part of a decoded value. Only the regions on the way to it are loaded. `visit` sees what lies on the way. */
export function valueAt(name: string, value: unknown, path: Path, visit?: (node: unknown) => void): unknown {
  let depth = 0;
  return follow(name, value, path, (node) => {
    visit?.(node);
    return contentsOf(node, path[depth++]);
  });
}
