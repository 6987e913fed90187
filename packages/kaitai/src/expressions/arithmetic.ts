// Integers are exact. The bounds of the operands tell where a plain operator of JavaScript is, and where it needs help.
import { fail, type Place } from '../faults/fault';
import type { Arithmetic } from '../syntax/syntax';
import { asFloat, atLeast, atom, called, infix, inForm, integerTerm, isSafe, present, RANKS, type Term } from './terms';
import { type IntegerType, integerType } from './types';

type Integer = Term<IntegerType>;
type Bounds = readonly [min: number, max: number];

/** A constant past this many bits is surely a mistake, and folding it could take any amount of memory. */
const MAX_BITS = 1024;

function span(values: readonly number[]): Bounds {
  // 0 times infinity is 0 here.
  const real = values.map((value) => value || 0);
  return [Math.min(...real), Math.max(...real)];
}

function boundsOf(operator: Arithmetic, x: IntegerType, y: IntegerType): Bounds {
  const corners = (combine: (a: number, b: number) => number): Bounds =>
    span([x.min, x.max].flatMap((a) => [y.min, y.max].map((b) => combine(a, b))));
  const size = ({ min, max }: IntegerType): number => Math.max(-min, max);
  const mask = 2 ** Math.ceil(Math.log2(Math.max(size(x), size(y)) + 1));
  switch (operator) {
    case '+':
      return [x.min + y.min, x.max + y.max];
    case '-':
      return [x.min - y.max, x.max - y.min];
    case '*':
      return corners((a, b) => a * b);
    case '/':
      return x.min >= 0 && y.min >= 0 ? [0, Math.floor(x.max / Math.max(y.min, 1))] : [-size(x), size(x)];
    case '%':
      return [0, size(y) - 1];
    case '<<':
      return corners((a, b) => a * 2 ** Math.max(b, 0));
    case '>>':
      return [Math.min(x.min, 0), Math.floor(Math.max(x.max, 0) / 2 ** Math.min(Math.max(y.min, 0), 64))];
    case '&':
      if (x.min >= 0 || y.min >= 0) return [0, Math.min(x.min >= 0 ? x.max : Infinity, y.min >= 0 ? y.max : Infinity)];
      return [-mask, mask - 1];
    default:
      return [x.min >= 0 && y.min >= 0 ? 0 : -mask, mask - 1];
  }
}

function folded(operator: Arithmetic, x: bigint, y: bigint, place: Place): bigint {
  if (y === 0n && (operator === '/' || operator === '%')) fail(place, 'division by zero');
  if ((y < 0 || y > MAX_BITS) && (operator === '<<' || operator === '>>')) fail(place, `cannot shift by ${y} bits`);
  const size = y < 0 ? -y : y;
  const value = {
    '+': () => x + y,
    '-': () => x - y,
    '*': () => x * y,
    '/': () => x / y - (x % y !== 0n && x < 0 !== y < 0 ? 1n : 0n),
    '%': () => ((x % size) + size) % size,
    '<<': () => x << y,
    '>>': () => x >> y,
    '&': () => x & y,
    '|': () => x | y,
    '^': () => x ^ y,
  }[operator]();
  return Number.isFinite(Number(value)) ? value : fail(place, 'the number is too large');
}

const isInt32 = ({ min, max }: IntegerType): boolean => min >= -(2 ** 31) && max < 2 ** 31;
const isUint32 = ({ min, max }: IntegerType): boolean => min >= 0 && max < 2 ** 32;

function onBigints(operator: Arithmetic, x: Integer, y: Integer, type: IntegerType): Integer {
  const isPlain = x.type.min >= 0 && y.type.min > 0;
  const bits = operator === '/' && y.type.min === y.type.max ? Math.log2(y.type.min) : NaN;
  if (Number.isInteger(bits) && bits < 48) return infix(x, '>>', integerTerm(BigInt(bits), 'bigint'), type);
  if (operator === '/' && !isPlain) return called('k.bigDiv', [x, y], type);
  if (operator === '%' && !isPlain) return called('k.bigMod', [x, y], type);
  // A count from the data could ask for a number of any size.
  if (operator === '<<' && y.type.max > MAX_BITS) return called('k.bigShift', [x, y], type);
  return infix(x, operator, y, type);
}

function onNumbers(operator: Arithmetic, x: Integer, y: Integer, type: IntegerType): Integer {
  const exact = (term: Integer): Integer => (isSafe(type) ? term : called('k.exact', [term], type));
  const power = (): Integer => infix(integerTerm(2n), '**', y, type);
  const isShortShift = y.type.min >= 0 && y.type.max < 32;
  switch (operator) {
    case '+':
    case '-':
      return exact(infix(x, operator, y, type));
    case '*':
      // A negative factor could give -0.
      return type.min < 0 ? called('k.exact', [infix(x, '*', y, type)], type) : exact(infix(x, '*', y, type));
    case '/':
      return y.type.min > 0 ? called('Math.floor', [infix(x, '/', y, type)], type) : called('k.div', [x, y], type);
    case '%':
      return x.type.min >= 0 && y.type.min > 0 ? infix(x, '%', y, type) : called('k.mod', [x, y], type);
    case '<<':
      if (isInt32(type) && isShortShift) return infix(x, '<<', y, type);
      return y.type.min >= 0
        ? exact(infix(x, '*', power(), type))
        : called('k.exact', [infix(x, '*', power(), type)], type);
    case '>>':
      if (isShortShift && (isInt32(x.type) || isUint32(x.type)))
        return infix(x, isInt32(x.type) ? '>>' : '>>>', y, type);
      return called('k.shiftRight', [x, y], type);
    default:
      if (isInt32(type)) return infix(x, operator, y, type);
      if (isUint32(type)) return infix(infix(x, operator, y, type), '>>>', integerTerm(0n), type);
      return called('k.exact', [infix(inForm(x, 'bigint'), operator, inForm(y, 'bigint'), type)], type);
  }
}

export function integerOperation(operator: Arithmetic, left: Integer, right: Integer, place: Place): Integer {
  const [x, y] = [present(left), present(right)];
  const hasBig = x.type.form !== 'number' || (y.type.form !== 'number' && operator !== '>>');
  if (typeof x.constant === 'bigint' && typeof y.constant === 'bigint')
    return integerTerm(folded(operator, x.constant, y.constant, place), hasBig ? 'bigint' : undefined);
  const [min, max] = boundsOf(operator, x.type, y.type);
  // A word that is moved up by a constant is meant to be wide. Any other result is checked as it is made.
  const isScaled =
    (operator === '<<' && y.constant !== undefined) || (operator === '*' && (x.constant ?? y.constant) !== undefined);
  const isWide = isScaled && isSafe(x.type) && isSafe(y.type) && x.type.max < 2 ** 32 + 1 && !isSafe({ min, max });
  const form = hasBig || isWide ? 'bigint' : 'number';
  return (form === 'bigint' ? onBigints : onNumbers)(
    operator,
    inForm(x, form),
    inForm(y, form),
    integerType(min, max, form),
  );
}

export function floatOperation(operator: Arithmetic, left: Term, right: Term, place: Place): Term {
  const [x, y] = [asFloat(left), asFloat(right)];
  if (operator === '%') return called('k.mod', [x, y], x.type);
  if (!'+-*/'.includes(operator)) fail(place, `${operator} needs integers, found a float`);
  return infix(x, operator, y, x.type);
}

export function negated(term: Term, place: Place): Term {
  if (term.type.kind === 'integer') return integerOperation('-', integerTerm(0n), term as Integer, place);
  return { ...atom(`-${atLeast(RANKS.atom, present(term))}`, term.type), rank: RANKS.unary };
}

export function inverted(term: Integer, place: Place): Integer {
  if (term.constant !== undefined || !isInt32(term.type)) return integerOperation('-', integerTerm(-1n), term, place);
  const type = integerType(-1 - term.type.max, -1 - term.type.min, term.type.form);
  return { code: `~${atLeast(RANKS.unary, present(term))}`, rank: RANKS.unary, type };
}
