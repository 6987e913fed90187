// The manual's account of documents and references, as a plain tree of nodes. A node is what a reference points to.

export type Plain = null | number | Plain[] | { [key: string]: Plain };
export type Key = string | number;

/** Thrown with the code that the real operation must fail with. */
export class Refusal extends Error {}

function refuseIf(condition: boolean, code: string): void {
  if (condition) throw new Refusal(code);
}

function heightOf(plain: Plain): number {
  return typeof plain === 'object' && plain !== null ? 1 + Math.max(0, ...Object.values(plain).map(heightOf)) : 0;
}

export class Node {
  kind: 'null' | 'unsigned' | 'array' | 'object' = 'null';
  children: Node[] = [];
  private number = 0;

  constructor(
    plain: Plain,
    readonly maxDepth: number,
    public parent?: Node,
    readonly name = '',
  ) {
    this.fill(plain);
  }

  get plain(): Plain {
    if (this.kind === 'array') return this.children.map((child) => child.plain);
    if (this.kind === 'object') return Object.fromEntries(this.children.map((child) => [child.name, child.plain]));
    return this.kind === 'null' ? null : this.number;
  }

  get path(): Key[] {
    const { parent } = this;
    return parent ? [...parent.path, parent.kind === 'array' ? parent.children.indexOf(this) : this.name] : [];
  }

  child(key: Key): Node | undefined {
    if (this.kind !== (typeof key === 'number' ? 'array' : 'object')) return undefined;
    return typeof key === 'number' ? this.children[key] : this.children.find((child) => child.name === key);
  }

  expect(...kinds: Node['kind'][]): void {
    refuseIf(!kinds.includes(this.kind), 'wrong-kind');
  }

  checkRoom(plain: Plain): void {
    refuseIf(this.path.length + heightOf(plain) > this.maxDepth, 'limit');
  }

  assign(plain: Plain): void {
    this.checkRoom(plain);
    this.fill(plain);
  }

  /** The child under a key, made as `plain` if it is missing. */
  ensure(key: Key, plain: Plain): Node {
    const kind = typeof key === 'number' ? 'array' : 'object';
    this.expect(kind, 'null');
    this.checkRoom([plain]);
    this.kind = kind;
    while (!this.child(key)) {
      const isPadding = typeof key === 'number' && this.children.length < key;
      this.children.push(new Node(isPadding ? null : plain, this.maxDepth, this, String(key)));
    }
    return this.child(key) as Node;
  }

  insert(index: number, items: Plain[]): void {
    this.checkRoom(items);
    this.kind = 'array';
    this.children.splice(index, 0, ...items.map((item) => new Node(item, this.maxDepth, this)));
  }

  erase(start: number, end: number): void {
    for (const child of this.children.splice(start, end - start)) child.parent = undefined;
  }

  /** Copies in the members of an object whose keys are missing, and returns those keys. */
  addMembers(source: Node): string[] {
    this.checkRoom(source.plain);
    this.expect('object', 'null');
    const missing = source.children.filter(({ name }) => !this.child(name)).map(({ name, plain }) => ({ name, plain }));
    this.kind = 'object';
    for (const { name, plain } of missing) this.ensure(name, plain);
    return missing.map(({ name }) => name);
  }

  merge(source: Node): void {
    source.expect('object');
    refuseIf(this.isInside(source), 'cycle');
    for (const name of this.addMembers(source)) {
      const position = source.children.findIndex((child) => child.name === name);
      source.erase(position, position + 1);
    }
  }

  swap(other: Node): void {
    refuseIf(this.isInside(other) || other.isInside(this), 'cycle');
    const [ours, theirs] = [this.plain, other.plain];
    this.checkRoom(theirs);
    other.checkRoom(ours);
    if (this.maxDepth !== other.maxDepth || this.path.length !== other.path.length) {
      this.fill(theirs);
      other.fill(ours);
      return;
    }
    [this.kind, other.kind] = [other.kind, this.kind];
    [this.number, other.number] = [other.number, this.number];
    [this.children, other.children] = [other.children, this.children];
    for (const node of [this, other]) for (const child of node.children) child.parent = node;
  }

  take(): Node {
    const taken = new Node(null, this.maxDepth);
    this.swap(taken);
    return taken;
  }

  private isInside(outer: Node): boolean {
    return this.parent !== undefined && (this.parent === outer || this.parent.isInside(outer));
  }

  private fill(plain: Plain): void {
    this.erase(0, this.children.length);
    if (typeof plain === 'number') this.number = plain;
    this.kind =
      plain === null ? 'null' : typeof plain === 'number' ? 'unsigned' : Array.isArray(plain) ? 'array' : 'object';
    if (typeof plain !== 'object' || plain === null) return;
    this.children = Object.entries(plain).map(([name, child]) => new Node(child, this.maxDepth, this, name));
  }
}
