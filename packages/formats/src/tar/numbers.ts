// The numbers of a header: octal text, or GNU's base 256 for those that it cannot hold.
import * as b from '@bitloom/core';

/** The digits that a field holds before its terminator. */
export const fitsOctal = (value: number, size: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < 8 ** (size - 1);

const octal = (size: number): b.Schema<number> =>
  b.transform(
    b.numeral(b.paddedString(size, { encoding: 'latin1', terminated: true }), { radix: 8, digits: size - 1, blank: 0 }),
    {
      // Some writers use the place of the terminator for one more digit, which is read but not written.
      decode: (value) => value,
      encode(value: number) {
        if (!fitsOctal(value, size)) throw new Error(`expected an integer of at most ${size - 1} octal digits`);
        return value;
      },
    },
  );

/** The first bit is set, and the others are the number in two's complement. */
const base256 = (size: number): b.Schema<number> => {
  const bits = 8 * size - 1;
  const Signed = b.transform(
    b.refine(b.int(size, 'big'), (stored) => stored < 0),
    {
      decode: (stored) => Number(BigInt.asIntN(bits, BigInt(stored))),
      encode: (value: number) => BigInt(value) | (-1n << BigInt(bits)),
    },
  );
  return b.refine(Signed, Number.isSafeInteger, 'expected a safe integer');
};

export const number = (size: 8 | 12): b.Schema<number> => b.oneOf(octal(size), base256(size));

/** A field that writers leave all NUL where it does not apply. */
export const numberOrNull = (size: 8 | 12): b.Schema<number | null, number | null | undefined> => {
  const Blank = b.transform(b.constant(b.uint(size, 'big'), 0n), {
    decode: () => null,
    encode(value: number | null) {
      if (value !== null) throw new Error('expected null');
      return 0n as const;
    },
  });
  return b.withDefault(b.oneOf(Blank, number(size)), null);
};
