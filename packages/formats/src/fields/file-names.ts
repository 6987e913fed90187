// The encodings of names in archives. Each gives every run of bytes a text of its own, so none is refused or changed.
import * as b from '@bitloom/core';

export interface Encoding {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

export const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text);

const Utf8 = b.string(b.rest);

/** The text, if the bytes are UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  const result = Utf8.safeDecode(bytes);
  return result.ok ? result.value : undefined;
}

const ESCAPE = 0xdc00;

function decodeWithEscapes(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const character = lead < 0x80 ? String.fromCharCode(lead) : asUtf8(bytes.subarray(at, at + length));
    text += character ?? String.fromCharCode(ESCAPE + lead);
    at += character === undefined ? 1 : length;
  }
  return text;
}

/** UTF-8 in which a stray byte becomes a lone surrogate from U+DC80 to U+DCFF, as in Python (PEP 383). */
export const escapedUtf8: Encoding = {
  decode: (bytes) => asUtf8(bytes) ?? decodeWithEscapes(bytes),
  encode(text) {
    const pieces = text.split(/([\udc80-\udcff])/u);
    if (pieces.length === 1) return Utf8.encode(text);
    return Uint8Array.from(
      pieces.flatMap((piece, i) => (i % 2 ? piece.charCodeAt(0) - ESCAPE : [...Utf8.encode(piece)])),
    );
  },
};
