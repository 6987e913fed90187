import { describe, descend, excerpt, failure, INSPECT, type JsonError } from '../error.js';
import { flag, isCount, type IterationOptions } from '../options.js';
import { countCodePoints } from '../unicode/code-points.js';
import { textFrom } from '../unicode/encodings.js';
import { acceptText } from '../unicode/normalize.js';
import type { Reference } from './reference.js';
import { expectContainer, isContainer, type Container, type Snapshot, type Value } from './value.js';

export function sizeOf(value: Value): number {
  if (isContainer(value)) return value.size;
  return typeof value === 'string' ? countCodePoints(value) : value === null ? 0 : 1;
}

export function isEmpty(value: Value): boolean {
  return isContainer(value) ? value.size === 0 : value === null || value === '';
}

export function containerAt(target: Reference, kind?: Container['kind']): Container {
  return expectContainer(target.value, target, kind);
}

/** A key in the form that the document stores. */
export function acceptKey(target: Reference, key: unknown): string {
  return acceptText(textFrom(key, target), target.rules, target);
}

export function noSuchIndex(target: Reference, index: unknown, size: number): JsonError {
  return failure('out-of-range', `There is no position ${describe(index)} among ${size} values`, target);
}

export function checkRange(target: Reference, start: number, end: number, size: number): void {
  if (isCount(start) && isCount(end) && start <= end && end <= size) return;
  const reason = `There is no range from ${describe(start)} to ${describe(end)} among ${size} values`;
  throw failure('out-of-range', reason, target);
}

/** The member or item, if the target has it. A value of another kind has none. */
export function lookUp(target: Reference, key: unknown): Reference | undefined {
  const { value } = target;
  if (typeof key === 'number') {
    const exists = isContainer(value) && value.kind === 'array' && isCount(key) && key < value.size;
    return exists ? target.child(value, value.placeAt(key), key) : undefined;
  }
  const name = acceptKey(target, key);
  if (!isContainer(value)) return undefined;
  const place = value.find(name);
  return place && target.child(value, place, name);
}

/** As `lookUp`, but a number needs an array and a key an object. */
export function find(target: Reference, key: unknown): Reference | undefined {
  const child = lookUp(target, key);
  if (!child) containerAt(target, typeof key === 'number' ? 'array' : 'object');
  return child;
}

export function at(target: Reference, key: unknown): Reference {
  const child = find(target, key);
  if (child) return child;
  if (typeof key === 'number') throw noSuchIndex(target, key, sizeOf(target.value));
  const name = acceptKey(target, key);
  throw failure('not-found', `The member ${excerpt(name)} is missing`, descend(target, name));
}

export function edge(target: Reference, which: 'first' | 'last'): Reference {
  const container = containerAt(target);
  if (container.size === 0) throw failure('out-of-range', `An empty ${container.kind} has no ${which} value`, target);
  const position = which === 'first' ? 0 : container.size - 1;
  return target.child(container, container.placeAt(position), container.keyAt(position));
}

/** Yields what `make` makes of each child that the container has now. */
export function iterate<T>(
  target: Reference,
  kind: Container['kind'] | undefined,
  options: IterationOptions | undefined,
  make: (child: Reference) => T,
): IterableIterator<T> {
  const container = containerAt(target, kind);
  return new ChildIterator(target, container, container.snapshot(), flag('reverse', options?.reverse), make);
}

/** A generator would be shorter, but takes longer for each value than parsing it did. */
class ChildIterator<T> implements IterableIterator<T> {
  private visited = 0;

  constructor(
    private readonly parent: Reference,
    private readonly container: Container,
    private readonly snapshot: Snapshot,
    private readonly reverse: boolean,
    private readonly make: (child: Reference) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const { snapshot } = this;
    if (this.visited === snapshot.size) return { value: undefined, done: true };
    const position = this.reverse ? snapshot.size - 1 - this.visited : this.visited;
    this.visited++;
    const child = this.parent.child(this.container, snapshot.placeAt(position), snapshot.keyAt(position));
    return { value: this.make(child), done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Keeps the document's text out of a console. */
  [INSPECT](): string {
    return `Json iterator, at ${this.visited} of ${this.snapshot.size}`;
  }
}
