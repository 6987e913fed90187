import { Json, type Shape } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, errorOf, nestedArrays, nestedText, standardSchema } from './support.js';

describe('depth', () => {
  test('is 1,000 by default', () => {
    expect(Json.parse(nestedText(1000)).equals(Json.from(nestedArrays(1000)))).toBe(true);
    const error = errorOf(() => Json.parse(nestedText(1001)));
    expect(error).toMatchObject({ code: 'limit', column: 1001 });
    expect(error.message).toContain('maxDepth');
    expect(errorOf(() => Json.from(nestedArrays(1001))).message.length).toBeLessThan(200);
  });

  test('counts from the root for every edit', () => {
    const document = Json.parse('{"a":[null],"b":{}}', { maxDepth: 2 });
    const [list, object] = document;
    const attempts = [
      () => list.push([]),
      () => list.insert(0, {}),
      () => list.insertAll(0, [[]]),
      () => list.at(0).slot('x'),
      () => list.at(0).push(1),
      () => list.at(0).assign([]),
      () => list.at(0).swap(object),
      () => object.set('x', []),
      () => object.merge({ x: [] }),
    ];
    expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'limit'));
    expect(document.serialize()).toBe('{"a":[null],"b":{}}');
  });

  test('can be lifted, and then nothing overflows the stack', () => {
    const options = { maxDepth: Infinity };
    const text = nestedText(100_000);
    const parsed = Json.parse(text, options);
    const built = Json.from(nestedArrays(100_000), options);
    expect([parsed.equals(built), parsed.compare(built), parsed.hash()]).toEqual([true, 0, built.hash()]);
    const recursive: Shape[] = [];
    recursive.push(recursive as unknown as Shape);
    for (const copy of [parsed, parsed.clone(), parsed.toJS(), parsed.to(recursive[0])]) {
      expect(Json.from(copy, options).serialize() === text).toBe(true);
    }
    expect(codeOf(() => parsed.serialize({ indent: 2 }))).toBe('limit');
    expect(codeOf(() => parsed.to(standardSchema((value) => ({ value }))))).toBe('limit');
  });
});

test('a number has 10,000 digits at most', () => {
  const digits = '9'.repeat(10_000);
  expect(Json.parse(`-${digits}`).equals(1n - 10n ** 10_000n)).toBe(true);
  const attempts = [
    () => Json.parse(`${digits}9`),
    () => Json.parse(`0.${digits}`),
    () => Json.parse('9'.repeat(5_000_000)),
    () => Json.from(10n ** 10_000n),
    () => Json.from(1n << 100_000_000n),
    () => Json.from(`${digits}9`).to('bigint'),
  ];
  expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'limit'));
});

test('one call adds ten million values at most', () => {
  const list = Json.from([]);
  const attempts = [
    () => list.slot(10_000_000),
    () => list.set(2 ** 40, 1),
    () => list.resize(10_000_001),
    () => list.reserve(2 ** 32),
    () => list.insert(0, 1, 10_000_001),
    () => list.insert(0, Array(10_000).fill(0), 10_000),
    () => list.push(new Array(2 ** 32 - 1)),
    () => Json.from('').resize(2 ** 31),
  ];
  expect(attempts.map(codeOf)).toEqual(attempts.map(() => 'limit'));
  expect(list.size).toBe(0);
  expect(list.resize(10_000_000).size).toBe(10_000_000);
});

test('a run of combining marks is limited only where it would be sorted', () => {
  const text = `a${'\u0301\u0323'.repeat(500)}`;
  expect(Json.from(text.repeat(3)).to('string')).toBe(text.repeat(3).normalize());
  expect(codeOf(() => Json.from(`${text}\u0301`))).toBe('limit');
  expect(Json.from(`${text}\u0301`, { normalize: false }).size).toBe(1002);
});

// Work that grew with the square of these sizes would take hours.
describe('large containers', () => {
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

  test('an object of a million keys is parsed, searched, edited and written', () => {
    const text = `{${numbers(1_000_000)
      .map((n) => `"k${n}":${n}`)
      .join()}}`;
    const document = Json.parse(text);
    let sum = 0;
    for (let n = 0; n < 1_000_000; n += 5) sum += document.at(`k${n}`).to('u32');
    expect(sum).toBe((999_995 * 200_000) / 2);
    expect(document.set('last', 0).erase('last')).toBe(1);
    expect(document.serialize() === text).toBe(true);
  });

  test('an object serves as a queue from either end, with erasures in between', () => {
    const count = 300_000;
    const document = Json.from(new Map(numbers(count).map((n) => [String(n), n])));
    let sum = 0;
    for (let step = 0; step < count / 3; step++) {
      document.erase(String(count / 3 + step));
      sum += document.back().to('u32') - document.front().to('u32');
      document.eraseRange(0, 1);
      document.eraseRange(document.size - 1);
    }
    expect([document.size, sum]).toEqual([0, (2 * count * count) / 9]);
  });

  test('an array takes more items at once than a call takes arguments', () => {
    const list = Json.from([-1, -2]).insertAll(1, numbers(300_000));
    expect([list.size, list.at(300_000).toJS(), list.back().toJS()]).toEqual([300_002, 299_999, -2]);
  });
});
