// Users' callbacks may throw anything. Each failure becomes a typed error that says where, with the original as cause.
import { SchemaError } from '../../errors/errors';
import { isError, isExhaustion } from '../../errors/exhaustion';
import { describe, escapeControls } from '../../errors/wording';
import type { Reader } from './reader';
import type { Writer } from './writer';

/** Carries what is no fault of the data, such as an abort, past the pieces that would report it as one. */
export class Interruption extends SchemaError {
  constructor(readonly reason: unknown) {
    super('invalid-argument', 'reading was interrupted');
  }
}

export function detailOf(error: unknown): string {
  if (error instanceof SchemaError || isExhaustion(error)) throw error;
  return isError(error) ? escapeControls(error.message) : `a callback threw ${describe(error)}`;
}

export function callWhileReading<Argument, Result>(
  reader: Reader,
  start: number,
  callback: (value: Argument) => Result,
  value: Argument,
): Result {
  try {
    return callback(value);
  } catch (cause) {
    reader.fail('invalid-value', detailOf(cause), start, { cause });
  }
}

export function callWhileWriting<Argument, Result>(
  writer: Writer,
  callback: (value: Argument) => Result,
  value: Argument,
): Result {
  try {
    return callback(value);
  } catch (cause) {
    writer.fail('invalid-value', detailOf(cause), { cause });
  }
}
