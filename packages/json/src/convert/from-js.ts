import { descend, describe, failure, ROOT, typeTag, type Trail } from '../error.js';
import { checkSize } from '../limits.js';
import { hugeFloat, isHugeFloat, makeNumber, Numeral, type NumberKind } from '../numbers/numeral.js';
import { choice, type Rules } from '../options.js';
import { EditableArray } from '../tree/editable-array.js';
import { EditableObject } from '../tree/editable-object.js';
import { Branch, fold } from '../tree/fold.js';
import { newDocument, referenceIn, type Reference } from '../tree/reference.js';
import { PackedContainer } from '../tree/tape.js';
import { isContainer, type Value } from '../tree/value.js';
import { isCodeUnits, textFrom, type CodeUnits } from '../unicode/encodings.js';
import { acceptText, keyCollision } from '../unicode/normalize.js';
import { foreignContent, isForeignJson } from './foreign.js';

/** The members of an object, as a source for `importValue`. Of a repeated key, the first counts. */
export class Members {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

/** The values of an array, or the members of an object. */
interface Children {
  readonly keys?: readonly string[] | undefined;
  readonly values: ArrayLike<unknown>;
}

/** Makes a value that shares nothing changeable with its source, under the rules of the document it is to enter. */
export function importValue(root: unknown, rules: Rules, destination: Trail): Value {
  if (typeof root !== 'object' || root === null) return importScalar(root, rules, destination);
  const ancestors = new Set<unknown>();
  return fold<unknown, Value>(root, destination, rules.maxDepth, (item, trail) => {
    const source = unwrap(item, trail);
    if (typeof source !== 'object' || source === null) return importScalar(source, rules, trail);
    if (source instanceof Numeral) return importNumeral(source, rules, trail);
    if (ancestors.has(item)) throw failure('cycle', 'The value contains itself', trail);
    ancestors.add(item);
    const { keys, values } = childrenOf(source, trail);
    checkSize(keys ? 'object' : 'array', values.length, trail);
    return new Branch<unknown, Value>(keys, values, (results) => {
      ancestors.delete(item);
      return keys ? makeObject(keys, results, rules, trail) : new EditableArray(results);
    });
  });
}

export function copyAsDocument(source: unknown, rules: Rules): Reference {
  return newDocument(importValue(source, rules, ROOT), rules);
}

function importScalar(source: unknown, rules: Rules, trail: Trail): Value {
  if (typeof source === 'string') return acceptText(source, rules, trail);
  if (typeof source === 'number' || typeof source === 'bigint') return makeNumber(source, trail);
  if (typeof source === 'boolean' || source === null) return source;
  throw failure('invalid-value', `JSON cannot hold ${describe(source)}`, trail);
}

function importNumeral(source: Numeral, rules: Rules, trail: Trail): Value {
  if (rules.hugeFloats === 'error' && isHugeFloat(source)) throw hugeFloat(source.text, trail);
  return source;
}

/** Replaces a `Json` with its value, and an object that has `toJSON` with what that returns. */
function unwrap(item: unknown, trail: Trail): unknown {
  if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) return item;
  let source: unknown = item;
  if (!referenceIn(item) && 'toJSON' in item && typeof item.toJSON === 'function' && !isForeignJson(item)) {
    source = (item.toJSON as (key: string) => unknown)(String(trail.key));
    if (source === null && typeTag(item) === 'Date') throw failure('invalid-value', 'The date is invalid', trail);
  }
  const reference = referenceIn(source);
  return reference ? reference.value : isForeignJson(source) ? foreignContent(source) : source;
}

function childrenOf(source: object, trail: Trail): Children {
  if (Array.isArray(source)) return { values: source };
  if (source instanceof PackedContainer || source instanceof EditableArray || source instanceof EditableObject) {
    return { keys: source.keys(), values: source.values() };
  }
  if (source instanceof Members) return source;
  if (isForeignJson(source)) {
    return { keys: source.kind === 'object' ? [...source.keys()] : undefined, values: [...source.values()] };
  }
  const type = typeTag(source);
  if (type === 'Set') return { values: [...(source as Set<unknown>)] };
  if (type === 'Map') return definedMembers(source as Map<unknown, unknown>, trail);
  if (ArrayBuffer.isView(source) && type !== 'DataView') return typedItems(source as Uint8Array, type, trail);
  if (Symbol.iterator in source && 'next' in source) {
    throw failure('invalid-value', 'JSON cannot hold an iterator; collect it in an array or a Map first', trail);
  }
  // A RegExp, Error, Promise or buffer keeps its content out of sight, and would turn into {}.
  if (type === 'Object' || type === 'Module' || (Symbol.toStringTag in source && Object.keys(source).length > 0)) {
    return definedMembers(Object.entries(source), trail);
  }
  throw failure('invalid-value', `JSON cannot hold ${describe(source)}`, trail);
}

function definedMembers(entries: Iterable<readonly [unknown, unknown]>, trail: Trail): Members {
  const keys = [];
  const values = [];
  for (const [key, value] of entries) {
    if (value === undefined) continue;
    keys.push(textFrom(key, trail));
    values.push(value);
  }
  return new Members(keys, values);
}

/** The items of a typed array keep its kind of number. */
function typedItems(items: ArrayLike<number | bigint>, type: string, trail: Trail): Children {
  checkSize('array', items.length, trail);
  const kind: NumberKind = type.startsWith('Float') ? 'float' : type.includes('Uint') ? 'unsigned' : 'signed';
  return { values: Array.from(items, (item, index) => makeNumber(item, descend(trail, index), kind)) };
}

function makeObject(keys: readonly string[], values: readonly Value[], rules: Rules, trail: Trail): EditableObject {
  const object = new EditableObject();
  /** How the keys that normalizing changed were spelt. */
  let spellings: Map<string, string> | undefined;
  keys.forEach((spelling, position) => {
    const key = acceptText(spelling, rules, trail);
    if (object.add(key, values[position])) {
      if (key !== spelling) (spellings ??= new Map()).set(key, spelling);
      return;
    }
    const earlier = spellings?.get(key) ?? key;
    if (earlier !== spelling) throw keyCollision(earlier, spelling, rules, trail);
  });
  return object;
}

/** Rules under which a copy differs in nothing from its source. */
const VERBATIM: Rules = { normalize: false, maxDepth: Infinity, loneSurrogates: 'keep', hugeFloats: 'keep' };

/** The reference inside a `Json`, or to a copy of one from another copy of the package. None for any other value. */
export function referenceToRead(value: unknown): Reference | undefined {
  return isForeignJson(value) ? copyAsDocument(value, VERBATIM) : referenceIn(value);
}

/** The key and value of an array of two whose first item is a string or code units. */
export function asPair(item: unknown): readonly [string | CodeUnits, unknown] | undefined {
  const value = referenceToRead(item)?.value;
  const isShortArray = value !== undefined && isContainer(value) && value.kind === 'array' && value.size === 2;
  const items: unknown = isShortArray ? value.values() : item;
  if (!Array.isArray(items) || items.length !== 2) return undefined;
  const key: unknown = referenceToRead(items[0])?.value ?? items[0];
  return typeof key === 'string' || isCodeUnits(key) ? [key, items[1]] : undefined;
}

/** The source of an object if every item is a pair, and otherwise of an array. */
export function listSource(items: readonly unknown[]): unknown {
  const pairs = items.map(asPair);
  return pairs.every((pair) => pair !== undefined) ? definedMembers(pairs, ROOT) : items;
}

/** The source of a number of a given kind. */
export function numberSource(value: unknown, kind: NumberKind): unknown {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw failure('invalid-argument', `Expected a number or a bigint, found ${describe(value)}`);
  }
  return makeNumber(value, ROOT, choice('kind', kind, ['float', 'signed', 'unsigned']));
}

/** The other side of a comparison. A `Json` is taken as it is, so that the result is the same either way round. */
export function importOperand(operand: unknown, rules: Rules): Value {
  const reference = referenceToRead(operand);
  return reference ? reference.value : importValue(operand, rules, ROOT);
}
