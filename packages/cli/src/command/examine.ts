import * as b from '@bitloom/core';
import { formats, recognize } from './formats';
import { roundTrip } from './round-trip';
import { count } from './wording';

/** What the command has to say of a file: text for the standard output, and why it failed if it did. */
export interface Report {
  readonly output?: string;
  readonly failure?: string | undefined;
}

/** Items of an array beyond this many are neither printed nor kept for printing. */
const MAX_ITEMS = 16;

/** Dumps a file's fields, then decodes and encodes it and compares the bytes. */
export function examine(name: string, bytes: Uint8Array, color: boolean): Report {
  if (bytes.length === 0) return { failure: 'the file is empty' };
  const format = recognize(bytes);
  if (!format) return { failure: `unknown format; expected one of ${formats.map((known) => known.name).join(', ')}` };

  // The decoded value is let go before the dump is made, so that a large file is in memory only once.
  const { options, remarks, failure } = roundTrip(format, bytes);
  const inspection = b.inspect(format.schema, bytes, { ...options, keepItems: MAX_ITEMS });
  const heading = `${name}: ${format.name}, ${count(bytes.length, 'byte')}`;
  const blocks = [heading, inspection.format({ color, maxItems: MAX_ITEMS }), remarks.join('\n')];
  return { output: blocks.join('\n\n').trimEnd(), failure };
}
