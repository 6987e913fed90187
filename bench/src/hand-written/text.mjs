import { fail, out } from './basics.mjs';

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

export function readLatin1(bytes, at, end) {
  let text = '';
  for (; at + 4 <= end; at += 4) text += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
  for (; at < end; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

export function readUtf8(bytes, start, end) {
  if (end - start <= 32) {
    let seen = 0;
    for (let at = start; at < end; at++) seen |= bytes[at];
    if (seen < 128) return readLatin1(bytes, start, end);
  }
  return decoder.decode(bytes.subarray(start, end));
}

export function putLatin1(text, at) {
  if (typeof text !== 'string') fail();
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 255) fail();
    out[at++] = unit;
  }
  return at;
}

export function putUtf8(text, at) {
  if (typeof text !== 'string') fail();
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 127) return text.isWellFormed() ? at + encoder.encodeInto(text, out.subarray(at)).written : fail();
    out[at + i] = unit;
  }
  return at + text.length;
}
