/** Shifting this many items takes about as long as the rest of an edit. */
export const CHUNK_SIZE = 1024;

/** A list stays a plain array until it is long, and is copied or edited before its end. */
export type List<T> = T[] | ChunkedList<T>;

function cut<T>(items: readonly T[]): T[][] {
  const length = Math.ceil(items.length / CHUNK_SIZE);
  return Array.from({ length }, (_, index) => items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE));
}

/** The last index below `count` that passes a test which all up to it pass, or else 0. */
function lastPassing(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A long list in pieces, so that an edit shifts one piece and a copy shares them all. */
export class ChunkedList<T> {
  /** Where each chunk starts. An edit outdates those after it, which are counted again only when needed. */
  private readonly starts = [0];
  private knownStarts = 1;
  /** The chunks that no copy shares. */
  private owned = new WeakSet<T[]>();

  /** No chunk is empty, unless it is the only one. */
  constructor(
    private chunks: T[][],
    public length: number,
  ) {}

  at(position: number): T {
    const [index, offset] = this.locate(position);
    return this.chunks[index][offset];
  }

  set(position: number, item: T): void {
    const [index, offset] = this.locate(position);
    this.own(index)[offset] = item;
  }

  push(item: T): void {
    this.splice(this.length, 0, [item]);
  }

  splice(start: number, count: number, items: readonly T[]): T[] {
    const [index, offset] = this.locate(start);
    return this.spliceFrom(index, offset, count, items);
  }

  /** Removes an item of a list that is sorted by `rank`. */
  removeRanked(item: T, rank: (item: T) => number): void {
    const index = lastPassing(this.chunks.length, (candidate) => rank(this.chunks[candidate][0]) <= rank(item));
    this.spliceFrom(index, this.chunks[index].indexOf(item), 1, []);
  }

  map<Out>(change: (item: T) => Out): Out[] {
    const results = [];
    for (const chunk of this.chunks) for (const item of chunk) results.push(change(item));
    return results;
  }

  slice(): ChunkedList<T> {
    this.owned = new WeakSet();
    return new ChunkedList(this.chunks.slice(), this.length);
  }

  /** The chunk of a position and the offset in it. The position may be `length`. */
  private locate(position: number): [number, number] {
    const { chunks, starts } = this;
    const lastStart = this.length - chunks[chunks.length - 1].length;
    if (position >= lastStart) return [chunks.length - 1, position - lastStart];
    for (let known = this.knownStarts; starts[known - 1] <= position; this.knownStarts = ++known) {
      starts[known] = starts[known - 1] + chunks[known - 1].length;
    }
    const index = lastPassing(this.knownStarts, (candidate) => starts[candidate] <= position);
    return [index, position - starts[index]];
  }

  private own(index: number): T[] {
    if (!this.owned.has(this.chunks[index])) this.owned.add((this.chunks[index] = this.chunks[index].slice()));
    return this.chunks[index];
  }

  private spliceFrom(index: number, offset: number, count: number, items: readonly T[]): T[] {
    const { chunks } = this;
    this.length += items.length - count;
    this.knownStarts = Math.min(this.knownStarts, index + 1);
    const newLength = chunks[index].length + items.length - count;
    if (offset + count <= chunks[index].length && newLength > 0 && newLength <= 2 * CHUNK_SIZE) {
      return this.own(index).splice(offset, count, ...items);
    }
    const touched: T[] = [];
    let end = index;
    do for (const item of chunks[end++]) touched.push(item);
    while (touched.length < offset + count);
    const replacements = cut(touched.slice(0, offset).concat(items, touched.slice(offset + count)));
    this.chunks = this.length === 0 ? [[]] : chunks.slice(0, index).concat(replacements, chunks.slice(end));
    return touched.slice(offset, offset + count);
  }
}

/** The list in the form that is quick to copy and to edit anywhere. */
export function chunkedIfLong<T>(list: List<T>): List<T> {
  return Array.isArray(list) && list.length > CHUNK_SIZE ? new ChunkedList(cut(list), list.length) : list;
}

export function itemAt<T>(list: List<T>, position: number): T {
  return Array.isArray(list) ? list[position] : list.at(position);
}

/** As an array's `splice`, for more items than a call takes arguments. */
export function spliceList<T>(list: List<T>, start: number, count: number, items: readonly T[]): T[] {
  if (!Array.isArray(list)) return list.splice(start, count, items);
  if (items.length <= CHUNK_SIZE && start < list.length) return list.splice(start, count, ...items);
  const tail = start < list.length ? list.splice(start) : [];
  for (const item of items) list.push(item);
  for (const item of tail.slice(count)) list.push(item);
  return tail.slice(0, count);
}
