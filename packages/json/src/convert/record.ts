import type { KeyList } from '../tree/key-list.js';

// V8 turns an object into a slow hash table when it is assigned about 20 properties, unless the same ones were once
// defined on another. That works for up to 128.
const MAX_ASSIGNED_KEYS = 16;
const MAX_DEFINED_KEYS = 128;

/** Assigning an inherited name would run its setter, as for `__proto__`, or fail where prototypes are frozen. */
function isInherited(key: string): boolean {
  return key in Object.prototype;
}

export function defineProperty<T>(record: Record<string, T>, key: string, value: T): void {
  Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

export function putProperty<T>(record: Record<string, T>, key: string, value: T): void {
  if (isInherited(key)) defineProperty(record, key, value);
  else record[key] = value;
}

export function makeRecord<T>(keys: readonly string[], values: readonly T[]): Record<string, T> {
  const record: Record<string, T> = {};
  keys.forEach((key, position) => {
    putProperty(record, key, values[position]);
  });
  return record;
}

/** Decides for whole key lists what `putProperty` decides for each key. It serves one copy, as prototypes may change. */
export class RecordPlanner {
  private readonly plans = new Map<KeyList, 'assign' | 'define' | 'define once'>();

  /** Whether the next object with these keys is to be assigned its properties, rather than have them defined. */
  assignsNext(keyList: KeyList): boolean {
    const plan = this.plans.get(keyList);
    if (plan === 'define once') this.plans.set(keyList, 'assign');
    if (plan) return plan === 'assign';
    const { keys } = keyList;
    const isSafe = !keys.some(isInherited);
    // Defining is slow, so it waits for a second object to show that the keys repeat.
    const isWide = keys.length > MAX_ASSIGNED_KEYS && keys.length <= MAX_DEFINED_KEYS;
    this.plans.set(keyList, !isSafe ? 'define' : isWide ? 'define once' : 'assign');
    return isSafe;
  }
}
