import { describe, failure, type Where } from './error.js';
import { DEFAULT_MAX_DEPTH } from './limits.js';
import type { TextRules } from './unicode/normalize.js';

/** The rules of a document. They hold for all that enters it later. */
export interface JsonOptions {
  /** The Unicode form of strings and keys, `'NFC'` by default. `false` keeps text as it is. */
  readonly normalize?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | false | undefined;
  /** How many arrays and objects may nest, 1,000 by default. No value of it can overflow the stack. */
  readonly maxDepth?: number | undefined;
  /** What becomes of half a surrogate pair, such as `"\ud83d"`: an `'error'` by default, U+FFFD, or itself. */
  readonly loneSurrogates?: 'error' | 'replace' | 'keep' | undefined;
  /** What becomes of a float too large for a double, such as `3e500`: an `'error'` by default, or its digits are kept. */
  readonly hugeFloats?: 'error' | 'keep' | undefined;
}

/** What `Json.parse` accepts beyond RFC 8259, and the rules of the document it makes. */
export interface ParseOptions extends JsonOptions {
  /** Skips line and block comments, as in `tsconfig.json`. */
  readonly comments?: boolean | undefined;
  /** Accepts a comma after the last item or member. */
  readonly trailingCommas?: boolean | undefined;
  /** Which value a repeated key gets, `'last'` by default. The key stays where it first appeared. */
  readonly duplicateKeys?: 'last' | 'first' | 'error' | undefined;
}

/** The layout of written JSON. With none, it is compact and in insertion order. */
export interface SerializeOptions {
  /** One level of indentation: up to 100 spaces, or a string of spaces and tabs. */
  readonly indent?: number | string | undefined;
  /** Escapes everything outside printable ASCII. */
  readonly ascii?: boolean | undefined;
  /** Writes members in the code point order of their keys. */
  readonly sortKeys?: boolean | undefined;
}

/** The layout and encoding of written bytes. */
export interface BytesOptions extends SerializeOptions {
  /** `'utf-8'` by default. */
  readonly encoding?: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | undefined;
  /** Starts with a byte order mark, by which Windows tools recognize the encoding. */
  readonly bom?: boolean | undefined;
}

/** The direction of an iteration. */
export interface IterationOptions {
  /** Goes from the last value to the first. */
  readonly reverse?: boolean | undefined;
}

export interface Rules extends TextRules {
  readonly maxDepth: number;
  readonly hugeFloats: 'error' | 'keep';
}

export interface ParseRules extends Rules {
  readonly comments: boolean;
  readonly trailingCommas: boolean;
  readonly duplicateKeys: 'last' | 'first' | 'error';
}

export function rulesFrom(options: JsonOptions | undefined): Rules {
  const maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
  if (maxDepth !== Infinity) checkCount('maxDepth', maxDepth);
  return {
    normalize: choice('normalize', options?.normalize, ['NFC', 'NFD', 'NFKC', 'NFKD', false]),
    maxDepth,
    loneSurrogates: choice('loneSurrogates', options?.loneSurrogates, ['error', 'replace', 'keep']),
    hugeFloats: choice('hugeFloats', options?.hugeFloats, ['error', 'keep']),
  };
}

export function sameRules(left: Rules, right: Rules): boolean {
  return (
    left.normalize === right.normalize &&
    left.maxDepth === right.maxDepth &&
    left.loneSurrogates === right.loneSurrogates &&
    left.hugeFloats === right.hugeFloats
  );
}

export function parseRulesFrom(options: ParseOptions | undefined): ParseRules {
  const { normalize, maxDepth, loneSurrogates, hugeFloats } = rulesFrom(options);
  return {
    normalize,
    maxDepth,
    loneSurrogates,
    hugeFloats,
    comments: flag('comments', options?.comments),
    trailingCommas: flag('trailingCommas', options?.trailingCommas),
    duplicateKeys: choice('duplicateKeys', options?.duplicateKeys, ['last', 'first', 'error']),
  };
}

/** Checks a setting that plain JavaScript may have misspelt. The first of `allowed` is the default. */
export function choice<const T>(name: string, value: T | undefined, allowed: readonly T[]): T {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value)) return value;
  throw failure(
    'invalid-argument',
    `${name} must be one of ${allowed.map(describe).join(', ')}, not ${describe(value)}`,
  );
}

export function flag(name: string, value: boolean | undefined): boolean {
  return choice(name, value, [false, true]);
}

export function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

export function checkCount(name: string, value: unknown, where?: Where): void {
  if (isCount(value)) return;
  throw failure('invalid-argument', `${name} must be a whole number from 0 up, not ${describe(value)}`, where);
}
