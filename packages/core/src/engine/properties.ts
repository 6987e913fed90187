// Any string is a field name. Names that Object.prototype has too, `__proto__` above all, need care to stay data.
import { isObject } from '../errors/arguments';

export function isInheritedName(name: string): boolean {
  return name in Object.prototype;
}

export function getField(object: unknown, name: string): unknown {
  return !isObject(object) || (isInheritedName(name) && !Object.hasOwn(object, name)) ? undefined : object[name];
}

export function setField(object: object, name: string, value: unknown): void {
  if (!isInheritedName(name)) (object as Record<string, unknown>)[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

export function getNested(object: unknown, names: readonly string[]): unknown {
  return names.reduce(getField, object);
}
