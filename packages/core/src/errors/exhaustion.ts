import { tagOf } from './wording';

/** An error of any realm: a frame or a test runner's sandbox has classes of its own. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

/** Whether the platform ran out of stack or refused an allocation. Runtimes give these no code, only these words. */
export function isExhaustion(error: unknown): error is Error {
  return (
    isError(error) &&
    /^(Range|Internal)Error$/.test(error.name) &&
    /^(Maximum call stack size|too much recursion|out of memory$|Array buffer allocation|allocation size over|(Map|Set) maximum size|invalid (typed )?(array|string) (buffer )?length)/i.test(
      error.message,
    )
  );
}
