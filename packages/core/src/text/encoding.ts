/** Turns text into bytes and back. Faults come back as numbers, so that the caller can say where they are. */
export interface Encoding {
  readonly name: string;
  /** The bytes in one code unit. */
  readonly unit: 1 | 2 | 4;
  /** The most bytes that one UTF-16 unit of a string turns into. */
  readonly growth: number;
  /** Characters below this are one byte of the same value; 0 where none is. */
  readonly directBelow: number;
  /** The text, or the index of the first bad byte. */
  readonly decode: (bytes: Uint8Array, start: number, end: number) => string | number;
  /** The number of bytes, or `~index` of the first character that cannot be encoded. */
  readonly measure: (text: string) => number;
  /** Needs room for the bytes. Returns the index after them, or a negative number for text that cannot be encoded. */
  readonly write: (text: string, bytes: Uint8Array, at: number) => number;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code < 0xe000;
}

/** Few enough arguments for one call on any runtime. */
const UNITS_PER_CALL = 4096;

export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_PER_CALL)) as string;
  }
  return text;
}

/** By code point, which is the order of UTF-8 bytes; `<` would put U+10000 before U+FFFF. */
export function compareText(x: string, y: string): number {
  if (x === y) return 0;
  let at = 0;
  while (x.charCodeAt(at) === y.charCodeAt(at)) at++;
  return Math.sign((x.codePointAt(at) ?? -1) - (y.codePointAt(at) ?? -1));
}
