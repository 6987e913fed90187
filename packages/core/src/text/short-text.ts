/** Up to this length a loop beats the fixed cost of a call to `TextDecoder` or `TextEncoder`. */
export const SHORT = 48;

/** The bytes as characters, or `undefined` if one of them has a bit of `forbidden`. */
export function shortText(bytes: Uint8Array, start: number, end: number, forbidden: number): string | undefined {
  let text = '';
  let seen = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const first = bytes[at];
    const second = bytes[at + 1];
    const third = bytes[at + 2];
    const fourth = bytes[at + 3];
    seen |= first | second | third | fourth;
    text += String.fromCharCode(first, second, third, fourth);
  }
  if (at < end) {
    const first = bytes[at];
    const middle = bytes[at + ((end - at) >> 1)];
    const last = bytes[end - 1];
    seen |= first | middle | last;
    if (end - at === 1) text += String.fromCharCode(first);
    else text += end - at === 2 ? String.fromCharCode(first, last) : String.fromCharCode(first, middle, last);
  }
  return (seen & forbidden) === 0 ? text : undefined;
}
