import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf, FORMS, seededRandom } from './support.js';

const numbers = (count: number, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const objectText = (values: number[]) => `{${values.map((n) => `"k${n}":${n}`).join()}}`;

describe.each(FORMS)('a long container agrees with a plain array under random edits (%s)', (_, make) => {
  test('array', () => {
    const below = seededRandom(1);
    let model = numbers(5000);
    const list = make(JSON.stringify(model));
    // Numbers from here up are also how an array marks the items that it took over from the parser.
    let next = -(2 ** 30);
    for (let step = 0; step < 120; step++) {
      const [before, iterator] = [model, step % 5 === 4 ? list.values() : undefined];
      const count = below(3) === 0 ? below(3000) : below(3);
      const start = [0, model.length, below(model.length + 1), below(model.length + 1)][below(4)];
      if (step === 80 || below(2) === 0) {
        const [from, to] = step === 80 ? [0, model.length] : [start, Math.min(start + count, model.length)];
        list.eraseRange(from, to);
        model = model.toSpliced(from, to - from);
      } else {
        const items = numbers(count, next);
        next += count;
        list.insertAll(start, items);
        model = model.toSpliced(start, 0, ...items);
      }
      const probe = below(model.length);
      expect(list.get(probe)?.toJS()).toBe(model[probe]);
      expect(list.serialize()).toBe(JSON.stringify(model));
      if (iterator) expect(Array.from(iterator, (item) => item.to('i32')).join()).toBe(before.join());
    }
  });

  test('object', () => {
    const below = seededRandom(2);
    const model = numbers(5000);
    const object = make(objectText(model));
    for (let step = 0, next = model.length; step < 30; step++) {
      const [before, iterator] = [model.map((n) => `k${n}`).join(), object.keys()];
      const start = below(model.length + 1);
      object.eraseRange(start, start + model.splice(start, below(1500)).length);
      for (const n of model.splice(below(model.length), 2)) object.erase(`k${n}`);
      for (let count = below(1200); count > 0; count--, next++) {
        object.set(`k${next}`, next);
        model.push(next);
      }
      const probe = below(model.length);
      expect(object.slice(probe, probe + 1).serialize()).toBe(objectText([model[probe]]));
      expect(object.serialize()).toBe(objectText(model));
      expect([...iterator].join()).toBe(before);
    }
  });
});

// With work that grew with the square of these sizes, each test would run out of time.
describe('one edit after another', () => {
  test('by position in an object', () => {
    const object = Json.parse(objectText(numbers(100_000)));
    while (object.size > 2) object.eraseRange(1, 2);
    expect(object.serialize()).toBe('{"k0":0,"k99999":99999}');
  });

  test('of the first key that an iterator gives', () => {
    const object = Json.parse(objectText(numbers(60_000)));
    let erased = 0;
    while (!object.isEmpty()) erased += object.erase(object.keys().next().value as string);
    expect(erased).toBe(60_000);
  });

  test('near the front of an array', () => {
    const list = Json.from([]).resize(4_000_000);
    for (let n = 0; n < 50_000; n++) list.insert(1, n).erase(2);
    expect([list.size, list.at(1).toJS()]).toEqual([4_000_000, 49_999]);
  });
});

describe('an object with more keys than the parser remembers', () => {
  const many = numbers(140_000)
    .map((n) => `"k${n}":0`)
    .join();
  const text = `[{"a":1,"b":2,"a":3,"in":{"x":1,${many},"\\u0078":2},"b":4},{"a":5,"b":6}]`;

  test.each([
    ['last', [3, 4, 2]],
    ['first', [1, 2, 1]],
  ] as const)('keeps the %s value of a repeated key, and so do the objects around it', (duplicateKeys, [a, b, x]) => {
    const expected = `[{"a":${a},"b":${b},"in":{"x":${x},${many}}},{"a":5,"b":6}]`;
    expect(Json.parse(text, { duplicateKeys }).serialize() === expected).toBe(true);
  });

  test('reports a repeat or a collision where it is', () => {
    const repeat = errorOf(() => Json.parse(`{${many},\n"k7":1}`, { duplicateKeys: 'error' }));
    expect(repeat).toMatchObject({ code: 'duplicate-key', line: 2, column: 1 });
    expect(codeOf(() => Json.parse(`{"\u00e9":0,${many},"e\u0301":1}`))).toBe('key-collision');
  });
});
