import * as b from '@bitloom/core';
import { inspect } from 'node:util';

/** Something built with the library, and the source text that would build it again. */
export class Term {
  constructor(
    readonly built: unknown,
    readonly text: string,
  ) {}

  [inspect.custom]() {
    return this.text;
  }
}

function built(argument: unknown): unknown {
  if (argument instanceof Term) return argument.built;
  if (typeof argument !== 'object' || argument?.constructor !== Object) return argument;
  return Object.fromEntries(Object.entries(argument).map(([key, value]) => [key, built(value)]));
}

export function show(value: unknown) {
  return inspect(value, { depth: null, breakLength: Infinity, maxArrayLength: 400 });
}

export function named(name: keyof typeof b) {
  return new Term(b[name], `b.${name}`);
}

export function call(name: keyof typeof b, ...args: unknown[]) {
  const factory = b[name] as unknown as (...args: unknown[]) => unknown;
  return new Term(factory(...args.map(built)), `b.${name}(${args.map(show).join(', ')})`);
}

export function callback(run: (...args: never[]) => unknown) {
  return new Term(run, run.toString().replace(/\s+/g, ' '));
}

/** The objects being filled, by the struct that they are for. */
export type Objects = Map<symbol, Record<string, unknown>>;

export interface Generated {
  term: Term;
  make: (objects: Objects) => unknown;
}

/** A field that later parts may refer to. */
export interface Earlier {
  struct: symbol;
  steps: string[];
  use: 'length' | 'tag' | 'flag';
  tags?: unknown[];
}

/** Where a schema is to stand. */
export interface Place {
  depth: number;
  inBits: boolean;
  /** Nothing follows in the region, so `rest` may be used. */
  isLast: boolean;
  inArray?: boolean;
  earlier: Earlier[];
}
