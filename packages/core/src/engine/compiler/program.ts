import type { Codec, Piece } from '../model/piece';
import type { ReadEmitter } from './read-emitter';
import { settings } from './settings';
import type { WriteEmitter } from './write-emitter';

/** Thrown while emitting by a piece that has no code for the case at hand. */
export class Declined extends Error {
  /** Without a `piece`, it stops at the nearest one that can run in the plain form by itself. */
  constructor(readonly piece?: Piece) {
    super();
  }
}

/** Emits the running of a codec in the plain form. */
export interface Islands {
  read(code: ReadEmitter, codec: Codec): string;
  write(code: WriteEmitter, codec: Codec, value: string, isWhole: boolean): void;
}

/** What the rounds of one compilation have found out. */
export interface Plan {
  /** The pieces that run in the plain form. */
  readonly declined: Set<Piece>;
  /** Set once some piece has said that it may decline. */
  islands?: Islands;
}

/** A source as a function: it takes the values that the source refers to, and gives the function that it defines. */
export type Factory = (bound: unknown[]) => unknown;

/**
 * Precompiled modules leave a lookup of sources under the global symbol of this name. They need no import that way, and
 * serve core under whichever package name a program has it.
 */
export const PRECOMPILED = 'bitloom.code';
export type Lookups = Record<symbol, ((source: string) => Factory | undefined) | undefined>;

/** Past this many emitted pieces the runtime would not optimize the code, and making it takes too long. */
const MAX_PIECES = 50_000;

/** The source text of one compilation, and the values that it refers to. */
export class Program {
  readonly declarations: string[] = [];
  readonly functionNames = new Map<Piece, string>();
  /** Set if some ordinary value may have to be written more than once. */
  repeats = false;
  private readonly bound = new Map<unknown, string>();
  private count = 0;
  private pieces = 0;

  constructor(
    readonly root: Codec,
    readonly plan: Plan,
  ) {}

  name(): string {
    return `x${this.count++}`;
  }

  countPiece(): void {
    if (++this.pieces > MAX_PIECES) throw new RangeError('too large to compile');
  }

  bind(value: unknown): string {
    let name = this.bound.get(value);
    if (name === undefined) this.bound.set(value, (name = this.name()));
    return name;
  }

  /** The only way for a user's name or constant into the source. */
  literal(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `(${value}n)`;
    if (typeof value === 'boolean' || typeof value === 'number') return `(${Object.is(value, -0) ? '-0' : value})`;
    return this.bind(value);
  }

  /** The name of the codec's own function, which `define` emits the first time. */
  functionFor(codec: Codec, define: (name: string) => string): string {
    let name = this.functionNames.get(codec);
    if (name === undefined) {
      this.functionNames.set(codec, (name = this.name()));
      this.declarations.push(define(name));
    }
    return name;
  }

  /** Emits a piece that could run in the plain form instead. If it declines, this round goes on to find the others. */
  emitOrDecline<Result>(piece: Piece, emit: () => Result): Result | undefined {
    try {
      return emit();
    } catch (error) {
      if (!(error instanceof Declined) || (error.piece ?? piece) !== piece) throw error;
      this.plan.declined.add(piece);
      return undefined;
    }
  }

  /** The function; or `undefined` if it is not precompiled and may not be generated. */
  build(main: string): unknown {
    // It must be the same text on every host and after any minifier, since precompiled code is found by it.
    const source = `"use strict";const[${[...this.bound.values()].join()}]=bound;${this.declarations.join('\n')}\nreturn ${main}`;
    const find = (globalThis as Lookups)[Symbol.for(PRECOMPILED)];
    let factory = find?.(source);
    try {
      // Runtimes share one compiled form, with its type feedback, among equal sources; a serial number keeps them apart.
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this module's job
      if (settings.generate ?? !find) factory ??= new Function('bound', `${source}//${serial++}`) as Factory;
    } catch (error) {
      // A syntax error is a fault in an emitter and must not pass unseen. The rest is the platform saying no.
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      settings.generate = false;
      settings.forbidden = !find;
    }
    return factory?.([...this.bound.keys()]);
  }
}

let serial = 0;

export interface Generated<Run> {
  readonly run: Run;
  readonly repeats: boolean;
}

/** Emits and builds a function, leaving to the plain form whatever declines. `undefined` if that is everything. */
export function generate<Run>(root: Codec, emit: (program: Program) => string): Generated<Run> | undefined {
  const plan: Plan = { declined: new Set() };
  for (let known = 0; known === 0 || plan.islands; known = plan.declined.size) {
    const program = new Program(root, plan);
    try {
      const main = emit(program);
      if (plan.declined.size > known) continue;
      const run = program.build(main) as Run | undefined;
      return run && { run, repeats: program.repeats };
    } catch (error) {
      if (error instanceof Declined || error instanceof RangeError) break;
      throw error;
    }
  }
  return undefined;
}
