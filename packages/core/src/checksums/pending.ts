// The checksums of a struct that wait for the rest of their range.
import {
  type Cursor,
  type BasePart,
  type EmitScopeState,
  type Emitter,
  hasHole,
  type Hole,
  later,
  type Reader,
  type Scope,
  type ScopeState,
  type Writer,
} from '../engine';
import type { Mark } from '../positions/marks';
import type { ChecksumRange } from './range';

/** On decode each is verified as soon as it can be, so that damage is reported before what it leads to. */
export class Unverified implements ScopeState {
  /** Each returns false while it has to wait on. */
  waiting: readonly ((reader: Reader) => boolean)[] = [];

  constructor(private readonly whole: Cursor) {}

  afterPart(_part: unknown, _start: number, reader: Reader): void {
    if (reader.whole === this.whole) this.finish(reader);
  }

  finish(reader: Reader): void {
    if (this.waiting.length > 0) this.waiting = this.waiting.filter((verify) => !verify(reader));
  }
}

export interface SumHole extends Hole {
  readonly range: ChecksumRange;
  /** Whether all that it covers beside its range is final. */
  isReady(): boolean;
  fillIn(writer: Writer, covered: Mark): void;
}

/** On encode they are filled in when the struct ends, or with the pass if some bytes of theirs come later still. */
export class Unfilled implements ScopeState {
  holes: readonly SumHole[] = [];

  constructor(private readonly scope: Scope) {}

  check(writer: Writer): void {
    const started = new Set<SumHole>();
    const done = new Set<SumHole>();
    const settle = (hole: SumHole): void => {
      if (done.has(hole)) return;
      if (started.has(hole)) throw hole.range.circular();
      started.add(hole);
      const covered = hole.range.in(this.scope, hole.at) as Mark;
      for (const other of this.holes)
        if (other !== hole && other.at >= covered.start && other.at < covered.end) settle(other);
      if (hasHole(writer, covered.start, covered.end, hole) || !hole.isReady())
        later(writer, 'bytes', (last) => hole.fillIn(last, covered));
      else hole.fillIn(writer, covered);
      done.add(hole);
    };
    this.holes.forEach(settle);
  }
}

/** Generated code for the checksums of a struct. */
export class SumSteps implements EmitScopeState {
  /** Emitted when the struct is complete. */
  readonly last: (() => void)[] = [];
  /** Emitted after each part, where the order of faults counts. */
  readonly early: ((part: BasePart) => void)[] = [];

  afterPart(part: BasePart, code: Emitter): void {
    if (code.hasIndexes) for (const step of this.early) step(part);
  }

  check(): void {
    for (const step of this.last) step();
  }
}
