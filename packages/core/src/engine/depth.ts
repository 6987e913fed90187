import type { Reader } from './reader';
import type { Writer } from './writer';

/** Counts one more level of nesting. The caller takes it off again. */
export function descend(side: Reader | Writer): void {
  const { maxDepth } = side.limits;
  if (++side.depth > maxDepth) side.fail('limit', `nested more than ${maxDepth} deep; maxDepth raises the limit`);
}
