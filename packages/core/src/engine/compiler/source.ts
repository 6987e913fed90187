import type { Codec } from '../model/piece';
import { StateOwner } from '../plain/state';
import { Declined, type Program } from './program';

/** Each variable takes room on the stack, and a function that cannot even be entered cannot hand over either. */
const MAX_VARIABLES = 30_000;

/** The body of one generated function, with what features remember about it. */
export class Source extends StateOwner {
  readonly lines: string[] = [''];
  /** Whether it uses its `Reader` or `Writer`, which is made only then. */
  usesCursor = false;
  private readonly hoisted = new Map<string, string>();
  private variables = 0;

  constructor(
    readonly program: Program,
    /** The codec that this function is for. */
    readonly codec: Codec,
    /** Whether a public method runs it, as opposed to other generated code. */
    readonly isOutermost = false,
  ) {
    super();
  }

  /** Declares a variable: next, or at the line that `reserveLine` gave. */
  declare(initial: string, line = this.reserveLine()): string {
    if (++this.variables > MAX_VARIABLES) throw new Declined(this.codec);
    const name = this.program.name();
    this.lines[line] += `var ${name}=${initial};`;
    return name;
  }

  reserveLine(): number {
    return this.lines.push('') - 1;
  }

  /** A name for an expression that is evaluated once, at the start of the function. */
  hoist(expression: string): string {
    let name = this.hoisted.get(expression);
    if (name === undefined) this.hoisted.set(expression, (name = this.declare(expression, 0)));
    return name;
  }

  get text(): string {
    this.finishStates(this);
    return statementsOf(this.lines);
  }
}

export function statementsOf(lines: readonly string[]): string {
  return lines.map((line) => (/(^}?|[{;])$/.test(line) ? `${line}\n` : `${line};\n`)).join('');
}
