import * as b from '@bitloom/core';
import type { Format } from './formats';
import { count } from './wording';

interface Outcome {
  /** The options with which the file was decoded. */
  readonly options: b.DecodeOptions;
  readonly remarks: readonly string[];
  readonly failure?: string;
}

/** Decodes a file, encodes it again and compares the bytes. */
export function roundTrip(format: Format, bytes: Uint8Array): Outcome {
  const { schema } = format;
  const engine = b.compile(schema) ? 'compiled code' : 'the plain form';
  const options = { checksums: true };
  const notes: string[] = [];
  let decoded = schema.safeDecode(bytes);
  if (!decoded.ok && decoded.error.code === 'checksum' && format.toleratesChecksums) {
    notes.push(`Checksums are kept as they are, since one is wrong or was offloaded: ${decoded.error.message}.`);
    options.checksums = false;
    decoded = schema.safeDecode(bytes, options);
  }
  if (!decoded.ok) return { options, remarks: [], failure: `damaged ${format.name} file: ${decoded.error.message}` };

  try {
    const encoded = schema.encode(decoded.value as never, options);
    notes.push(...(format.notes?.(decoded.value, bytes.length) ?? []));
    const verdict = `Decoded and encoded with ${engine}: ${comparison(bytes, encoded)}.`;
    return { options, remarks: [...notes.map((note) => `Note: ${note}`), verdict] };
  } catch (error) {
    if (!(error instanceof b.EncodeError)) throw error;
    return { options, remarks: [], failure: `decoded, but cannot be encoded: ${error.message}` };
  }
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
