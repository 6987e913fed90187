import { SchemaError } from './errors';
import { expected } from './wording';

/** Checks what the types promise, for callers in plain JavaScript. */
export function requireArgument(valid: boolean, wanted: string, found: unknown): asserts valid {
  if (!valid) throw new SchemaError('invalid-argument', expected(wanted, found));
}

export function requireInteger(value: number, what: string, min: number, max = Number.MAX_SAFE_INTEGER): void {
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  requireArgument(Number.isInteger(value) && value >= min && value <= max, `${what} ${range}`, value);
}

export function requireFunction(value: unknown, what: string): void {
  requireArgument(typeof value === 'function', `a function as ${what}`, value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
