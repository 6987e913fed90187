import { failure, measureDepth, type JsonError, type Trail, type Where } from './error.js';

export const DEFAULT_MAX_DEPTH = 1000;

/** Converting digits to a `bigint` and back takes more than linear time. */
export const MAX_DIGITS = 10_000;

/** What one index, `resize`, `reserve` or repeated insert may add, so that a stray number cannot exhaust memory. */
export const MAX_GROWTH = 10_000_000;

/** Below the sizes at which V8 gives up on an array or a `Map`. */
export const MAX_SIZE = { array: 64_000_000, object: 16_000_000 } as const;

/** The most that V8 puts in a `Set`. */
export const MAX_SET_SIZE = 2 ** 24;

/** Normalizers sort a run of combining marks in quadratic time. */
export const MAX_COMBINING_RUN = 1000;

/** For text that is already normalized: above what decomposing can make of the longest run, three marks for one. */
export const MAX_NORMAL_COMBINING_RUN = 4000;

/** Offsets into a parsed text have 29 bits; V8's longest string is about as long. */
export const MAX_TEXT_LENGTH = 536_000_000;

export function tooDeep(maxDepth: number, where: Where): JsonError {
  return failure('limit', `Nesting is deeper than ${maxDepth} levels; the option maxDepth raises the limit`, where);
}

/** Checks that a container may stand at the end of a trail. */
export function checkDepth(trail: Trail, maxDepth: number): void {
  if (trail.depth >= maxDepth && measureDepth(trail) >= maxDepth) throw tooDeep(maxDepth, trail);
}

export function checkDigits(count: number, where: Where): void {
  if (count > MAX_DIGITS) throw failure('limit', `A number has more than ${MAX_DIGITS} digits`, where);
}

export function checkGrowth(count: number, where: Where): void {
  if (count > MAX_GROWTH) throw failure('limit', `One call may add ${MAX_GROWTH} values at most, not ${count}`, where);
}

export function checkSize(kind: 'array' | 'object', size: number, where: Where): void {
  if (size > MAX_SIZE[kind]) throw failure('limit', `An ${kind} holds ${MAX_SIZE[kind]} values at most`, where);
}

/** Runs a step that builds a string and calls no user code, so that a `RangeError` can only be about its length. */
export function withinStringLimit<T>(build: () => T, where: Where): T {
  try {
    return build();
  } catch (error) {
    // By name, because the error may be of another realm.
    if ((error as Partial<Error> | undefined)?.name !== 'RangeError') throw error;
    throw failure('limit', 'The text is longer than the longest string of this platform', where);
  }
}
