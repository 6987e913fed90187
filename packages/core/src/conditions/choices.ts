// Objects whose fields depend on the data.
import { type Emitter, isInheritedName, literalOf, type ReadScope, setField, type Shape } from '../engine';

/** Up to this many variants each get a literal, which is the fastest way to make an object. */
const MAX_LITERALS = 64;

/** Starts a choice. Each call of the result emits one branch, which the caller has put under its condition. */
export function startChoice(code: Emitter, scope: ReadScope, mayBeAbsent: boolean): (emit: () => void) => void {
  const outer = scope.shape;
  const selector = scope.variable('0');
  const branches: Shape[] = mayBeAbsent ? [[]] : [];
  outer.push({ selector, branches });
  scope.emitObject = () => emitVariants(code, scope);
  return (emit) => {
    code.line(`${selector}=${branches.length}`);
    branches.push((scope.shape = []));
    scope.conditionDepth++;
    emit();
    scope.conditionDepth--;
    scope.shape = outer;
  };
}

/** Returns an expression for the object whose fields `scope` has gathered. */
function emitVariants(code: Emitter, scope: ReadScope): string {
  const literals = (shape: Shape): string => {
    const at = shape.findIndex((entry) => typeof entry !== 'string');
    const choice = shape[at];
    if (typeof choice !== 'object') return literalOf(code, scope, shape);
    const variants = choice.branches.map((branch) =>
      literals([...shape.slice(0, at), ...branch, ...shape.slice(at + 1)]),
    );
    if (new Set(variants).size === 1) return variants[0];
    return `(${variants.reduceRight((others, variant, index) => `${choice.selector}===${index}?${variant}:${others}`)})`;
  };
  if (variantCount(scope.shape) <= MAX_LITERALS) return literals(scope.shape);

  const certain = scope.shape.findIndex((entry) => typeof entry !== 'string');
  const object = code.variable(literalOf(code, scope, scope.shape.slice(0, certain)));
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
