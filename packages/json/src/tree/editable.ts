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

interface Member {
  readonly key: string;
  slot: Slot;
  erased: boolean;
}

function placeOf(member: Member): Place {
  return isPlace(member.slot) ? member.slot : (member.slot = new Box(member.slot));
}

export class EditableObject implements Container {
  readonly kind = 'object';
  private readonly members = new Map<string, Member>();
  /**
   * The members by position, since a `Map` cannot be entered from the back and is slow to enter from the front after
   * erasures. Erased members stay until they are in the way; the one at `first` and the last are never erased.
   */
  private order: Member[] = [];
  private first = 0;

  get size(): number {
    return this.members.size;
  }

  keys(): string[] {
    return this.compacted().map((member) => member.key);
  }

  values(): Value[] {
    return this.compacted().map((member) => valueIn(member.slot));
  }

  keyAt(position: number): string {
    return this.memberAt(position).key;
  }

  placeAt(position: number): Place {
    return placeOf(this.memberAt(position));
  }

  find(key: string): Place | undefined {
    const member = this.members.get(key);
    return member && placeOf(member);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.compacted().map(placeOf), this.keys());
  }

  /** Appends a member unless its key is taken, and says whether it did. */
  add(key: string, slot: Slot): boolean {
    if (this.members.has(key)) return false;
    const member = { key, slot, erased: false };
    this.members.set(key, member);
    this.order.push(member);
    return true;
  }

  delete(key: string): void {
    const member = this.members.get(key);
    if (!member) return;
    this.members.delete(key);
    member.erased = true;
    member.slot = null;
    if (this.order.length > 2 * this.size) this.compacted();
    while (this.order.at(-1)?.erased) this.order.pop();
    while (this.order.at(this.first)?.erased) this.first++;
  }

  private memberAt(position: number): Member {
    const { order, first, size } = this;
    if (position === size - 1) return order[order.length - 1];
    return position === 0 || order.length - first === size ? order[first + position] : this.compacted()[position];
  }

  private compacted(): readonly Member[] {
    if (this.order.length > this.size) {
      this.order = this.order.filter((member) => !member.erased);
      this.first = 0;
    }
    return this.order;
  }
}

export function emptyContainer(kind: Container['kind']): Container {
  return kind === 'array' ? new EditableArray([]) : new EditableObject();
}
