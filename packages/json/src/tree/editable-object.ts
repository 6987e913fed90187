import { Box, isPlace, valueIn, type Slot } from './box.js';
import { chunkedIfLong, itemAt, type List } from './list.js';
import type { Container, Destination, Place, Snapshot, Value } from './value.js';

interface Member {
  readonly key: string;
  /** How many members were added before it, by which it is found in the order. */
  readonly rank: number;
  slot: Slot;
}

function placeOf(member: Member): Place {
  return isPlace(member.slot) ? member.slot : (member.slot = new Box(member.slot));
}

export class EditableObject implements Container {
  readonly kind = 'object';
  movedTo: Destination;
  private readonly members = new Map<string, Member>();
  /** The members by position, which a `Map` cannot give. */
  private order: List<Member> = [];
  private added = 0;

  constructor(readonly origin?: Container) {}

  /** The members keep their places, so references to them stay live. */
  static unpacking(origin: Container): EditableObject {
    const object = new EditableObject(origin);
    origin.keys()?.forEach((key, position) => object.add(key, origin.placeAt(position)));
    return object;
  }

  get size(): number {
    return this.members.size;
  }

  keys(): string[] {
    return this.order.map((member: Member) => member.key);
  }

  values(): Value[] {
    return this.order.map((member: Member) => valueIn(member.slot));
  }

  keyAt(position: number): string {
    return itemAt(this.order, position).key;
  }

  placeAt(position: number): Place {
    return placeOf(itemAt(this.order, position));
  }

  find(key: string): Place | undefined {
    const member = this.members.get(key);
    return member && placeOf(member);
  }

  snapshot(): Snapshot {
    const order = (this.order = chunkedIfLong(this.order)).slice();
    return {
      size: order.length,
      keyAt: (position) => itemAt(order, position).key,
      placeAt: (position) => placeOf(itemAt(order, position)),
    };
  }

  /** Appends a member unless its key is taken, and says whether it did. */
  add(key: string, slot: Slot): boolean {
    if (this.members.has(key)) return false;
    const member = { key, rank: this.added++, slot };
    this.members.set(key, member);
    this.order.push(member);
    return true;
  }

  delete(key: string): void {
    const member = this.members.get(key);
    if (!member) return;
    this.members.delete(key);
    placeOf(member).erased = true;
    const order = (this.order = chunkedIfLong(this.order));
    if (Array.isArray(order)) order.splice(order.indexOf(member), 1);
    else order.removeRanked(member, ({ rank }) => rank);
  }
}
