import { type NumberSchema, schemaOf } from '../engine';
import { int, uint } from './integer';
import { WordInteger } from './whole-bytes';

/** Not through `uint` and `int`, which would bring the code for every other size into a bundle. */
function word<Elements>(bytes: number, isSigned: boolean, order: 'big' | 'little'): NumberSchema<number, Elements> {
  return schemaOf(new WordInteger(bytes, isSigned, order)) as never;
}

/** 0 to 255: 200 is `c8`. */
export const u8: NumberSchema<number, Uint8Array> = /* @__PURE__ */ word(1, false, 'big');

/** -128 to 127: -2 is `fe`. */
export const i8: NumberSchema<number, Int8Array> = /* @__PURE__ */ word(1, true, 'big');

/** 0 to 65,535, high byte first: 258 is `01 02`. */
export const u16be: NumberSchema<number, Uint16Array> = /* @__PURE__ */ word(2, false, 'big');

/** 0 to 65,535, low byte first: 258 is `02 01`. */
export const u16le: NumberSchema<number, Uint16Array> = /* @__PURE__ */ word(2, false, 'little');

/** -32,768 to 32,767, high byte first: -2 is `ff fe`. */
export const i16be: NumberSchema<number, Int16Array> = /* @__PURE__ */ word(2, true, 'big');

/** -32,768 to 32,767, low byte first: -2 is `fe ff`. */
export const i16le: NumberSchema<number, Int16Array> = /* @__PURE__ */ word(2, true, 'little');

/** 0 to 16,777,215, high byte first: 258 is `00 01 02`. */
export const u24be: NumberSchema<number, Uint32Array> = /* @__PURE__ */ word(3, false, 'big');

/** 0 to 16,777,215, low byte first: 258 is `02 01 00`. */
export const u24le: NumberSchema<number, Uint32Array> = /* @__PURE__ */ word(3, false, 'little');

/** -8,388,608 to 8,388,607, high byte first: -2 is `ff ff fe`. */
export const i24be: NumberSchema<number, Int32Array> = /* @__PURE__ */ word(3, true, 'big');

/** -8,388,608 to 8,388,607, low byte first: -2 is `fe ff ff`. */
export const i24le: NumberSchema<number, Int32Array> = /* @__PURE__ */ word(3, true, 'little');

/** 0 to 4,294,967,295, high byte first: 258 is `00 00 01 02`. */
export const u32be: NumberSchema<number, Uint32Array> = /* @__PURE__ */ word(4, false, 'big');

/** 0 to 4,294,967,295, low byte first: 258 is `02 01 00 00`. */
export const u32le: NumberSchema<number, Uint32Array> = /* @__PURE__ */ word(4, false, 'little');

/** -2,147,483,648 to 2,147,483,647, high byte first: -2 is `ff ff ff fe`. */
export const i32be: NumberSchema<number, Int32Array> = /* @__PURE__ */ word(4, true, 'big');

/** -2,147,483,648 to 2,147,483,647, low byte first: -2 is `fe ff ff ff`. */
export const i32le: NumberSchema<number, Int32Array> = /* @__PURE__ */ word(4, true, 'little');

/** A `bigint` from 0 to 2^64 - 1, high byte first: 258n is `00 00 00 00 00 00 01 02`. */
export const u64be: NumberSchema<bigint, BigUint64Array> = /* @__PURE__ */ uint(8, 'big');

/** A `bigint` from 0 to 2^64 - 1, low byte first: 258n is `02 01 00 00 00 00 00 00`. */
export const u64le: NumberSchema<bigint, BigUint64Array> = /* @__PURE__ */ uint(8, 'little');

/** A `bigint` from -2^63 to 2^63 - 1, high byte first: -2n is `ff ff ff ff ff ff ff fe`. */
export const i64be: NumberSchema<bigint, BigInt64Array> = /* @__PURE__ */ int(8, 'big');

/** A `bigint` from -2^63 to 2^63 - 1, low byte first: -2n is `fe ff ff ff ff ff ff ff`. */
export const i64le: NumberSchema<bigint, BigInt64Array> = /* @__PURE__ */ int(8, 'little');
