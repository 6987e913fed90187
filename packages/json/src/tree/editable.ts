import { kindOf, type Container, type JsonKind, type Place, type Snapshot, type Value } from './value.js';

/** A place of its own for one value. */
export class Box implements Place {
  reserved = 0;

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

function isPlace(slot: Slot): slot is Place {
  return typeof slot === 'object' && slot !== null && !('kind' in slot);
}

export function valueIn(slot: Slot): Value {
  return isPlace(slot) ? slot.value : slot;
}

function snapshotOf(places: readonly Place[], keys?: readonly string[]): Snapshot {
  return {
    size: places.length,
    keyAt: (position) => (keys ? keys[position] : position),
    placeAt: (position) => places[position],
  };
}

export class EditableArray implements Container {
  readonly kind = 'array';

  constructor(readonly slots: Slot[]) {}

  get size(): number {
    return this.slots.length;
  }

  keys(): undefined {
    return undefined;
  }

  values(): Value[] {
    return this.slots.map(valueIn);
  }

  keyAt(position: number): number {
    return position;
  }

  placeAt(position: number): Place {
    const slot = this.slots[position];
    return isPlace(slot) ? slot : (this.slots[position] = new Box(slot));
  }

  find(): undefined {
    return undefined;
  }

  snapshot(): Snapshot {
    return snapshotOf(this.slots.map((_, position) => this.placeAt(position)));
  }
}

export class EditableObject implements Container {
  readonly kind = 'object';
  private readonly slots = new Map<string, Slot>();
  /** The keys by position, listed on demand: a `Map` cannot be entered from the back. */
  private order: string[] | undefined;

  get size(): number {
    return this.slots.size;
  }

  keys(): string[] {
    return [...this.slots.keys()];
  }

  values(): Value[] {
    return Array.from(this.slots.values(), valueIn);
  }

  keyAt(position: number): string {
    if (position > 0) return (this.order ??= this.keys())[position];
    const [first] = this.slots.keys();
    return first;
  }

  placeAt(position: number): Place {
    const key = this.keyAt(position);
    return this.placeOf(key, this.slots.get(key) ?? null);
  }

  find(key: string): Place | undefined {
    const slot = this.slots.get(key);
    return slot === undefined ? undefined : this.placeOf(key, slot);
  }

  snapshot(): Snapshot {
    const places = Array.from(this.slots, ([key, slot]) => this.placeOf(key, slot));
    return snapshotOf(places, this.keys());
  }

  /** Appends a member unless its key is taken, and says whether it did. */
  add(key: string, slot: Slot): boolean {
    if (this.slots.has(key)) return false;
    this.slots.set(key, slot);
    this.order?.push(key);
    return true;
  }

  delete(key: string): void {
    if (this.order?.at(-1) === key) this.order.pop();
    else this.order = undefined;
    this.slots.delete(key);
  }

  private placeOf(key: string, slot: Slot): Place {
    if (isPlace(slot)) return slot;
    const box = new Box(slot);
    this.slots.set(key, box);
    return box;
  }
}

export function emptyContainer(kind: Container['kind']): Container {
  return kind === 'array' ? new EditableArray([]) : new EditableObject();
}
