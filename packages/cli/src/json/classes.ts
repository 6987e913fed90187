// A transform may give an instance of the user's own class. The JSON holds its fields and the name of its export.
import type { Format } from '../schemas/format';

/** Whether an object has no class of its own. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The prototypes of the classes that a schema's module exports, by the names of the exports. */
export function classesOf({ exports = {} }: Format): ReadonlyMap<string, object> {
  return new Map(
    Object.entries(exports).flatMap(([name, value]) =>
      typeof value === 'function' && value.prototype ? [[name, value.prototype as object]] : [],
    ),
  );
}
