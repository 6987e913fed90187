// A derived field is verified when the outermost struct that it refers to is complete.
import { callWhileReading, type Emitter, type ReadEmitter, type Reader, type ReadScope, type Scope } from '../engine';
import { leaveToPlain } from '../islands/islands';
import type { Formula } from '../operands/formula';
import { OpenAttempts } from '../operands/open-attempts';
import type { Nested, Site } from '../operands/operand';

/** The checks that wait in a struct. They move outwards one struct at a time, so that a failed attempt drops its own. */
class Checks {
  last:
    { readonly owner: Scope; readonly run: (reader: Reader) => void; readonly previous: Checks['last'] } | undefined;

  constructor(private readonly scope: Scope) {}

  static add(scope: Scope, owner: Scope, run: (reader: Reader) => void): void {
    while (scope !== owner && scope.fields.size === 0 && scope.parent) scope = scope.parent;
    const checks = scope.find(Checks) ?? scope.add(new Checks(scope));
    checks.last = { owner, run, previous: checks.last };
  }

  finish(reader: Reader): void {
    const all = [];
    for (let each = this.last; each; each = each.previous) all.push(each);
    for (const { owner, run } of all.reverse()) {
      if (owner === this.scope) run(reader);
      else Checks.add(this.scope.parent as Scope, owner, run);
    }
  }
}

/** The structs that the formula waits for, from the inside out. */
function awaitedBy<S extends Nested<S>>(formula: Formula, scope: S | undefined): S[] {
  const awaited = new Set(formula.children.map((operand) => operand.awaits?.(scope)));
  const ordered = [];
  for (let each = scope; each; each = each.parent) if (awaited.has(each)) ordered.push(each);
  return ordered;
}

/** Calls `check` with the values of the formula's references, under the path and for the place of `site`. */
export function whenReadable(
  reader: Reader,
  site: Site,
  formula: Formula,
  check: (reader: Reader, values: unknown[]) => void,
): void {
  const here = [...reader.path];
  const run = (last: Reader): void => {
    const { path } = last;
    last.path = here;
    check(
      last,
      callWhileReading(last, site.position, () => formula.children.map((operand) => operand.read(site)), null),
    );
    last.path = path;
  };
  const owner = awaitedBy(formula, site.scope).at(-1);
  if (owner === undefined) run(reader);
  else Checks.add(site.scope as Scope, owner, run);
}

/** Emits the same. Each use leaves a list of its values, which the structs that it waits for complete. */
export function emitWhenReadable(
  code: ReadEmitter,
  formula: Formula,
): (kept: string[], check: (kept: string[], values: string[]) => void) => void {
  const { scope, regionStart } = code;
  const awaited = awaitedBy(formula, scope);
  const owners = formula.children.map((operand) => operand.awaits?.(scope));
  const values = formula.children.map((operand, i) => (owners[i] ? 'undefined' : operand.emitValue(code)));
  return (kept, check) => {
    if (awaited.length === 0) {
      check(kept, values);
      return;
    }
    const use = code.variable(`[${[...values, regionStart, ...kept].join()}]`);
    for (const owner of awaited) {
      // What a failed attempt has added would have to be taken out again.
      if (!code.hasIndexes || !owner.code.hasIndexes || attemptsSince(code, owner)) leaveToPlain(code);
      const uses = owner.variable();
      // Most lists get one use, and pushing that would make room for many.
      code.line(`if(${uses})${uses}.push(${use});else ${uses}=[${use}]`);
      const complete = (outer: Emitter, i: string): void => {
        const at = (index: number): string => `${uses}[${i}][${index}]`;
        formula.children.forEach((operand, index) => {
          if (owners[index] === owner) outer.line(`${at(index)}=${operand.emitRead(outer, owner, at(values.length))}`);
        });
        if (owner === awaited.at(-1))
          check(
            kept.map((_, index) => at(values.length + 1 + index)),
            values.map((_, index) => at(index)),
          );
      };
      owner.add({ finish: (outer: Emitter) => outer.repeat(`(${uses}?.length??0)`, (i) => complete(outer, i)) });
    }
  };
}

function attemptsSince({ source }: ReadEmitter, owner: ReadScope): boolean {
  return (source.find(OpenAttempts)?.at(-1) ?? -1) > owner.firstLine;
}
