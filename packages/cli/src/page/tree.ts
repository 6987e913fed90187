import type { Field } from './model';

/** The index of no field. */
export const NONE = -1;

/** How the fields are related. A field is known by its index. */
export class Tree {
  readonly parents: Int32Array;
  /** For each field, the index after its last descendant. */
  readonly ends: Int32Array;

  constructor(readonly fields: readonly Field[]) {
    this.parents = new Int32Array(fields.length);
    this.ends = new Int32Array(fields.length).fill(fields.length);
    const open: number[] = [];
    for (const [index, { depth }] of fields.entries()) {
      for (const closed of open.splice(depth)) this.ends[closed] = index;
      this.parents[index] = open.at(-1) ?? NONE;
      open.push(index);
    }
  }

  hasChildren(index: number): boolean {
    return this.ends[index] > index + 1;
  }

  *childrenOf(index: number): Generator<number> {
    for (let child = index + 1; child < this.ends[index]; child = this.ends[child]) yield child;
  }

  /** The children, with those of converted bytes in their place, since a path does not name that step. */
  *membersOf(index: number): Generator<number> {
    for (const child of this.childrenOf(index)) {
      if (this.fields[child].kind === 'converted') yield* this.membersOf(child);
      else yield child;
    }
  }

  /** The field, then its parent, and so on to the root. */
  *lineageOf(index: number): Generator<number> {
    for (let at = index; at !== NONE; at = this.parents[at]) yield at;
  }

  pathOf(index: number): string {
    const steps = [...this.lineageOf(index)].map((at) => this.fields[at].step);
    return steps.reverse().join('').replace(/^\./, '');
  }

  /** The field that stands for this one in a space: itself, or the one that it was converted from. */
  standIn(index: number, space: number): number {
    for (const at of this.lineageOf(index)) if (this.fields[at].space === space) return at;
    return NONE;
  }

  /** For a stored offset its target, and for a target the stored offset. */
  otherEndOf(index: number): number {
    const { kind, isPointedTo } = this.fields[index];
    const parent = this.parents[index];
    if (kind === 'offset') return this.fields[parent].isPointedTo ? parent : NONE;
    if (isPointedTo) for (const child of this.childrenOf(index)) if (this.fields[child].kind === 'offset') return child;
    return NONE;
  }
}
