import type { EmitScope, Emitter, Scope } from '../engine';

/** The index at which a region of a struct was cut short; in generated code, a variable for that or for -1. */
export class Cut<Index extends number | string> {
  constructor(public at: Index) {}
}

export function noteCut(scope: Scope, index: number): void {
  (scope.find(Cut) ?? scope.add(new Cut(index))).at = index;
}

/** Whether bytes before this index were lost. */
export function isCutBy(scope: Scope, index: number): boolean {
  const cut = scope.find(Cut<number>);
  return cut !== undefined && index >= cut.at;
}

export function emitNoteCut(code: Emitter, scope: EmitScope, index: string): void {
  code.line(`${(scope.find(Cut) ?? scope.add(new Cut(scope.indexVariable()))).at}=${index}`);
}

/** An expression for the same as `isCutBy`. */
export function emitIsCutBy(scope: EmitScope, index: string): string {
  const at = scope.find(Cut<string>)?.at;
  return at === undefined ? 'false' : `(${at}>=0&&${index}>=${at})`;
}

/** Whether the region of a struct that is being read or written now is cut short; in generated code, an expression. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each form keeps its own kind
export class OpenCut<Flag extends boolean | string> {
  isCut: Flag | false = false;
}

export function withOpenCut(scope: Scope | EmitScope, isCut: boolean | string, run: () => void): void {
  const state = scope.state(OpenCut);
  const outer = state.isCut;
  state.isCut = isCut;
  run();
  state.isCut = outer;
}
