import { Failure } from '../failure';
import type { Input } from '../io/input';
import type { Format } from './format';
import { knownFormats } from './known-formats';

/** A tar file's signature lies at byte 257. */
const HEAD_BYTES = 512;

export const formatNames = knownFormats.map(({ name }) => name).join(', ');

/** The format that a file's first bytes point to. `hint` is for the failure where there is none. */
export function recognize(input: Input, hint?: string): Format {
  if (input.size === 0) throw new Failure(`${input.name}: the file is empty`);
  const head = String.fromCharCode(...input.read(0, HEAD_BYTES));
  const format = knownFormats.find(({ signature }) => signature?.test(head));
  if (!format) throw new Failure(`${input.name}: unknown format; expected one of ${formatNames}`, hint);
  return format;
}
