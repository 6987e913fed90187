import { checkGrowth, withinStringLimit } from '../limits.js';
import { isNumberValue, makeNumber, numberKind } from '../numbers/numeral.js';
import { checkCount } from '../options.js';
import { sizeOf } from '../tree/access.js';
import { emptyContainer } from '../tree/empty.js';
import type { Reference } from '../tree/reference.js';
import { isContainer, kindOf, wrongKind } from '../tree/value.js';
import { takeCodePoints } from '../unicode/code-points.js';
import { growArray } from './arrays.js';
import { eraseRange } from './containers.js';

export function capacityOf(target: Reference): number {
  return Math.max(sizeOf(target.value), target.place.reserved);
}

/** Checks that the target can be given `count` items or code points, and returns how many it has. */
function checkResizable(target: Reference, name: string, count: number): number {
  const { value } = target;
  if (typeof value !== 'string' && kindOf(value) !== 'array') throw wrongKind('an array or a string', value, target);
  checkCount(name, count, target);
  const size = sizeOf(value);
  checkGrowth(count - size, target);
  return size;
}

/** The runtime manages the storage of arrays and strings, so the capacity is only recorded. */
export function reserve(target: Reference, capacity: number): void {
  checkResizable(target, 'capacity', capacity);
  if (capacity > target.place.reserved) target.place.reserved = capacity;
}

export function resize(target: Reference, size: number): void {
  const present = checkResizable(target, 'size', size);
  const { value } = target;
  if (typeof value === 'string') {
    // Both results are still normalized: every form is closed under cutting, and NUL combines with nothing.
    const resized = (): string => (size < present ? takeCodePoints(value, size) : value + '\0'.repeat(size - present));
    target.place.value = withinStringLimit(resized, target);
  } else if (size < present) {
    eraseRange(target, size);
  } else {
    growArray(target, size);
  }
}

export function clear(target: Reference): void {
  const { place, value } = target;
  if (isContainer(value)) target.replace(emptyContainer(value.kind), place.reserved);
  else if (isNumberValue(value)) place.value = makeNumber(0, target, numberKind(value));
  else if (value !== null) place.value = typeof value === 'string' ? '' : false;
}
