import * as b from '@bitloom/core';
import { Failure } from '../failure';
import type { Input } from '../io/input';
import { errorIn } from '../regions/undecoded';
import { regionsIn } from '../regions/walk';
import { damageOf, isTolerated, toleranceNote } from '../schemas/decoding';
import type { Format } from '../schemas/format';
import { count, printable } from '../wording';

interface Outcome {
  /** The options with which the file was decoded. */
  readonly options: b.DecodeOptions;
  readonly remarks: readonly string[];
  readonly failure?: Failure;
}

/** Decodes a file, encodes it again and compares the bytes. */
export function roundTrip(input: Input, format: Format, given: b.DecodeOptions): Outcome {
  const bytes = input.whole();
  const { schema } = format;
  const form = formOf(schema);
  const options = { ...given };
  const notes: string[] = [];
  let decoded = schema.safeDecode(bytes, options);
  if (!decoded.ok && isTolerated(decoded.error, format)) {
    notes.push(printable(toleranceNote(decoded.error)));
    options.checksums = false;
    decoded = schema.safeDecode(bytes, options);
  }
  if (!decoded.ok) return { options, remarks: [], failure: damageOf(input, format, decoded.error) };

  // Decoding has passed over these.
  for (const region of regionsIn(decoded.value)) {
    const error = errorIn(region);
    if (error) return { options, remarks: [], failure: damageOf(input, format, error) };
  }

  try {
    const encoded = schema.encode(decoded.value as never, options);
    notes.push(...(format.notes?.(decoded.value, bytes.length) ?? []).map((note) => `Note: ${note}`));
    const verdict = `Decoded and encoded with ${form}: ${comparison(bytes, encoded)}.`;
    return { options, remarks: [...notes, verdict] };
  } catch (error) {
    if (!(error instanceof b.EncodeError)) throw error;
    return {
      options,
      remarks: [],
      failure: new Failure(`${input.name}: decoded, but cannot be encoded: ${error.message}`),
    };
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

function formOf(schema: b.AnySchema): string {
  if (b.compile(schema)) return 'compiled code';
  // Where anything compiles, the answer above only means that an encode may need the plain form for a second pass.
  return b.compile(b.u8) ? 'partly compiled code' : 'the plain form';
}
