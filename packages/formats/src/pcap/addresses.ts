// A capture has four addresses in each packet, so their text is scanned in place, with no pieces cut from it.
import * as b from '@bitloom/core';

const [DOT, COLON, ZERO] = [46, 58, 48];

const ipv4Text = (address: number): string =>
  `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;

function refuse(example: string): never {
  throw new Error(`expected an address such as ${example}`);
}

function ipv4Number(text: string): number {
  let address = 0;
  let at = 0;
  for (let parts = 1; parts <= 4; parts++) {
    const start = at;
    let part = 0;
    for (; at < text.length && text.charCodeAt(at) !== DOT; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      part = digit >= 0 && digit <= 9 && at - start < 3 ? part * 10 + digit : 256;
    }
    const isLast = at === text.length;
    if (at++ === start || part > 255 || isLast !== (parts === 4)) refuse('192.0.2.1');
    address = (address << 8) | part;
  }
  return address >>> 0;
}

/** Four bytes as text, such as `192.0.2.1`. */
export const Ipv4Address = b.transform(b.u32be, { decode: ipv4Text, encode: ipv4Number });

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The value of each hex digit by its code, and -1 for the rest of ASCII. */
const DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
);

/** The two digits at `at`, which a colon or the end has to follow. */
function byteAt(text: string, at: number): number {
  const high = text.charCodeAt(at);
  const low = text.charCodeAt(at + 1);
  const byte = (high | low) < 128 ? (DIGITS[high] << 4) | DIGITS[low] : -1;
  const isEnded = at === 15 ? text.length === 17 : text.charCodeAt(at + 2) === COLON;
  return byte >= 0 && isEnded ? byte : refuse('00:00:5e:00:53:01');
}

/** Six bytes as text, such as `00:00:5e:00:53:01`. */
export const MacAddress = b.transform(b.array(b.u8, 6), {
  decode: (mac) => `${HEX[mac[0]]}:${HEX[mac[1]]}:${HEX[mac[2]]}:${HEX[mac[3]]}:${HEX[mac[4]]}:${HEX[mac[5]]}`,
  encode: (text: string) => [
    byteAt(text, 0),
    byteAt(text, 3),
    byteAt(text, 6),
    byteAt(text, 9),
    byteAt(text, 12),
    byteAt(text, 15),
  ],
});

const GROUPS = /^(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?$/i;

/** RFC 5952: the first of the longest runs of two or more zeros becomes `::`. */
function ipv6Text(groups: number[]): string {
  let [start, length] = [0, 0];
  for (let i = 0, run = 0; i < 8; i++) {
    run = groups[i] === 0 ? run + 1 : 0;
    if (run > 1 && run > length) [start, length] = [i + 1 - run, run];
  }
  if (start === 0 && length === 5 && groups[5] === 0xffff) return `::ffff:${ipv4Text((groups[6] << 16) | groups[7])}`;
  let text = '';
  for (let i = 0; i < 8; i++) {
    if (i < start || i >= start + length) text += (i === 0 || i === start + length ? '' : ':') + groups[i].toString(16);
    else if (i === start) text += '::';
  }
  return text;
}

function ipv6Groups(text: string): number[] {
  const inHex = text.replace(/(?<=:)\d+\.[\d.]+$/, (ipv4) => {
    const address = ipv4Number(ipv4);
    return `${(address >>> 16).toString(16)}:${(address & 0xffff).toString(16)}`;
  });
  const halves = inHex.split('::');
  const [head, tail = []] = halves.map((half) => (half ? half.split(':').map((group) => parseInt(group, 16)) : []));
  const zeros = 8 - head.length - tail.length;
  const hasEight = halves.length === 1 ? zeros === 0 : halves.length === 2 && zeros > 0;
  if (!hasEight || !halves.every((half) => GROUPS.test(half))) refuse('2001:db8::1');
  return [...head, ...Array<number>(zeros).fill(0), ...tail];
}

/** Sixteen bytes as text, such as `2001:db8::1`. */
export const Ipv6Address = b.transform(b.array(b.u16be, 8), { decode: ipv6Text, encode: ipv6Groups });
