import type { Trail } from '../error.js';
import type { Rules } from '../options.js';
import { Box } from './box.js';
import { EditableArray } from './editable-array.js';
import { isContainer, type Container, type Destination, type Place, type Value } from './value.js';

/** What a `Json` is inside: a place, the way to it and the rules of its document. */
export class Reference implements Trail {
  depth: number;

  constructor(
    readonly place: Place,
    readonly rules: Rules,
    private readonly reachedFrom?: Reference,
    /** The container that the place is in, or was erased from. */
    private readonly holder?: Container,
    readonly reachedBy: string | number = '',
  ) {
    this.depth = reachedFrom ? reachedFrom.depth + 1 : 0;
  }

  get value(): Value {
    return this.place.value;
  }

  /** The value around this one now. A value that was cut loose has none. */
  get parent(): Reference | undefined {
    if (!this.holder || this.place.erased) return undefined;
    const { movedTo } = this.holder;
    return movedTo === 'nowhere' ? undefined : (movedTo ?? this.reachedFrom);
  }

  /** The key or index in the parent now. */
  get key(): string | number {
    const { reachedBy } = this;
    const container = this.parent?.value;
    if (container === undefined) return '';
    const mayHaveShifted = container instanceof EditableArray && typeof reachedBy === 'number';
    return mayHaveShifted ? container.positionOf(this.place, reachedBy) : reachedBy;
  }

  child(holder: Container, place: Place, key: string | number): Reference {
    return new Reference(place, this.rules, this, holder, key);
  }

  /** Puts a new value here, and cuts loose the references into the old one. */
  replace(value: Value, reserved = 0): void {
    recordMove(this.value, 'nowhere');
    this.place.value = value;
    this.place.reserved = reserved;
  }

  /** Becomes the parent of the references into a value that was moved here. */
  adoptChildren(): void {
    recordMove(this.value, this);
  }
}

function recordMove(value: Value, destination: Destination): void {
  if (!isContainer(value)) return;
  value.movedTo = destination;
  if (value.origin) value.origin.movedTo = destination;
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
