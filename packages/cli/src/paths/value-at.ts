import type { Path } from '@bitloom/core';
import { Json } from '@bitloom/json';
import { loaded } from '../core-additions';
import { type Contents, follow } from './follow';

function contentsOf(node: unknown): Contents<unknown> {
  const value = loaded(node);
  if (value instanceof Json) return value.isArray() ? [...value] : new Map(value.isObject() ? value.entries() : []);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [String(key), item]));
  if (value instanceof Set) return [...(value as Set<unknown>)];
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'at' in value)) return value as unknown[];
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : []);
}

/** One part of a decoded value. Only the regions on the way to it are loaded. */
export function valueAt(name: string, value: unknown, path: Path): unknown {
  return follow(name, value, path, contentsOf);
}
