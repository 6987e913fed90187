import { failure, type Trail } from '../error.js';
import { MAX_SET_SIZE } from '../limits.js';
import { emptyContainer } from '../tree/empty.js';
import { Branch, fold } from '../tree/fold.js';
import type { Reference } from '../tree/reference.js';
import { expectContainer, type Value } from '../tree/value.js';
import { acceptText } from '../unicode/normalize.js';
import { copyAsDocument } from './from-js.js';
import { makeRecord } from './record.js';
import { isScalarName, SCALARS } from './scalars.js';
import {
  isItemList,
  isMemberList,
  isOptional,
  isWrapped,
  missingMember,
  notAShape,
  wrongLength,
} from './shape-forms.js';
import type { Shape, WrappedShape } from './shape.js';
import { isStandardSchema, validate } from './standard-schema.js';

/** A value and what it is to become. A member that the object lacks is `undefined`. */
interface Task {
  readonly value: Value | undefined;
  readonly shape: unknown;
  /** Whether the value only fills up a fixed array, and so is the zero of its shape. */
  readonly padding?: boolean;
}

/** The value that converts to the zero of a shape. */
function zeroOf(shape: unknown): Value | undefined {
  if (shape === 'null' || shape === 'json') return null;
  if (typeof shape === 'string') return shape === 'string' || shape.startsWith('utf-') ? '' : 0;
  if (isStandardSchema(shape)) return undefined;
  if (!isWrapped(shape)) return emptyContainer(isItemList(shape) ? 'array' : 'object');
  if (shape.kind === 'optional') return zeroOf(shape.item);
  if (shape.kind === 'nullable') return null;
  return emptyContainer(shape.kind === 'map' || shape.kind === 'record' ? 'object' : 'array');
}

function paddingFor(shape: unknown): Task {
  return { value: zeroOf(shape), shape, padding: true };
}

function makeSet(items: readonly unknown[], where: Trail): Set<unknown> {
  const set = new Set();
  for (const item of items) {
    if (set.size === MAX_SET_SIZE && !set.has(item))
      throw failure('limit', `A Set holds ${MAX_SET_SIZE} values at most`, where);
    set.add(item);
  }
  return set;
}

class Converter {
  constructor(
    private readonly source: Reference,
    private readonly makeJson: (document: Reference) => unknown,
  ) {}

  visit({ value, shape, padding = false }: Task, trail: Trail): unknown {
    if (isStandardSchema(shape)) return validate(shape, value, trail);
    if (value === undefined) throw missingMember(trail);
    if (isScalarName(shape)) return SCALARS[shape](value, trail);
    if (shape === 'json') return this.makeJson(copyAsDocument(value, this.source.rules));
    if (isWrapped(shape)) return this.wrapped(value, shape, padding, trail);
    if (isItemList(shape)) return this.items(value, shape, padding, trail);
    if (isMemberList(shape)) return this.members(value, shape, padding, trail);
    throw notAShape(shape, trail);
  }

  private wrapped(value: Value, { kind, item, length }: WrappedShape, padding: boolean, trail: Trail): unknown {
    if (kind === 'nullable' && value === null) return null;
    if (kind === 'optional' || kind === 'nullable') return this.visit({ value, shape: item, padding }, trail);
    const container = expectContainer(value, trail, kind === 'map' || kind === 'record' ? 'object' : 'array');
    const keys = container.keys();
    let tasks = container.values().map((child): Task => ({ value: child, shape: item }));
    if (kind === 'fixed') tasks = Array.from({ length }, (_, index) => tasks.at(index) ?? paddingFor(item));
    return new Branch(keys, tasks, (results: unknown[]) => {
      if (!keys) return kind === 'set' ? makeSet(results, trail) : results;
      return kind === 'map'
        ? new Map(keys.map((key, position) => [key, results[position]]))
        : makeRecord(keys, results);
    });
  }

  private items(value: Value, shapes: readonly Shape[], padding: boolean, trail: Trail): unknown {
    const values = expectContainer(value, trail, 'array').values();
    const isTuple = shapes.length > 1;
    if (isTuple && !padding && values.length !== shapes.length) throw wrongLength(shapes.length, values.length, trail);
    const tasks =
      isTuple && padding
        ? shapes.map(paddingFor)
        : values.map((item, index): Task => ({ value: item, shape: shapes[isTuple ? index : 0] }));
    return new Branch(undefined, tasks, (results: unknown[]) => results);
  }

  private members(value: Value, shapes: Readonly<Record<string, Shape>>, padding: boolean, trail: Trail): unknown {
    const object = expectContainer(value, trail, 'object');
    const names: string[] = [];
    const tasks: Task[] = [];
    const entries = Object.entries(shapes);
    for (const [name, shape] of entries) {
      const member = object.find(acceptText(name, this.source.rules, trail));
      if (!member && isOptional(shape)) continue;
      names.push(name);
      tasks.push(padding ? paddingFor(shape) : { value: member?.value, shape });
    }
    return new Branch(names, tasks, (results: unknown[]) => {
      // A Standard Schema may accept that its member is missing.
      const isPresent = (_: unknown, position: number): boolean => results[position] !== undefined;
      const record = makeRecord(names.filter(isPresent), results.filter(isPresent));
      // A missing member with a name such as `constructor` must read as `undefined`, as its type says.
      const inheritsOne = entries.some(([name]) => name in Object.prototype && !Object.hasOwn(record, name));
      return inheritsOne ? (Object.setPrototypeOf(record, null) as unknown) : record;
    });
  }
}

/** `makeJson` serves the shape `'json'`. */
export function toShape(source: Reference, shape: unknown, makeJson: (document: Reference) => unknown): unknown {
  if (isScalarName(shape)) return SCALARS[shape](source.value, source);
  const converter = new Converter(source, makeJson);
  const root: Task = { value: source.value, shape };
  return fold<Task, unknown>(root, source, source.rules.maxDepth, (task, trail) => converter.visit(task, trail));
}
