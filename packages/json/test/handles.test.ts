import { Json, JsonError, shape } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { Node, Refusal, type Key, type Plain } from './handle-model.js';
import { codeOf, errorOf, FORMS, seededRandom, standardSchema } from './support.js';

const REFUSE_ALL = standardSchema(() => ({ issues: [{ message: 'No' }] }));

function pathOf(json: Json): unknown {
  return errorOf(() => json.to(REFUSE_ALL)).path;
}

describe.each(FORMS)('a reference knows its present parent (%s)', (_, make) => {
  test('after a swap', () => {
    const [a, c] = [make('{"inner":{"x":1}}'), make('{"y":2}')];
    const inner = a.at('inner');
    a.swap(c);
    expect([codeOf(() => inner.merge(c)), codeOf(() => inner.swap(c))]).toEqual(['cycle', 'cycle']);
    inner.merge(a);
    expect([a, c].map(String)).toEqual(['{}', '{"inner":{"x":1,"y":2}}']);
  });

  test('after an erasure', () => {
    const document = make('{"a":{},"b":1}');
    const loose = document.at('a');
    document.erase('a');
    expect([loose.merge(document), document].map(String)).toEqual(['{"b":1}', '{}']);
  });

  test('when it counts its depth', () => {
    const document = make('[[[]]]', { maxDepth: 3 });
    const loose = document.at(0).at(0);
    document.at(0).clear();
    expect(loose.push([[]]).to([shape.fixed(shape.fixed('u8', 0), 1)])).toEqual([[[]]]);
    expect(errorOf(() => loose.push([[[]]]))).toMatchObject({ code: 'limit', path: [1, 0, 0] });
  });

  test('in the path of an error', () => {
    const document = make('{"a":[0,1,2],"b":[]}');
    const item = document.at('a').at(2);
    document.at('a').erase(0);
    document.at('a').swap(document.at('b'));
    expect(pathOf(item)).toEqual(['b', 1]);
  });
});

test('an insert fails if its own value shortens the array', () => {
  const list = Json.from([1, 2]);
  expect(codeOf(() => list.insert(2, { toJSON: () => list.pop() }))).toBe('out-of-range');
});

type Handle = readonly [Json, Node];

/** An operation on the real value and on the model. Each may return a reference, to be held from then on. */
type Edit = readonly [real: () => unknown, model: () => unknown];

class Session {
  readonly handles: Handle[] = [];
  /** Iterators that were made earlier, and the nodes that each has yet to visit. */
  private readonly iterators: [Iterator<Json, undefined>, Node[]][] = [];

  constructor(readonly below: (end: number) => number) {}

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  plain(levels: number): Plain {
    const form = this.below(levels > 0 ? 6 : 2);
    if (form < 2) return form === 0 ? null : this.below(100);
    const items = Array.from({ length: this.below(4) }, () => this.plain(levels - 1));
    return form < 4 ? items : Object.fromEntries(items.map((item) => [this.name(), item]));
  }

  name(): string {
    return this.pick(['a', 'b', 'c', 'd']);
  }

  addDocument(): void {
    const [plain, maxDepth] = [this.plain(3), this.pick([4, 4, 4, 5])];
    this.handles.push([this.pick(FORMS)[1](JSON.stringify(plain), { maxDepth }), new Node(plain, maxDepth)]);
  }

  /** The edits whose arguments suit the kind of the value, and the moves, which need not. */
  edits([json, node]: Handle, [otherJson, other]: Handle): Record<string, Edit> {
    const { size } = json;
    const [source, plain] = this.below(4) === 0 ? [otherJson, other.plain] : Array<Plain>(2).fill(this.plain(2));
    const value = plain;
    const start = this.below(size + 1);
    const end = start + this.below(size - start + 1);
    const name = this.name();
    const key: Key =
      node.kind === 'array' || (node.kind === 'null' && this.below(2) === 0) ? this.below(size + 2) : name;
    const copy = (content: Plain): Node => new Node(content, node.maxDepth);
    const replace = (at: Key): Node => {
      const child = node.ensure(at, value);
      child.assign(value);
      return child;
    };
    const always: Record<string, Edit> = {
      get: [() => json.get(key), () => node.child(key)],
      assign: [() => json.assign(source), () => node.assign(value)],
      swap: [() => json.swap(otherJson), () => node.swap(other)],
      merge: [() => json.merge(otherJson), () => node.merge(other)],
      take: [() => json.take(), () => node.take()],
      clone: [() => json.clone(), () => copy(node.plain)],
      clear: [() => json.clear(), () => node.assign({ null: null, unsigned: 0, array: [], object: {} }[node.kind])],
    };
    if (node.kind === 'unsigned') return always;
    const growing: Record<string, Edit> = {
      slot: [() => json.slot(key), () => node.ensure(key, null)],
      set: [() => json.set(key, source), () => void replace(key)],
    };
    const push: Edit = [() => json.push(source, 7), () => node.insert(size, [value, 7])];
    const emplace: Edit = [() => json.emplace(name, source).value, () => node.ensure(name, value)];
    if (node.kind === 'null') return { ...always, ...growing, push, emplace };
    const reverse = this.below(2) === 0;
    const shared: Record<string, Edit> = {
      ...always,
      ...growing,
      eraseRange: [() => json.eraseRange(start, end), () => node.erase(start, end)],
      iterate: [
        () =>
          this.iterators.push([json.values({ reverse }), reverse ? node.children.toReversed() : [...node.children]]),
        () => undefined,
      ],
      ...(size > 0 && {
        front: [() => json.front(), () => node.children[0]],
        back: [() => json.back(), () => node.children.at(-1)],
      }),
    };
    if (node.kind === 'object') {
      const position = node.children.findIndex((child) => child.name === name);
      return {
        ...shared,
        emplace,
        insertMember: [() => json.insert(name, source).value, () => node.ensure(name, value)],
        insertOrAssign: [() => json.insertOrAssign(name, source).value, () => replace(name)],
        insertMembers: [() => json.insertAll({ [name]: source }), () => node.addMembers(copy({ [name]: value }))],
        eraseMember: [() => json.erase(name), () => position >= 0 && node.erase(position, position + 1)],
      };
    }
    const pop = (): Node => {
      const last = copy(node.children[size - 1].plain);
      node.erase(size - 1, size);
      return last;
    };
    return {
      ...shared,
      push,
      insertCopies: [() => json.insert(start, source, 2), () => node.insert(start, [value, value])],
      insertItems: [() => json.insertAll(start, [1, source]), () => node.insert(start, [1, value])],
      slice: [() => json.slice(start, end), () => copy((node.plain as Plain[]).slice(start, end))],
      cut: [() => json.resize(start), () => node.erase(start, size)],
      grow: [() => json.resize(size + 1), () => node.insert(size, [null])],
      ...(size > 0 && { pop: [() => json.pop(), pop] }),
      ...(start < size && { eraseItem: [() => json.erase(start), () => node.erase(start, start + 1)] }),
    };
  }

  /** Applies one edit to both sides, and returns its name with how the real one and the model's ended. */
  step(): [string, string, string] {
    const [name, [real, model]] = this.pick(
      Object.entries(this.edits(this.pick(this.handles), this.pick(this.handles))),
    );
    const [[json, actual], [node, expected]] = [attempt(real), attempt(model)];
    if (node instanceof Node && json instanceof Json) this.handles.push([json, node]);
    if (this.iterators.length > 0) {
      const [iterator, nodes] = this.pick(this.iterators);
      const [next, nextNode] = [iterator.next().value, nodes.shift()];
      if (nextNode) this.handles.push([next as Json, nextNode]);
    }
    const [parentJson, parent] = this.pick(this.handles);
    if (parent.children.length > 0) {
      const position = this.below(parent.children.length);
      const child = parent.children[position];
      this.handles.push([parentJson.at(parent.kind === 'array' ? position : child.name), child]);
    }
    while (this.handles.length > 10) this.handles.splice(this.below(this.handles.length), 1);
    return [name, actual, expected];
  }
}

function attempt(action: () => unknown): [unknown, string] {
  try {
    return [action(), 'done'];
  } catch (error) {
    if (error instanceof JsonError) return [undefined, error.code];
    if (error instanceof Refusal) return [undefined, error.message];
    throw error;
  }
}

test('references agree with a model under random edits', () => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= 200; seed++) {
    const session = new Session(seededRandom(seed));
    for (let step = 0; step < 50; step++) {
      if (step < 2 || step % 12 === 0) session.addDocument();
      const [name, actual, expected] = session.step();
      const [json, node] = session.pick(session.handles);
      const real = [actual, JSON.stringify(pathOf(json)), ...session.handles.map(([held]) => held.serialize())];
      const model = [
        expected,
        JSON.stringify(node.path),
        ...session.handles.map(([, { plain }]) => JSON.stringify(plain)),
      ];
      expect(real.join(' '), `seed ${seed}, step ${step}: ${name}`).toBe(model.join(' '));
      seen.add(name).add(`${name} ${actual}`);
    }
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(['swap cycle', 'merge cycle', 'swap limit', 'merge limit', 'pop done']),
  );
  expect([...seen].filter((entry) => entry.endsWith(' done'))).toHaveLength(26);
});
