import {
  type BaseNeed,
  type Emitter,
  exactly,
  type Fields,
  Piece,
  type ReadEmitter,
  type ReadScope,
  type Scope,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import type { Lookup } from './lookup';

/** Where a reference is used while decoding. A `Reader` is one. */
export interface Site {
  readonly scope: Scope | undefined;
  readonly start: number;
  readonly position: number;
  readonly end: number;
}

export interface Nested<Self> {
  readonly fields: Fields;
  readonly parent: Self | undefined;
}

/** Whether a reference must name an earlier field. */
export type Order = 'earlier' | 'any';

/** A value that a piece takes from its surroundings: a field, a place, an index, or a function of such. */
export abstract class Operand extends Piece {
  constructor(needs: readonly BaseNeed[], traits = 0, children: readonly Operand[] = []) {
    super(exactly(0), children, traits);
    this.needs = [...this.needs, ...needs];
  }

  /** Whether its value may be a `Deferred` that a derived field follows from. */
  get mayBeDeferred(): boolean {
    return false;
  }

  /** The struct that has to be complete before it can be read, if it may name a later field. */
  awaits?<S extends Nested<S>>(scope: S | undefined): S | undefined;

  abstract read(site: Site): unknown;
  /** On encode: what gives its value for this place. */
  abstract bind(writer: Writer): Lookup;

  abstract emitRead(code: Emitter, scope: ReadScope | undefined, regionStart: string): string;
  /**
   * Returns what gives an expression for its value, here or, with `isAtEnd`, where the innermost struct ends; or
   * `undefined` if it is not final by then.
   */
  abstract emitWrite(code: WriteEmitter, isAtEnd: boolean): (() => string) | undefined;

  /** A name for its value here, on decode. */
  emitValue(code: ReadEmitter): string {
    return code.variable(this.emitRead(code, code.scope, code.regionStart));
  }

  /** The same on encode. Passes are the plain writer's business. */
  emitFinal(code: WriteEmitter): string {
    return code.variable((this.emitWrite(code, false) ?? leaveToPlain(code))());
  }
}

/** What `startOf`, `index` and the like return. */
export class ReferenceObject {
  constructor(readonly operandFor: (order: Order) => Operand) {}
}
