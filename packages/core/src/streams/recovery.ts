import type { DecodeError } from '../engine';

/** Bytes of a stream that were passed over. */
export interface Skipped {
  /** Where they start in the stream. */
  readonly offset: number;
  /** How many they are. */
  readonly length: number;
  /** Why no record starts at the first of them. */
  readonly error: DecodeError;
}

/** Failed tries may look at this many bytes in all, and at so many more for each byte that is passed. */
const FIRST_CREDIT = 0x4000000;
const CREDIT_PER_BYTE = 64;

/** Looks for the next place where a record decodes. */
export class Recovery {
  private first: { readonly offset: number; readonly error: DecodeError } | undefined;
  private spent = 0;

  constructor(private readonly onSkipped: (skipped: Skipped) => unknown) {}

  get isSearching(): boolean {
    return this.first !== undefined;
  }

  /** Returns how many bytes to pass after a try at this offset, which looked at `seen` of them, has failed. */
  stepAfter(offset: number, seen: number, error: () => DecodeError): number {
    this.first ??= { offset, error: error() };
    this.spent += seen;
    // Trying every place could take quadratic time, so costly tries then count for all the bytes that they saw.
    return this.spent > FIRST_CREDIT + CREDIT_PER_BYTE * offset ? Math.max(1, seen) : 1;
  }

  /** A record starts at this offset, or the stream ends there. */
  stopAt(offset: number): void {
    const { first } = this;
    this.first = undefined;
    if (first) this.onSkipped({ ...first, length: offset - first.offset });
  }
}
