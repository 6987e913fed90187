// Works out both sides of an assert of a `.kst` file on a decoded value, with none of the translator's code.
import { parseExpression } from '../../src/syntax/parser';
import type { Expression, Of } from '../../src/syntax/syntax';

export function camel(id: string): string {
  return id.replace(/(?<=.)_+(.)/g, (_, letter: string) => letter.toUpperCase());
}

function memberOf(object: unknown, name: string): unknown {
  const isList = Array.isArray(object) || object instanceof Uint8Array || typeof object === 'string';
  if (isList && (name === 'size' || name === 'length')) return object.length;
  if (isList && (name === 'first' || name === 'last')) return object.at(name === 'first' ? 0 : -1);
  return (object as Record<string, unknown>)[camel(name)];
}

function operate({ operator, left, right }: Of<'binary'>, root: unknown): unknown {
  const [x, y] = [left, right].map((side) => valueOf(side, root) as bigint);
  const result = { '+': () => x + y, '-': () => x - y, '*': () => x * y, '==': () => x === y }[operator as string];
  if (!result) throw new Error(`no assert has used ${operator} so far`);
  return result();
}

function valueOf(expression: Expression, root: unknown): unknown {
  switch (expression.kind) {
    case 'name':
      return expression.name === 'null' ? undefined : memberOf(root, expression.name);
    case 'member':
      return memberOf(valueOf(expression.object, root), expression.name);
    case 'index':
      return (valueOf(expression.object, root) as unknown[])[Number(valueOf(expression.index, root))];
    case 'cast':
      return valueOf(expression.object, root);
    case 'label':
      return camel(expression.names[expression.names.length - 1]);
    case 'list':
      return expression.items.map((item) => valueOf(item, root));
    case 'unary':
      return -(valueOf(expression.operand, root) as number);
    case 'binary':
      return operate(expression, root);
    default:
      return (expression as { value: unknown }).value;
  }
}

export function evaluate(text: string, root: unknown): unknown {
  return valueOf(parseExpression(text, { file: 'assert', line: 1, column: 1 }), root);
}

/** Integers compare exactly whatever their type, and floats to six digits, as in the suite. */
export function isAsExpected(actual: unknown, expected: unknown): boolean {
  if (Array.isArray(expected)) {
    const items = actual as ArrayLike<unknown> | undefined;
    return items?.length === expected.length && expected.every((item, i) => isAsExpected(items[i], item));
  }
  if (typeof expected === 'number')
    return Math.abs(Number(actual) - expected) <= 1e-6 * Math.max(1, Math.abs(expected));
  return typeof expected === 'bigint' && Number.isSafeInteger(actual)
    ? BigInt(actual as number) === expected
    : actual === expected;
}
