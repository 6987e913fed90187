// Any string is a field name. Names that Object.prototype has too, `__proto__` above all, need care to stay data.
import { isObject } from '../../errors/arguments';

export function isInheritedName(name: string): boolean {
  return name in Object.prototype;
}

/** A step of a dotted path may also lead into a primitive, as to the length of a string. */
export function getField(object: unknown, name: string): unknown {
  if (isInheritedName(name) && !(isObject(object) && Object.hasOwn(object, name))) return undefined;
  return (object as Record<string, unknown> | null | undefined)?.[name];
}

export function setField(object: object, name: string, value: unknown): void {
  if (!isInheritedName(name)) (object as Record<string, unknown>)[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

export function getNested(object: unknown, names: readonly string[]): unknown {
  return names.reduce(getField, object);
}
