import { Box, isPlace, valueIn, type Slot } from './box.js';
import { CHUNK_SIZE, chunkedIfLong, itemAt, spliceList, type List } from './list.js';
import type { Container, Destination, Place, Snapshot, Value } from './value.js';

/**
 * The slot of a parsed item is this number plus its position in the origin, which takes a sixth of the memory of a
 * place. A value that would be mistaken for one is boxed.
 */
const FIRST_PARSED = -(2 ** 30);

export class EditableArray implements Container {
  readonly kind = 'array';
  movedTo: Destination;
  /** Whether every item has a place, as a snapshot needs. */
  private allPlaced = false;
  private lastFound = 0;

  constructor(
    private slots: List<Slot>,
    readonly origin?: Container,
  ) {}

  /** The items keep their places, so references to them stay live. */
  static unpacking(origin: Container): EditableArray {
    const slots = Array.from({ length: origin.size }, (_, position) => FIRST_PARSED + position);
    return new EditableArray(slots, origin);
  }

  get size(): number {
    return this.slots.length;
  }

  keys(): undefined {
    return undefined;
  }

  values(): Value[] {
    return this.slots.map(this.origin ? (slot: Slot) => valueIn(this.placeIn(slot) ?? slot) : valueIn);
  }

  keyAt(position: number): number {
    return position;
  }

  placeAt(position: number): Place {
    const { slots } = this;
    const slot = itemAt(slots, position);
    const place = this.placeIn(slot);
    if (place) return place;
    const box = new Box(slot as Value);
    if (Array.isArray(slots)) slots[position] = box;
    else slots.set(position, box);
    return box;
  }

  find(): undefined {
    return undefined;
  }

  snapshot(): Snapshot {
    if (!this.allPlaced)
      this.slots = this.slots.map((slot: Slot) => (this.hasPlace(slot) ? slot : new Box(slot as Value)));
    this.allPlaced = true;
    this.slots = chunkedIfLong(this.slots);
    return new EditableArray(this.slots.slice(), this.origin);
  }

  /** Where an item is now that was at `hint`. Items are mostly asked for in turn, so the search starts at the last. */
  positionOf(place: Place, hint: number): number {
    const isAt = (position: number): boolean =>
      position >= 0 && position < this.size && this.placeIn(itemAt(this.slots, position))?.is(place) === true;
    if (isAt(hint)) return hint;
    const start = Math.min(this.lastFound, this.size);
    for (let distance = 0; distance <= this.size; distance++) {
      if (isAt(start + distance)) return (this.lastFound = start + distance);
      if (isAt(start - distance)) return (this.lastFound = start - distance);
    }
    return hint;
  }

  insert(index: number, values: readonly Value[]): void {
    if (values.length > CHUNK_SIZE) this.allPlaced = false;
    const needsBox = (value: Value): boolean => this.allPlaced || this.hasPlace(value);
    const slots = values.some(needsBox) ? values.map((value) => (needsBox(value) ? new Box(value) : value)) : values;
    this.splice(index, 0, slots);
  }

  erase(start: number, end: number): void {
    for (const slot of this.splice(start, end - start, [])) {
      const place = this.placeIn(slot);
      if (place) place.erased = true;
    }
  }

  private splice(start: number, count: number, slots: readonly Slot[]): Slot[] {
    if (start + count < this.size) this.slots = chunkedIfLong(this.slots);
    return spliceList(this.slots, start, count, slots);
  }

  private isParsed(slot: Slot): slot is number {
    return typeof slot === 'number' && slot >= FIRST_PARSED && slot < FIRST_PARSED + (this.origin?.size ?? 0);
  }

  private hasPlace(slot: Slot): boolean {
    return isPlace(slot) || this.isParsed(slot);
  }

  private placeIn(slot: Slot): Place | undefined {
    if (isPlace(slot)) return slot;
    return this.isParsed(slot) ? this.origin?.placeAt(slot - FIRST_PARSED) : undefined;
  }
}
