import type { Codec } from '../engine/piece';
import { getField, isInheritedName } from '../engine/properties';
import { NEEDS_STRUCT } from '../engine/traits';
import { Declined, type Program } from './program';

/** A codec with more pieces than this gets a function of its own, so that reuse does not multiply the code. */
const MAX_INLINE_WEIGHT = 150;

/**
 * Builds the body of one function. In the generated code `b` is the bytes, `p` the index and `o` the limits.
 * A run of fixed-size fields is addressed as `p+0`, `p+2`, … and shares one check of the bounds.
 */
export abstract class Emitter {
  /** An expression for the index at which the current region starts. */
  regionStart = '0';
  /** Set inside a bit field, where only fixed layouts have code. */
  abstract bits: object | undefined;
  /** How many loops are open. */
  loops = 0;
  protected readonly lines: string[] = [];
  private offset = 0;
  /** The line kept for the current run's check. */
  private runLine = -1;
  private isPrechecked = false;

  constructor(
    readonly program: Program,
    /** Until the first variable-size field, indexes are plain numbers. */
    private startsAtZero: boolean,
  ) {}

  /** A statement that makes sure that the bytes before the index `end` are there. */
  protected abstract boundsCheck(end: string): string;

  line(statement: string): void {
    this.lines.push(statement);
  }

  /** Keeps a line for statements that are known only later, and returns what adds to it. */
  placeholder(): (statement: string) => void {
    const at = this.lines.push('') - 1;
    return (statement) => {
      this.lines[at] += `${statement};`;
    };
  }

  variable(initial = 'undefined'): string {
    const name = this.program.name();
    this.line(`var ${name}=${initial}`);
    return name;
  }

  /** The expression itself if it is a name or a number, which are cheap to repeat; else a variable for it. */
  held(expression: string): string {
    return /^(x?\d+)$/.test(expression) ? expression : this.variable(expression);
  }

  bind(value: unknown): string {
    return this.program.bind(value);
  }

  literal(value: unknown): string {
    return this.program.literal(value);
  }

  property(object: string, name: string): string {
    const key = this.literal(name);
    return isInheritedName(name) ? `${this.bind(getField)}(${object},${key})` : `${object}[${key}]`;
  }

  failIf(condition: string): void {
    this.line(`if(${condition})throw 0`);
  }

  decline(): never {
    throw new Declined();
  }

  /** An expression for the current index plus `ahead`, good until the next `sync`. */
  index(ahead = 0): string {
    if (this.bits) this.decline();
    const offset = this.offset + ahead;
    return this.startsAtZero ? String(offset) : offset === 0 ? 'p' : `p+${offset}`;
  }

  /** Adds `count` bytes to the run and returns what gives the index of each. */
  take(count: number): (byte: number) => string {
    const start = this.offset;
    if (!this.isPrechecked && count > 0) {
      if (this.runLine < 0) this.runLine = this.lines.push('') - 1;
      this.lines[this.runLine] = this.boundsCheck(this.index(count));
    }
    this.index();
    this.offset += count;
    return (byte) => this.index(start + byte - this.offset);
  }

  /** Ends the run, so that `p` is the current index. */
  sync(): void {
    const index = this.index();
    if (this.offset > 0) this.line(`p=${index}`);
    this.offset = 0;
    this.runLine = -1;
    this.startsAtZero = false;
  }

  /** Makes sure of `count` bytes from `p` on, without consuming them. */
  ensure(count: string): void {
    this.sync();
    if (!this.isPrechecked) this.line(this.boundsCheck(`p+${count}`));
  }

  block(head: string, emit: () => void): void {
    this.sync();
    this.line(`${head}{`);
    emit();
    this.sync();
    this.line('}');
  }

  loop(head: string, emit: () => void): void {
    this.loops++;
    this.block(head, emit);
    this.loops--;
  }

  /** Emits with the bounds already known to hold, or known not to. */
  prechecked<Result>(isPrechecked: boolean, emit: () => Result): Result {
    const outer = this.isPrechecked;
    this.isPrechecked = isPrechecked;
    const result = emit();
    this.isPrechecked = outer;
    return result;
  }

  get body(): string {
    return this.lines.map((line) => (line === '' || /(^}|[{;])$/.test(line) ? `${line}\n` : `${line};\n`)).join('');
  }

  /** Chooses how a codec's code gets here: in place, by a call, or by running its plain form. */
  protected place<Result>(
    codec: Codec,
    standsAlone: boolean,
    ways: { inline: (() => Result) | undefined; call: () => Result; plain: () => Result },
  ): Result {
    this.program.countPiece();
    if (!standsAlone || this.bits || codec.needs.length > 0 || codec.traits & NEEDS_STRUCT)
      return (ways.inline ?? this.decline())();
    if (ways.inline === undefined || this.program.plainCodecs.has(codec)) return ways.plain();
    try {
      return codec.weight > MAX_INLINE_WEIGHT && codec !== this.root ? ways.call() : ways.inline();
    } catch (error) {
      if (error instanceof Declined) error.codec ??= codec;
      throw error;
    }
  }

  /** The codec that this function is for. */
  protected abstract readonly root: Codec;

  /** The name of the codec's own function, which `define` emits the first time. */
  protected functionFor(codec: Codec, define: (name: string) => string): string {
    const { functionNames, functions } = this.program;
    let name = functionNames.get(codec);
    if (name === undefined) {
      functionNames.set(codec, (name = this.program.name()));
      functions.push(define(name));
    }
    return name;
  }
}
