// Encodings beyond core's, and what expressions do with text.
import * as b from '@bitloom/core';

/** Shorter text is put together faster than a `TextDecoder` is called. */
const MAX_SHORT = 32;

const IBM437_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

function shortAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length > MAX_SHORT) return undefined;
  // Four letters name the chunks of many formats.
  if (bytes.length === 4 && (bytes[0] | bytes[1] | bytes[2] | bytes[3]) < 128)
    return String.fromCharCode(bytes[0], bytes[1], bytes[2], bytes[3]);
  let text = '';
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] > 127) return undefined;
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

function decoderFor(name: string): (bytes: Uint8Array) => string {
  if (name === 'ibm437')
    return (bytes) =>
      bytes.reduce((text, byte) => text + (byte < 128 ? String.fromCharCode(byte) : IBM437_UPPER_HALF[byte - 128]), '');
  let decoder: TextDecoder | undefined;
  return (bytes) => (decoder ??= new TextDecoder(name, { ignoreBOM: true })).decode(bytes);
}

/** Hosts encode only UTF-8, so the way back is found by decoding every code of one or two bytes. */
function codesOf(decode: (bytes: Uint8Array) => string): Map<string, readonly number[]> {
  const codes = new Map<string, readonly number[]>();
  const add = (...bytes: number[]): boolean => {
    const text = decode(Uint8Array.from(bytes));
    const isCharacter = Array.from(text).length === 1 && text !== '\ufffd';
    if (isCharacter && !codes.has(text)) codes.set(text, bytes);
    return isCharacter;
  };
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  for (const lead of bytes.filter((byte) => !add(byte))) for (const trail of bytes) add(lead, trail);
  return codes;
}

const encodings = /* @__PURE__ */ new Map<string, b.TextEncoding>();

/** An encoding of the host's `TextDecoder`, or `ibm437`. */
export function encoding(name: string): b.TextEncoding {
  const known = encodings.get(name);
  if (known) return known;
  const decode = decoderFor(name);
  let codes: Map<string, readonly number[]> | undefined;
  const codeOf = (character: string): readonly number[] => {
    const code = (codes ??= codesOf(decode)).get(character);
    if (!code) throw new Error(`${name} has no code for ${JSON.stringify(character)}`);
    return code;
  };
  const made = { decode, encode: (text: string) => Uint8Array.from(Array.from(text).flatMap(codeOf)) };
  encodings.set(name, made);
  return made;
}

const readers = /* @__PURE__ */ new Map<b.TextEncoding, b.Schema<string>>();

/** `to_s` of bytes. */
export function text(bytes: Uint8Array, textEncoding: b.TextEncoding): string {
  if (typeof textEncoding === 'object') return textEncoding.decode(bytes);
  const short = textEncoding === 'latin1' || textEncoding === 'utf-8' ? shortAscii(bytes) : undefined;
  if (short !== undefined) return short;
  const reader =
    readers.get(textEncoding) ??
    (textEncoding === 'utf-8' || textEncoding === 'utf-16le' || textEncoding === 'utf-16be'
      ? b.lenientString(b.rest, textEncoding)
      : b.string(b.rest, textEncoding));
  readers.set(textEncoding, reader);
  return reader.decode(bytes);
}

/** For a terminator that is part of the text, and yet left for what follows. */
export function textEndingWith<Needs extends b.Need>(
  schema: b.Schema<string, string, Needs>,
  terminator: Uint8Array,
  textEncoding: b.TextEncoding,
): b.Schema<string, string, Needs> {
  const end = text(terminator, textEncoding);
  const encode = (value: string): string => {
    if (!value.endsWith(end)) throw new Error('the text must end with its terminator');
    return value.slice(0, -end.length);
  };
  return b.transform(schema, { decode: (value) => value + end, encode });
}

/** `reverse` of a string, by code points. */
export function reverse(value: string): string {
  return Array.from(value).reverse().join('');
}
