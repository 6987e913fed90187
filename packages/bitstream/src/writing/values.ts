import { NARROW_BITS, NARROW_RANGE, NUMBER_BITS, powerOfTwo } from '../widths.js';
import type { BitOutput } from './output.js';

/** Writes the low 0 to 53 bits of a safe integer into reserved room. Flooring keeps a negative in two's complement. */
export function putNumber(output: BitOutput, value: number, width: number): void {
  if (width <= NARROW_BITS) {
    output.put(value, width);
    return;
  }
  const restWidth = width - NARROW_BITS;
  if (output.lowFirst) {
    output.put(value, NARROW_BITS);
    putNumber(output, Math.floor(value / NARROW_RANGE), restWidth);
  } else {
    output.put(Math.floor(value / powerOfTwo(restWidth)), NARROW_BITS);
    putNumber(output, value, restWidth);
  }
}

/** Works by halves, since splitting off one piece at a time would take quadratic time. */
export function putBig(output: BitOutput, value: bigint, width: number): void {
  const bits = BigInt.asUintN(width, value);
  if (width <= NUMBER_BITS) {
    putNumber(output, Number(bits), width);
    return;
  }
  const lowWidth = width >> 1;
  if (output.lowFirst) putBig(output, bits, lowWidth);
  putBig(output, bits >> BigInt(lowWidth), width - lowWidth);
  if (!output.lowFirst) putBig(output, bits, lowWidth);
}
