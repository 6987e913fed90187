import { type Length, type NeedsOf, requireArgument, type Schema, schemaOf } from '../engine';
import { extentOf } from '../lengths/length';
import { encodingOf, unitOf } from './encodings';
import { StringCodec } from './string';

/**
 * As `string`, but what is malformed decodes as U+FFFD, as it does in a browser. Encoding then writes that character;
 * `patch` keeps the bytes.
 * @example
 * lenientString(2).decode(Uint8Array.of(0x61, 0xff)); // 'a\ufffd'
 */
export function lenientString<const L extends Length>(
  length: L,
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' = 'utf-8',
): Schema<string, string, NeedsOf<L>> {
  requireArgument(/^utf-(8|16[lb]e)$/.test(encoding), '"utf-8", "utf-16le" or "utf-16be"', encoding);
  const strict = encodingOf(encoding);
  let decoder: TextDecoder | undefined;
  const decode = (bytes: Uint8Array, start: number, end: number): string => {
    const text = strict.decode(bytes, start, end);
    if (typeof text === 'string') return text;
    // A decoder refuses a view of shared memory in some browsers.
    return (decoder ??= new TextDecoder(encoding, { ignoreBOM: true })).decode(
      new Uint8Array(bytes.subarray(start, end)),
    );
  };
  return schemaOf(new StringCodec({ ...strict, decode }, extentOf(length, unitOf(strict))));
}
