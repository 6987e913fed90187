import { isInheritedName, setField } from '../engine/properties';
import type { Emitter } from './emitter';
import type { ReadScope, Shape } from './scopes';

/** Up to this many variants each get a literal, which is the fastest way to make an object. */
const MAX_LITERALS = 64;

export function objectLiteral(code: Emitter, entries: readonly (readonly [string, string])[]): string {
  // In a literal, only a computed key makes `__proto__` an ordinary property.
  const key = (name: string): string => (name === '__proto__' ? '["__proto__"]' : code.literal(name));
  return `{${entries.map(([name, value]) => `${key(name)}:${value}`).join()}}`;
}

/** Returns an expression for the object whose fields `scope` has gathered. */
export function emitObject(code: Emitter, scope: ReadScope): string {
  const literal = (names: Shape): string =>
    objectLiteral(
      code,
      (names as string[]).map((name) => [name, scope.get(name)]),
    );

  const literals = (shape: Shape): string => {
    const at = shape.findIndex((entry) => typeof entry !== 'string');
    const choice = shape[at];
    if (typeof choice !== 'object') return literal(shape);
    const variants = choice.branches.map((branch) =>
      literals([...shape.slice(0, at), ...branch, ...shape.slice(at + 1)]),
    );
    return `(${variants.reduceRight((others, variant, index) => `${choice.selector}===${index}?${variant}:${others}`)})`;
  };
  if (variantCount(scope.shape) <= MAX_LITERALS) return literals(scope.shape);

  const certain = scope.shape.findIndex((entry) => typeof entry !== 'string');
  const object = code.variable(literal(scope.shape.slice(0, certain)));
  const stores = (shape: Shape): string =>
    shape
      .map((entry) => {
        if (typeof entry !== 'string') {
          const cases = entry.branches.map((branch, index) => `case ${index}:${stores(branch)}break;`);
          return `switch(${entry.selector}){${cases.join('')}}`;
        }
        const [key, value] = [code.literal(entry), scope.get(entry)];
        return isInheritedName(entry)
          ? `${code.bind(setField)}(${object},${key},${value});`
          : `${object}[${key}]=${value};`;
      })
      .join('');
  code.line(stores(scope.shape.slice(certain)));
  return object;
}

function variantCount(shape: Shape): number {
  let count = 1;
  for (const entry of shape) {
    if (typeof entry !== 'string') count *= entry.branches.reduce((total, branch) => total + variantCount(branch), 0);
  }
  return count;
}
