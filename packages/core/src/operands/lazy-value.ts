import { Deferred, type Piece, type Reader, type Writer } from '../engine';

/** What another field stores about a deferred one. */
export interface Guard {
  /** The piece that reads that field, and the values beside this one from which it follows. */
  readonly piece: Piece;
  readonly values?: readonly unknown[];
  readonly stored?: unknown;
  /** Runs when the region is loaded: before its bytes are decoded, or with their value. */
  checkBytes?(input: Reader): void;
  checkValue?(input: Reader, value: unknown, loaded: LazyValue): void;
}

/** What pieces know of a `Deferred`, without the means to read one. */
export abstract class LazyValue extends Deferred<unknown> {
  abstract get isLoaded(): boolean;
  abstract get guards(): readonly Guard[];
  abstract guard(guard: Guard): void;
  /** Whether the other is the same bytes of the same input, for the same schema. */
  abstract isTwin(other: unknown): boolean;
  /** The value while encoding; or `undefined`, if the encode will start again once it is loaded. */
  abstract force(writer: Writer): unknown;
}

/** Those that the reading of some bytes has met so far. */
export class LazyValues {
  readonly all: LazyValue[] = [];
}

/** The codecs whose values they are. */
export const deferredCodecs = /* @__PURE__ */ new WeakSet<Piece>();
