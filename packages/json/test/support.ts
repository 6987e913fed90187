import { Json, JsonError, type JsonOptions } from '@bitloom/json';
import { thrownBy } from '../../../test-support/thrown';

/** The `JsonError` that an action throws. Any other outcome fails the test. */
export function errorOf(action: () => unknown): JsonError {
  return thrownBy(JsonError, action);
}

export function codeOf(action: () => unknown): string {
  return errorOf(action).code;
}

/** A document in each of its two forms: packed by the parser, and built from editable containers. */
export const FORMS: [string, (text: string, options?: JsonOptions) => Json][] = [
  ['parsed', (text, options) => Json.parse(text, options)],
  ['built', (text, options) => Json.parse(text, options).clone()],
];

export function nestedText(depth: number): string {
  return '['.repeat(depth) + ']'.repeat(depth);
}

export function nestedArrays(depth: number): unknown[] {
  let value: unknown[] = [];
  for (let level = 1; level < depth; level++) value = [value];
  return value;
}

/** Encodes text with Node's own encoders, and for UTF-32 by hand. */
export function encoded(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return new Uint8Array(Buffer.from(text));
  if (encoding === 'utf-16le') return new Uint8Array(Buffer.from(text, 'utf16le'));
  if (encoding === 'utf-16be') return new Uint8Array(Buffer.from(text, 'utf16le').swap16());
  const big = Buffer.from(Array.from(text, (c) => c.codePointAt(0)?.toString(16).padStart(8, '0')).join(''), 'hex');
  return new Uint8Array(encoding === 'utf-32be' ? big : big.swap32());
}

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'] as const;

/** A result of `toJS()` as `JSON.parse` would give it, with large integers rounded. */
export function rounded(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(rounded);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, rounded(member)]));
}

type Verdict = { value: unknown } | { issues: { message: string; path?: (string | number | { key: string })[] }[] };

export function standardSchema(validate: (value: unknown) => Verdict | Promise<Verdict>) {
  return { '~standard': { version: 1, vendor: 'test', validate } } as const;
}

/** Whole numbers below a bound, the same ones for the same seed. This is the Lehmer generator MINSTD. */
export function seededRandom(seed: number): (end: number) => number {
  let state = seed * 7919;
  return (end) => Math.floor(((state = (state * 48_271) % 0x7fffffff) / 0x7fffffff) * end);
}
