import type { Path } from '../engine';
import type { InspectedField } from './inspection';
import { cellsOf, type PackedRun } from './placement';

const NO_CHILDREN: readonly FieldNode[] = /* @__PURE__ */ Object.freeze([]);

/** A node of the tree. It knows its parent, since a stored path would cost its depth for every node. */
export class FieldNode implements InspectedField {
  value: unknown = undefined;
  bitLength = 0;
  isComplete = false;
  isPointedTo = false;
  children = NO_CHILDREN;
  declare convertedBytes?: Uint8Array;
  /** Set for a deferred region that was not entered. */
  declare isUnread?: true;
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

  get bitMasks(): InspectedField['bitMasks'] {
    return (
      this.#run && cellsOf(this.bitOffset, this.bitEnd, this.#run).map(({ index, mask }) => ({ offset: index, mask }))
    );
  }

  /** A tree of this field alone, under the converted bytes that it lies in; or `undefined` if it is not in `root`. */
  isolatedFrom(root: FieldNode): FieldNode | undefined {
    if (this === root) return root;
    const above = (child: FieldNode, { bitOffset, bitLength, convertedBytes, run }: FieldNode): FieldNode =>
      Object.assign(new FieldNode('field', undefined, bitOffset, undefined, run), {
        bitLength,
        convertedBytes,
        children: [child],
      });
    let tree: FieldNode | undefined;
    for (let node = this.#parent; node; node = node.#parent) {
      if (node === root) return above(tree ?? this, root);
      if (node.convertedBytes) tree = above(tree ?? this, node);
    }
    return undefined;
  }

  /** The bit field that it lies in. */
  get run(): PackedRun | undefined {
    return this.#run;
  }
}
