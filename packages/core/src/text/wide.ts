import { type Encoding, isSurrogate, stringOfUnits } from './encoding';

/** UTF-16 and UTF-32, in either byte order. */
export function wide(name: string, unit: 2 | 4, littleEndian: boolean): Encoding {
  const flip = littleEndian ? unit - 1 : 0;

  function unitAt(bytes: Uint8Array, at: number): number {
    let code = 0;
    for (let i = 0; i < unit; i++) code = code * 256 + bytes[at + (i ^ flip)];
    return code;
  }

  /** Calls `emit` with each code unit. Returns the index of the first lone surrogate, or -1. */
  function eachUnit(text: string, emit: (code: number) => void): number {
    for (let i = 0; i < text.length; i++) {
      const code = text.codePointAt(i) as number;
      if (isSurrogate(code)) return i;
      emit(unit === 2 ? text.charCodeAt(i) : code);
      if (code > 0xffff && ++i && unit === 2) emit(text.charCodeAt(i));
    }
    return -1;
  }

  return {
    name,
    unit,
    growth: unit,
    directBelow: 0,
    decode(bytes, start, end) {
      const units = new Uint16Array((end - start) / 2);
      let count = 0;
      for (let at = start; at < end; at += unit) {
        let code = at + unit <= end ? unitAt(bytes, at) : Infinity;
        if (code > 0x10ffff) return at;
        if (isSurrogate(code)) {
          const low = unit === 2 && code < 0xdc00 && at + 4 <= end ? unitAt(bytes, at + 2) : 0;
          if (low >> 10 !== 0x37) return at;
          units[count++] = code;
          code = low;
          at += 2;
        }
        if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
        units[count++] = code > 0xffff ? 0xdc00 + (code & 1023) : code;
      }
      return stringOfUnits(units.subarray(0, count));
    },
    measure(text) {
      let size = 0;
      const fault = eachUnit(text, () => (size += unit));
      return fault < 0 ? size : ~fault;
    },
    write(text, bytes, at) {
      const fault = eachUnit(text, (code) => {
        for (let i = 0; i < unit; i++) bytes[at + (i ^ flip)] = code >> (8 * (unit - 1 - i));
        at += unit;
      });
      return fault < 0 ? at : -1;
    },
  };
}
