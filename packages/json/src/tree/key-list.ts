/** Up to this many keys, a scan is as quick as a table. */
const MAX_SCANNED_KEYS = 16;

/** Unknown to the author of a text, who therefore cannot choose keys that collide. */
let seed: number | undefined;

function hashKey(key: string): number {
  let state = (seed ??= (Math.random() * 2 ** 32) | 0);
  for (let index = 0; index < key.length; index++) {
    state = Math.imul(state ^ key.charCodeAt(index), 0x9e3779b1);
    state ^= state >>> 15;
  }
  return state;
}

/** The keys of an object, shared by all objects of a text that have the same keys in the same order. */
export class KeyList {
  /**
   * A hash table of positions counted from 1. A `Map` would take several times the memory, all of it on the heap, and
   * V8 gives all very long keys of one length the same hash.
   */
  private table: Int32Array | undefined;

  constructor(readonly keys: string[]) {}

  positionOf(key: string): number {
    if (this.keys.length <= MAX_SCANNED_KEYS) return this.keys.indexOf(key);
    const table = (this.table ??= this.buildTable());
    return table[this.bucketOf(key, table)] - 1;
  }

  /** Appends a key that the list lacks. */
  add(key: string): void {
    const { table } = this;
    const count = this.keys.push(key);
    if (table && count * 2 <= table.length) table[this.bucketOf(key, table)] = count;
    else this.table = undefined;
  }

  /** The bucket that has the key, or the empty one where it belongs. */
  private bucketOf(key: string, table: Int32Array): number {
    const mask = table.length - 1;
    let bucket = hashKey(key) & mask;
    while (table[bucket] !== 0 && this.keys[table[bucket] - 1] !== key) bucket = (bucket + 1) & mask;
    return bucket;
  }

  private buildTable(): Int32Array {
    const table = new Int32Array(2 ** (33 - Math.clz32(this.keys.length)));
    this.keys.forEach((key, position) => (table[this.bucketOf(key, table)] = position + 1));
    return table;
  }
}
