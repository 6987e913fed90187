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

/** The first `count` code points of well-formed text. */
export function takeCodePoints(text: string, count: number): string {
  let end = 0;
  for (let taken = 0; taken < count; taken++) end += isHighSurrogate(text.charCodeAt(end)) ? 2 : 1;
  return text.slice(0, end);
}

/** Orders well-formed text by code point. `<` goes by code unit, which puts U+1F600 before U+FF5E. */
export function compareCodePoints(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) {
      return (left.codePointAt(index) ?? 0) - (right.codePointAt(index) ?? 0);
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

/** Replaces everything outside printable ASCII with `\u` escapes. */
export function escapeNonAscii(text: string): string {
  return text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
