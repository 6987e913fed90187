import { isDeepStrictEqual } from 'node:util';
import { Json } from '@bitloom/json';
import { loadedIfSound } from '../regions/loaded';
import { Undecoded, type UndecodedRegions } from '../regions/undecoded';
import { isPlain } from './classes';

type Members = Record<string, unknown>;

/** How often, in all, an item is compared with others than the next one. It keeps the search for moved items linear. */
const MAX_SEARCHES = 1_000_000;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether the two have members that can be paired by name. The JSON of an instance may have come back without its class. */
function areRecords(original: object, edited: object): boolean {
  const isRecord = (value: object): boolean => Object.prototype.toString.call(value) === '[object Object]';
  const isOfSameClass = Object.getPrototypeOf(edited) === Object.getPrototypeOf(original);
  return isRecord(original) && isRecord(edited) && !(original instanceof Json) && (isOfSameClass || isPlain(edited));
}

/**
 * Puts the original's own objects back where the JSON has not changed them. They know more than the JSON does: a
 * deferred region its stored bytes, an embedded document its white space, an instance its private fields.
 */
export class Restorer {
  /** The regions of the JSON that did not decode, and were found in the original. */
  readonly found = new Set<unknown>();
  private searches = 0;

  constructor(private readonly undecoded: UndecodedRegions = new Map()) {}

  /** `edited` is changed in place. */
  keepUnedited(decoded: unknown, edited: unknown): unknown {
    if (!isObject(decoded)) return edited;
    if (this.isUnedited(decoded, edited)) return decoded;
    const original = loadedIfSound(decoded);
    if (!isObject(original) || !isObject(edited)) return edited;
    if (Array.isArray(original) && Array.isArray(edited)) this.keepItems(original, edited);
    else if (original instanceof Map && edited instanceof Map) {
      for (const [key, item] of edited) edited.set(key, this.keepUnedited(original.get(key), item));
    } else if (areRecords(original, edited)) {
      const [before, after] = [original, edited] as Members[];
      for (const key of Object.keys(after)) {
        if (Object.hasOwn(before, key)) after[key] = this.keepUnedited(before[key], after[key]);
      }
    }
    return edited;
  }

  /** An item is recognised also where it has moved. One that was edited is paired with the item after the last pair. */
  private keepItems(original: readonly unknown[], edited: unknown[]): void {
    let next = 0;
    for (const [index, item] of edited.entries()) {
      const same = isObject(item) ? this.indexOf(item, original, next) : -1;
      edited[index] = same < 0 ? this.keepUnedited(original[next], item) : original[same];
      next = (same < 0 ? next : same) + 1;
    }
  }

  private indexOf(item: object, original: readonly unknown[], first: number): number {
    for (let step = 0; step < original.length && (step === 0 || this.searches++ < MAX_SEARCHES); step++) {
      const index = (first + step) % original.length;
      if (this.isUnedited(original[index], item)) return index;
    }
    return -1;
  }

  private isUnedited(decoded: unknown, edited: unknown): boolean {
    const original = loadedIfSound(decoded);
    if (!isObject(original) || !isObject(edited)) return Object.is(original, edited);
    if (edited instanceof Undecoded) {
      const isFound = isDeepStrictEqual(this.undecoded.get(original), edited);
      if (isFound) this.found.add(edited);
      return isFound;
    }
    if (original instanceof Json) return edited instanceof Json && original.equals(edited);
    if (original instanceof Map && edited instanceof Map) return this.isUnedited([...original], [...edited]);
    if (Array.isArray(original) && Array.isArray(edited)) {
      return original.length === edited.length && original.every((item, index) => this.isUnedited(item, edited[index]));
    }
    if (!areRecords(original, edited)) return isDeepStrictEqual(original, edited);
    const [before, after] = [original, edited] as Members[];
    const keys = Object.keys(before);
    return (
      keys.length === Object.keys(after).length &&
      keys.every((key) => Object.hasOwn(after, key) && this.isUnedited(before[key], after[key]))
    );
  }
}
