// V8 hashes a bigint by its low 64 bits, and a very long string by its length. Keys that agree in those make a Set or a
// Map quadratic to fill, so such keys get one whose methods find them by all that they hold.

const MAX_HASHED_LENGTH = 16_383;

/** What the runtime would hash in place of the key, where that is not all of it. */
function weakHashOf(key: unknown): unknown {
  if (typeof key === 'bigint') return BigInt.asUintN(64, key < 0n ? -key : key);
  return typeof key === 'string' && key.length > MAX_HASHED_LENGTH ? key.length : undefined;
}

/** Whether the runtime's own collection would need more than a few hundred comparisons for each key. */
export function collidesOften(keys: readonly unknown[]): boolean {
  if (keys.length < 512) return false;
  const counts = new Map<unknown, number>();
  let comparisons = 0;
  for (const key of keys) {
    const hash = weakHashOf(key);
    if (hash === undefined) continue;
    const count = counts.get(hash) ?? 0;
    counts.set(hash, count + 1);
    comparisons += count;
  }
  return comparisons > 256 * keys.length;
}

/** Gives each key a stand-in that hashes well. Equal keys, and only those, get the same. */
class Tokens {
  private readonly slices = new Map<string, number>();

  of(key: unknown): unknown {
    if (typeof key === 'bigint') return `n${this.shortened(key.toString(32))}`;
    return typeof key === 'string' ? `s${this.shortened(key)}` : key;
  }

  private shortened(text: string): string {
    if (text.length < MAX_HASHED_LENGTH) return `=${text}`;
    const numbers = [];
    for (let at = 0; at < text.length; at += MAX_HASHED_LENGTH) {
      const slice = text.slice(at, at + MAX_HASHED_LENGTH);
      if (!this.slices.has(slice)) this.slices.set(slice, this.slices.size);
      numbers.push(this.slices.get(slice));
    }
    return `#${this.shortened(numbers.join())}`;
  }
}

export function firstRepeat(keys: readonly unknown[]): number {
  const [tokens, seen] = [new Tokens(), new Set()];
  return keys.findIndex((key) => seen.size === seen.add(tokens.of(key)).size);
}

/** Gives an empty collection methods of its own, which work on entries that are kept under their tokens. */
function withIndex<Collection extends object>(
  collection: Collection,
  all: Iterable<readonly [unknown, unknown]>,
): Collection {
  const tokens = new Tokens();
  const index = new Map<unknown, readonly [unknown, unknown]>();
  const set = (key: unknown, value: unknown): Collection => (index.set(tokens.of(key), [key, value]), collection);
  const each = <Item>(pick: (entry: readonly [unknown, unknown]) => Item) =>
    function* (): Generator<Item> {
      for (const entry of index.values()) yield pick(entry);
    };
  const [keys, values, entries] = [each(([key]) => key), each(([, value]) => value), each((entry) => [...entry])];
  const isSet = collection instanceof Set;
  const methods: Record<PropertyKey, unknown> = {
    ...(isSet
      ? { add: (key: unknown) => set(key, key) }
      : { set, get: (key: unknown) => index.get(tokens.of(key))?.[1] }),
    has: (key: unknown) => index.has(tokens.of(key)),
    delete: (key: unknown) => index.delete(tokens.of(key)),
    clear: () => index.clear(),
    forEach: (visit: (...args: unknown[]) => void, self: unknown) =>
      index.forEach(([key, value]) => visit.call(self, value, key, collection)),
    keys,
    values,
    entries,
    [Symbol.iterator]: isSet ? values : entries,
  };
  // Newer methods, such as union, look at the runtime's own entries, so they run on a copy.
  const prototype = Object.getPrototypeOf(collection) as Record<string, (...args: unknown[]) => unknown>;
  for (const name of isSet ? Object.getOwnPropertyNames(prototype) : []) {
    if (name !== 'size' && !(name in methods))
      methods[name] = (...args: unknown[]) => prototype[name].apply(new Set(keys()), args);
  }
  for (const name of Reflect.ownKeys(methods)) Object.defineProperty(collection, name, { value: methods[name] });
  for (const [key, value] of all) set(key, value);
  return Object.defineProperty(collection, 'size', { get: () => index.size });
}

export function indexedSet(items: readonly unknown[]): Set<unknown> {
  return withIndex(
    new Set(),
    items.map((item) => [item, item] as const),
  );
}

export function indexedMap(entries: readonly (readonly [unknown, unknown])[]): Map<unknown, unknown> {
  return withIndex(new Map(), entries);
}
