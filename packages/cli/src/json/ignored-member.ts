import type { Path } from '@bitloom/core';
import { loadedIfSound } from '../regions/loaded';
import { isPlain } from './classes';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && (Array.isArray(value) || isPlain(value));

/** The first member that was given to encode and is not in what its bytes decode to. Schemas pass over such members. */
export function ignoredMember(given: unknown, decoded: unknown): Path | undefined {
  if (!isRecord(given)) return undefined;
  const result = loadedIfSound(decoded);
  if (!isRecord(result) || Array.isArray(given) !== Array.isArray(result)) return undefined;
  for (const key of Array.isArray(given) ? given.keys() : Object.keys(given)) {
    const rest = Object.hasOwn(result, key) ? ignoredMember(given[key], result[key]) : [];
    if (rest) return [key, ...rest];
  }
  return undefined;
}
