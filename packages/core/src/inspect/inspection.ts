import type { DecodeOptions, DecodeResult, Path } from '../engine';
import type { ByteRange } from '../positions/coverage';

/** Options of `inspect`: those of `decode`, and two more. */
export interface InspectOptions extends DecodeOptions {
  /** Keeps only this many items of each array in the tree, and the last, to save memory. Default: all. */
  readonly keepItems?: number | undefined;
  /** Chooses the `deferred` regions of the input that are read. The others stay one field each. Default: all. */
  readonly enters?: ((region: ByteRange) => boolean) | undefined;
}

/** How a dump is laid out. `Infinity` lifts a limit. */
export interface DumpOptions {
  /** Whether to use a terminal's colour codes. Default `false`. */
  readonly color?: boolean | undefined;
  /** Whether to end with the bytes that no field describes. Default `false`. */
  readonly undescribed?: boolean | undefined;
  /** The one field of this inspection to show, under the converted bytes that it lies in. Default: the root. */
  readonly field?: InspectedField | undefined;
  /** How many bytes of one field to show. Default 32. */
  readonly maxBytes?: number | undefined;
  /** How many items of one array to show before skipping to its last. Default 16. */
  readonly maxItems?: number | undefined;
}

/** A stretch of the input, and what it was read as. */
export interface InspectedField {
  /**
   * `'field'` is a field, an item or the outermost value. The other kinds take room but are no part of the value:
   * `'length'` and `'offset'` are prefixes, and `'other'` is what a `custom` schema or a region took without a name.
   */
  readonly kind: 'field' | 'length' | 'offset' | 'flags' | 'magic' | 'padding' | 'terminator' | 'other';
  /** Its name or index in its parent, if it has one. */
  readonly key: string | number | undefined;
  /** The keys from the outermost value to it, as in an error. Without a key it has the path of its parent. */
  readonly path: Path;
  /** What it decoded to; `undefined` for padding and the like, and where it is not complete. */
  readonly value: unknown;
  /** Its start, in bits from the start of the input. Within a `bitField`, bits count in the order they are read. */
  readonly bitOffset: number;
  /** Its size in bits, with its prefix and terminator, and without what pointers in it lead to. */
  readonly bitLength: number;
  /** Inside a `bitField`: the bytes that hold its bits, in the order of the input, each with the mask of those bits. */
  readonly bitMasks: readonly { readonly offset: number; readonly mask: number }[] | undefined;
  /** `false` where an error came before its end. */
  readonly isComplete: boolean;
  /** Whether a `pointer` led to it. Its range is then that of the target. */
  readonly isPointedTo: boolean;
  /** Set for the content of `converted`, which has no key: the bytes in which the offsets of its children count. */
  readonly convertedBytes?: Uint8Array | undefined;
  /** What it is made of, in the order of reading. */
  readonly children: readonly InspectedField[];
}

/** What `inspect` found. As with `safeDecode`, test `ok` to reach `value` or `error`. */
export type Inspection<Value> = DecodeResult<Value> & {
  /** The outermost value, with all that was read of it. */
  readonly root: InspectedField;
  /** The bytes that no field describes, in order: gaps between the targets of pointers, and all that was not read. */
  readonly undescribed: readonly ByteRange[];
  /** The annotated hex dump. */
  format(options?: DumpOptions): string;
  /** The dump without colours. `console.log` in Node adds them on a terminal. */
  toString(): string;
};
