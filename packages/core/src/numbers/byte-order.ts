import type { NumberSchema } from '../engine';
import { f16be, f16le, f32be, f32le, f64be, f64le } from './float';
import {
  i16be,
  i16le,
  i24be,
  i24le,
  i32be,
  i32le,
  i64be,
  i64le,
  u16be,
  u16le,
  u24be,
  u24le,
  u32be,
  u32le,
  u64be,
  u64le,
} from './named-integers';

/** The numbers of one byte order, under names that leave it open. */
export interface Numbers {
  /** For `uint`, `int` and the like. */
  readonly order: 'big' | 'little';
  /** An unsigned integer of 16 bits. */
  readonly u16: NumberSchema<number, Uint16Array>;
  /** A signed integer of 16 bits. */
  readonly i16: NumberSchema<number, Int16Array>;
  /** An unsigned integer of 24 bits. */
  readonly u24: NumberSchema<number, Uint32Array>;
  /** A signed integer of 24 bits. */
  readonly i24: NumberSchema<number, Int32Array>;
  /** An unsigned integer of 32 bits. */
  readonly u32: NumberSchema<number, Uint32Array>;
  /** A signed integer of 32 bits. */
  readonly i32: NumberSchema<number, Int32Array>;
  /** An unsigned `bigint` of 64 bits. */
  readonly u64: NumberSchema<bigint, BigUint64Array>;
  /** A signed `bigint` of 64 bits. */
  readonly i64: NumberSchema<bigint, BigInt64Array>;
  /** A float of half precision. */
  readonly f16: NumberSchema<number, Float32Array>;
  /** A float of single precision. */
  readonly f32: NumberSchema<number, Float32Array>;
  /** A float of double precision. */
  readonly f64: NumberSchema<number, Float64Array>;
}

/** The numbers whose high byte comes first, for a layout that `variant` builds in both orders. */
export const bigEndian: Numbers = /* @__PURE__ */ Object.freeze({
  order: 'big',
  u16: u16be,
  i16: i16be,
  u24: u24be,
  i24: i24be,
  u32: u32be,
  i32: i32be,
  u64: u64be,
  i64: i64be,
  f16: f16be,
  f32: f32be,
  f64: f64be,
});

/** The numbers whose low byte comes first. */
export const littleEndian: Numbers = /* @__PURE__ */ Object.freeze({
  order: 'little',
  u16: u16le,
  i16: i16le,
  u24: u24le,
  i24: i24le,
  u32: u32le,
  i32: i32le,
  u64: u64le,
  i64: i64le,
  f16: f16le,
  f32: f32le,
  f64: f64le,
});
