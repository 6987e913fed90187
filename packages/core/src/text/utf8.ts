import { viewOf } from '../engine/input';
import { type Encoding, isSurrogate } from './encoding';
import { SHORT, shortText } from './short-text';

// Without ignoreBOM the decoder would drop a leading U+FEFF.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

function decode(bytes: Uint8Array, start: number, end: number): string | number {
  return (end - start <= SHORT ? shortText(bytes, start, end, 128) : undefined) ?? decodeAny(bytes, start, end);
}

function decodeAny(bytes: Uint8Array, start: number, end: number): string | number {
  try {
    return decoder.decode(viewOf(bytes, start, end - start));
  } catch {
    const fault = firstFault(bytes, start, end);
    if (fault >= 0) return fault;
  }
  try {
    // Browsers refuse to decode shared or resizable memory.
    return decoder.decode(new Uint8Array(bytes.subarray(start, end)));
  } catch {
    throw new RangeError('invalid string length');
  }
}

/** The start of the first sequence that table 3-7 of the Unicode standard does not allow, or -1. */
function firstFault(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end;) {
    const lead = bytes[at];
    const length = lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    if (length === 0 || at + length > end) return at;
    for (let i = 1; i < length; i++) {
      const least = i === 1 && lead === 0xe0 ? 0xa0 : i === 1 && lead === 0xf0 ? 0x90 : 0x80;
      const most = i === 1 && lead === 0xed ? 0x9f : i === 1 && lead === 0xf4 ? 0x8f : 0xbf;
      if (bytes[at + i] < least || bytes[at + i] > most) return at;
    }
    at += length;
  }
  return -1;
}

function measure(text: string): number {
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < 0x80) continue;
    const code = text.codePointAt(i) as number;
    if (isSurrogate(code)) return ~i;
    size += code < 0x800 ? 1 : 2;
    if (code > 0xffff) i++;
  }
  return size;
}

function write(text: string, bytes: Uint8Array, at: number): number {
  const { length } = text;
  if (length > SHORT)
    return text.isWellFormed() ? at + encoder.encodeInto(text, bytes.subarray(at, at + 3 * length)).written : -1;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x80) return writeFrom(i, text, bytes, at + i);
    bytes[at + i] = code;
  }
  return at + length;
}

function writeFrom(first: number, text: string, bytes: Uint8Array, at: number): number {
  for (let i = first; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    if (isSurrogate(code)) return -1;
    const followers = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = followers === 0 ? code : (0xff80 >> followers) | (code >> (6 * followers));
    for (let shift = 6 * (followers - 1); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((code >> shift) & 63);
    if (followers === 3) i++;
  }
  return at;
}

export const utf8: Encoding = { name: 'utf-8', unit: 1, growth: 3, directBelow: 128, decode, measure, write };
