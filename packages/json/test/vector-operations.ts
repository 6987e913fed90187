import { Json, shape, type InsertResult, type Shape } from '@bitloom/json';
import { hex } from '../../../test-support/hex.js';

/** A case of `vectors/json-container.json`, which explains its own format. */
export interface Case {
  group: string;
  input: string;
  op: string;
  args: (string | number)[];
  result: unknown;
  after?: unknown;
  otherAfter?: unknown;
  quirk?: string;
}

export function build(notation: string | number): Json {
  const [, prefix, digits] = /^(signed|double):(.*)$/.exec(String(notation)) ?? [];
  if (!prefix) return Json.parse(String(notation));
  return Json.fromNumber(digits === 'inf' ? Infinity : Number(digits), prefix === 'signed' ? 'signed' : 'float');
}

/** The reference library sorts keys and writes ASCII. */
const written = (json: Json) => json.serialize({ ascii: true, sortKeys: true });

export const shown = (json: Json) => ({ type: json.kind, json: written(json) });

const stored = (json: Json) => ({ stored: json.to('string'), json: written(json) });
const insertion = ({ inserted, value }: InsertResult) => ({ inserted, value: shown(value) });

function relations(left: Json, right: Json) {
  const [eq, order] = [left.equals(right), left.compare(right)];
  return { eq, ne: !eq, lt: order < 0, le: order <= 0, gt: order > 0, ge: order >= 0 };
}

type Operation = (json: Json, args: Case['args'], other: () => Json) => unknown;

/** An operation that returns nothing in C++. */
function change(operation: Operation): Operation {
  return (...args) => {
    operation(...args);
    return null;
  };
}

export const ON_VALUES: Record<string, Operation> = {
  compare: (json, _, other) => relations(json, other()),
  same_hash: (json, _, other) => json.hash() === other().hash(),
  to_bool: (json) => json.to('boolean'),
  to_number: (json, [name]) => String(json.to(name as Shape)),
  to_string: (json) => json.to('string'),
  take_string: (json) => json.take('string').to('string'),
  to_null: (json) => json.to('null'),
  to_fixed_array_i32x3: (json) => json.to(shape.fixed('i32', 3)),
  to_string_array: (json) => json.to(['string']),
  to_i32_map: (json) => [...json.to(shape.map('i32'))],
  measure: (json) => ({ size: json.size, empty: json.isEmpty() }),
  capacity: (json) => json.capacity,
  reserve: (json, [count]) => ({ capacityAtLeastArg: json.reserve(Number(count)).capacity >= Number(count) }),
  clear: change((json) => json.clear()),
  resize: change((json, [size]) => json.resize(Number(size))),
  resize_stored_hex: (json, [size]) => Buffer.from(json.resize(Number(size)).to('utf-8')).toString('hex'),
  index_key: (json, [key]) => shown(json.slot(key)),
  index: (json, [index]) => shown(json.slot(index)),
  assign_key_index: change((json, [key, index, value]) => json.slot(key).slot(index).assign(build(value))),
  const_index_key: (json, [key]) => shown(json.at(key)),
  const_index: (json, [index]) => shown(json.at(index)),
  at_key: (json, [key]) => shown(json.at(key)),
  at: (json, [index]) => shown(json.at(index)),
  front: (json) => shown(json.front()),
  back: (json) => shown(json.back()),
  contains: (json, [key]) => json.has(key),
  count: (json, [key]) => json.count(key),
  insert: (json, [key, value]) => insertion(json.insert(String(key), build(value))),
  emplace: (json, [key, value]) => insertion(json.emplace(String(key), build(value))),
  insert_or_assign: (json, [key, value]) => insertion(json.insertOrAssign(String(key), build(value))),
  insert_all: change((json, _, other) => json.insertAll(other())),
  insert_at: change((json, [index, count, value]) => json.insert(Number(index), build(value), Number(count))),
  push_back: change((json, _, other) => json.push(other())),
  pop_back: change((json) => json.pop()),
  erase_key: (json, [key]) => json.erase(key),
  erase: change((json, [index]) => json.erase(index)),
  swap: change((json, _, other) => json.swap(other())),
  merge: change((json, _, other) => json.merge(other())),
  keys: (json) => [...json.keys()],
  serialize: written,
  rewrap_string: (json) => shown(Json.from(json.to('string'))),
  is_object_like: (json) => json.isObjectLike(),
  initializer_list: (json) => shown(Json.of(...json)),
};

export const ON_TEXT: Partial<Record<string, (input: string, args: Case['args']) => unknown>> = {
  construct_string: (input) => stored(Json.from(input)),
  construct_utf8: (input) => stored(Json.fromEncoded(hex(input))),
  construct_utf16: (input) =>
    stored(Json.fromEncoded(Uint16Array.from(input.match(/..../g) ?? [], (unit) => parseInt(unit, 16)))),
  parse: (input, args) =>
    shown(Json.parse(input, { comments: args.includes('comments'), trailingCommas: args.includes('trailingComma') })),
};
