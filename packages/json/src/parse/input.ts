import { describe, failure, ROOT, typeTag } from '../error.js';
import { MAX_TEXT_LENGTH, withinStringLimit } from '../limits.js';
import { decodeBytes, type Encoding } from '../unicode/encodings.js';

const LEGACY_ADVICE =
  '. The text may be in a legacy code page such as Windows-1252: save it as UTF-8, or decode it with a TextDecoder first';

/** The text of whatever `Json.parse` was given, without its byte order mark. */
export function readInput(input: unknown): string {
  const text = typeof input === 'string' ? withoutBom(input) : decodeInput(bytesOf(input));
  if (text.length > MAX_TEXT_LENGTH) throw failure('limit', `The text is longer than ${MAX_TEXT_LENGTH} code units`);
  return text;
}

function withoutBom(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeTag(input).endsWith('ArrayBuffer')) return new Uint8Array(input as ArrayBufferLike);
  throw failure('invalid-argument', `Json.parse takes text or bytes, not ${describe(input)}; Json.from takes values`);
}

function decodeInput(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const decoded = withinStringLimit(() => decodeBytes(bytes, encoding), ROOT);
  const text = withoutBom(decoded.text);
  if (!decoded.fault) return text;
  const reason = decoded.fault + (encoding === 'utf-8' ? LEGACY_ADVICE : '');
  throw failure('invalid-text', reason, { text, offset: text.length });
}

/** A JSON text starts with a byte order mark or an ASCII character, whose zero bytes give the encoding away. */
function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0 && second === 0 && bytes.length >= 4) return 'utf-32be';
  if (second === 0 && third === 0 && fourth === 0) return 'utf-32le';
  if (bytes.length % 2 === 1) return 'utf-8';
  return first === 0 ? 'utf-16be' : second === 0 ? 'utf-16le' : 'utf-8';
}
