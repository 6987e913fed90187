// The properties and methods of the built-in types.
import type { EnumSpec } from '../description/model';
import { fail, type Place, quoted } from '../faults/fault';
import { atom, called, inForm, integerTerm, present, property, type Term } from './terms';
import { ANY_INTEGER, BYTE, COUNT, describe, type IntegerType, integerType, isNumeric, type ValueType } from './types';

export interface Call {
  readonly object: Term;
  readonly name: string;
  readonly args: readonly Term[];
  readonly place: Place;
  readonly tableOf: (spec: EnumSpec) => string;
  readonly encodingOf: (name: string) => string;
}

const STRING = { kind: 'string' } as const;

export function asNumber(term: Term, role: string, place: Place): Term<IntegerType> {
  if (term.type.kind !== 'integer') fail(place, `expected an integer as ${role}, found ${describe(term.type)}`);
  return present(inForm(term as Term<IntegerType>, 'number'));
}

export function itemOf({ type }: Term): { type: ValueType; isOptional: boolean } | undefined {
  if (type.kind === 'array') return { type: type.item, isOptional: type.hasGaps };
  return type.kind === 'bytes' ? { type: BYTE, isOptional: false } : undefined;
}

function ofList({ object, name }: Call): Term | undefined {
  const item = itemOf(object);
  if (!item) return undefined;
  if (name === 'size' || name === 'length') return property(object, 'length', COUNT);
  if (name === 'first' || name === 'last') return { ...called(`k.${name}`, [object], item.type), ...item };
  const isOrdered = isNumeric(item.type) || item.type.kind === 'string' || item.type.kind === 'bytes';
  return (name === 'min' || name === 'max') && isOrdered ? called(`k.${name}`, [object], item.type) : undefined;
}

function codeOf({ object, tableOf }: Call, spec: EnumSpec, code: IntegerType): Term {
  if (typeof object.constant === 'bigint') return integerTerm(object.constant);
  const codes = spec.labels.map((label) => Number(label.code));
  const [min, max] = [
    codes.reduce((x, y) => Math.min(x, y), code.min),
    codes.reduce((x, y) => Math.max(x, y), code.max),
  ];
  const isBig = code.form !== 'number';
  return called(
    isBig ? 'k.bigCodeOf' : 'k.codeOf',
    [tableOf(spec), object],
    integerType(min, max, isBig ? 'bigint' : 'number'),
  );
}

function withoutArguments(call: Call): Term | undefined {
  const { object, name } = call;
  const { type } = object;
  if (type.kind === 'enum' && name === 'to_i') return codeOf(call, type.spec, type.code);
  switch (`${type.kind}.${name}`) {
    case 'integer.to_s':
      return called('String', [object], STRING);
    case 'float.to_i':
      return called('k.truncate', [object], ANY_INTEGER);
    case 'boolean.to_i':
      return called('Number', [object], integerType(0, 1));
    case 'string.length':
      return property(object, 'length', COUNT);
    case 'string.reverse':
      return called('k.reverse', [object], STRING);
    case 'string.to_i':
      return called('k.parseInteger', [object], ANY_INTEGER);
    case 'stream.size':
      return property(object, 'size', COUNT);
    default:
      return ofList(call);
  }
}

export function methodOf(given: Call): Term {
  const call = { ...given, object: present(given.object) };
  const { object, name, args, place } = call;
  const numbers = (): Term[] => args.map((arg) => asNumber(arg, `an argument of ${name}`, place));
  const signature = `${object.type.kind}.${name}`;
  if (signature === 'bytes.to_s') {
    const encoding = args.length === 1 ? args[0].constant : undefined;
    if (typeof encoding !== 'string')
      fail(place, 'to_s of bytes takes one argument, the name of an encoding in quotes');
    return called('k.text', [object, atom(call.encodingOf(encoding), STRING)], STRING);
  }
  if (signature === 'string.substring') {
    if (args.length !== 2) fail(place, 'substring takes two arguments');
    return called(property(object, 'substring', STRING).code, numbers(), STRING);
  }
  if (signature === 'string.to_i' && args.length === 1)
    return called('k.parseInteger', [object, ...numbers()], ANY_INTEGER);
  const term = withoutArguments(call);
  const hint = ['union', 'struct', 'any'].includes(object.type.kind) ? '; name its type with .as<…>' : '';
  if (!term) fail(place, `${describe(object.type)} has no member ${quoted(name)}${hint}`);
  return args.length > 0 ? fail(place, `${name} takes no arguments`) : term;
}
