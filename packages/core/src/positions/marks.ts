// Where some fields of a struct lie. The innermost sequence marks a field first; one that is absent gets the place of
// the part that would hold it.
import type { BasePart, Cursor, EmitScope, EmitScopeState, Emitter, Scope, ScopeState } from '../engine';
import { lineOf } from '../references/patches';
import { Sequence } from '../struct/sequence';

/** Indexes into the bytes. `end` is negative until the field is complete. */
export interface Mark<Index = number> {
  readonly start: Index;
  readonly end: Index;
}

const UNMARKED: Mark = { start: -1, end: -1 };

export class Marks implements ScopeState {
  /** Indexes count in the bytes of `whole`. */
  constructor(
    readonly whole: Cursor,
    private marks: readonly (readonly [name: string, mark: Mark])[] = [],
  ) {}

  static watch(scope: Scope, { whole }: Cursor, name: string): void {
    const state = scope.find(Marks) ?? scope.add(new Marks(whole));
    state.marks = [...state.marks, [name, UNMARKED]];
  }

  get(name: string): Mark {
    return this.marks.find(([other]) => other === name)?.[1] ?? UNMARKED;
  }

  afterPart({ fields }: BasePart, start: number, { whole, index: end }: Cursor): void {
    const isNext = ([name, mark]: readonly [string, Mark]): boolean => mark.end < 0 && fields.has(name);
    if (whole !== this.whole || !this.marks.some(isNext)) return;
    this.marks = this.marks.map((entry) => (isNext(entry) ? [entry[0], { start, end }] : entry));
  }
}

/** The variables of a mark, and the lines of the source between which its field is emitted. */
export interface MarkInVariables extends Mark<string> {
  firstLine: number;
  lastLine: number;
}

export abstract class BoundsInVariables extends Map<string, MarkInVariables> implements EmitScopeState {
  watch(scope: EmitScope, name: string): void {
    if (!this.has(name))
      this.set(name, { start: scope.indexVariable(), end: scope.indexVariable(), firstLine: Infinity, lastLine: 0 });
  }

  private within({ fields }: BasePart, code: Emitter): MarkInVariables[] {
    return code.hasIndexes ? [...this].filter(([name]) => fields.has(name)).map(([, mark]) => mark) : [];
  }

  /** Only a part that is no sequence has a place of its own; it may stand in for a field that is absent. */
  beforePart(part: BasePart, code: Emitter): void {
    for (const mark of part instanceof Sequence ? [] : this.within(part, code)) {
      mark.firstLine = Math.min(mark.firstLine, lineOf(code));
      code.line(`${mark.start}=${code.index()}`);
    }
  }

  afterPart(part: BasePart, code: Emitter): void {
    for (const mark of part instanceof Sequence ? [] : this.within(part, code)) {
      mark.lastLine = lineOf(code);
      code.line(`if(${mark.end}<0)${mark.end}=${code.index()}`);
    }
  }
}

export class MarkVariables extends BoundsInVariables {}
