import { describe, failure, ROOT, typeTag, type Trail } from '../error.js';
import { makeNumber } from '../numbers/numeral.js';
import type { Rules } from '../options.js';
import { Branch, fold } from '../tree/fold.js';
import type { Value } from '../tree/value.js';
import { textFrom } from '../unicode/encodings.js';
import { importValue, Members } from './from-js.js';
import { isScalarName, SCALARS, type ScalarTypes } from './scalars.js';
import { isItemList, isOptional, isWrapped, missingMember, wrongLength } from './shape-forms.js';
import type { Shape, WrappedShape } from './shape.js';
import { isStandardSchema, validate } from './standard-schema.js';

// The reverse of `to(shape)`. It is not lenient: a value must have the type that its shape converts to, and fit it.

interface Task {
  readonly source: unknown;
  readonly shape: Shape;
}

/** The built-in type of each scalar that is not a `Number`. */
const TYPES: Partial<Record<keyof ScalarTypes, string>> = {
  null: 'Null',
  boolean: 'Boolean',
  string: 'String',
  'utf-8': 'Uint8Array',
  'utf-16': 'Uint16Array',
  'utf-32': 'Uint32Array',
  u64: 'BigInt',
  i64: 'BigInt',
  bigint: 'BigInt',
};

function expectType(source: unknown, type: string, where: Trail): void {
  if (typeTag(source) === type) return;
  throw failure('wrong-kind', `Expected a value of type ${type}, found ${describe(source)}`, where);
}

function scalar(source: unknown, name: keyof ScalarTypes, where: Trail): unknown {
  expectType(source, TYPES[name] ?? 'Number', where);
  if (name.startsWith('utf-')) return textFrom(source, where);
  if (typeof source !== 'number' && typeof source !== 'bigint') return source;
  const kind = name === 'number' ? undefined : name.startsWith('f') ? 'float' : source < 0 ? 'signed' : 'unsigned';
  const number = makeNumber(source, where, kind);
  // Reading the number back checks its range.
  SCALARS[name](number, where);
  return number;
}

function items(sources: readonly unknown[], shapeAt: (index: number) => Shape): Branch<Task, unknown> {
  const tasks = Array.from(sources, (source, index) => ({ source, shape: shapeAt(index) }));
  return new Branch<Task, unknown>(undefined, tasks, (results) => results);
}

function members(entries: readonly (readonly [string, Task])[]): Branch<Task, unknown> {
  const keys = entries.map(([key]) => key);
  const tasks = entries.map(([, task]) => task);
  return new Branch<Task, unknown>(keys, tasks, (results) => {
    const isPresent = (_: unknown, position: number): boolean => results[position] !== undefined;
    return new Members(keys.filter(isPresent), results.filter(isPresent));
  });
}

function expectItems(source: unknown, length: number | undefined, where: Trail): readonly unknown[] {
  expectType(source, 'Array', where);
  const array = source as readonly unknown[];
  if (length !== undefined && array.length !== length) throw wrongLength(length, array.length, where);
  return array;
}

function collection(source: unknown, { kind, item, length }: WrappedShape, where: Trail): Branch<Task, unknown> {
  if (kind === 'fixed') return items(expectItems(source, length, where), () => item);
  expectType(source, kind === 'set' ? 'Set' : kind === 'map' ? 'Map' : 'Object', where);
  if (kind === 'set') return items([...(source as Set<unknown>)], () => item);
  const entries: [unknown, unknown][] =
    kind === 'map' ? [...(source as Map<unknown, unknown>)] : Object.entries(source as object);
  return members(entries.map(([key, value]) => [textFrom(key, where), { source: value, shape: item }]));
}

/** Getters of a class count, but not what every object inherits. */
function memberOf(source: Readonly<Record<string, unknown>>, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(source, name) ? undefined : source[name];
}

function namedMembers(source: unknown, shapes: Readonly<Record<string, Shape>>, where: Trail): Branch<Task, unknown> {
  expectType(source, 'Object', where);
  const entries = Object.entries(shapes).map(
    ([name, shape]) => [name, { source: memberOf(source as Record<string, unknown>, name), shape }] as const,
  );
  return members(entries.filter(([, task]) => task.source !== undefined || !isOptional(task.shape)));
}

/** Turns a value into a source for `importValue`. */
function visit({ source, shape }: Task, rules: Rules, where: Trail): unknown {
  if (isStandardSchema(shape)) {
    // The schema judges what a reader would give it, and its input is written, since its output cannot be undone.
    const value = source === undefined ? source : importValue(source, rules, where);
    validate(shape, value, where);
    return value;
  }
  if (source === undefined) throw missingMember(where);
  if (isScalarName(shape)) return scalar(source, shape, where);
  if (shape === 'json') return source;
  if (isItemList(shape)) {
    const isTuple = shape.length > 1;
    return items(expectItems(source, isTuple ? shape.length : undefined, where), (index) => shape[isTuple ? index : 0]);
  }
  if (!isWrapped(shape)) return namedMembers(source, shape, where);
  if (shape.kind === 'nullable' && source === null) return null;
  if (shape.kind === 'nullable' || shape.kind === 'optional') return visit({ source, shape: shape.item }, rules, where);
  return collection(source, shape, where);
}

/** The shape must have passed `checkShape`. */
export function fromShape(source: unknown, shape: Shape, rules: Rules): Value {
  const prepared = fold<Task, unknown>({ source, shape }, ROOT, rules.maxDepth, (task, at) => visit(task, rules, at));
  return importValue(prepared, rules, ROOT);
}
