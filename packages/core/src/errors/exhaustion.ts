import { tagOf } from './wording';

/** An error of any realm: a frame or a test runner's sandbox has classes of its own. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

const OPENINGS = [
  'maximum call stack size',
  'too much recursion',
  'array buffer allocation',
  'allocation size over',
  'map maximum size',
  'set maximum size',
  'invalid array length',
  'invalid array buffer length',
  'invalid typed array length',
  'invalid string length',
];

/**
 * Whether the platform ran out of stack or refused an allocation. Runtimes give these no code, only these words. No
 * regular expression looks for them: compiling one takes stack too, and fails with a `SyntaxError`.
 */
export function isExhaustion(error: unknown): error is Error {
  if (!isError(error) || typeof error.message !== 'string') return false;
  const { name } = error;
  const words = error.message.toLowerCase();
  if (name === 'SyntaxError') return words.includes(OPENINGS[0]);
  return (
    (name === 'RangeError' || name === 'InternalError') &&
    (words === 'out of memory' || OPENINGS.some((opening) => words.startsWith(opening)))
  );
}
