import { isClosed } from '../model/outermost';
import type { Codec } from '../model/piece';
import { getField, isInheritedName } from '../model/properties';
import { Declined, type Program } from './program';
import type { Source } from './source';

/** A codec with more pieces than this gets a function of its own, so that reuse does not multiply the code. */
const MAX_INLINE_WEIGHT = 150;

/**
 * Builds the statements of one function. Only this folder knows the names in them: `$b` is the bytes, `$p` the index
 * and `$o` the limits. A run of fixed-size fields is addressed as `$p+0`, `$p+2`, … and shares one check of the bounds.
 */
export abstract class Emitter {
  readonly program: Program;
  /** Expressions for the bytes and for the limits. */
  readonly buffer = '$b';
  readonly limits = '$o';
  /** Expressions for the index at which the current region starts, and for the depth of nesting. */
  regionStart: string;
  depth: string;
  /** Whether the bounds are already known to hold. */
  isPrechecked = false;
  /** False where data has no index, so that only `bytes`, `number` and `skip` work. */
  readonly hasIndexes: boolean = true;
  private offset = 0;
  /** The line kept for the current run's check. */
  private runLine = -1;

  /** In an outermost function, indexes are plain numbers until the first variable-size field. */
  private startsAtZero: boolean;

  constructor(readonly source: Source) {
    const { program, isOutermost } = source;
    this.program = program;
    this.startsAtZero = isOutermost;
    this.regionStart = isOutermost ? '0' : '$s';
    this.depth = isOutermost ? '0' : '$d';
  }

  /** A statement that makes sure that the bytes before the index `end` are there. */
  protected abstract boundsCheck(end: string, reached: string): string;

  line(statement: string): void {
    this.source.lines.push(statement);
  }

  variable(initial = 'undefined'): string {
    return this.source.declare(initial);
  }

  /** The expression itself if it is a name or a number, which are cheap to repeat; else a variable for it. */
  held(expression: string): string {
    return /^(x?\d+)$/.test(expression) ? expression : this.variable(expression);
  }

  bind(value: unknown): string {
    return this.program.bind(value);
  }

  /** An expression that calls a function of the library or of a user. */
  call(callee: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    return `${this.bind(callee)}(${args.join()})`;
  }

  literal(value: unknown): string {
    return this.program.literal(value);
  }

  /** With `mayBeAbsent`, the object may be `undefined`. */
  property(object: string, name: string, mayBeAbsent = false): string {
    const key = this.literal(name);
    return isInheritedName(name) ? this.call(getField, object, key) : `${object}${mayBeAbsent ? '?.' : ''}[${key}]`;
  }

  /** A statement that gives up because the data does not fit. */
  failure(): string {
    return 'throw 0';
  }

  failIf(condition: string): void {
    this.line(`if(${condition})${this.failure()}`);
  }

  /** As `failIf`, for what no attempt may pass over: a limit, or a wrong checksum. */
  abortIf(condition: string): void {
    this.line(`if(${condition})throw 0`);
  }

  decline(): never {
    throw new Declined();
  }

  /** An expression for the current index plus `ahead`, good until the index moves by other than `take`. */
  index(ahead = 0): string {
    if (!this.hasIndexes) this.decline();
    const offset = this.offset + ahead;
    return this.startsAtZero ? String(offset) : offset === 0 ? '$p' : `$p+${offset}`;
  }

  /** Adds `count` bytes to the run and returns what gives the index of each. */
  take(count: number): (byte: number) => string {
    const start = this.offset;
    const end = this.index(count);
    if (!this.isPrechecked && count > 0) {
      if (this.runLine < 0) this.runLine = this.source.reserveLine();
      this.source.lines[this.runLine] = this.boundsCheck(end, end);
    }
    this.offset += count;
    return (byte) => this.index(start + byte - this.offset);
  }

  /** Ends the run, and returns the variable that holds the current index from now on. It may be assigned. */
  sync(): string {
    const index = this.index();
    if (this.offset > 0) this.line(`$p=${index}`);
    this.offset = 0;
    this.runLine = -1;
    this.startsAtZero = false;
    return '$p';
  }

  /** Makes sure of the next `count` bytes, without consuming them. Returns as `sync` does. */
  ensure(count: string | number): string {
    const here = this.sync();
    if (!this.isPrechecked) this.line(this.boundsCheck(`${here}+${count}`, here));
    return here;
  }

  /** Moves on by bytes that `ensure` has made sure of. */
  advance(count: string): void {
    this.line(`${this.sync()}+=${count}`);
  }

  moveTo(index: string): void {
    this.line(`${this.sync()}=${index}`);
  }

  block(head: string, emit: () => void): void {
    this.sync();
    this.line(`${head}{`);
    emit();
    this.sync();
    this.line('}');
  }

  /** A loop that runs `count` times. `emit` is given the name of the counter. */
  repeat(count: string, emit: (counter: string) => void): void {
    const i = this.program.name();
    this.block(`for(var ${i}=0;${i}<${count};${i}++)`, () => emit(i));
  }

  /** Emits with some of this emitter's properties changed. */
  within<Self extends Emitter, Result>(
    this: Self,
    changes: Partial<Self & Emitter> | Partial<Emitter>,
    emit: () => Result,
  ): Result {
    const outer = Object.keys(changes).map((key) => [key, this[key as keyof Self]]);
    Object.assign(this, changes);
    try {
      return emit();
    } finally {
      Object.assign(this, Object.fromEntries(outer));
    }
  }

  /** Emits with the bounds already known to hold, or known not to. */
  prechecked<Result>(isPrechecked: boolean, emit: () => Result): Result {
    return isPrechecked === this.isPrechecked ? emit() : this.within({ isPrechecked }, emit);
  }

  /** Chooses how a codec's code gets here: in place, by a call, or by running its plain form. */
  protected place<Result>(
    codec: Codec,
    standsAlone: boolean,
    ways: { inline: () => Result; call: () => Result; plain: () => Result },
  ): Result | undefined {
    const { program } = this;
    program.countPiece();
    if (!standsAlone || !this.hasIndexes || !isClosed(codec)) return ways.inline();
    if (program.plan.declined.has(codec)) return ways.plain();
    const isCalled = codec.weight > MAX_INLINE_WEIGHT && codec !== this.source.codec;
    return program.emitOrDecline(codec, isCalled ? ways.call : ways.inline);
  }
}
