import * as b from '@bitloom/core';
import { type Format, formats, recognize } from './formats';
import { count } from './wording';

/** What the command has to say of a file: text for the standard output, and why it failed if it did. */
export interface Report {
  readonly output?: string;
  readonly failure?: string;
}

/** Items of an array beyond this many are neither printed nor kept for printing. */
const MAX_ITEMS = 16;

/** Dumps a file's fields, then decodes and encodes it and compares the bytes. */
export function examine(name: string, bytes: Uint8Array, color: boolean): Report {
  if (bytes.length === 0) return { failure: 'the file is empty' };
  const format = recognize(bytes);
  if (!format) return { failure: `unknown format; expected one of ${formats.map((known) => known.name).join(', ')}` };

  const { schema } = format;
  const engine = b.compile(schema) ? 'compiled code' : 'the plain form';
  const { decoded, options, notes } = decode(format, bytes);
  const dump = b.inspect(schema, bytes, { ...options, keepItems: MAX_ITEMS }).format({ color, maxItems: MAX_ITEMS });
  const lines = [`${name}: ${format.name}, ${count(bytes.length, 'byte')}`, '', dump];
  if (!decoded.ok)
    return { output: lines.join('\n'), failure: `damaged ${format.name} file: ${decoded.error.message}` };

  try {
    notes.push(...(format.notes?.(decoded.value, bytes.length) ?? []));
    lines.push('', ...notes.map((note) => `Note: ${note}`));
    const encoded = schema.encode(decoded.value as never, options);
    lines.push(`Decoded and encoded with ${engine}: ${comparison(bytes, encoded)}.`);
    return { output: lines.join('\n') };
  } catch (error) {
    if (!(error instanceof b.EncodeError)) throw error;
    return { output: lines.join('\n'), failure: `decoded, but cannot be encoded: ${error.message}` };
  }
}

function decode(
  { schema, toleratesChecksums }: Format,
  bytes: Uint8Array,
): { decoded: b.DecodeResult<unknown>; options: b.DecodeOptions; notes: string[] } {
  const strict = schema.safeDecode(bytes);
  if (strict.ok || strict.error.code !== 'checksum' || !toleratesChecksums) {
    return { decoded: strict, options: {}, notes: [] };
  }
  const options = { checksums: false };
  const note = `Checksums are kept as they are; they may have been offloaded. The first that is wrong: ${strict.error.message}.`;
  return { decoded: schema.safeDecode(bytes, options), options, notes: [note] };
}

function comparison(original: Uint8Array, encoded: Uint8Array): string {
  if (Buffer.compare(original, encoded) === 0) return `the same ${count(original.length, 'byte')}`;
  const shared = Math.min(original.length, encoded.length);
  let first = shared;
  let changed = 0;
  for (let i = 0; i < shared; i++) if (original[i] !== encoded[i] && changed++ === 0) first = i;
  const differences = [
    ...(changed > 0 ? [`${count(changed, 'byte')} changed, the first at byte ${first}`] : []),
    ...(original.length === encoded.length ? [] : [`the length goes from ${original.length} to ${encoded.length}`]),
  ];
  return `the bytes differ (${differences.join('; ')})`;
}
