import { Deferred } from '@bitloom/core';
import { Json } from '@bitloom/json';
import { loadedIfSound } from './loaded';

/** Only a cycle or a rare value goes deeper, and remembering every object of a large file would cost too much. */
const REMEMBERED_FROM = 32;

function partsOf(value: object, maxItems: number): readonly unknown[] {
  if (value instanceof Deferred) return loadedIfSound(value) === value ? [] : [value.get()];
  if (Array.isArray(value))
    return value.length > maxItems ? value.toSpliced(maxItems, value.length - maxItems - 1) : value;
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>)];
  return value instanceof Json || ArrayBuffer.isView(value) ? [] : Object.values(value);
}

/** The deferred regions in a value, in order, each loaded if it can be. Long arrays give `maxItems` items and their last. */
export function* regionsIn(root: unknown, maxItems = Infinity): Generator<Deferred<unknown>> {
  const seen = new Set<object>();
  const open: Iterator<unknown>[] = [[root].values()];
  while (open.length > 0) {
    const step = open[open.length - 1].next();
    const value: unknown = step.value;
    if (step.done) open.pop();
    else if (typeof value === 'object' && value !== null && !seen.has(value)) {
      if (open.length > REMEMBERED_FROM) seen.add(value);
      open.push(partsOf(value, maxItems).values());
      if (value instanceof Deferred) yield value;
    }
  }
}
