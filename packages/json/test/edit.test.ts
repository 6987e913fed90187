import { Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { codeOf, FORMS } from './support.js';

type Edit = (json: Json) => unknown;

const CHANGES: [string, string, Edit, string][] = [
  ['slot builds a path', 'null', (json) => json.slot('a').slot(1).assign(true), '{"a":[null,true]}'],
  ['slot leaves what is there', '{"a":1}', (json) => json.slot('a'), '{"a":1}'],
  ['set replaces in place', '{"a":1,"b":2}', (json) => json.set('a', [3]).set('c', 4), '{"a":[3],"b":2,"c":4}'],
  ['set grows an array', '[1]', (json) => json.set(0, 2).set(2, 3), '[2,null,3]'],
  ['set copies the document into itself', '{"a":1}', (json) => json.set('b', json), '{"a":1,"b":{"a":1}}'],
  ['assign takes its own child', '[[1]]', (json) => json.assign(json.at(0)), '[1]'],
  ['insert before an index', '[1,2]', (json) => json.insert(1, 'x').insert(3, 'y'), '[1,"x",2,"y"]'],
  ['insert no copies', '[1]', (json) => json.insert(0, 'x', 0), '[1]'],
  ['inserted copies are separate', '[]', (json) => json.insert(0, [], 2).at(0).push(1), '[[1],[]]'],
  ['insertAll of itself', '[1,2]', (json) => json.insertAll(1, json), '[1,1,2,2]'],
  ['insertAll of a range', '[1]', (json) => json.insertAll(0, Json.of(7, 8, 9).slice(1, 3)), '[8,9,1]'],
  [
    'insertAll of iterables',
    '[]',
    (json) => json.insertAll(0, new Set([1])).insertAll(1, Float32Array.of(2)),
    '[1,2.0]',
  ],
  ['insertAll of a reversed range', '[1,2]', (json) => json.insertAll(2, json.values({ reverse: true })), '[1,2,2,1]'],
  ['insertAll never overwrites', '{"a":1}', (json) => json.insertAll({ a: 9, b: 2 }), '{"a":1,"b":2}'],
  ['push onto null', 'null', (json) => json.push(1, [2]), '[1,[2]]'],
  ['an erased key comes back last', '{"a":1,"b":2}', (json) => [json.erase('a'), json.set('a', 3)], '{"b":2,"a":3}'],
  ['eraseRange of items', '[1,2,3,4]', (json) => json.eraseRange(1, 3), '[1,4]'],
  ['eraseRange of members', '{"c":1,"b":2,"a":3}', (json) => json.eraseRange(1), '{"c":1}'],
  [
    'clear keeps kinds',
    '[null,"a",{"a":1},[1],true,-1,1.5]',
    (json) => [...json].map((item) => item.clear()),
    '[null,"",{},[],false,0,0.0]',
  ],
  ['resize an array', '[1,2,3]', (json) => json.resize(1).resize(2), '[1,null]'],
  ['resize a string by code points', '"😀é!"', (json) => json.resize(1).resize(2), '"😀\\u0000"'],
  ['swap neighbours', '[[1],2]', (json) => json.at(0).swap(json.at(1)), '[2,[1]]'],
  ['swap across depths', '[[[1]],{}]', (json) => json.at(0).at(0).swap(json.at(1)), '[[{}],[1]]'],
  ['swap with itself', '[1]', (json) => json.swap(json), '[1]'],
  ['merge into null', 'null', (json) => json.merge(new Map([['a', 1]])), '{"a":1}'],
  ['merge with itself', '{"a":1}', (json) => json.merge(json), '{"a":1}'],
  ['merge a child', '{"a":{"a":1,"b":2}}', (json) => json.merge(json.at('a')), '{"a":{"a":1},"b":2}'],
];

const FAILURES: [string, string, Edit, string][] = [
  ['slot of the wrong kind', '[]', (json) => json.slot('a'), 'wrong-kind'],
  ['slot at a negative index', 'null', (json) => json.slot(-1), 'out-of-range'],
  ['set a bad member', 'null', (json) => json.set('a', NaN), 'invalid-value'],
  ['set a bad item', '[]', (json) => json.set(5, [undefined]), 'invalid-value'],
  ['set a bad key', 'null', (json) => json.set('\ud800', 1), 'invalid-text'],
  ['set with no key', '{}', (json) => json.set(undefined as never, 1), 'invalid-argument'],
  ['assign a bad value', '[1]', (json) => json.assign([2, NaN]), 'invalid-value'],
  ['insert into null', 'null', (json) => json.insert('a', 1), 'wrong-kind'],
  ['insertOrAssign into null', 'null', (json) => json.insertOrAssign('a', 1), 'wrong-kind'],
  ['insert past the end', '[1]', (json) => json.insert(2, 1), 'out-of-range'],
  ['insert a negative count', '[1]', (json) => json.insert(0, 1, -1), 'invalid-argument'],
  ['insertAll with one bad item', '[1]', (json) => json.insertAll(0, [2, NaN]), 'invalid-value'],
  ['insertAll with one bad member', '{}', (json) => json.insertAll({ a: 1, b: NaN }), 'invalid-value'],
  ['insertAll of a string', '[]', (json) => json.insertAll(0, 'ab'), 'invalid-argument'],
  ['insertAll of an object into an array', '[]', (json) => json.insertAll(0, Json.of()), 'wrong-kind'],
  ['push with one bad item', 'null', (json) => json.push(1, NaN), 'invalid-value'],
  ['push onto an object', '{}', (json) => json.push(1), 'wrong-kind'],
  ['pop an empty array', '[]', (json) => json.pop(), 'out-of-range'],
  ['pop an object', '{"a":1}', (json) => json.pop(), 'wrong-kind'],
  ['erase a missing index', '[1]', (json) => json.erase(1), 'out-of-range'],
  ['eraseRange past the end', '[1,2]', (json) => json.eraseRange(1, 3), 'out-of-range'],
  ['eraseRange backwards', '[1,2]', (json) => json.eraseRange(2, 1), 'out-of-range'],
  ['slice from the end', '[1,2]', (json) => json.slice(-1), 'out-of-range'],
  ['resize an object', '{}', (json) => json.resize(1), 'wrong-kind'],
  ['resize to a fraction', '[1]', (json) => json.resize(0.5), 'invalid-argument'],
  ['reserve on null', 'null', (json) => json.reserve(1), 'wrong-kind'],
  ['swap with a child', '[[1]]', (json) => json.swap(json.at(0)), 'cycle'],
  ['swap with a parent', '[[1]]', (json) => json.at(0).at(0).swap(json), 'cycle'],
  ['swap with a plain value', '[]', (json) => json.swap([] as never), 'invalid-argument'],
  ['merge an array', 'null', (json) => json.merge([1]), 'wrong-kind'],
  ['merge into an array', '[[],{"a":1}]', (json) => json.at(0).merge(json.at(1)), 'wrong-kind'],
  ['merge a parent', '{"a":{}}', (json) => json.at('a').merge(json), 'cycle'],
  ['take another kind', '12', (json) => json.take('string'), 'wrong-kind'],
];

describe.each(FORMS)('%s', (_, make) => {
  test.each(CHANGES)('%s', (_, before, edit, after) => {
    const json = make(before);
    edit(json);
    expect(json.serialize()).toBe(after);
  });

  test.each(FAILURES)('%s fails and changes nothing', (_, before, edit, code) => {
    const json = make(before);
    expect(codeOf(() => edit(json))).toBe(code);
    expect(json.serialize()).toBe(before);
  });

  test('inserts say what happened, and give the live member', () => {
    const json = make('null');
    const results = [json.emplace('a', 1), json.insert('a', 2), json.insert('b', 3), json.insertOrAssign('b', 4)];
    expect(results.map(({ inserted, value }) => [inserted, value.toJS()])).toEqual([
      [true, 1],
      [false, 1],
      [true, 4],
      [false, 4],
    ]);
    results[1].value.assign(5);
    expect(json.toJS()).toEqual({ a: 5, b: 4 });
  });

  test('erasures count what went', () => {
    const json = make('{"a":[1,2,3,4],"b":0}');
    expect([json.erase('b'), json.erase('b'), json.at('a').erase(0), json.at('a').eraseRange(1)]).toEqual([1, 0, 1, 2]);
  });

  test('merge moves what is new and leaves the rest', () => {
    const [target, source] = [make('{"a":{"x":1}}'), make('{"a":{"y":2},"b":3}')];
    expect([target.merge(source), source].map(String)).toEqual(['{"a":{"x":1},"b":3}', '{"a":{"y":2}}']);
  });

  test('what goes in or comes out is no longer shared', () => {
    const json = make('{"a":[[1]],"b":[[2]]}');
    const source = make('[3]');
    json.set('c', source);
    const outputs = [
      json.clone().at('a'),
      json.slice(0, 1).at('a'),
      json.at('a').to('json'),
      json.at('b').pop(),
      source,
    ];
    for (const output of outputs) output.push(0).at(0).clear();
    expect(json.serialize()).toBe('{"a":[[1]],"b":[],"c":[3]}');
  });

  test('take moves the value out and leaves null', () => {
    const json = make('{"a":[1.0],"b":2}');
    expect([json.at('a').take('array'), json.take(), json].map(String)).toEqual(['[1.0]', '{"a":null,"b":2}', 'null']);
  });

  test('reserve raises the capacity and nothing else', () => {
    const json = make('[[1],"ab"]');
    for (const item of json) item.reserve(9).reserve(4);
    expect([json.at(0).push(2).capacity, json.at(1).capacity, json.at(0).assign([]).capacity]).toEqual([9, 9, 0]);
    expect(json.serialize()).toBe('[[],"ab"]');
  });
});
