import type { Path } from '../engine';
import type { InspectedField } from './inspection';
import type { PackedRun } from './placement';

const NO_CHILDREN: readonly FieldNode[] = /* @__PURE__ */ Object.freeze([]);

/** A node of the tree. It knows its parent, since a stored path would cost its depth for every node. */
export class FieldNode implements InspectedField {
  value: unknown = undefined;
  bitLength = 0;
  isComplete = false;
  isPointedTo = false;
  children = NO_CHILDREN;
  declare convertedBytes?: Uint8Array;
  readonly #parent: FieldNode | undefined;
  readonly #run: PackedRun | undefined;

  constructor(
    public kind: InspectedField['kind'],
    readonly key: string | number | undefined,
    public bitOffset: number,
    parent: FieldNode | undefined,
    run: PackedRun | undefined,
  ) {
    this.#parent = parent;
    this.#run = run;
  }

  get path(): Path {
    const keys = this.key === undefined ? [] : [this.key];
    for (let node = this.#parent; node; node = node.#parent) if (node.key !== undefined) keys.push(node.key);
    return keys.reverse();
  }

  get bitEnd(): number {
    return this.bitOffset + this.bitLength;
  }

  /** The bit field that it lies in. */
  get run(): PackedRun | undefined {
    return this.#run;
  }
}
