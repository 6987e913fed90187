import type { Codec } from '../engine/piece';
import { settings } from './settings';

/** Thrown while emitting by a piece that has no code for the case at hand. */
export class Declined extends Error {
  /** The nearest codec around it that can run in the plain form by itself. */
  codec: Codec | undefined;
}

/** Past this many emitted pieces the engine would not optimize the code, and making it takes too long. */
const MAX_PIECES = 50_000;

/** The source text of one compilation, and the values that it refers to. */
export class Program {
  readonly functions: string[] = [];
  readonly functionNames = new Map<Codec, string>();
  private readonly bound = new Map<unknown, string>();
  private count = 0;
  private pieces = 0;

  constructor(readonly plainCodecs: ReadonlySet<Codec>) {}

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
    if (typeof value === 'boolean' || (typeof value === 'number' && !Object.is(value, -0))) return `(${value})`;
    return this.bind(value);
  }

  build(main: string): unknown {
    // Engines share one compiled form, with its type feedback, among equal sources; a serial number keeps them apart.
    const source = `"use strict";const[${[...this.bound.values()].join()}]=bound;${this.functions.join('\n')}\nreturn ${main}//${serial++}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this module's job
    return (new Function('bound', source) as (bound: unknown[]) => unknown)([...this.bound.keys()]);
  }
}

let serial = 0;

/** Emits and builds a function, leaving to the plain form whatever declines. `undefined` if that is everything. */
export function generate(root: Codec, emit: (program: Program) => string): unknown {
  const plainCodecs = new Set<Codec>();
  while (!plainCodecs.has(root)) {
    const program = new Program(plainCodecs);
    let main: string;
    try {
      main = emit(program);
    } catch (error) {
      if (!(error instanceof Declined || error instanceof RangeError)) throw error;
      plainCodecs.add((error instanceof Declined && error.codec) || root);
      continue;
    }
    try {
      return program.build(main);
    } catch (error) {
      // A syntax error is a fault in an emitter and must not pass unseen. The rest is the platform saying no.
      if (error instanceof SyntaxError) throw error;
      settings.forbidden ||= !(error instanceof RangeError);
      break;
    }
  }
  return undefined;
}
