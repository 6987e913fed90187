import { describe, failure, typeTag, type Trail } from '../error.js';
import { codePointName, findLoneSurrogate, hexDigits } from './code-points.js';

/** Text as UTF-8, UTF-16 or UTF-32 code units. The type of the array gives the encoding. */
export type CodeUnits = Uint8Array | Uint16Array | Uint32Array;

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** The text up to the first fault, and that fault if there is one. */
export interface Decoded {
  readonly text: string;
  readonly fault?: string;
}

/** Few enough arguments for one call on any platform. */
const CHUNK = 4096;

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

/** A byte order mark is kept. */
export function decodeUtf8(bytes: Uint8Array): Decoded {
  try {
    return { text: (strictUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(bytes) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw new RangeError('Too long for a string', { cause: error });
    return locateUtf8Fault(bytes);
  }
}

/** The fault is at the first replacement character that the bytes do not spell themselves. */
function locateUtf8Fault(bytes: Uint8Array): Decoded {
  // A copy, because browsers refuse to decode shared memory.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(new Uint8Array(bytes));
  for (let index = 0, offset = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0xfffd && !(bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd)) {
      const fault = `Byte 0x${hexDigits(bytes[offset], 2)} at offset ${offset} is not valid UTF-8`;
      return { text: text.slice(0, index), fault };
    }
    offset += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
  }
  return { text };
}

function spell(codes: Uint16Array | Uint32Array): string {
  const pieces = [];
  for (let start = 0; start < codes.length; start += CHUNK) {
    pieces.push(Reflect.apply(String.fromCodePoint, undefined, codes.subarray(start, start + CHUNK)));
  }
  return pieces.join('');
}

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
  try {
    if (size === 2) return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // The slower way below finds where the fault is.
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = encoding.endsWith('le');
  const count = Math.floor(bytes.length / size);
  const decoded =
    size === 2
      ? decodeUtf16(new Uint16Array(count).map((_, index) => view.getUint16(index * 2, little)))
      : decodeUtf32(new Uint32Array(count).map((_, index) => view.getUint32(index * 4, little)));
  if (bytes.length % size === 0) return decoded;
  return { fault: `The input ends in the middle of a ${encoding.toUpperCase()} code unit`, ...decoded };
}

function decodeUnits(units: unknown): Decoded | undefined {
  const type = typeTag(units);
  if (type === 'Uint8Array') return decodeUtf8(units as Uint8Array);
  if (type === 'Uint16Array') return decodeUtf16(units as Uint16Array);
  return type === 'Uint32Array' ? decodeUtf32(units as Uint32Array) : undefined;
}

/** A string as it is, or the text that code units spell. */
export function textFrom(source: unknown, where: Trail): string {
  if (typeof source === 'string') return source;
  const decoded = decodeUnits(source);
  if (!decoded) {
    const reason = `Expected a string or a Uint8Array, Uint16Array or Uint32Array of text, found ${describe(source)}`;
    throw failure('invalid-argument', reason, where);
  }
  if (decoded.fault) throw failure('invalid-text', decoded.fault, where);
  return decoded.text;
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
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
