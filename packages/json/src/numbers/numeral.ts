import { describe, failure, shorten, type JsonError, type Trail, type Where } from '../error.js';
import { checkDigits, MAX_DIGITS } from '../limits.js';
import { nearestDouble } from './decimal.js';
import { scientific, type Scientific } from './scientific.js';

export type NumberKind = 'signed' | 'unsigned' | 'float';

/** A number held as its JSON text, where a JavaScript number would lose digits, spelling or kind. */
export class Numeral {
  constructor(
    readonly kind: NumberKind,
    readonly text: string,
  ) {}
}

/** A plain `number` is a safe integer other than -0, or a finite fraction. `String` gives its JSON text. */
export type NumberValue = number | Numeral;

export function isNumberValue(value: unknown): value is NumberValue {
  return typeof value === 'number' || value instanceof Numeral;
}

export function numberKind(value: NumberValue): NumberKind {
  if (typeof value !== 'number') return value.kind;
  return !Number.isInteger(value) ? 'float' : value < 0 ? 'signed' : 'unsigned';
}

export function numberText(value: NumberValue): string {
  return typeof value === 'number' ? String(value) : value.text;
}

/** An integer exactly, as a `bigint` only where it is not safe; a float as its nearest double. */
export function numericValue(value: NumberValue): number | bigint {
  if (typeof value === 'number') return value;
  const { kind, text } = value;
  return kind === 'float' ? nearestDouble(text, 0, text.length) : exactInteger(text, 0, text.length);
}

/** The integer that is spelt from `start` to `end`, as a `bigint` only where it is not safe. */
export function exactInteger(text: string, start: number, end: number): number | bigint {
  const nearest = nearestDouble(text, start, end);
  return Number.isSafeInteger(nearest) ? nearest : BigInt(text.slice(start, end));
}

export function isHugeFloat(value: unknown): boolean {
  if (!(value instanceof Numeral) || value.kind !== 'float') return false;
  // Most floats are too short to overflow without an exponent, and reading one takes longer than this.
  return (value.text.length > 308 || /e/i.test(value.text)) && !Number.isFinite(Number(value.text));
}

export function hugeFloat(text: string, where: Where): JsonError {
  return failure('out-of-range', `${shorten(text)} is too large for a double; { hugeFloats: 'keep' } admits it`, where);
}

/** The digits of a number beyond the range of a double, where only they tell it from another. None for any other. */
export function hugeDigits(value: NumberValue): Scientific | undefined {
  return typeof value === 'number' || Number.isFinite(Number(value.text)) ? undefined : scientific(value.text);
}

/** A number without its fraction. A float is cut by its digits, which may say more than its nearest double. */
export function wholePart(value: NumberValue, where: Trail): number | bigint {
  const number = numericValue(value);
  if (typeof number === 'bigint') return number;
  // Rounding to a double never carries a number past a whole one, only onto it. Adding zero turns -0 into 0.
  if (typeof value === 'number' || value.kind !== 'float' || number === 0 || Math.trunc(number) !== number) {
    return Math.trunc(number) + 0;
  }
  const { sign, digits, exponent } = scientific(value.text);
  const length = Number(exponent);
  checkDigits(length, where);
  return BigInt(sign) * BigInt(digits.slice(0, length).padEnd(length, '0'));
}

/** The kind that a JavaScript number has by itself. Past 2^53 a double no longer stands for one integer. */
function naturalKind(value: number | bigint): NumberKind {
  if (typeof value === 'number' && (!Number.isSafeInteger(value) || Object.is(value, -0))) return 'float';
  return value < 0 ? 'signed' : 'unsigned';
}

export function makeNumber(value: number | bigint, where: Trail, kind = naturalKind(value)): NumberValue {
  if (kind === 'float') return makeFloat(Number(value), where);
  if ((typeof value === 'number' && !Number.isInteger(value)) || (kind === 'unsigned' && value < 0)) {
    throw failure('out-of-range', `${describe(value)} is not ${kind === 'signed' ? 'a' : 'an'} ${kind} integer`, where);
  }
  const nearest = Number(value);
  if (Number.isSafeInteger(nearest) && naturalKind(nearest) === kind) return nearest;
  return new Numeral(kind, integerText(BigInt(value), where));
}

function makeFloat(value: number, where: Trail): NumberValue {
  if (!Number.isFinite(value)) throw failure('invalid-value', `JSON has no ${value}`, where);
  if (!Number.isInteger(value)) return value;
  const text = Object.is(value, -0) ? '-0' : String(value);
  return new Numeral('float', text.includes('e') ? text : `${text}.0`);
}

function integerText(value: bigint, where: Trail): string {
  const magnitude = value < 0n ? -value : value;
  // Four bits hold more than a digit, so this refuses a huge number before the slow conversion.
  checkDigits(magnitude >> BigInt(4 * MAX_DIGITS) ? Infinity : String(magnitude).length, where);
  return String(value);
}
