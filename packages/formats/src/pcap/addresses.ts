// A capture has four addresses in each packet, so their text is scanned in place, with no pieces cut from it.
import * as b from '@bitloom/core';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)$/;

const ipv4Text = (address: number): string =>
  `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`;

function ipv4Number(text: string): number {
  if (!IPV4.test(text)) throw new Error('expected an address such as 192.0.2.1');
  let address = 0;
  let part = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0) address = (address | part) << 8;
    part = digit < 0 ? 0 : part * 10 + digit;
  }
  return (address | part) >>> 0;
}

/** Four bytes as text, such as `192.0.2.1`. */
export const Ipv4Address = b.transform(b.u32be, { decode: ipv4Text, encode: ipv4Number });

const MAC = /^[\da-f]{2}(?::[\da-f]{2}){5}$/i;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The value of a hex digit in either case: a letter has the bit 64, and its low bits count from 1. */
const digitOf = (code: number): number => (code & 15) + 9 * (code >> 6);
const byteAt = (text: string, at: number): number =>
  (digitOf(text.charCodeAt(at)) << 4) | digitOf(text.charCodeAt(at + 1));

/** Six bytes as text, such as `00:00:5e:00:53:01`. */
export const MacAddress = b.transform(b.array(b.u8, 6), {
  decode: (mac) => `${HEX[mac[0]]}:${HEX[mac[1]]}:${HEX[mac[2]]}:${HEX[mac[3]]}:${HEX[mac[4]]}:${HEX[mac[5]]}`,
  encode: (text: string) => {
    if (!MAC.test(text)) throw new Error('expected an address such as 00:00:5e:00:53:01');
    return [byteAt(text, 0), byteAt(text, 3), byteAt(text, 6), byteAt(text, 9), byteAt(text, 12), byteAt(text, 15)];
  },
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
  if (!hasEight || !halves.every((half) => GROUPS.test(half)))
    throw new Error('expected an address such as 2001:db8::1');
  return [...head, ...Array<number>(zeros).fill(0), ...tail];
}

/** Sixteen bytes as text, such as `2001:db8::1`. */
export const Ipv6Address = b.transform(b.array(b.u16be, 8), { decode: ipv6Text, encode: ipv6Groups });
