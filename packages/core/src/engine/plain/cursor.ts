import type { Limits } from '../model/options';
import type { Fault } from './fault';
import type { Scope } from './scope';
import { StateOwner } from './state';

/**
 * A place in some bytes, while they are read or written. Each region has a cursor of its own, so an error leaves
 * nothing to undo in those around it.
 */
export abstract class Cursor extends StateOwner {
  declare bytes: Uint8Array;
  declare index: number;
  /** The position at which the region starts. */
  declare start: number;
  declare limits: Limits;
  /** One array serves all cursors of a call. */
  declare path: (string | number)[];
  declare scope: Scope | undefined;
  declare depth: number;
  /** The cursor that keeps the states of this region: itself, unless it was reached by a jump. */
  declare region: this;
  /** The outermost cursor over the same bytes. Indexes can be compared only among those that share it. */
  declare whole: this;

  constructor(bytes: Uint8Array, limits: Limits, outer?: Cursor) {
    super();
    this.bytes = bytes;
    this.index = this.start = 0;
    this.limits = limits;
    this.path = outer?.path ?? [];
    this.scope = outer?.scope;
    this.depth = outer?.depth ?? 0;
    this.region = this.whole = this;
  }

  /** False in a subclass that counts in smaller steps than bytes, whose data therefore lies at no index. */
  get hasIndexes(): boolean {
    return true;
  }

  /** The index, with a fraction where there are smaller steps. */
  get position(): number {
    return this.index;
  }

  seek(position: number): void {
    this.index = position;
  }

  abstract fault(code: 'limit', detail: string, options?: ErrorOptions): Fault;
  abstract fail(code: 'limit', detail: string): never;
}

/** Counts one more level of nesting. The caller takes it off again. */
export function descend(cursor: Cursor): void {
  const { maxDepth } = cursor.limits;
  if (++cursor.depth > maxDepth) cursor.fail('limit', `nested more than ${maxDepth} deep; maxDepth raises the limit`);
}
