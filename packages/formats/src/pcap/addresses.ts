// A capture has four addresses in each packet, so their text is scanned in place, with no pieces cut from it.
import * as b from '@bitloom/core';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)$/;

/** Four bytes as text, such as `192.0.2.1`. */
export const Ipv4Address = b.transform(b.u32be, {
  decode: (address) => `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`,
  encode: (text: string) => {
    if (!IPV4.test(text)) throw new Error('expected an address such as 192.0.2.1');
    let address = 0;
    let part = 0;
    for (let i = 0; i < text.length; i++) {
      const digit = text.charCodeAt(i) - 48;
      if (digit < 0) address = (address | part) << 8;
      part = digit < 0 ? 0 : part * 10 + digit;
    }
    return (address | part) >>> 0;
  },
});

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
