import * as b from '@bitloom/core';

/** Four bytes as text, such as `192.0.2.1`. */
export const Ipv4Address = b.transform(b.u32be, {
  decode: (address) => `${address >>> 24}.${(address >>> 16) & 255}.${(address >>> 8) & 255}.${address & 255}`,
  encode: (text: string) => {
    const parts = text.split('.').map(Number);
    if (!/^\d+(\.\d+){3}$/.test(text) || parts.some((part) => part > 255)) {
      throw new Error('expected an address such as 192.0.2.1');
    }
    return parts.reduce((address, part) => address * 256 + part);
  },
});

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** Six bytes as text, such as `00:00:5e:00:53:01`. */
export const MacAddress = b.transform(b.array(b.u8, 6), {
  decode: (bytes) => bytes.map((byte) => HEX[byte]).join(':'),
  encode: (text: string) => {
    if (!/^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(text)) throw new Error('expected an address such as 00:00:5e:00:53:01');
    return text.split(':').map((digits) => parseInt(digits, 16));
  },
});
