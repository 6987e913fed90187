import { requireArgument } from '../../errors/arguments';

/** Options of every method that encodes. */
export interface EncodeOptions {
  /** `false` neither verifies nor recomputes checksums: they pass as ordinary fields. Default `true`. */
  readonly checksums?: boolean | undefined;
  /** How deep `lazy` and `custom` schemas may nest. Default 500. */
  readonly maxDepth?: number | undefined;
}

/** Options of every method that decodes. */
export interface DecodeOptions extends EncodeOptions {
  /** How many array items that take no bytes one input may hold. Default 100,000. */
  readonly maxEmptyItems?: number | undefined;
  /**
   * How many bytes may be read through pointers or `peek`, or given up by `ifValid` or `oneOf`, counting 16 more for each jump or failure.
   * The default is 8 times the input plus 1 MiB, and does not count short failures.
   */
  readonly maxRereadBytes?: number | undefined;
  /** How many bytes the conversions of `converted` may give in all. The default is 32 times the input plus 256 MiB. */
  readonly maxConvertedBytes?: number | undefined;
}

export interface Limits {
  readonly checksums: boolean;
  readonly maxDepth: number;
  readonly maxEmptyItems: number;
  /** Left open where they follow the input's length. */
  readonly maxRereadBytes?: number | undefined;
  readonly maxConvertedBytes?: number | undefined;
  /** Set for generated code if more bytes may follow the input, so that running out of them decides nothing. */
  readonly isPartial?: true;
}

export const defaultLimits: Limits = {
  checksums: true,
  maxDepth: 500,
  maxEmptyItems: 100_000,
};

export function limitsOf(options: DecodeOptions | undefined): Limits {
  if (!options) return defaultLimits;
  return {
    checksums: options.checksums !== false,
    maxDepth: checkedLimit('maxDepth', options.maxDepth) ?? defaultLimits.maxDepth,
    maxEmptyItems: checkedLimit('maxEmptyItems', options.maxEmptyItems) ?? defaultLimits.maxEmptyItems,
    maxRereadBytes: checkedLimit('maxRereadBytes', options.maxRereadBytes),
    maxConvertedBytes: checkedLimit('maxConvertedBytes', options.maxConvertedBytes),
  };
}

/** NaN would switch a limit off without a word, since it compares false with everything. */
export function checkedLimit(name: string, limit: number | undefined): number | undefined {
  if (limit !== undefined) requireArgument(typeof limit === 'number' && limit >= 0, `0 or more as ${name}`, limit);
  return limit;
}
