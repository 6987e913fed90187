import { expected, isBytes, isObject, requireArgument, viewOf } from '../engine';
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
  if (name === 'ascii') return singleByte(name, 128);
  if (name === 'latin1') return singleByte(name, 256);
  const wanted = '"utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "latin1", "ascii" or { decode, encode }';
  requireArgument(typeof name === 'string' && /^utf-(16|32)[bl]e$/.test(name), wanted, name);
  return wide(name, name.includes('16') ? 2 : 4, name.endsWith('le'));
}

/** What it throws passes, for the codec to report. */
function usersOwn(own: Exclude<TextEncoding, string>): Encoding {
  requireArgument(typeof own.decode === 'function' && typeof own.encode === 'function', '{ decode, encode }', own);
  // Writing follows measuring, so one call of `encode` serves both.
  let last: { text: string; bytes: Uint8Array } | undefined;
  const none = new Uint8Array();
  const encoded = (text: string): Uint8Array => {
    if (last?.text !== text) last = { text, bytes: own.encode(text) };
    if (!isBytes(last.bytes)) throw new TypeError(expected('a Uint8Array from the encoding', last.bytes));
    return last.bytes;
  };
  return {
    name: 'text',
    unit: 1,
    growth: Infinity,
    directBelow: 0,
    decode(bytes, start, end) {
      const text: unknown = own.decode(start === end ? none : viewOf(bytes, start, end - start));
      return typeof text === 'string' ? text : start;
    },
    measure: (text) => encoded(text).length,
    write(text, bytes, at) {
      const written = encoded(text);
      last = undefined;
      bytes.set(written, at);
      return at + written.length;
    },
  };
}

export function encodingOf(encoding: TextEncoding): Encoding {
  if (isObject(encoding)) return usersOwn(encoding);
  const found = known.get(encoding) ?? builtIn(encoding);
  known.set(encoding, found);
  return found;
}

export function unitOf(encoding: Encoding): TextUnit {
  return { size: encoding.unit, encode: (text) => bytesOfText(encoding, text) };
}

function bytesOfText(encoding: Encoding, text: string): Uint8Array | undefined {
  const size = encoding.measure(text);
  if (size < 0) return undefined;
  const bytes = new Uint8Array(size);
  encoding.write(text, bytes, 0);
  return bytes;
}
