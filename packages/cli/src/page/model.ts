// What the command hands to the page. The page is inlined as one script, so the two may share types but no code.
import type { InspectedField } from '@bitloom/core';

/** The offset of a byte, and a mask of some of its bits. */
export type Place = readonly [index: number, mask: number];

export interface Field {
  /** `omitted` stands for items that the page leaves out, and `content` for all that a `converted` converts to. */
  readonly kind: InspectedField['kind'] | 'converted' | 'content' | 'undescribed' | 'omitted';
  /** What it adds to its parent's path: `.width`, `[0]`, or nothing. */
  readonly step: string;
  readonly value: string;
  readonly depth: number;
  /** The index of the space in which it lies. */
  readonly space: number;
  /** In bits, as is the length. */
  readonly start: number;
  readonly length: number;
  /** Where its bits lie, if it is part of a bit field. */
  readonly places?: readonly Place[] | undefined;
  readonly isPointedTo?: true | undefined;
  /** Whether an error came before its end. */
  readonly isCut?: true | undefined;
}

/** Bytes in which offsets count: those of the file, or those that a field was inflated or unescaped to. */
export interface Space {
  readonly size: number;
  readonly blockSize: number;
  /** Base64 by the block's number. Blocks of a large file may be missing. */
  readonly blocks: Partial<Record<number, string>>;
}

export interface Model {
  readonly title: string;
  readonly subtitle: string;
  readonly notes: readonly string[];
  readonly error: { readonly message: string; readonly offset: number; readonly field: number } | undefined;
  /** The index of the field that is selected at first. */
  readonly opened: number;
  /** The tree, with each field before its children. */
  readonly fields: readonly Field[];
  /** The first is the file. */
  readonly spaces: readonly Space[];
}
