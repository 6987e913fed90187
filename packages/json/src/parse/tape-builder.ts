import type { KeyList } from '../tree/key-list.js';
import { ARRAY, Cell, LISTED, OBJECT, TAG_BITS, Tape } from '../tree/tape.js';
import type { Scalar } from '../tree/value.js';
import { decodeAscii } from '../unicode/utf8.js';
import type { Layout } from './keys.js';

export const NULL_CELL = LISTED;
export const FALSE_CELL = 0b01_000 | LISTED;
export const TRUE_CELL = 0b10_000 | LISTED;

/** Allocating buffers would take longer than parsing a short text, so every parse starts with the same small ones. */
let scratch: { pool: Uint8Array; cells: Int32Array; pending: Int32Array } | undefined;

function grown(cells: Int32Array, needed: number): Int32Array {
  const larger = new Int32Array(Math.max(needed, cells.length * 2));
  larger.set(cells);
  return larger;
}

/** Collects the cells of a tape. The values of open containers wait on a stack, so that each ends up in one run. */
export class TapeBuilder {
  /** ASCII text. It has room for the whole source, so the scanner writes to it unchecked. */
  readonly pool: Uint8Array;
  poolSize = 0;
  pendingCount = 0;
  private pending: Int32Array;
  private cells: Int32Array;
  /** The first cell is kept for the root. */
  private cellCount = 1;
  private readonly scalars: Scalar[] = [null, false, true];

  constructor(sourceLength: number) {
    scratch ??= { pool: new Uint8Array(8192), cells: new Int32Array(2048), pending: new Int32Array(1024) };
    this.pool = sourceLength < scratch.pool.length ? scratch.pool : new Uint8Array(sourceLength + 1);
    this.cells = scratch.cells;
    this.pending = scratch.pending;
  }

  /** The cell for the `length` characters just written after the end of the pool and one spare byte. */
  pooled(tag: number, length: number): number {
    const offset = this.poolSize;
    this.pool[offset] = length;
    this.poolSize = offset + 1 + length;
    return (offset << TAG_BITS) | tag;
  }

  listed(value: Scalar): number {
    return ((this.scalars.push(value) - 1) << TAG_BITS) | LISTED;
  }

  push(cell: number): void {
    if (this.pendingCount === this.pending.length) this.pending = grown(this.pending, 0);
    this.pending[this.pendingCount++] = cell;
  }

  /** Makes an array of the cells pushed since `base`. */
  closeArray(base: number): number {
    return this.close(ARRAY, this.pendingCount - base, base);
  }

  closeObject(base: number, { id, picks }: Layout): number {
    if (picks) {
      const kept = picks.map((position) => this.pending[base + position]);
      this.pending.set(kept, base);
      this.pendingCount = base + kept.length;
    }
    return this.close(OBJECT, id, base);
  }

  finish(root: number, keyLists: readonly KeyList[]): Cell {
    this.cells[0] = root;
    const pool = this.poolSize === 0 ? '' : decodeAscii(this.pool, this.poolSize);
    return new Cell(new Tape(this.cells.slice(0, this.cellCount), pool, this.scalars, keyLists), 0);
  }

  private close(tag: number, header: number, base: number): number {
    const { pending, pendingCount, cellCount: start } = this;
    const end = start + 1 + pendingCount - base;
    if (end > this.cells.length) this.cells = grown(this.cells, end);
    const { cells } = this;
    cells[start] = header;
    for (let from = base, to = start + 1; from < pendingCount; from++, to++) cells[to] = pending[from];
    this.cellCount = end;
    this.pendingCount = base;
    return (start << TAG_BITS) | tag;
  }
}
