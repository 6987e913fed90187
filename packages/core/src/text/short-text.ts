/** Up to this length a loop beats the fixed cost of a call to `TextDecoder` or `TextEncoder`. */
export const SHORT = 40;

/** One list of arguments for each length. A single call makes a flat string, where joining pieces would make a tree. */
const argumentLists: (number[] | undefined)[] = [];

/** The bytes as characters, or `undefined` if one of them has a bit of `forbidden`. */
export function shortText(bytes: Uint8Array, start: number, end: number, forbidden: number): string | undefined {
  const length = end - start;
  const codes = (argumentLists[length] ??= Array.from({ length }, () => 0));
  let seen = 0;
  for (let i = 0; i < length; i++) seen |= codes[i] = bytes[start + i];
  return (seen & forbidden) === 0 ? String.fromCharCode(...codes) : undefined;
}
