/** The text up to the first fault, and that fault if there is one. */
export interface Decoded {
  readonly text: string;
  readonly fault?: string;
}

/** Few enough for the arguments of one call, or the matches of one `replace`, on any platform. */
const CHUNK = 4096;

export function isHighSurrogate(unit: number): boolean {
  return unit >>> 10 === 0xd800 >>> 10;
}

export function isLowSurrogate(unit: number): boolean {
  return unit >>> 10 === 0xdc00 >>> 10;
}

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 1; index < text.length; index++) {
    if (isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1))) count--;
  }
  return count;
}

/** The first `count` code points of a text. */
export function takeCodePoints(text: string, count: number): string {
  let end = 0;
  for (let taken = 0; taken < count; taken++) end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  return text.slice(0, end);
}

function differenceAt(index: number, left: string, right: string): number {
  return index < 0 ? 0 : (left.codePointAt(index) ?? 0) - (right.codePointAt(index) ?? 0);
}

/** Orders text by code point. `<` goes by code unit, which puts U+1F600 before U+FF5E. */
export function compareCodePoints(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) {
      // The unit before may start a pair on one side, and stand alone on the other.
      return differenceAt(index - 1, left, right) || differenceAt(index, left, right);
    }
  }
  return left.length - right.length;
}

/** The index of the first surrogate that lacks its partner, or -1. */
export function findLoneSurrogate(text: string): number {
  return text.isWellFormed() ? -1 : text.search(/\p{Surrogate}/u);
}

export function hexDigits(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, '0');
}

export function codePointName(codePoint: number): string {
  return `U+${hexDigits(codePoint, 4)}`;
}

export function spell(codes: Uint16Array | Uint32Array): string {
  const pieces = [];
  for (let start = 0; start < codes.length; start += CHUNK) {
    pieces.push(Reflect.apply(String.fromCodePoint, undefined, codes.subarray(start, start + CHUNK)));
  }
  return pieces.join('');
}

/** What the platform throws too, but only after the pieces of the string have filled the heap. */
export function tooLongForString(): RangeError {
  return new RangeError('Too long for a string');
}

function escapeCharacter(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16);
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`;
}

/** Replaces everything outside printable ASCII with `\u` escapes. */
export function escapeNonAscii(text: string): string {
  let escaped = '';
  for (let start = 0; start < text.length; start += CHUNK) {
    escaped += text.slice(start, start + CHUNK).replace(/[^ -~]/g, escapeCharacter);
  }
  return escaped;
}

/** All that a terminal would act on, hide or reorder. */
const CONTROLS = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

export function hasControls(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

export function escapeControls(text: string): string {
  return text.replace(CONTROLS, escapeCharacter);
}
