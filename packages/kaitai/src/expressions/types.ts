// The types of values, as the expression language and TypeScript both see them.
import type { EnumSpec, TypeSpec } from '../description/model';

/** How JavaScript holds an integer. It is `either` where the cases of a switch differ. */
export type Form = 'number' | 'bigint' | 'either';

export interface IntegerType {
  readonly kind: 'integer';
  readonly form: Form;
  /** Bounds of the value, which decide how it can be worked with. They may be infinite. */
  readonly min: number;
  readonly max: number;
}

export type ValueType =
  | IntegerType
  | { readonly kind: 'float' | 'boolean' | 'string' | 'bytes' | 'stream' | 'struct' | 'any' }
  | { readonly kind: 'enum'; readonly spec: EnumSpec; readonly code: IntegerType }
  | { readonly kind: 'array'; readonly item: ValueType; readonly hasGaps: boolean }
  | { readonly kind: 'user'; readonly spec: TypeSpec }
  | { readonly kind: 'opaque'; readonly id: string }
  | { readonly kind: 'union'; readonly options: readonly ValueType[] };

export function integerType(min: number, max: number, form: Form = 'number'): IntegerType {
  return { kind: 'integer', form, min: Number.isNaN(min) ? -Infinity : min, max: Number.isNaN(max) ? Infinity : max };
}

export function integerOfWidth(bits: number, isSigned = false): IntegerType {
  const form = bits > 53 ? 'bigint' : 'number';
  return isSigned ? integerType(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1, form) : integerType(0, 2 ** bits - 1, form);
}

export const BYTE = integerOfWidth(8);
/** A size, a position or an index. */
export const COUNT = integerOfWidth(40);
export const ANY_INTEGER = integerType(-Infinity, Infinity);

export function optionsOf(type: ValueType): readonly ValueType[] {
  return type.kind === 'union' ? type.options : [type];
}

function widest(x: IntegerType, y: IntegerType): IntegerType {
  return integerType(Math.min(x.min, y.min), Math.max(x.max, y.max), x.form === y.form ? x.form : 'either');
}

/** One type for the values of both, if there is one that is no union. */
function merged(x: ValueType, y: ValueType): ValueType | undefined {
  if (x.kind === 'integer' && y.kind === 'integer') return widest(x, y);
  if (x.kind === 'enum' && y.kind === 'enum')
    return x.spec === y.spec ? { ...x, code: widest(x.code, y.code) } : undefined;
  if (x.kind === 'array' && y.kind === 'array')
    return { kind: 'array', item: unionOf([x.item, y.item]), hasGaps: x.hasGaps || y.hasGaps };
  if (x.kind === 'user' && y.kind === 'user') return x.spec === y.spec ? x : undefined;
  if (x.kind === 'opaque' && y.kind === 'opaque') return x.id === y.id ? x : undefined;
  const isFloat = (type: ValueType): boolean =>
    type.kind === 'float' || (type.kind === 'integer' && type.form === 'number');
  return x.kind === y.kind ? x : isFloat(x) && isFloat(y) ? { kind: 'float' } : undefined;
}

export function unionOf(types: readonly ValueType[]): ValueType {
  const options: ValueType[] = [];
  for (const type of types.flatMap(optionsOf)) {
    const at = options.findIndex((option) => merged(option, type));
    if (at < 0) options.push(type);
    else options[at] = merged(options[at], type) as ValueType;
  }
  if (options.length === 0 || options.some(({ kind }) => kind === 'any')) return { kind: 'any' };
  return options.length === 1 ? options[0] : { kind: 'union', options };
}

export function isNumeric({ kind }: ValueType): boolean {
  return kind === 'integer' || kind === 'float';
}

export function isStruct(type: ValueType): boolean {
  return optionsOf(type).some(({ kind }) => kind === 'user' || kind === 'struct' || kind === 'opaque');
}

/** Words for a message. */
export function describe(type: ValueType): string {
  switch (type.kind) {
    case 'enum':
      return `the enum ${type.spec.id}`;
    case 'user':
      return `the type ${type.spec.id}`;
    case 'opaque':
      return `the opaque type ${type.id}`;
    case 'union':
      return `one of several types`;
    case 'struct':
      return 'a struct of unknown type';
    case 'any':
      return 'a value of unknown type';
    case 'bytes':
      return 'bytes';
    default:
      return `${/^[ai]/.test(type.kind) ? 'an' : 'a'} ${type.kind}`;
  }
}
