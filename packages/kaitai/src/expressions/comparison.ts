import { fail, type Place } from '../faults/fault';
import type { Comparison } from '../syntax/syntax';
import { asFloat, booleanTerm, called, infix, inForm, integerTerm, orElse, present, type Term } from './terms';
import { describe, type IntegerType, isNumeric } from './types';

const BOOLEAN = { kind: 'boolean' } as const;

function decided(operator: Comparison, x: unknown, y: unknown): boolean {
  const [left, right] = [x as number, y as number];
  return {
    '==': x === y,
    '!=': x !== y,
    '<': left < right,
    '<=': left <= right,
    '>': left > right,
    '>=': left >= right,
  }[operator];
}

/** `===` tells 1 from 1n. */
function alike(x: Term, y: Term): [Term, Term] {
  if (x.type.kind === 'float' || y.type.kind === 'float') return [asFloat(x), asFloat(y)];
  if (x.type.kind !== 'integer' || y.type.kind !== 'integer') return [x, y];
  const form = x.type.form === 'number' && y.type.form === 'number' ? 'number' : 'bigint';
  return [inForm(x as Term<IntegerType>, form), inForm(y as Term<IntegerType>, form)];
}

/** With `mayBeNarrowed`, TypeScript may know enough of an operand to refuse `===` as pointless. */
export function compared(operator: Comparison, x: Term, y: Term, place: Place, mayBeNarrowed = false): Term {
  const [{ type: left }, { type: right }] = [x, y];
  const isEquality = operator === '==' || operator === '!=';
  const isSameKind =
    left.kind === 'enum' && right.kind === 'enum'
      ? left.spec === right.spec
      : left.kind === right.kind && ['boolean', 'string', 'bytes'].includes(left.kind);
  if (!isSameKind && !(isNumeric(left) && isNumeric(right)))
    fail(place, `cannot compare ${describe(left)} with ${describe(right)}`);
  if (!isEquality && (left.kind === 'enum' || left.kind === 'boolean'))
    fail(place, `${describe(left)} has no order, so ${operator} does not apply; compare its to_i`);
  const native = operator === '==' ? '===' : operator === '!=' ? '!==' : operator;
  if (left.kind === 'bytes')
    return infix(called('k.compareBytes', [present(x), present(y)], left), native, integerTerm(0n), BOOLEAN);
  if (x.constant !== undefined && y.constant !== undefined)
    return booleanTerm(decided(operator, x.constant, y.constant));
  if (!isEquality) {
    // What is absent is neither less nor more than anything.
    // A bigint compares slowly with a number.
    const pair = (x.constant ?? y.constant) === undefined || x.isOptional || y.isOptional ? [x, y] : alike(x, y);
    const [first, second] = pair.map((term) => (left.kind === 'string' ? present(term) : orElse(term, 'NaN')));
    return infix(first, native, second, BOOLEAN);
  }
  const [first, second] = alike(x, y);
  if (!mayBeNarrowed) return infix(first, native, second, BOOLEAN);
  return called(operator === '==' ? 'k.equal' : 'k.unequal', [first, second], BOOLEAN);
}
