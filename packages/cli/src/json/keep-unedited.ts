import { isDeepStrictEqual } from 'node:util';
import { Json } from '@bitloom/json';
import { loaded } from '../core-additions';
import { isPlain } from './classes';

/**
 * Puts the original's own objects back where the JSON has not changed them. They know more than the JSON does: an
 * embedded document its white space, an instance its private fields. `edited` is changed in place.
 */
export function keepUnedited(decoded: unknown, edited: unknown): unknown {
  const original = loaded(decoded);
  if (typeof original !== 'object' || original === null || typeof edited !== 'object' || edited === null) return edited;
  if (original instanceof Json) return edited instanceof Json && original.equals(edited) ? original : edited;
  if (original instanceof Map && edited instanceof Map) {
    for (const [key, item] of edited) edited.set(key, keepUnedited(original.get(key), item));
    return edited;
  }
  const isOfSameClass = Object.getPrototypeOf(edited) === Object.getPrototypeOf(original);
  const isBuiltIn = !Array.isArray(edited) && Object.prototype.toString.call(edited) !== '[object Object]';
  if (isBuiltIn || !(isOfSameClass || isPlain(edited))) return edited;

  const [before, after] = [original, edited] as Record<string, unknown>[];
  for (const key of Object.keys(after)) {
    if (Object.hasOwn(before, key)) after[key] = keepUnedited(before[key], after[key]);
  }
  if (Array.isArray(original) || isPlain(original)) return edited;
  return isDeepStrictEqual({ ...before }, { ...after }) ? original : edited;
}
