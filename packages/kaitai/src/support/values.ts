// What expressions do with lists, bytes and values that may be absent.

/** The value of a member that has an `if`, or an error. */
export function present<T>(value: T | undefined, name = 'a value that it needs'): T {
  if (value === undefined) throw new Error(`${name} is absent`);
  return value;
}

/** `.as<T>`. As in Kaitai, nothing is checked. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- naming the type is its purpose
export function cast<T>(value: unknown): T {
  return value as T;
}

/** A member of an opaque type. */
export function memberOf(object: unknown, name: string): unknown {
  return (object as Record<string, unknown>)[name];
}

/** `===`, where TypeScript might think that it knows the answer. */
export function equal(x: unknown, y: unknown): boolean {
  return x === y;
}

/** `!==`, where TypeScript might think that it knows the answer. */
export function unequal(x: unknown, y: unknown): boolean {
  return x !== y;
}

/** An item, or an error if there is none at that index. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  if (!(index >= 0 && index < list.length)) throw new Error(`there is no item ${index} among ${list.length}`);
  return list[index];
}

/** The first item, or an error. */
export function first<T>(list: ArrayLike<T>): T {
  return at(list, 0);
}

/** The last item, or an error. */
export function last<T>(list: ArrayLike<T>): T {
  return at(list, Math.max(0, list.length - 1));
}

/** Below 0, 0 or above 0, byte by byte. A prefix sorts first. */
export function compareBytes(x: Uint8Array, y: Uint8Array): number {
  for (let i = 0; i < x.length && i < y.length; i++) if (x[i] !== y[i]) return x[i] - y[i];
  return x.length - y.length;
}

function isLess(x: unknown, y: unknown): boolean {
  return typeof x === 'object' ? compareBytes(x as Uint8Array, y as Uint8Array) < 0 : (x as number) < (y as number);
}

/** The least item, or an error if there is none. */
export function min<T>(list: ArrayLike<T | undefined>): T {
  return present(Array.from(list).reduce((least, item) => (isLess(item, least) ? item : least), first(list)));
}

/** The greatest item, or an error if there is none. */
export function max<T>(list: ArrayLike<T | undefined>): T {
  return present(Array.from(list).reduce((most, item) => (isLess(most, item) ? item : most), first(list)));
}

/** Bytes as the tag of a `match`. */
export function hex(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + (byte < 16 ? '0' : '') + byte.toString(16), '');
}
