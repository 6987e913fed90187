import * as b from '@bitloom/core';
import { Failure } from '../failure';
import type { Input } from '../io/input';
import type { Format } from './format';

/** Whether to decode again without checksums, because sound files of this format may have wrong ones. */
export function isTolerated(error: unknown, format: Format): error is b.DecodeError {
  return error instanceof b.DecodeError && error.code === 'checksum' && format.toleratesChecksums === true;
}

export function toleranceNote({ message }: b.DecodeError): string {
  return `Note: Checksums are kept as they are, since one is wrong or was offloaded: ${message}.`;
}

export function damageOf(input: Input, format: Format, { message, cause }: b.DecodeError, hint?: string): Failure {
  // The file could not be read.
  if (cause instanceof Failure) return cause;
  // With a schema that is being written, the fault may as well be the schema's.
  const verdict = format.signature ? `damaged ${format.name} file` : `does not fit ${format.name}`;
  return new Failure(`${input.name}: ${verdict}: ${message}`, hint);
}

/** Runs `work`, which decodes `input`. Where a wrong checksum is tolerated, it says so and runs it without them. */
export async function decoding<Result>(
  { input, format, options }: { input: Input; format: Format; options: b.DecodeOptions },
  say: (note: string) => void,
  work: (options: b.DecodeOptions) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(options);
  } catch (error) {
    if (options.checksums !== false && isTolerated(error, format)) {
      say(toleranceNote(error));
      return decoding({ input, format, options: { ...options, checksums: false } }, say, work);
    }
    throw error instanceof b.DecodeError ? damageOf(input, format, error) : error;
  }
}
