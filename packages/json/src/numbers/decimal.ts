import { DOT, isDigit, MINUS, ZERO } from '../unicode/ascii.js';

/** A whole number below this stays exact with one more digit. */
const HEAD_LIMIT = 1e14;

/** The powers that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Far more than the relative error of two roundings. */
const MARGIN = 2 ** -40;

/** The upper 26 bits of a double. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Exactly what rounding took from `left * right`, by Dekker's method. */
function productError(left: number, right: number): number {
  const leftUpper = upperHalf(left);
  const rightUpper = upperHalf(right);
  const leftLower = left - leftUpper;
  const rightLower = right - rightUpper;
  return (
    leftUpper * rightUpper - left * right + leftUpper * rightLower + leftLower * rightUpper + leftLower * rightLower
  );
}

/** The double nearest to `(head * scale + tail) / divisor`, or NaN if that lies too close to the middle of two. */
function nearestQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const dividend = head * scale;
  const estimate = dividend / divisor;
  // Both sums are exact, so only their addition and the division round the correction.
  const remainder = dividend - estimate * divisor - productError(estimate, divisor);
  const correction = (remainder + (productError(head, scale) + tail)) / divisor;
  const nearest = estimate + correction * (1 - MARGIN);
  return nearest === estimate + correction * (1 + MARGIN) ? nearest : NaN;
}

/** The nearest double to a number without a sign, or NaN for one with an exponent or too many digits. */
function magnitudeOf(text: string, start: number, end: number): number {
  if (end - start >= POWERS_OF_TEN.length) return NaN;
  let head = 0;
  let tail = 0;
  let scale = 1;
  let decimals = 0;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (!isDigit(code)) {
      if (code !== DOT) return NaN;
      decimals = end - offset - 1;
    } else if (head < HEAD_LIMIT) {
      head = head * 10 + (code - ZERO);
    } else {
      tail = tail * 10 + (code - ZERO);
      scale *= 10;
    }
  }
  const divisor = POWERS_OF_TEN[decimals];
  return scale === 1 ? head / divisor : nearestQuotient(head, scale, tail, divisor);
}

/** What `Number` gives for the JSON number from `start` to `end`, in a fraction of the time for the usual ones. */
export function nearestDouble(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  const magnitude = magnitudeOf(text, isNegative ? start + 1 : start, end);
  if (Number.isNaN(magnitude)) return Number(text.slice(start, end));
  return isNegative ? -magnitude : magnitude;
}
