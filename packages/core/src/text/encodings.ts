import type { Codec } from '../engine/piece';
import { isObject, requireArgument } from '../errors/arguments';
import { TransformCodec } from '../extension/transform';
import type { TextUnit } from '../lengths/extent';
import type { Encoding } from './encoding';
import { singleByte } from './single-byte';
import { utf8 } from './utf8';
import { wide } from './wide';

/**
 * The name of a built-in encoding, or a pair of pure functions for any other. `'latin1'` is ISO 8859-1. What either
 * function throws becomes an `invalid-text` error.
 */
export type TextEncoding =
  | 'utf-8'
  | 'utf-16le'
  | 'utf-16be'
  | 'utf-32le'
  | 'utf-32be'
  | 'latin1'
  | 'ascii'
  | { decode(bytes: Uint8Array): string; encode(text: string): Uint8Array };

const known = new Map<unknown, Encoding>();

function builtIn(name: unknown): Encoding {
  if (name === 'utf-8') return utf8;
  if (name === 'ascii' || name === 'latin1') return singleByte(name, name === 'ascii' ? 128 : 256);
  const wanted = '"utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "latin1", "ascii" or { decode, encode }';
  requireArgument(typeof name === 'string' && /^utf-(16|32)[bl]e$/.test(name), wanted, name);
  return wide(name, name.includes('16') ? 2 : 4, name.endsWith('le'));
}

/** Builds a codec for text with `ofText`, or for a user's encoding with `ofBytes` and a conversion around it. */
export function inEncoding(
  encoding: TextEncoding,
  ofText: (encoding: Encoding, unit: TextUnit) => Codec,
  ofBytes: (unit: TextUnit) => Codec,
): Codec {
  if (!isObject(encoding)) {
    const chosen = known.get(encoding) ?? builtIn(encoding);
    known.set(encoding, chosen);
    return ofText(chosen, { size: chosen.unit, encode: (text) => bytesOfText(chosen, text) });
  }
  requireArgument(
    typeof encoding.decode === 'function' && typeof encoding.encode === 'function',
    '{ decode, encode }',
    encoding,
  );
  const encode = (text: unknown): Uint8Array => {
    if (typeof text !== 'string') throw new TypeError('expected a string');
    return encoding.encode(text);
  };
  const codec = new TransformCodec(
    ofBytes({ size: 1, encode }),
    (bytes) => encoding.decode(bytes as Uint8Array),
    encode,
    'invalid-text',
  );
  codec.kind = 'string';
  return codec;
}

function bytesOfText(encoding: Encoding, text: string): Uint8Array | undefined {
  const size = encoding.measure(text);
  if (size < 0) return undefined;
  const bytes = new Uint8Array(size);
  encoding.write(text, bytes, 0);
  return bytes;
}
