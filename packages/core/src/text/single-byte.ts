import { host } from '../engine';
import { type Encoding, stringOfUnits } from './encoding';
import { SHORT, shortText } from './short-text';

/** ASCII and ISO 8859-1: the first `limit` code points, a byte each. `TextDecoder` takes both names for windows-1252. */
export function singleByte(name: string, limit: 128 | 256): Encoding {
  return {
    name,
    unit: 1,
    growth: 1,
    directBelow: limit,
    decode(bytes, start, end) {
      const text = end - start <= SHORT ? shortText(bytes, start, end, limit) : undefined;
      if (text !== undefined) return text;
      if (limit < 256) for (let at = start; at < end; at++) if (bytes[at] >= limit) return at;
      return host.Buffer?.prototype.latin1Slice?.call(bytes, start, end) ?? stringOfUnits(bytes.subarray(start, end));
    },
    measure(text) {
      for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= limit) return ~i;
      return text.length;
    },
    write(text, bytes, at) {
      let seen = 0;
      for (let i = 0; i < text.length; i++) seen |= bytes[at + i] = text.charCodeAt(i);
      return seen < limit ? at + text.length : -1;
    },
  };
}
