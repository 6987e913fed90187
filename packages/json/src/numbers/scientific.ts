/** The number `0.digits × 10^exponent`, with no zero at either end of its digits. */
export interface Scientific {
  readonly sign: 1 | -1;
  readonly digits: string;
  readonly exponent: bigint;
}

/** Takes apart the JSON text of a number other than zero. */
export function scientific(text: string): Scientific {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^-?0*/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return {
    sign: text.startsWith('-') ? -1 : 1,
    digits: digits.slice(0, end),
    exponent: BigInt(exponent) + BigInt(digits.length - fraction.length),
  };
}

export function compareScientific(left: Scientific, right: Scientific): number {
  if (left.sign !== right.sign) return left.sign;
  if (left.exponent !== right.exponent) return left.exponent < right.exponent ? -left.sign : left.sign;
  return left.digits === right.digits ? 0 : left.digits < right.digits ? -left.sign : left.sign;
}
