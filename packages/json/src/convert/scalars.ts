import { failure, type JsonError, type Trail } from '../error.js';
import { checkDigits } from '../limits.js';
import { isHugeFloat, isNumberValue, numberText, numericValue, wholePart } from '../numbers/numeral.js';
import { describeValue, isContainer, wrongKind, type Value } from '../tree/value.js';
import { codePointName, findLoneSurrogate } from '../unicode/code-points.js';
import { encodeUtf16, encodeUtf32 } from '../unicode/encodings.js';
import { encodeUtf8 } from '../unicode/utf8.js';

/** The name of each scalar shape, and what it converts to. */
export interface ScalarTypes {
  null: null;
  boolean: boolean;
  string: string;
  'utf-8': Uint8Array<ArrayBuffer>;
  'utf-16': Uint16Array<ArrayBuffer>;
  'utf-32': Uint32Array<ArrayBuffer>;
  u8: number;
  u16: number;
  u32: number;
  u64: bigint;
  i8: number;
  i16: number;
  i32: number;
  i64: bigint;
  bigint: bigint;
  f32: number;
  f64: number;
  number: number;
}

const INTEGER_TEXT = /^-?\d+$/;
const DECIMAL_TEXT = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function outOfRange(value: Value, name: string, where: Trail): JsonError {
  return failure('out-of-range', `Expected ${name}, found ${describeValue(value)}, which is out of its range`, where);
}

function toNull(value: Value, where: Trail): null {
  if (value !== null) throw wrongKind('null', value, where);
  return value;
}

function toBoolean(value: Value): boolean {
  return isContainer(value) ? value.size > 0 : Boolean(isNumberValue(value) ? numericValue(value) : value);
}

function toText(value: Value, where: Trail): string {
  if (typeof value === 'string') return value;
  if (isNumberValue(value)) return numberText(value);
  throw wrongKind('a string or a number', value, where);
}

/** Under `loneSurrogates: 'keep'`, a string may hold what only UTF-16 code units can spell. */
function toWellFormedText(value: Value, where: Trail): string {
  const text = toText(value, where);
  const lone = findLoneSurrogate(text);
  if (lone < 0) return text;
  throw failure('invalid-text', `${codePointName(text.charCodeAt(lone))} alone has no UTF-8 or UTF-32 form`, where);
}

/** The text of a string that is to be read as a number. */
function numericText(value: Value, grammar: RegExp, name: string, where: Trail): string {
  if (typeof value !== 'string') throw wrongKind(name, value, where);
  if (!grammar.test(value)) throw failure('invalid-value', `Expected ${name}, found ${describeValue(value)}`, where);
  return value;
}

/** A fraction is dropped. */
function toInteger(value: Value, name: string, where: Trail): number | bigint {
  if (isNumberValue(value)) return wholePart(value, where);
  const text = numericText(value, INTEGER_TEXT, name, where);
  checkDigits(text.length - Number(text.startsWith('-')), where);
  return BigInt(text);
}

function toRange(value: Value, name: string, min: number, end: number, where: Trail): number | bigint {
  // A huge float is out of every range, even where it has too many digits for a `bigint`.
  const integer = isHugeFloat(value) ? Infinity : toInteger(value, name, where);
  if (integer < min || integer >= end) throw outOfRange(value, name, where);
  return integer;
}

function toUnsigned(value: Value, bits: number, where: Trail): number | bigint {
  return toRange(value, `u${bits}`, 0, 2 ** bits, where);
}

function toSigned(value: Value, bits: number, where: Trail): number | bigint {
  return toRange(value, `i${bits}`, -(2 ** (bits - 1)), 2 ** (bits - 1), where);
}

function toFloat(value: Value, name: 'f32' | 'f64', where: Trail): number {
  const double = Number(isNumberValue(value) ? numericValue(value) : numericText(value, DECIMAL_TEXT, name, where));
  const rounded = name === 'f32' ? Math.fround(double) : double;
  if (!Number.isFinite(rounded)) throw outOfRange(value, name, where);
  return rounded;
}

/** As `f64`, except that it will not round an integer. */
function toNumber(value: Value, where: Trail): number {
  const number = isNumberValue(value)
    ? numericValue(value)
    : Number(numericText(value, DECIMAL_TEXT, 'a number', where));
  const unsafeText = typeof value === 'string' && INTEGER_TEXT.test(value) && !Number.isSafeInteger(number);
  if (typeof number === 'number' && Number.isFinite(number) && !unsafeText) return number;
  const reason = `A number cannot hold ${describeValue(value)} safely; 'bigint' keeps an integer and 'f64' rounds it`;
  throw failure('out-of-range', reason, where);
}

export const SCALARS: { readonly [Name in keyof ScalarTypes]: (value: Value, where: Trail) => ScalarTypes[Name] } = {
  null: toNull,
  boolean: toBoolean,
  string: toText,
  'utf-8': (value, where) => encodeUtf8(toWellFormedText(value, where)),
  'utf-16': (value, where) => encodeUtf16(toText(value, where)),
  'utf-32': (value, where) => encodeUtf32(toWellFormedText(value, where)),
  u8: (value, where) => Number(toUnsigned(value, 8, where)),
  u16: (value, where) => Number(toUnsigned(value, 16, where)),
  u32: (value, where) => Number(toUnsigned(value, 32, where)),
  u64: (value, where) => BigInt(toUnsigned(value, 64, where)),
  i8: (value, where) => Number(toSigned(value, 8, where)),
  i16: (value, where) => Number(toSigned(value, 16, where)),
  i32: (value, where) => Number(toSigned(value, 32, where)),
  i64: (value, where) => BigInt(toSigned(value, 64, where)),
  bigint: (value, where) => BigInt(toInteger(value, 'an integer', where)),
  f32: (value, where) => toFloat(value, 'f32', where),
  f64: (value, where) => toFloat(value, 'f64', where),
  number: toNumber,
};

export function isScalarName(name: unknown): name is keyof ScalarTypes {
  return typeof name === 'string' && Object.hasOwn(SCALARS, name);
}
