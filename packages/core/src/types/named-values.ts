// The values of enums and flags.
import type { Flat } from './flat';
import type { AllowingInherited } from './inherited';
import type { NoFields } from './part';

/** `keyof` gives only the names that all of several tables share. */
type NamesInAny<Codes> = Codes extends unknown ? `${keyof Codes & (string | number)}` : never;

/**
 * As a conditional type it makes the editor show the names. Its first member adds none, but is all that the compiler
 * knows of a table that is still a type parameter.
 */
export type EnumValue<Codes, Code, Keep> = Keep extends unknown
  ? `${keyof Codes & (string | number)}` | NamesInAny<Codes> | (Keep extends true ? Code : never)
  : never;

type UnknownBits<Bits, Keep> = true extends Keep
  ? false extends Keep
    ? { unknownBits?: Bits }
    : { unknownBits: Bits }
  : NoFields;

type FlagSet<Masks, Bits, Keep> = { -readonly [Name in keyof Masks]: boolean } & UnknownBits<Bits, Keep>;

export type FlagsOutput<Masks, Bits, Keep> = Flat<FlagSet<Masks, Bits, Keep>>;
export type FlagsInput<Masks, Bits, Keep> = AllowingInherited<Flat<Partial<FlagSet<Masks, Bits, Keep>>>>;
