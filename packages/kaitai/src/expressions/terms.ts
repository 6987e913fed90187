// Pieces of TypeScript with their types. Text from a description enters one only through `stringCode`.
import { escaped } from '../faults/fault';
import { type Form, type IntegerType, integerType, type ValueType } from './types';

/** How tightly an operator of JavaScript binds. */
export const RANKS = {
  '?': 2,
  '??': 3,
  '||': 4,
  '&&': 5,
  '|': 6,
  '^': 7,
  '&': 8,
  '===': 9,
  '!==': 9,
  '<': 10,
  '<=': 10,
  '>': 10,
  '>=': 10,
  '<<': 11,
  '>>': 11,
  '>>>': 11,
  '+': 12,
  '-': 12,
  '*': 13,
  '/': 13,
  '%': 13,
  '**': 14,
  unary: 15,
  atom: 16,
} as const;

export interface Term<Type extends ValueType = ValueType> {
  readonly code: string;
  readonly rank: number;
  readonly type: Type;
  /** Whether it may be `undefined`. */
  readonly isOptional?: boolean | undefined;
  /** Its value, if that is known. A label of an enum has its code. */
  readonly constant?: bigint | string | boolean | readonly number[] | undefined;
  /** Whether it may be a struct around the one that it is used in, and so not be complete. */
  readonly isLink?: boolean | undefined;
}

export function atom<Type extends ValueType>(code: string, type: Type): Term<Type> {
  return { code, rank: RANKS.atom, type };
}

export function atLeast(rank: number, term: Term): string {
  return term.rank < rank ? `(${term.code})` : term.code;
}

export function called<Type extends ValueType>(
  callee: string,
  args: readonly (Term | string)[],
  type: Type,
): Term<Type> {
  return atom(`${callee}(${args.map((arg) => (typeof arg === 'string' ? arg : arg.code)).join(', ')})`, type);
}

export function property<Type extends ValueType>(object: Term, name: string, type: Type): Term<Type> {
  return atom(`${/^\d/.test(object.code) ? `(${object.code})` : atLeast(RANKS.atom, object)}.${name}`, type);
}

export function infix<Type extends ValueType>(
  left: Term,
  operator: keyof typeof RANKS,
  right: Term,
  type: Type,
): Term<Type> {
  const rank = RANKS[operator];
  // Few readers know how bitwise operators bind, and `??` does not mix with `||`.
  const isObscure = /^(\?\?|[|^&]|<<|>>>?)$/.test(operator);
  const least = (side: Term, own: number): number =>
    (isObscure && side.rank !== rank) || side.rank === RANKS['??'] ? RANKS.unary : own;
  return {
    code: `${atLeast(least(left, rank), left)} ${operator} ${atLeast(least(right, rank + 1), right)}`,
    rank,
    type,
  };
}

export function stringCode(text: string): string {
  return `'${escaped(text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n'))}'`;
}

export function bytesCode(bytes: readonly number[]): string {
  return `Uint8Array.of(${bytes.map((byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(', ')})`;
}

export function isSafe({ min, max }: Pick<IntegerType, 'min' | 'max'>): boolean {
  return min >= Number.MIN_SAFE_INTEGER && max <= Number.MAX_SAFE_INTEGER;
}

export function integerTerm(value: bigint, form?: Form, radix = 10): Term<IntegerType> {
  const bounds = { min: Number(value), max: Number(value) };
  const isBig = form === 'bigint' || !isSafe(bounds);
  const digits = ({ 2: '0b', 8: '0o', 16: '0x' }[radix] ?? '') + (value < 0 ? -value : value).toString(radix);
  return {
    code: `${value < 0 ? '-' : ''}${digits}${isBig ? 'n' : ''}`,
    rank: value < 0 ? RANKS.unary : RANKS.atom,
    type: integerType(bounds.min, bounds.max, isBig ? 'bigint' : 'number'),
    constant: value,
  };
}

export function booleanTerm(value: boolean): Term {
  return { ...atom(String(value), { kind: 'boolean' }), constant: value };
}

/** The term, or an error at run time if it is absent. */
export function present<Type extends ValueType>(term: Term<Type>): Term<Type> {
  if (!term.isOptional) return term;
  const name = /^[\w.]+$/.test(term.code) ? [stringCode(term.code)] : [];
  return { ...called('k.present', [term, ...name], term.type), isLink: term.isLink };
}

/** The term, or `fallback` if it is absent. */
export function orElse<Type extends ValueType>(term: Term<Type>, fallback: string): Term<Type> {
  return term.isOptional ? infix(term, '??', atom(fallback, term.type), term.type) : term;
}

export function inForm(given: Term<IntegerType>, form: Form): Term<IntegerType> {
  if (given.type.form === form || form === 'either') return given;
  const [term, type] = [present(given), { ...given.type, form }];
  if (typeof term.constant === 'bigint' && (form === 'bigint' || isSafe(type)))
    return integerTerm(term.constant, form, { x: 16, b: 2 }[/^-?0([xb])/.exec(term.code)?.[1] ?? ''] ?? 10);
  return called(form === 'bigint' ? 'k.big' : isSafe(type) ? 'Number' : 'k.exact', [term], type);
}

export function asFloat(given: Term): Term {
  const [term, type] = [present(given), { kind: 'float' } as const];
  const isNumber = term.type.kind === 'float' || (term.type.kind === 'integer' && term.type.form === 'number');
  return isNumber ? { code: term.code, rank: term.rank, type } : called('Number', [term], type);
}

/** Converts an integer to the form that a type asks for, also inside an array. Other values stay as they are. */
export function converted(term: Term, type: ValueType): Term {
  const { type: own } = term;
  if (own.kind === 'integer' && type.kind === 'integer') return inForm(term as Term<IntegerType>, type.form);
  if (own.kind === 'integer' && type.kind === 'float') return asFloat(term);
  if (type.kind !== 'array' || (own.kind !== 'array' && own.kind !== 'bytes')) return term;
  const item = converted(atom('item', own.kind === 'array' ? own.item : integerType(0, 255)), type.item);
  if (item.code === 'item' && own.kind === 'array') return term;
  return called('Array.from', item.code === 'item' ? [present(term)] : [present(term), `(item) => ${item.code}`], type);
}
