import { fail, out } from './basics.mjs';

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
const DIGITS = Int8Array.from({ length: 128 }, (_, unit) => '0123456789abcdef'.indexOf(lowerCase(unit)));

function lowerCase(unit) {
  return String.fromCharCode(unit).toLowerCase();
}

export const readIpv4 = (b, at) => `${b[at]}.${b[at + 1]}.${b[at + 2]}.${b[at + 3]}`;

export const readMac = (b, at) =>
  `${HEX[b[at]]}:${HEX[b[at + 1]]}:${HEX[b[at + 2]]}:${HEX[b[at + 3]]}:${HEX[b[at + 4]]}:${HEX[b[at + 5]]}`;

export function putIpv4(text, start) {
  if (typeof text !== 'string') fail();
  let at = start;
  let part = -1;
  for (let i = 0; i <= text.length; i++) {
    const unit = i < text.length ? text.charCodeAt(i) : 46;
    if (unit >= 48 && unit <= 57) part = Math.max(part, 0) * 10 + unit - 48;
    else if (unit !== 46 || part < 0 || part > 255) fail();
    else {
      out[at++] = part;
      part = -1;
    }
  }
  if (at !== start + 4) fail();
}

export function putMac(text, at) {
  if (typeof text !== 'string' || text.length !== 17) fail();
  for (let i = 0; i < 17; i += 3) {
    const high = text.charCodeAt(i);
    const low = text.charCodeAt(i + 1);
    if ((high | low) > 127 || (i < 15 && text.charCodeAt(i + 2) !== 58)) fail();
    const byte = (DIGITS[high] << 4) | DIGITS[low];
    if (byte < 0) fail();
    out[at++] = byte;
  }
}
