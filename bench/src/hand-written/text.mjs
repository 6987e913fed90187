import { fail, out } from './basics.mjs';

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

export function readLatin1(bytes, at, end) {
  let text = '';
  for (; at + 8 <= end; at += 8) {
    text += String.fromCharCode(
      bytes[at],
      bytes[at + 1],
      bytes[at + 2],
      bytes[at + 3],
      bytes[at + 4],
      bytes[at + 5],
      bytes[at + 6],
      bytes[at + 7],
    );
  }
  for (; at + 4 <= end; at += 4) text += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
  for (; at + 2 <= end; at += 2) text += String.fromCharCode(bytes[at], bytes[at + 1]);
  return at < end ? text + String.fromCharCode(bytes[at]) : text;
}

export function readUtf8(bytes, start, end) {
  if (end - start <= 48) {
    let seen = 0;
    for (let at = start; at < end; at++) seen |= bytes[at];
    if (seen < 128) return readLatin1(bytes, start, end);
  }
  return decoder.decode(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start));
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
