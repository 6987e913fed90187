import { host, viewOf } from '../engine';
import { type Encoding, isSurrogate, stringOfUnits } from './encoding';
import { SHORT, shortText } from './short-text';

// Some hosts, such as a test runner's imitation of a browser, have neither class.
let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

// Those of Node's Buffer work on any bytes, and cost a third of a call to the classes above. A bundler's imitation lacks them.
// eslint-disable-next-line @typescript-eslint/unbound-method -- they are called on other bytes
const { utf8Slice, utf8Write } = /* @__PURE__ */ (() => host.Buffer?.prototype ?? {})();

function decode(bytes: Uint8Array, start: number, end: number): string | number {
  return (end - start <= SHORT ? shortText(bytes, start, end, 128) : undefined) ?? decodeAny(bytes, start, end);
}

function decodeAny(bytes: Uint8Array, start: number, end: number): string | number {
  try {
    // It gives U+FFFD for bad bytes too.
    const text = utf8Slice?.call(bytes, start, end);
    if (text?.includes('\ufffd') === false) return text;
    // Without ignoreBOM the decoder would drop a leading U+FEFF.
    return (decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(
      viewOf(bytes, start, end - start),
    );
  } catch {
    // The text is bad, the host has no decoder, or it refuses shared or resizable memory.
    const fault = firstFault(bytes, start, end);
    return fault < 0 ? decodeValid(bytes, start, end) : fault;
  }
}

function decodeValid(bytes: Uint8Array, start: number, end: number): string {
  const units = new Uint16Array(end - start);
  let count = 0;
  for (let at = start; at < end;) {
    let code = bytes[at++];
    let followers = Math.clz32(~code << 24) - 1;
    if (followers > 0)
      for (code &= 63 >> followers; followers > 0; followers--) code = (code << 6) | (bytes[at++] & 63);
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 + (code & 1023) : code;
  }
  return stringOfUnits(units.subarray(0, count));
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
  if (length > 16 && utf8Write)
    return text.isWellFormed() ? at + utf8Write.call(bytes, text, at, Math.min(3 * length, bytes.length - at)) : -1;
  if (length > SHORT && (encoder ??= host.TextEncoder && new TextEncoder()))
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
