/** What went wrong. Codes are stable; messages may change. */
export type BitStreamErrorCode =
  | 'end-of-input'
  | 'invalid-width'
  | 'invalid-value'
  | 'invalid-argument'
  | 'invalid-source'
  | 'invalid-header'
  | 'invalid-state';

/** Thrown for bad input and for misuse. Errors of your own source or sink pass through unchanged. */
export class BitStreamError extends Error {
  override readonly name = 'BitStreamError';
  /** The kind of fault, for programs to branch on. */
  readonly code: BitStreamErrorCode;
  /** Where the failed call began, in bits; `undefined` when no stream was under way, as for a bad option. */
  readonly position: number | undefined;

  constructor(code: BitStreamErrorCode, message: string, position?: number) {
    super(position === undefined ? message : `${message} (at bit ${position})`);
    this.code = code;
    this.position = position;
  }
}

/** Shows a value in a message without running any code of its own. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

export function unexpected(
  code: BitStreamErrorCode,
  expected: string,
  found: unknown,
  position?: number,
): BitStreamError {
  return new BitStreamError(code, `Expected ${expected}, found ${describe(found)}`, position);
}
