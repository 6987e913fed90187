import { kindOf, type JsonKind, type Place, type Value } from './value.js';

/** A place of its own for one value. */
export class Box implements Place {
  reserved = 0;
  erased = false;

  constructor(public value: Value) {}

  valueKind(): JsonKind {
    return kindOf(this.value);
  }

  is(other: Place): boolean {
    return other === this;
  }
}

/** A value gets a place only when something refers to it. */
export type Slot = Value | Place;

export function isPlace(slot: Slot): slot is Place {
  return typeof slot === 'object' && slot !== null && !('kind' in slot);
}

export function valueIn(slot: Slot): Value {
  return isPlace(slot) ? slot.value : slot;
}
