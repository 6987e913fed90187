import type { Trail } from '../error.js';
import type { Rules } from '../options.js';
import { Box } from './editable.js';
import type { Place, Value } from './value.js';

/** What a `Json` is inside: a place, the way to it and the rules of its document. */
export class Reference implements Trail {
  readonly depth: number;

  constructor(
    readonly place: Place,
    readonly rules: Rules,
    readonly parent?: Reference,
    readonly key: string | number = '',
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get value(): Value {
    return this.place.value;
  }

  child(place: Place, key: string | number): Reference {
    return new Reference(place, this.rules, this, key);
  }

  replace(value: Value): void {
    this.place.value = value;
    this.place.reserved = 0;
  }
}

export function newDocument(value: Value, rules: Rules): Reference {
  return new Reference(new Box(value), rules);
}

/** The property under which a `Json` holds its reference. */
export const REFERENCE = Symbol('reference');

/** The reference inside a `Json`; none for any other value. */
export function referenceIn(value: unknown): Reference | undefined {
  return typeof value === 'object' && value !== null && REFERENCE in value
    ? (value[REFERENCE] as Reference)
    : undefined;
}
