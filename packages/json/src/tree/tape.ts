import { Numeral } from '../numbers/numeral.js';
import { Box } from './box.js';
import type { KeyList } from './key-list.js';
import {
  kindOf,
  type Container,
  type Destination,
  type JsonKind,
  type Place,
  type Scalar,
  type Value,
} from './value.js';

// A parsed document is not a tree of objects but one run of 32-bit cells, a cell to a value: the low three bits are
// a tag, the rest a payload. Reading makes short-lived views, so it leaves the document as small as it was.
export const TAG_BITS = 3;
export const TAG_MASK = 7;

/** The payload is the value. */
export const SMALL_INTEGER = 0;
/** The payload is an offset into the pool, where one character gives the length of the text that follows. */
export const POOLED_STRING = 1;
export const POOLED_INTEGER = 2;
export const POOLED_FLOAT = 3;
/** The payload is the index of a cell that holds the size. The items follow it. */
export const ARRAY = 4;
/** The payload is the index of a cell that holds the number of a key list. The values follow it. */
export const OBJECT = 5;
/** The payload is an index into `scalars`, which starts with null, false and true. */
export const LISTED = 6;
/** The payload is an index into `edits`. */
const EDITED = 7;

const KIND_OF_TAG = ['unsigned', 'string', null, 'float', 'array', 'object', null, null] as const;

export const MAX_PAYLOAD = 0x1fffffff;
export const MAX_POOLED_LENGTH = 127;

export class Tape {
  /** The values that have replaced parsed ones. */
  readonly edits: Box[] = [];
  /** Where the containers that left their cells are, by the index of their first value. */
  moves: Map<number, Destination> | undefined;
  /** A flag for each cell, once one has been erased. */
  private erasures: Uint8Array | undefined;

  constructor(
    readonly cells: Int32Array,
    readonly pool: string,
    readonly scalars: readonly Scalar[],
    readonly keyLists: readonly KeyList[],
  ) {}

  read(index: number): Value {
    const cell = this.cells[index];
    const payload = cell >>> TAG_BITS;
    switch (cell & TAG_MASK) {
      case SMALL_INTEGER:
        return payload;
      case POOLED_STRING:
        return this.pooled(payload);
      case POOLED_INTEGER:
        return new Numeral(this.integerKind(payload), this.pooled(payload));
      case POOLED_FLOAT:
        return new Numeral('float', this.pooled(payload));
      case ARRAY:
        return new PackedContainer('array', this.cells[payload], this, payload + 1, undefined);
      case OBJECT: {
        const keyList = this.keyLists[this.cells[payload]];
        return new PackedContainer('object', keyList.keys.length, this, payload + 1, keyList);
      }
      case LISTED:
        return this.scalars[payload];
      default:
        return this.edits[payload].value;
    }
  }

  /** The kind of a cell's value, without the cost of making the value. */
  kindAt(index: number): JsonKind {
    const cell = this.cells[index];
    const tag = cell & TAG_MASK;
    if (tag === POOLED_INTEGER) return this.integerKind(cell >>> TAG_BITS);
    return KIND_OF_TAG[tag] ?? kindOf(this.read(index));
  }

  /** Where a cell's text is in the pool, or -1. */
  poolOffset(index: number): number {
    const cell = this.cells[index];
    const tag = cell & TAG_MASK;
    return tag >= POOLED_STRING && tag <= POOLED_FLOAT ? cell >>> TAG_BITS : -1;
  }

  editOf(index: number): Box | undefined {
    const cell = this.cells[index];
    return (cell & TAG_MASK) === EDITED ? this.edits[cell >>> TAG_BITS] : undefined;
  }

  /** Moves the value of a cell into a box, where it can change. */
  edit(index: number): Box {
    let box = this.editOf(index);
    if (!box) {
      box = new Box(this.read(index));
      this.cells[index] = (this.edits.length << TAG_BITS) | EDITED;
      this.edits.push(box);
    }
    return box;
  }

  isErased(index: number): boolean {
    return this.erasures?.[index] === 1;
  }

  setErased(index: number, erased: boolean): void {
    (this.erasures ??= new Uint8Array(this.cells.length))[index] = Number(erased);
  }

  /** The text of the pool's entry at `offset`. */
  pooled(offset: number): string {
    return this.pool.slice(offset + 1, this.pooledEnd(offset));
  }

  pooledEnd(offset: number): number {
    return offset + 1 + this.pool.charCodeAt(offset);
  }

  private integerKind(offset: number): 'signed' | 'unsigned' {
    return this.pool[offset + 1] === '-' ? 'signed' : 'unsigned';
  }
}

export class Cell implements Place {
  constructor(
    readonly tape: Tape,
    private readonly index: number,
  ) {}

  get value(): Value {
    return this.tape.read(this.index);
  }

  set value(value: Value) {
    this.tape.edit(this.index).value = value;
  }

  get reserved(): number {
    return this.tape.editOf(this.index)?.reserved ?? 0;
  }

  set reserved(capacity: number) {
    this.tape.edit(this.index).reserved = capacity;
  }

  get erased(): boolean {
    return this.tape.isErased(this.index);
  }

  set erased(erased: boolean) {
    this.tape.setErased(this.index, erased);
  }

  valueKind(): JsonKind {
    return this.tape.kindAt(this.index);
  }

  is(other: Place): boolean {
    return other instanceof Cell && other.tape === this.tape && other.index === this.index;
  }
}

/** A view of neighbouring cells. To gain or lose values, it is replaced by an editable container of the same cells. */
export class PackedContainer implements Container {
  constructor(
    readonly kind: 'array' | 'object',
    readonly size: number,
    readonly tape: Tape,
    readonly start: number,
    private readonly keyList: KeyList | undefined,
  ) {}

  get movedTo(): Destination {
    return this.tape.moves?.get(this.start);
  }

  set movedTo(destination: Destination) {
    if (this.size > 0) (this.tape.moves ??= new Map()).set(this.start, destination);
  }

  keys(): readonly string[] | undefined {
    return this.keyList?.keys;
  }

  values(): Value[] {
    const values = new Array<Value>(this.size);
    for (let position = 0; position < this.size; position++) values[position] = this.tape.read(this.start + position);
    return values;
  }

  keyAt(position: number): string | number {
    return this.keyList ? this.keyList.keys[position] : position;
  }

  placeAt(position: number): Place {
    return new Cell(this.tape, this.start + position);
  }

  find(key: string): Place | undefined {
    const position = this.keyList?.positionOf(key) ?? -1;
    return position < 0 ? undefined : this.placeAt(position);
  }

  snapshot(): this {
    return this;
  }
}

/** Whether a place is part of a parsed document in which nothing has been edited. */
export function isAsParsed(place: Place): boolean {
  return place instanceof Cell && place.tape.edits.length === 0;
}
