import { isObject, requireArgument, requireInteger } from '../engine';
import { algorithmOf, type ChecksumAlgorithm } from './algorithm';
import { narrowUpdate, reflect, wideUpdate } from './crc-tables';

/** A CRC as catalogues list it, in the terms of Ross Williams's model. */
export interface CrcParameters<Width extends number = number> {
  /** The bits in the result, from 1 to 64. */
  readonly width: Width;
  /** The polynomial without its top bit, high power first: 0x04c11db7 for CRC-32. */
  readonly poly: number | bigint;
  /** What the register starts with. Default 0. */
  readonly init?: number | bigint | undefined;
  /** Whether each byte enters low bit first ("refin"). Default `false`. */
  readonly reflectIn?: boolean | undefined;
  /** Whether the result is mirrored ("refout"). Default: as `reflectIn`. */
  readonly reflectOut?: boolean | undefined;
  /** What the result is XORed with. Default 0. */
  readonly xorOut?: number | bigint | undefined;
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type CrcValue<Width extends number> = number extends Width
  ? number | bigint
  : `${Width}` extends `${'' | 1 | 2}${Digit}` | `3${0 | 1 | 2}`
    ? number
    : bigint;

/**
 * Any CRC. Its value is a `number` up to 32 bits and a `bigint` above.
 * @example
 * const crc32c = crc({ width: 32, poly: 0x1edc6f41, init: 0xffffffff, reflectIn: true, xorOut: 0xffffffff });
 * // The ASCII text "123456789" gives 0xe3069283.
 */
export function crc<const Width extends number>(
  parameters: CrcParameters<Width>,
): ChecksumAlgorithm<NoInfer<CrcValue<Width>>> {
  requireArgument(isObject(parameters), '{ width, poly, … }', parameters);
  const { width, reflectIn = false, reflectOut = reflectIn } = parameters;
  requireInteger(width, 'a width', 1, 64);
  for (const name of Object.keys(parameters)) {
    // A misspelt parameter would give wrong sums without a word.
    requireArgument(
      /^(width|poly|init|reflectIn|reflectOut|xorOut)$/.test(name),
      'width, poly, init, reflectIn, reflectOut or xorOut',
      name,
    );
  }
  const [poly, init, xorOut] = (['poly', 'init', 'xorOut'] as const).map((name) => {
    const value = parameters[name] ?? (name === 'poly' ? NaN : 0);
    const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
    requireArgument(
      isInteger && BigInt(value) >> BigInt(width) === 0n,
      `an integer of ${width} bits as ${name}`,
      parameters[name],
    );
    return BigInt(value);
  });

  // The register is mirrored for reflected input, and otherwise kept at the top of its word.
  const spare = reflectIn ? 0 : (width > 32 ? 64 : 32) - width;
  const [divisor, initial] = [poly, init].map((value) => (reflectIn ? reflect(value, width) : value << BigInt(spare)));
  const output = (register: bigint): bigint =>
    (reflectIn === reflectOut ? register : reflect(register, width)) ^ xorOut;
  if (width > 32) {
    const finish = (state: bigint): bigint => output(state >> BigInt(spare));
    return algorithmOf({ width, initial, update: wideUpdate(divisor, reflectIn), finish });
  }
  const mask = Number(xorOut) | 0;
  return algorithmOf<number, number>({
    width,
    initial: Number(initial) | 0,
    update: narrowUpdate(Number(divisor) | 0, reflectIn),
    finish:
      reflectIn === reflectOut
        ? (state) => ((state >>> spare) ^ mask) >>> 0
        : (state) => Number(output(BigInt(state >>> spare))),
  }) as never;
}

/** The CRC of PNG, ZIP, gzip and Ethernet. The ASCII text `123456789` gives 0xcbf43926. */
export const crc32: ChecksumAlgorithm = /* @__PURE__ */ crc({
  width: 32,
  poly: 0x04c11db7,
  init: 0xffffffff,
  reflectIn: true,
  xorOut: 0xffffffff,
});

/** CRC-16/ARC, as in LHA. The ASCII text `123456789` gives 0xbb3d. */
export const crc16: ChecksumAlgorithm = /* @__PURE__ */ crc({ width: 16, poly: 0x8005, reflectIn: true });

/** CRC-16/CCITT-FALSE, also listed as IBM-3740. The ASCII text `123456789` gives 0x29b1. */
export const crcCcitt: ChecksumAlgorithm = /* @__PURE__ */ crc({ width: 16, poly: 0x1021, init: 0xffff });
