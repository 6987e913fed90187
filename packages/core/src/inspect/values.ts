// Writes any decoded value as a short line that is safe to print.
import { Deferred, describe, escapeControls, formatPath, isBytes, isObject, plural, quote, tagOf } from '../engine';

const MAX_CHARACTERS = 60;
const MAX_ENTRIES = 8;
const MAX_DEPTH = 2;

export function showValue(value: unknown): string {
  try {
    return show(value, 0);
  } catch {
    // What a transform returns may have a getter or a toString that throws.
    return 'an object';
  }
}

/** A name as it is, or quoted where it could be mistaken. */
export function showKey(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return key.length <= MAX_CHARACTERS && formatPath([key]) === key ? key : showText(key);
}

export function showSize(bits: number): string {
  return bits % 8 === 0 ? plural(bits / 8, 'byte') : plural(bits, 'bit');
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return showText(value);
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : describe(value);
  if (isBytes(value)) return plural(value.length, 'byte');
  if (value instanceof Deferred) return `${plural(value.length, 'byte')} that do not decode`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (depth === MAX_DEPTH) return '…';
  const inner = (item: unknown): string => show(item, depth + 1);
  if (value instanceof Map) return `{ ${joined(value, value.size, ([k, v]) => `${inner(k)} => ${inner(v)}`)} }`;
  if (value instanceof Set) return `{ ${joined(value, value.size, inner)} }`;
  if (tagOf(value).endsWith('Array')) {
    const items = value as unknown as unknown[];
    return `[${joined(items, items.length, inner)}]`;
  }
  const { toString } = value as { toString?: unknown };
  if (typeof toString === 'function' && toString !== Object.prototype.toString) {
    const text = String(toString.call(value));
    return escapeControls(text.slice(0, MAX_CHARACTERS)) + (text.length > MAX_CHARACTERS ? '…' : '');
  }
  return showObject(Object.entries(value), inner);
}

function showText(text: string): string {
  return quote(text.slice(0, MAX_CHARACTERS)) + (text.length > MAX_CHARACTERS ? '…' : '');
}

/** Of a set of flags, only those that are set are worth reading. */
function showObject(all: [string, unknown][], inner: (value: unknown) => string): string {
  const isFlags = all.every(([key, value]) => typeof value === 'boolean' || key === 'unknownBits');
  const entries = isFlags ? all.filter(([, value]) => value) : all;
  const showEntry = ([key, value]: [string, unknown]): string =>
    isFlags && value === true ? showKey(key) : `${showKey(key)}: ${inner(value)}`;
  return entries.length === 0 ? '{}' : `{ ${joined(entries, entries.length, showEntry)} }`;
}

function joined<Item>(items: Iterable<Item>, count: number, showItem: (item: Item) => string): string {
  const shown: string[] = [];
  let width = 0;
  for (const item of items) {
    if (shown.length === MAX_ENTRIES || width > MAX_CHARACTERS) break;
    const text = showItem(item);
    shown.push(text);
    width += text.length;
  }
  if (shown.length < count) shown.push(`… ${count - shown.length} more`);
  return shown.join(', ');
}
