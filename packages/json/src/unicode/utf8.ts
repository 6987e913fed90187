import { MAX_TEXT_LENGTH } from '../limits.js';
import { hexDigits, spell, tooLongForString, type Decoded } from './code-points.js';

// The host's `TextDecoder` and `TextEncoder` are quicker, but some hosts, such as jsdom, have neither.

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

const SMALLEST_OF_WIDTH = [0, 0, 0x80, 0x800, 0x10000];
const LEAD_OF_WIDTH = [0, 0, 0xc0, 0xe0, 0xf0];

function widthOf(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The code point that starts at `offset`, or -1 if the bytes there are ill-formed. */
function codePointAt(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return lead;
  const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc0 || lead > 0xf4 || offset + width > bytes.length) return -1;
  let codePoint = lead - LEAD_OF_WIDTH[width];
  for (let index = offset + 1; index < offset + width; index++) {
    if (bytes[index] >>> 6 !== 0b10) return -1;
    codePoint = (codePoint << 6) | (bytes[index] & 0x3f);
  }
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return codePoint < SMALLEST_OF_WIDTH[width] || codePoint > 0x10ffff || isSurrogate ? -1 : codePoint;
}

/** None if the host has no decoder, or refuses the bytes for whatever reason: its errors may be of another realm. */
function decodeWithHost(bytes: Uint8Array): string | undefined {
  if (typeof TextDecoder !== 'function') return undefined;
  try {
    return (decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWellFormed(bytes: Uint8Array, count: number): string {
  const codePoints = new Uint32Array(count);
  for (let index = 0, offset = 0; index < count; index++) {
    offset += widthOf((codePoints[index] = codePointAt(bytes, offset)));
  }
  return spell(codePoints);
}

/** A byte order mark is kept. */
export function decodeUtf8(bytes: Uint8Array): Decoded {
  const whole = decodeWithHost(bytes);
  if (whole !== undefined) return { text: whole };
  let [end, count] = [0, 0];
  for (let codePoint; end < bytes.length && (codePoint = codePointAt(bytes, end)) >= 0; end += widthOf(codePoint)) {
    if (++count > MAX_TEXT_LENGTH) throw tooLongForString();
  }
  const text = decodeWithHost(bytes.subarray(0, end)) ?? decodeWellFormed(bytes, count);
  if (end === bytes.length) return { text };
  return { text, fault: `Byte 0x${hexDigits(bytes[end], 2)} at offset ${end} is not valid UTF-8` };
}

interface BufferClass {
  readonly prototype: { readonly latin1Slice?: unknown };
  from(buffer: ArrayBufferLike, offset: number, length: number): { toString(encoding: 'latin1'): string };
}

/** The first `length` bytes, which are known to be ASCII. Node's `Buffer` copies them without looking at each. */
export function decodeAscii(bytes: Uint8Array, length: number): string {
  const { Buffer } = globalThis as { Buffer?: BufferClass };
  // The stand-in that bundlers give a browser lacks this method, and is slower than `TextDecoder`.
  if (!Buffer?.prototype.latin1Slice) return decodeUtf8(bytes.subarray(0, length)).text;
  return Buffer.from(bytes.buffer, bytes.byteOffset, length).toString('latin1');
}

/** Encodes well-formed text into bytes that have room for it, and returns how many it took. */
export function encodeUtf8Into(text: string, bytes: Uint8Array): number {
  if (typeof TextEncoder === 'function') return (encoder ??= new TextEncoder()).encodeInto(text, bytes).written;
  let size = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0) ?? 0;
    const width = widthOf(codePoint);
    bytes[size++] = LEAD_OF_WIDTH[width] | (codePoint >>> (6 * (width - 1)));
    for (let shift = 6 * (width - 2); shift >= 0; shift -= 6) bytes[size++] = 0x80 | ((codePoint >>> shift) & 0x3f);
  }
  return size;
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  if (typeof TextEncoder !== 'function') {
    const bytes = new Uint8Array(text.length * 3);
    return bytes.slice(0, encodeUtf8Into(text, bytes));
  }
  const bytes = (encoder ??= new TextEncoder()).encode(text);
  // An encoder that a sandbox was lent returns arrays of the realm outside, which fail the caller's `instanceof`.
  return bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
}
