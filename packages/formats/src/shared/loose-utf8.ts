import type * as b from '@bitloom/core';

/** A well-formed sequence of RFC 3629, section 4, or any other byte above ASCII. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

const ESCAPE = 0xdc00;

function characterOf(sequence: string): string {
  if (sequence.length === 1) return String.fromCharCode(ESCAPE + sequence.charCodeAt(0));
  let code = sequence.charCodeAt(0) & (0x7f >> sequence.length);
  for (let i = 1; i < sequence.length; i++) code = (code << 6) | (sequence.charCodeAt(i) & 0x3f);
  return String.fromCodePoint(code);
}

function bytesOf(character: string): number[] {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return [code];
  if (code >= ESCAPE + 0x80 && code <= ESCAPE + 0xff) return [code - ESCAPE];
  if (code >= 0xd800 && code < 0xe000) throw new Error('the text holds half a surrogate pair');
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x800) return [0xc0 | (code >> 6), tail(0)];
  return code < 0x10000 ? [0xe0 | (code >> 12), tail(6), tail(0)] : [0xf0 | (code >> 18), tail(12), tail(6), tail(0)];
}

/**
 * For text whose format names no encoding, or whose writers ignore it. It is read as UTF-8, and any other byte as
 * U+DC00 plus its value, like Python's `surrogateescape`. So all bytes decode, and encode to themselves.
 */
export const looseUtf8: b.TextEncoding = {
  decode(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
    return text.replace(SEQUENCE, characterOf);
  },
  encode: (text) => Uint8Array.from(Array.from(text).flatMap(bytesOf)),
};
