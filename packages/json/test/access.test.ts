import { describe, expect, test } from 'vitest';
import { codeOf, errorOf, FORMS } from './support.js';

const QUESTIONS = [
  'isNull',
  'isString',
  'isObject',
  'isArray',
  'isBoolean',
  'isNumber',
  'isSigned',
  'isUnsigned',
  'isFloat',
  'isEmpty',
] as const;

describe.each(FORMS)('%s', (_, make) => {
  test.each([
    ['null', 'null', 0, 'isNull isEmpty'],
    ['""', 'string', 0, 'isString isEmpty'],
    ['"a😀"', 'string', 2, 'isString'],
    ['{}', 'object', 0, 'isObject isEmpty'],
    ['[0,0,0]', 'array', 3, 'isArray'],
    ['false', 'boolean', 1, 'isBoolean'],
    ['-1', 'signed', 1, 'isNumber isSigned'],
    ['0', 'unsigned', 1, 'isNumber isUnsigned'],
    ['0.0', 'float', 1, 'isNumber isFloat'],
  ])('%s says what it is', (text, kind, size, answers) => {
    const value = make(text);
    expect([value.kind, value.size, value.capacity]).toEqual([kind, size, size]);
    expect(QUESTIONS.filter((question) => value[question]()).join(' ')).toBe(answers);
  });

  test('at throws with the path of what is missing', () => {
    const document = make('{"a b":[{"c":1}]}');
    expect(document.at('a b').at(0).at('c').toJS()).toBe(1);
    const missing = errorOf(() => document.at('a b').at(0).at('d'));
    expect(missing).toMatchObject({ code: 'not-found', path: ['a b', 0, 'd'], line: undefined });
    expect(missing.message).toBe('The member "d" is missing (at $["a b"][0].d)');
    for (const index of [1, -1, 0.5, NaN]) expect(codeOf(() => document.at('a b').at(index))).toBe('out-of-range');
    expect(codeOf(() => document.at(0))).toBe('wrong-kind');
    expect(codeOf(() => document.at('a b').at('0'))).toBe('wrong-kind');
  });

  test('get forgives the wrong kind of value, while find, has and count do not', () => {
    const document = make('{"a":null}');
    expect([document.get('b'), document.get(0), document.get('a')?.get('x'), document.find('b')]).toEqual(
      Array(4).fill(undefined),
    );
    expect([document.find('a')?.kind, document.has('a'), document.count('a'), document.count('b')]).toEqual([
      'null',
      true,
      1,
      0,
    ]);
    for (const method of ['find', 'has', 'count'] as const) {
      expect(codeOf(() => document.at('a')[method]('x'))).toBe('wrong-kind');
    }
  });

  test('a wide object finds each of its keys', () => {
    const keys = Array.from({ length: 40 }, (_, index) => `k${index}`);
    const document = make(`{${keys.map((key) => `"${key}":"${key}"`).join()}}`);
    expect([...keys, 'k40'].map((key) => document.get(key)?.toJS())).toEqual([...keys, undefined]);
  });

  test('front and back follow insertion order', () => {
    for (const text of ['{"z":1,"m":2,"a":3}', '[1,2,3]']) {
      expect([make(text).front().toJS(), make(text).back().toJS()]).toEqual([1, 3]);
    }
    expect([codeOf(() => make('{}').front()), codeOf(() => make('"ab"').back())]).toEqual([
      'out-of-range',
      'wrong-kind',
    ]);
  });

  test('iterates both ways', () => {
    const object = make('{"b":1,"a":[2,3]}');
    const reverse = { reverse: true };
    expect([...object.keys(), ...object.keys(reverse)]).toEqual(['b', 'a', 'a', 'b']);
    expect([...object, ...object.at('a').values(reverse)].map(String)).toEqual(['1', '[2,3]', '3', '2']);
    expect([...object.entries(), ...object.entries(reverse)].map(String)).toEqual(['b,1', 'a,[2,3]', 'a,[2,3]', 'b,1']);
    for (const attempt of [() => object.at('a').keys(), () => object.at('a').entries(), () => [...object.at('b')]]) {
      expect(codeOf(attempt)).toBe('wrong-kind');
    }
  });

  test('a container may change while it is iterated', () => {
    const list = make('[1,2]');
    for (const item of list) {
      list.insert(0, item);
      item.assign(item.to('u8') * 10);
    }
    expect(list.toJS()).toEqual([2, 1, 10, 20]);
    const object = make('{"a":1,"b":2,"c":3}');
    for (const [key, value] of object.entries()) if (!value.equals(2)) object.erase(key);
    expect(object.toJS()).toEqual({ b: 2 });
  });

  test('a reference follows its value while neighbours come and go, until the value is erased', () => {
    const document = make('{"list":[1,{"a":2},3]}');
    const [list, item] = [document.at('list'), document.at('list').at(1)];
    document.set('more', 0).at('list').erase(0);
    item.set('b', 4);
    expect(list.serialize()).toBe('[{"a":2,"b":4},3]');
    list.erase(0);
    item.set('c', 5);
    expect(document.serialize()).toBe('{"list":[3],"more":0}');
  });
});
