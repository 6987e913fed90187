// Users' callbacks may throw anything. Each failure becomes a typed error that says where, with the original as cause.
import { SchemaError } from '../errors/errors';
import { isExhaustion } from '../errors/exhaustion';
import { describe, escapeControls } from '../errors/wording';
import type { Reader } from './reader';
import type { Writer } from './writer';

export type CallbackCode = 'invalid-value' | 'invalid-text';

export function detailOf(error: unknown): string {
  if (error instanceof SchemaError || isExhaustion(error)) throw error;
  return error instanceof Error ? escapeControls(error.message) : `a callback threw ${describe(error)}`;
}

export function callWhileReading<Argument, Result>(
  reader: Reader,
  start: number,
  callback: (value: Argument) => Result,
  value: Argument,
  code: CallbackCode = 'invalid-value',
): Result {
  try {
    return callback(value);
  } catch (cause) {
    reader.fail(code, detailOf(cause), start, { cause });
  }
}

export function callWhileWriting<Argument, Result>(
  writer: Writer,
  callback: (value: Argument) => Result,
  value: Argument,
  code: CallbackCode = 'invalid-value',
): Result {
  try {
    return callback(value);
  } catch (cause) {
    const detail = detailOf(cause);
    if (value === undefined) writer.wrongType('a value', value);
    writer.fail(code, detail, { cause });
  }
}
