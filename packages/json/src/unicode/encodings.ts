import { describe, failure, typeTag, type Trail } from '../error.js';
import { MAX_TEXT_LENGTH, withinStringLimit } from '../limits.js';
import { codePointName, findLoneSurrogate, hexDigits, spell, tooLongForString, type Decoded } from './code-points.js';
import { decodeUtf8, encodeUtf8 } from './utf8.js';

/** Text as UTF-8, UTF-16 or UTF-32 code units. The type of the array gives the encoding. */
export type CodeUnits = Uint8Array | Uint16Array | Uint32Array;

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

function decodeUtf16(units: Uint16Array): Decoded {
  const text = spell(units);
  const lone = findLoneSurrogate(text);
  if (lone < 0) return { text };
  return { text: text.slice(0, lone), fault: `${codePointName(units[lone])} alone is not valid UTF-16` };
}

function decodeUtf32(units: Uint32Array): Decoded {
  const bad = units.findIndex((unit) => unit > 0x10ffff || (unit >= 0xd800 && unit <= 0xdfff));
  if (bad < 0) return { text: spell(units) };
  return { text: spell(units.subarray(0, bad)), fault: `0x${hexDigits(units[bad], 8)} is not valid UTF-32` };
}

function unitSize(encoding: Encoding): 1 | 2 | 4 {
  return encoding === 'utf-8' ? 1 : encoding.startsWith('utf-16') ? 2 : 4;
}

export function decodeBytes(bytes: Uint8Array, encoding: Encoding): Decoded {
  const size = unitSize(encoding);
  if (size === 1) return decodeUtf8(bytes);
  const count = Math.floor(bytes.length / size);
  if (count > MAX_TEXT_LENGTH) throw tooLongForString();
  try {
    if (size === 2) return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // The slower way below needs no `TextDecoder`, and finds where a fault is.
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = encoding.endsWith('le');
  const decoded =
    size === 2
      ? decodeUtf16(new Uint16Array(count).map((_, index) => view.getUint16(index * 2, little)))
      : decodeUtf32(new Uint32Array(count).map((_, index) => view.getUint32(index * 4, little)));
  if (bytes.length % size === 0) return decoded;
  return { fault: `The input ends in the middle of a ${encoding.toUpperCase()} code unit`, ...decoded };
}

export function isCodeUnits(value: unknown): value is CodeUnits {
  return ArrayBuffer.isView(value) && /^Uint(8|16|32)Array$/.test(typeTag(value));
}

function decodeUnits(units: CodeUnits): Decoded {
  if (units.BYTES_PER_ELEMENT === 1) return decodeUtf8(units as Uint8Array);
  if (units.length > MAX_TEXT_LENGTH) throw tooLongForString();
  return units.BYTES_PER_ELEMENT === 2 ? { text: spell(units as Uint16Array) } : decodeUtf32(units as Uint32Array);
}

/** A string as it is, or the text that code units spell. Lone surrogates in UTF-16 are left to a document's rules. */
export function textFrom(source: unknown, where: Trail): string {
  if (typeof source === 'string') return source;
  if (!isCodeUnits(source)) {
    const reason = `Expected a string or a Uint8Array, Uint16Array or Uint32Array of text, found ${describe(source)}`;
    throw failure('invalid-argument', reason, where);
  }
  const decoded = withinStringLimit(() => decodeUnits(source), where);
  if (decoded.fault) throw failure('invalid-text', decoded.fault, where);
  return decoded.text;
}

export function encodeUtf16(text: string): Uint16Array<ArrayBuffer> {
  return new Uint16Array(text.length).map((_, index) => text.charCodeAt(index));
}

export function encodeUtf32(text: string): Uint32Array<ArrayBuffer> {
  const units = new Uint32Array(text.length);
  let count = 0;
  for (const character of text) units[count++] = character.codePointAt(0) ?? 0;
  return units.slice(0, count);
}

export function encodeBytes(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  const size = unitSize(encoding);
  if (size === 1) return encodeUtf8(text);
  const units = size === 2 ? encodeUtf16(text) : encodeUtf32(text);
  const view = new DataView(units.buffer);
  const little = encoding.endsWith('le');
  for (let index = 0; index < units.length; index++) {
    if (size === 2) view.setUint16(index * 2, units[index], little);
    else view.setUint32(index * 4, units[index], little);
  }
  return new Uint8Array(units.buffer);
}
