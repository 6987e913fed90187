import type { Emitter } from './emitter';
import type { ReadScope, Shape } from './scopes';

export function objectLiteral(code: Emitter, entries: readonly (readonly [string, string])[]): string {
  // In a literal, only a computed key makes `__proto__` an ordinary property.
  const key = (name: string): string => (name === '__proto__' ? '["__proto__"]' : code.literal(name));
  return `{${entries.map(([name, value]) => `${key(name)}:${value}`).join()}}`;
}

/** For a shape without choices. */
export function literalOf(code: Emitter, scope: ReadScope, names: Shape): string {
  return objectLiteral(
    code,
    (names as string[]).map((name) => [name, scope.get(name)]),
  );
}
