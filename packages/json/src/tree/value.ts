import { excerpt, failure, shorten, type JsonError, type Trail } from '../error.js';
import { isNumberValue, numberKind, numberText, type NumberValue } from '../numbers/numeral.js';
import { compareCodePoints } from '../unicode/code-points.js';
import type { Reference } from './reference.js';

/** What a value is. Parsed digits alone are `unsigned`, with a minus `signed`, with a fraction or exponent `float`. */
export type JsonKind = 'null' | 'string' | 'object' | 'array' | 'boolean' | 'signed' | 'unsigned' | 'float';

export type Scalar = null | boolean | string | NumberValue;

export type Value = Scalar | Container;

/** Where a value is stored. A place stays the same while its neighbours come and go. */
export interface Place {
  value: Value;
  /** The capacity that `reserve` promised. */
  reserved: number;
  /** Whether the place was taken out of its container. It never goes back. */
  erased: boolean;
  valueKind(): JsonKind;
  is(other: Place): boolean;
}

/** The children of a container by position. */
export interface Snapshot {
  readonly size: number;
  /** The key of a member, or the index of an item. */
  keyAt(position: number): string | number;
  placeAt(position: number): Place;
}

/** Where a container is now; `undefined` while it is where it was made. */
export type Destination = Reference | 'nowhere' | undefined;

/** An array or an object, either packed by the parser or editable. */
export interface Container extends Snapshot {
  readonly kind: 'array' | 'object';
  movedTo: Destination;
  /** The packed container that this one took over from, and through which older references know it. */
  readonly origin?: Container | undefined;
  /** In insertion order; none for an array. */
  keys(): readonly string[] | undefined;
  /** A new array, in the order of `keys()`. */
  values(): Value[];
  find(key: string): Place | undefined;
  /** The present children, unaffected by later inserts and erasures. */
  snapshot(): Snapshot;
}

export function isContainer(value: Value): value is Container {
  return typeof value === 'object' && value !== null && !isNumberValue(value);
}

export function kindOf(value: Value): JsonKind {
  if (typeof value === 'object') return value === null ? 'null' : value.kind;
  if (typeof value === 'number') return numberKind(value);
  return typeof value === 'string' ? 'string' : 'boolean';
}

/** The keys and values of a container, in step. */
export interface Contents {
  readonly keys: readonly string[] | undefined;
  readonly values: readonly Value[];
}

export function contentsOf(container: Container): Contents {
  return { keys: container.keys(), values: container.values() };
}

export function sortedContentsOf(container: Container): Contents {
  const { keys, values } = contentsOf(container);
  if (!keys) return { keys, values };
  const order = [...keys.keys()].sort((left, right) => compareCodePoints(keys[left], keys[right]));
  return { keys: order.map((position) => keys[position]), values: order.map((position) => values[position]) };
}

export function describeValue(value: Value): string {
  if (isContainer(value)) return `an ${value.kind}`;
  if (isNumberValue(value)) return `the number ${shorten(numberText(value))}`;
  return typeof value === 'string' ? `the string ${excerpt(value)}` : String(value);
}

export function wrongKind(expected: string, found: Value, where: Trail): JsonError {
  return failure('wrong-kind', `Expected ${expected}, found ${describeValue(found)}`, where);
}

export function expectContainer(value: Value, where: Trail, kind?: Container['kind']): Container {
  if (isContainer(value) && (!kind || value.kind === kind)) return value;
  throw wrongKind(kind ? `an ${kind}` : 'an array or an object', value, where);
}
