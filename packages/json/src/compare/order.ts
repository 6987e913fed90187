import { describe, failure } from '../error.js';
import {
  hugeDigits,
  isHugeFloat,
  isNumberValue,
  numberKind,
  numericValue,
  type NumberValue,
} from '../numbers/numeral.js';
import { compareScientific } from '../numbers/scientific.js';
import {
  contentsOf,
  isContainer,
  kindOf,
  sortedContentsOf,
  type Container,
  type Contents,
  type Value,
} from '../tree/value.js';
import { compareCodePoints } from '../unicode/code-points.js';

const RANK = { null: 0, string: 1, object: 2, array: 3, boolean: 4, signed: 5, unsigned: 5, float: 5 } as const;

/** What ordering and the two equalities do differently. */
interface Comparison {
  /** Lines up the contents of two containers of one kind, or gives up because they differ. */
  readonly align: (left: Container, right: Container) => [Contents, Contents] | undefined;
  readonly numbers: (left: NumberValue, right: NumberValue) => number;
}

/** Two containers whose values before `next` are equal. */
interface Frame {
  readonly pair: readonly Contents[];
  next: number;
}

function compareNumbers(left: NumberValue, right: NumberValue): number {
  // `<` is exact between a number and a bigint.
  const [x, y] = [numericValue(left), numericValue(right)];
  if (Math.abs(Number(x)) === Infinity) {
    const [ours, theirs] = [hugeDigits(left), hugeDigits(right)];
    if (ours && theirs) return compareScientific(ours, theirs);
  }
  return x < y ? -1 : x > y ? 1 : 0;
}

function alignSorted(left: Container, right: Container): [Contents, Contents] {
  return [sortedContentsOf(left), sortedContentsOf(right)];
}

/** Equality needs no order, and looking keys up is linear where sorting them is not. */
function alignByKey(left: Container, right: Container): [Contents, Contents] | undefined {
  if (left.size !== right.size) return undefined;
  const [ours, theirs] = [contentsOf(left), contentsOf(right)];
  const { keys } = ours;
  if (!keys || keys.every((key, position) => key === theirs.keys?.[position])) return [ours, theirs];
  const values = [];
  for (const key of keys) {
    const place = right.find(key);
    if (!place) return undefined;
    values.push(place.value);
  }
  return [ours, { keys, values }];
}

function compareShallow(left: Value, right: Value, comparison: Comparison): number {
  if (left === right) return 0;
  if (typeof left === 'string' && typeof right === 'string') return compareCodePoints(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return left ? 1 : -1;
  if (isNumberValue(left) && isNumberValue(right)) return comparison.numbers(left, right);
  return RANK[kindOf(left)] - RANK[kindOf(right)];
}

/** Walks two values side by side, without recursion, up to the first difference. */
function firstDifference(leftRoot: Value, rightRoot: Value, comparison: Comparison): number {
  const frames: Frame[] = [];
  let frame: Frame = { pair: [leftRoot, rightRoot].map((root) => ({ keys: undefined, values: [root] })), next: 0 };
  for (;;) {
    const [ours, theirs] = frame.pair;
    const position = frame.next++;
    if (position >= ours.values.length || position >= theirs.values.length) {
      const outer = frames.pop();
      if (!outer || ours.values.length !== theirs.values.length) return ours.values.length - theirs.values.length;
      frame = outer;
      continue;
    }
    const left = ours.values[position];
    const right = theirs.values[position];
    const keyOrder = ours.keys && theirs.keys ? compareCodePoints(ours.keys[position], theirs.keys[position]) : 0;
    const order = keyOrder || compareShallow(left, right, comparison);
    if (order !== 0) return order;
    if (isContainer(left) && isContainer(right)) {
      const pair = comparison.align(left, right);
      if (!pair) return 1;
      frames.push(frame);
      frame = { pair, next: 0 };
    }
  }
}

export function compareValues(left: Value, right: Value): -1 | 0 | 1 {
  const order = firstDifference(left, right, { align: alignSorted, numbers: compareNumbers });
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

export function valuesEqual(left: Value, right: Value): boolean {
  return firstDifference(left, right, { align: alignByKey, numbers: compareNumbers }) === 0;
}

export function valuesClose(left: Value, right: Value, tolerance: unknown): boolean {
  if (typeof tolerance !== 'number' || !(tolerance >= 0)) {
    throw failure('invalid-argument', `tolerance must be a number from 0 up, not ${describe(tolerance)}`);
  }
  const numbers = (x: NumberValue, y: NumberValue): number => {
    const areIntegers = numberKind(x) !== 'float' && numberKind(y) !== 'float';
    if (areIntegers || isHugeFloat(x) || isHugeFloat(y)) return compareNumbers(x, y);
    return Math.abs(Number(numericValue(x)) - Number(numericValue(y))) <= tolerance ? 0 : 1;
  };
  return firstDifference(left, right, { align: alignByKey, numbers }) === 0;
}
