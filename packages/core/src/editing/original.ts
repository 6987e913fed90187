import type { Codec, Piece } from '../engine';
import { firstAfter } from '../positions/search';

/** Bytes of the original that a pointer leads to. */
export interface Target {
  readonly start: number;
  readonly end: number;
  readonly area: string | undefined;
  readonly alignment: number;
}

/** A region of the original. Between `filled` and `end` lie the targets of pointers, and whatever is between them. */
export interface Region {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly filled: number;
  readonly end: number;
  /** Its length as stored, where that was not enforced. */
  readonly stored?: number | undefined;
  readonly targets: TargetList;
}

/** The bytes of some padding, or its bits and their count. */
export type Padding = Uint8Array | readonly [bits: bigint, width: number];

export class TargetList {
  private readonly all: Target[] = [];
  private isSorted = true;

  add(target: Target): void {
    this.all.push(target);
    this.isSorted = false;
  }

  /** In the order of their starts. */
  within(start: number, end: number): Target[] {
    const { all } = this;
    if (!this.isSorted) all.sort((x, y) => x.start - y.start);
    this.isSorted = true;
    const some = all.slice(
      firstAfter(all, (target) => target.start < start),
      firstAfter(all, (target) => target.start <= end),
    );
    return some.filter((target) => target.end <= end);
  }
}

/** What lies in a value of the original beside its fields and items. */
export class Details {
  readonly prefixes: Uint8Array[] = [];
  readonly paddings = new Map<Piece, Padding[]>();
  /** By the extent of each, or by its area. */
  readonly regions = new Map<Piece, Region>();
  readonly expectations = new Map<Piece, { readonly stored: unknown; readonly expected: unknown }>();
  conversion: { readonly stored: Uint8Array; readonly bytes: Uint8Array } | undefined;
}

/** One value of the original, and where it lies. */
export class Original {
  end = 0;
  value: unknown = undefined;
  /** Whether its bytes can stand for its value anywhere. */
  isPortable = false;
  /** By name or index; the content of a region, a pointer or a choice by its codec. */
  children: Map<string | number | Codec, Original> | undefined = undefined;
  details: Details | undefined = undefined;
  /** Inside a bit field: the bytes of a single value that takes whole ones. */
  packed: Uint8Array | undefined = undefined;
  /** Inside a bit field: a list of floats, which may have lost the payload of a NaN, as some bits and then bytes. */
  floats: readonly [bits: number, width: number, bytes: Uint8Array] | undefined = undefined;
  /** Reads what is inside it, where that has been put off. */
  unfold: ((node: Original) => void) | undefined = undefined;

  constructor(
    readonly codec: Codec,
    readonly parent: Original | undefined,
    /** `undefined` inside a bit field. */
    readonly bytes: Uint8Array | undefined,
    readonly start: number,
    readonly regionStart: number,
  ) {}

  get stored(): Uint8Array | undefined {
    return this.bytes?.subarray(this.start, this.end);
  }

  get isInBits(): boolean {
    return this.bytes === undefined || this.parent?.isInBits === true;
  }

  unfolded(): this {
    const { unfold } = this;
    this.unfold = undefined;
    unfold?.(this);
    return this;
  }
}
