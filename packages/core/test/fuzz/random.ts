/** A seeded source of choices (xorshift32), so that any failure repeats from its seed. */
export class Random {
  private state: number;
  private readonly favourites = new Map<string, number[]>();
  private readonly bias: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
    for (let i = 0; i < 4; i++) this.below(2);
    this.bias = this.pick([0, 0.5, 0.8]);
  }

  below(limit: number) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number) {
    return this.below(1000) < probability * 1000;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  /** Keeps coming back to a few items of the named list, so that rare pieces also meet each other and themselves. */
  favour<Item>(list: string, items: readonly Item[]) {
    const favourites = this.favourites.get(list) ?? this.times(3, () => this.below(items.length));
    this.favourites.set(list, favourites);
    return this.chance(this.bias) ? items[this.pick(favourites)] : this.pick(items);
  }

  /** Favours the edges of the range. */
  bits(width: number) {
    const all = (1n << BigInt(width)) - 1n;
    let value = 0n;
    for (let i = 0; i < width; i += 16) value = (value << 16n) | BigInt(this.below(65536));
    return (
      this.pick([
        0n,
        1n,
        all,
        all >> 1n,
        all ^ (all >> 1n),
        value & 7n,
        value,
        value,
        value >> BigInt(this.below(width)),
      ]) & all
    );
  }

  times<Item>(count: number, make: (index: number) => Item) {
    return Array.from({ length: count }, (_, index) => make(index));
  }
}
