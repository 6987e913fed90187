import { byteOf, firstBitOf, ownersOf } from './bits';
import type { Field } from './model';
import { NONE, type Tree } from './tree';

/** What is selected and what is pointed at. The views change it, and all are drawn from it. */
export class Attention {
  selected = NONE;
  pointed = NONE;
  /** The space that the hex view shows, and the bit of it at which the keyboard is. */
  space = 0;
  cursor = 0;
  private readonly listeners: ((hasMoved: boolean) => void)[] = [];

  constructor(readonly tree: Tree) {}

  /** `hasMoved` tells a new selection, which has to be brought into view, from mere pointing. */
  onChange(listener: (hasMoved: boolean) => void): void {
    this.listeners.push(listener);
  }

  select(index: number, space = this.tree.fields[index].space, cursor = firstBitOf(this.tree.fields[index])): void {
    Object.assign(this, { selected: index, pointed: NONE, space, cursor });
    for (const listener of this.listeners) listener(true);
  }

  selectBit(bit: number, space = this.space): void {
    this.select(this.ownerOf(bit, space), space, bit);
  }

  followPointer(index = this.selected): void {
    const other = index === NONE ? NONE : this.tree.otherEndOf(index);
    if (other !== NONE) this.select(other);
  }

  point(index: number): void {
    if (index === this.pointed) return;
    this.pointed = index;
    for (const listener of this.listeners) listener(false);
  }

  ownerOf(bit: number, space = this.space): number {
    return ownersOf(this.tree.fields, space, byteOf(bit), 1)[bit % 8];
  }

  /** What is marked for a field in the space that is shown. To mark all of a file would only hide its structure. */
  shown(index: number): Field | undefined {
    const standIn = this.tree.standIn(index, this.space);
    return standIn === NONE || (standIn === 0 && this.tree.hasChildren(0)) ? undefined : this.tree.fields[standIn];
  }
}
