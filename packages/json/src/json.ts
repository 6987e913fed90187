import { hashValue } from './compare/hash.js';
import { compareValues, valuesClose, valuesEqual } from './compare/order.js';
import { asPair, copyAsDocument, importOperand, importValue, listSource, numberSource } from './convert/from-js.js';
import type { Shape, ShapeOutput } from './convert/shape.js';
import { toJs, type JsValue } from './convert/to-js.js';
import { toStringifiable } from './convert/to-shallow-js.js';
import { toShape } from './convert/to-shape.js';
import { push } from './edit/arrays.js';
import { capacityOf, clear, reserve, resize } from './edit/capacity.js';
import { erase, eraseRange, insert, insertAll, set, slice, slot } from './edit/containers.js';
import { clone, merge, pop, swap, take } from './edit/move.js';
import { putMember, type Insertion } from './edit/objects.js';
import { INSPECT, ROOT } from './error.js';
import { isNumberValue } from './numbers/numeral.js';
import { parseRulesFrom, rulesFrom } from './options.js';
import type { BytesOptions, IterationOptions, JsonOptions, ParseOptions, SerializeOptions } from './options.js';
import { parseDocument } from './parse/parser.js';
import { at, containerAt, edge, find, isEmpty, iterate, lookUp, sizeOf } from './tree/access.js';
import { Reference, REFERENCE } from './tree/reference.js';
import type { JsonKind } from './tree/value.js';
import { textFrom, type CodeUnits } from './unicode/encodings.js';
import { preview, serialize, serializeBytes } from './write/serialize.js';

/** The key of a member: a string, or its UTF-8, UTF-16 or UTF-32 code units. */
export type JsonKey = string | CodeUnits;

/** Whether a member was added, and the member that now has the key. */
export interface InsertResult {
  /** `false` where the key was there already. `insertOrAssign` has then replaced its value; the others have not. */
  readonly inserted: boolean;
  /** The member under the key: the new one, or the one that was there. */
  readonly value: Json;
}

/**
 * A mutable JSON value that keeps every digit and the order of keys, and holds only valid, normalized Unicode.
 * What goes in is copied. What `at`, `get`, `slot` and iteration return are live references into the document.
 *
 * @example
 * const config = Json.parse('{"id":9007199254740993,"scale":1.0}');
 * config.slot('ports').push(80);
 * config.serialize(); // '{"id":9007199254740993,"scale":1.0,"ports":[80]}'
 */
export class Json {
  /** @internal */
  declare readonly [REFERENCE]: Reference;

  /** The same as `Json.from`, except that `new Json()` is null. */
  constructor(value: unknown = null, options?: JsonOptions) {
    this[REFERENCE] = value instanceof Reference ? value : copyAsDocument(value, rulesFrom(options));
  }

  /**
   * Copies a JavaScript value, which may hold `bigint`, `Map`, `Set`, typed arrays, `Json` and objects with `toJSON`.
   * A member that is `undefined` is left out; anything else that JSON lacks is an error.
   */
  static from(value: unknown, options?: JsonOptions): Json {
    return new Json(copyAsDocument(value, rulesFrom(options)));
  }

  /** An object if every item is a `[key, value]` pair, as when there are none, and otherwise an array. */
  static of(...items: unknown[]): Json {
    return Json.from(listSource(items));
  }

  /**
   * A string from UTF-8, UTF-16 or UTF-32 code units. A byte order mark is data here.
   *
   * @example
   * Json.fromEncoded(Uint8Array.of(0x65, 0xcc, 0x81)).to('utf-8'); // c3 a9
   */
  static fromEncoded(units: CodeUnits, options?: JsonOptions): Json {
    return Json.from(textFrom(units, ROOT), options);
  }

  /** A number of a kind that `from` would not pick, such as the float `1.0` or a signed 5. */
  static fromNumber(value: number | bigint, kind: 'signed' | 'unsigned' | 'float'): Json {
    return Json.from(numberSource(value, kind));
  }

  /** Reads JSON text, or its bytes in UTF-8, UTF-16 or UTF-32, with or without a byte order mark. */
  static parse(input: string | ArrayBufferView | ArrayBufferLike, options?: ParseOptions): Json {
    return new Json(parseDocument(input, parseRulesFrom(options)));
  }

  /** One of eight kinds: numbers are `signed`, `unsigned` or `float`. */
  get kind(): JsonKind {
    return this[REFERENCE].place.valueKind();
  }

  /** The count of items, members or code points; 0 for null, and 1 for a boolean or a number. */
  get size(): number {
    return sizeOf(this[REFERENCE].value);
  }

  /** The larger of `size` and what was reserved. */
  get capacity(): number {
    return capacityOf(this[REFERENCE]);
  }

  /** True for null, which `slot`, `set`, `push`, `emplace` and `merge` turn into a container. */
  isNull(): boolean {
    return this.kind === 'null';
  }

  /** True for a string, even one that spells a number. */
  isString(): boolean {
    return this.kind === 'string';
  }

  /** True for an object, but not for an array or null. */
  isObject(): boolean {
    return this.kind === 'object';
  }

  /** True for an array of two whose first item is a string: what `Json.of` takes for a member. */
  isObjectLike(): boolean {
    return asPair(this) !== undefined;
  }

  /** True for an array, whatever it holds. */
  isArray(): boolean {
    return this.kind === 'array';
  }

  /** True for `true` and `false` only, although every kind converts to a boolean. */
  isBoolean(): boolean {
    return this.kind === 'boolean';
  }

  /** True for all three kinds of number. */
  isNumber(): boolean {
    return isNumberValue(this[REFERENCE].value);
  }

  /** True for an integer that has a minus sign, or was made from a signed type. */
  isSigned(): boolean {
    return this.kind === 'signed';
  }

  /** True for any other integer, of whatever size. */
  isUnsigned(): boolean {
    return this.kind === 'unsigned';
  }

  /** True for a number with a fraction or an exponent, `1.0` included. */
  isFloat(): boolean {
    return this.kind === 'float';
  }

  /** True for null, `""`, `[]` and `{}`. */
  isEmpty(): boolean {
    return isEmpty(this[REFERENCE].value);
  }

  /** Whether an object has the key, or an array the index. Any other kind is an error. */
  has(key: JsonKey | number): boolean {
    return find(this[REFERENCE], key) !== undefined;
  }

  /** `has` as 1 or 0. */
  count(key: JsonKey | number): number {
    return Number(this.has(key));
  }

  /** The member or item, or `undefined`. Unlike `get`, it throws if this is the wrong kind of value. */
  find(key: JsonKey | number): Json | undefined {
    const child = find(this[REFERENCE], key);
    return child && new Json(child);
  }

  /** The member or item, or `undefined` whatever this value is, so that `get('a')?.get(0)` is safe. */
  get(key: JsonKey | number): Json | undefined {
    const child = lookUp(this[REFERENCE], key);
    return child && new Json(child);
  }

  /** The member or item, which must exist. */
  at(key: JsonKey | number): Json {
    return new Json(at(this[REFERENCE], key));
  }

  /** The member or item, created as null if it is missing. Null becomes a container, and an array grows with nulls. */
  slot(key: JsonKey | number): Json {
    return new Json(slot(this[REFERENCE], key));
  }

  /** The first value of an array or object, which must not be empty. */
  front(): Json {
    return new Json(edge(this[REFERENCE], 'first'));
  }

  /** The last value of an array or object, which must not be empty. */
  back(): Json {
    return new Json(edge(this[REFERENCE], 'last'));
  }

  /** The keys of an object, in insertion order. */
  keys(options?: IterationOptions): IterableIterator<string> {
    return iterate(this[REFERENCE], 'object', options, keyOf);
  }

  /** The values that an array or object has now; it may be changed while they are visited. */
  values(options?: IterationOptions): IterableIterator<Json> {
    return iterate(this[REFERENCE], undefined, options, jsonOf);
  }

  /** The keys and values of an object, in insertion order. */
  entries(options?: IterationOptions): IterableIterator<[string, Json]> {
    return iterate(this[REFERENCE], 'object', options, entryOf);
  }

  /** The same as `values()`, for an object too. */
  [Symbol.iterator](): IterableIterator<Json> {
    return this.values();
  }

  /** Replaces this value, in the document that it belongs to, with a copy of another. */
  assign(value: unknown): this {
    const target = this[REFERENCE];
    target.replace(importValue(value, target.rules, target));
    return this;
  }

  /** `slot(key).assign(value)` as one step, which changes nothing if it fails. */
  set(key: JsonKey | number, value: unknown): this {
    set(this[REFERENCE], key, value);
    return this;
  }

  /** Adds a member to an object, unless its key is taken. */
  insert(key: JsonKey, value: unknown): InsertResult;
  /** Inserts a value, or `count` copies of it, before an index of an array. The index may be `size`. */
  insert(index: number, value: unknown, count?: number): this;
  insert(key: JsonKey | number, value: unknown, count = 1): InsertResult | this {
    const insertion = insert(this[REFERENCE], key, value, count);
    return insertion ? resultOf(insertion) : this;
  }

  /** Copies into an object each member of another, or of a `Map`, whose key is not taken. */
  insertAll(members: object): this;
  /** Inserts the items of an array, a `Json` array or any other iterable before an index of an array. */
  insertAll(index: number, items: Iterable<unknown>): this;
  insertAll(indexOrMembers: number | object, items?: Iterable<unknown>): this {
    insertAll(this[REFERENCE], indexOrMembers, items);
    return this;
  }

  /** As `insert`, but replaces the value of a key that is taken. */
  insertOrAssign(key: JsonKey, value: unknown): InsertResult {
    containerAt(this[REFERENCE], 'object');
    return resultOf(putMember(this[REFERENCE], key, value, 'replace'));
  }

  /** As `insert`, but null becomes an object first. */
  emplace(key: JsonKey, value: unknown): InsertResult {
    return resultOf(putMember(this[REFERENCE], key, value, 'keep'));
  }

  /** Appends to an array. Null becomes an array first. */
  push(...values: unknown[]): this {
    push(this[REFERENCE], values);
    return this;
  }

  /** Removes the last item of an array, which must not be empty, and returns it as a document of its own. */
  pop(): Json {
    return new Json(pop(this[REFERENCE]));
  }

  /** Removes a member or an item, and returns how many went. A missing key gives 0; a missing index is an error. */
  erase(key: JsonKey | number): number {
    return erase(this[REFERENCE], key);
  }

  /** Removes the items or members from position `start` up to `end` or the end, and returns how many went. */
  eraseRange(start: number, end?: number): number {
    return eraseRange(this[REFERENCE], start, end);
  }

  /** A copy of the items or members from position `start` up to `end`. Both must be within `size`. */
  slice(start?: number, end?: number): Json {
    return new Json(slice(this[REFERENCE], start, end));
  }

  /** Makes the value empty, zero or false, and keeps its kind. */
  clear(): this {
    clear(this[REFERENCE]);
    return this;
  }

  /** Cuts an array or string to `size` items or code points, or fills it up with null or U+0000. */
  resize(size: number): this {
    resize(this[REFERENCE], size);
    return this;
  }

  /** Raises the `capacity` of an array or string. It allocates nothing: the runtime manages storage. */
  reserve(capacity: number): this {
    reserve(this[REFERENCE], capacity);
    return this;
  }

  /** Exchanges two values, of one document or two. Neither may contain the other. */
  swap(other: Json): this {
    swap(this[REFERENCE], other);
    return this;
  }

  /**
   * Moves into this object or null the members of another whose keys it lacks; the rest stay there. Nested objects are
   * not merged. A `Map` or plain object is copied from and left as it is.
   */
  merge(other: object): this {
    merge(this[REFERENCE], other);
    return this;
  }

  /** A deep copy, as a document of its own with the same options. */
  clone(): Json {
    return new Json(clone(this[REFERENCE]));
  }

  /** Moves the value to a document of its own and leaves null. With `kind`, a value of another kind is an error. */
  take(kind?: JsonKind): Json {
    return new Json(take(this[REFERENCE], kind));
  }

  /** Exact equality with a `Json` or a JavaScript value. `1` equals `1.0`, and the order of keys does not count. */
  equals(other: unknown): boolean {
    return valuesEqual(this[REFERENCE].value, importOperand(other, this[REFERENCE].rules));
  }

  /** As `equals`, but a float may differ from its counterpart by `tolerance`, the machine epsilon by default. */
  approximatelyEquals(other: unknown, tolerance: number = Number.EPSILON): boolean {
    return valuesClose(this[REFERENCE].value, importOperand(other, this[REFERENCE].rules), tolerance);
  }

  /** A total order that agrees with `equals`: null < string < object < array < boolean < number. */
  compare(other: unknown): -1 | 0 | 1 {
    return compareValues(this[REFERENCE].value, importOperand(other, this[REFERENCE].rules));
  }

  /** An unsigned 32-bit integer that is the same for equal values. It is not for storage or security. */
  hash(): number {
    return hashValue(this[REFERENCE].value);
  }

  /**
   * Converts to a shape, whose type the result has. Numbers and numeric strings convert both ways, and anything
   * converts to a boolean; a number that does not fit is an error.
   *
   * @example
   * Json.parse('{"name":7,"ports":["80"]}').to({ name: 'string', ports: ['u16'] }); // { name: '7', ports: [80] }
   */
  to<const S extends Shape>(shape: S): ShapeOutput<S> {
    return toShape(this[REFERENCE], shape, jsonOf) as ShapeOutput<S>;
  }

  /** A copy as plain JavaScript. An integer past 2^53 is a `bigint`; integer-like keys move to the front. */
  toJS(): JsValue {
    return toJs(this[REFERENCE].value);
  }

  /** JSON text, compact by default. Parsed numbers keep their digits. */
  serialize(options?: SerializeOptions): string {
    return serialize(this[REFERENCE].value, options, this[REFERENCE]);
  }

  /**
   * JSON text as bytes, in UTF-8 by default.
   *
   * @example
   * Json.from(7).toBytes({ encoding: 'utf-16le', bom: true }); // ff fe 37 00
   */
  toBytes(options?: BytesOptions): Uint8Array<ArrayBuffer> {
    return serializeBytes(this[REFERENCE].value, options, this[REFERENCE]);
  }

  /** Compact JSON text, so a string has its quotes; `to('string')` gives the text itself. */
  toString(): string {
    return this.serialize();
  }

  /** Serves `JSON.stringify`. An integer past 2^53 becomes a string on platforms without `JSON.rawJSON`. */
  toJSON(): unknown {
    return toStringifiable(this[REFERENCE].value, this[REFERENCE]);
  }

  /** @internal */
  [INSPECT](): string {
    return `Json ${preview(this[REFERENCE].value)}`;
  }
}

function keyOf(child: Reference): string {
  return String(child.reachedBy);
}

function jsonOf(child: Reference): Json {
  return new Json(child);
}

function entryOf(child: Reference): [string, Json] {
  return [keyOf(child), new Json(child)];
}

function resultOf({ inserted, member }: Insertion): InsertResult {
  return { inserted, value: new Json(member) };
}
