// The types of members, which for a value instance or a parent follow from other parts of the description.
import { BITS, enumAt, namedType, NUMBER, type Stored, storedAs } from '../description/lookup';
import {
  type Attribute,
  callsOf,
  type EnumSpec,
  type Member,
  type Parameter,
  type TypeSpec,
  type ValueInstance,
} from '../description/model';
import type { Names } from '../expressions/names';
import { atom, type Term } from '../expressions/terms';
import { type Surroundings, Translator } from '../expressions/translate';
import { ANY_INTEGER, describe, integerOfWidth, optionsOf, unionOf, type ValueType } from '../expressions/types';
import { fail, type Place, quoted } from '../faults/fault';
import type { TypeCall } from '../syntax/syntax';
import { Containment } from './containment';
import { Sizes } from './sizes';

/** The most value instances whose types may follow one from another. */
const MAX_CHAIN = 100;

export type Typed = Pick<Term, 'type' | 'isOptional' | 'isLink'>;

const SIMPLE_TYPES = new Map<string, ValueType>([
  ['bool', { kind: 'boolean' }],
  ['str', { kind: 'string' }],
  ['strz', { kind: 'string' }],
  ['bytes', { kind: 'bytes' }],
  ['struct', { kind: 'struct' }],
  ['io', { kind: 'stream' }],
  ['any', { kind: 'any' }],
]);

/** For an expression of which only the type matters. */
const NOWHERE: Surroundings = {
  own: () => 'x',
  other: () => undefined,
  parent: () => 'x',
  root: () => 'x',
  index: () => 'x',
  item: () => atom('x', ANY_INTEGER),
  stream: () => 'x',
  linkOf: () => 'x',
  encoding: () => 'x',
};

export function enumOf(member: Member): EnumSpec | undefined {
  return member.enum && enumAt(member.owner, member.enum);
}

function labelled(member: Member, type: ValueType): ValueType {
  const spec = enumOf(member);
  if (!spec || (type.kind === 'enum' && type.spec === spec)) return type;
  if (type.kind !== 'integer') fail(member.place, `only an integer can have an enum, and this is ${describe(type)}`);
  return { kind: 'enum', spec, code: type };
}

export function typeOfStored(stored: Stored, member: Member): ValueType {
  switch (stored.kind) {
    case 'integer':
      return labelled(member, integerOfWidth(8 * stored.bytes, stored.isSigned));
    case 'bits':
      return stored.bits === 1 && !member.enum ? { kind: 'boolean' } : labelled(member, integerOfWidth(stored.bits));
    case 'user':
      return labelled(member, { kind: 'user', spec: stored.type });
    default:
      return labelled(member, stored.kind === 'opaque' ? stored : { kind: stored.kind });
  }
}

/** Whether its bytes are set apart before its type reads them. */
export function isBounded({ size, terminator }: Attribute): boolean {
  return size !== undefined || terminator !== undefined;
}

/** Whether it is a switch for which some values have no case. */
export function isPartial({ type }: Attribute): boolean {
  if (type === undefined || !('on' in type) || type.otherwise) return false;
  const booleans = new Set(type.cases.flatMap(({ key }) => (key.kind === 'boolean' ? [key.value] : [])));
  return booleans.size < 2;
}

export class Typing {
  readonly containment: Containment;
  readonly sizes = new Sizes((expression, { owner }) => {
    const { type } = this.quietTranslator(owner).term(expression);
    return type.kind === 'integer' && type.min === type.max ? type.min : undefined;
  });
  private readonly members = new Map<Member, Typed>();
  private readonly parents = new Map<TypeSpec, ValueType>();
  private readonly open = new Set<Member>();

  constructor(
    readonly types: readonly TypeSpec[],
    readonly names: Names,
  ) {
    this.containment = new Containment(types);
  }

  quietTranslator(type: TypeSpec): Translator {
    return new Translator(this, type, NOWHERE);
  }

  /** The type of a parameter or of a cast. */
  declared(owner: TypeSpec, call: TypeCall): ValueType {
    if (call.args.length > 0) fail(call.place, 'this type cannot have arguments');
    if (call.dimensions > 0)
      return {
        kind: 'array',
        item: this.declared(owner, { ...call, dimensions: call.dimensions - 1 }),
        hasGaps: false,
      };
    const name = call.names.join('::');
    const [number, bits] = [NUMBER.exec(name), BITS.exec(name)];
    if (number)
      return name.startsWith('f') ? { kind: 'float' } : integerOfWidth(8 * Number(number[2]), number[1] === 's');
    if (bits) return bits[1] === '1' ? { kind: 'boolean' } : integerOfWidth(Math.min(Number(bits[1]), 1023));
    const simple = SIMPLE_TYPES.get(name);
    if (simple) return simple;
    const stored = namedType(owner, call);
    return stored.kind === 'user' ? { kind: 'user', spec: stored.type } : stored;
  }

  /** One item of it, if it repeats. */
  itemOf(attribute: Attribute): Typed {
    if (attribute.contents) return { type: labelled(attribute, { kind: 'bytes' }) };
    const types = callsOf(attribute).map((call) => typeOfStored(storedAs(attribute, call), attribute));
    if (!isPartial(attribute)) return { type: unionOf(types) };
    return isBounded(attribute)
      ? { type: unionOf([...types, { kind: 'bytes' }]) }
      : { type: unionOf(types), isOptional: true };
  }

  of(member: Member): Typed {
    let typed = this.members.get(member);
    if (typed) return typed;
    if (member.kind === 'value') {
      if (this.open.has(member)) return this.ofCircular(member);
      typed = this.ofValue(member);
    } else typed = member.kind === 'parameter' ? this.ofParameter(member) : this.ofAttribute(member);
    typed = { ...typed, isOptional: typed.isOptional === true || member.if !== undefined };
    this.members.set(member, typed);
    return typed;
  }

  private ofAttribute(attribute: Attribute): Typed {
    const item = this.itemOf(attribute);
    return attribute.repeat ? { type: { kind: 'array', item: item.type, hasGaps: item.isOptional === true } } : item;
  }

  private ofValue(member: ValueInstance): Typed {
    if (this.open.add(member).size > MAX_CHAIN)
      fail(member.place, `more than ${MAX_CHAIN} instances follow one from another`);
    const { type, isOptional, isLink } = this.quietTranslator(member.owner).term(member.value);
    this.open.delete(member);
    return { type: labelled(member, type), isOptional, isLink };
  }

  /** An instance may use the same instance of another object, if a cast says what its type is. */
  private ofCircular(member: ValueInstance): Typed {
    const { value, place, id } = member;
    if (value.kind !== 'cast') fail(place, `the type of ${quoted(id)} depends on itself; name it with (…).as<…>`);
    const type = this.declared(member.owner, value.type);
    const open = type.kind === 'integer' ? { ...ANY_INTEGER, form: type.form } : type;
    return { type: labelled(member, open), isOptional: true };
  }

  private ofParameter(parameter: Parameter): Typed {
    const { owner, type: call } = parameter;
    const declared = call ? this.declared(owner, call) : ({ kind: 'bytes' } as const);
    const type =
      declared.kind === 'array'
        ? { ...declared, item: labelled(parameter, declared.item) }
        : labelled(parameter, declared.kind === 'boolean' && parameter.enum ? integerOfWidth(1) : declared);
    const isLink =
      type.kind === 'user' ? this.containment.isWithin(owner, type.spec) : ['struct', 'any'].includes(type.kind);
    return { type, isLink };
  }

  /** The types that a value may have. */
  specsOf(type: ValueType): TypeSpec[] {
    return optionsOf(type).flatMap((option) =>
      option.kind === 'user' ? [option.spec] : option.kind === 'struct' || option.kind === 'any' ? this.types : [],
    );
  }

  /** What `_parent` is in objects of a type: a union where several types use it. */
  parentOf(type: ValueType): ValueType {
    return unionOf(
      optionsOf(type).map((option) => (option.kind === 'user' ? this.parentOfSpec(option.spec) : { kind: 'struct' })),
    );
  }

  private parentOfSpec(spec: TypeSpec): ValueType {
    const known = this.parents.get(spec);
    if (known) return known;
    // A type that hands its own parent on to itself adds none.
    this.parents.set(spec, { kind: 'union', options: [] });
    const uses = this.containment.usesOf(spec);
    const live = uses.filter(({ owner }) => this.containment.isWithin(owner, owner.file.root));
    const types = (live.length > 0 ? live : uses).flatMap((use) => this.parentFrom(use) ?? []);
    const options = types.flatMap(optionsOf).filter(({ kind }) => kind !== 'any');
    const parent = options.length > 0 ? unionOf(options) : ({ kind: 'struct' } as const);
    this.parents.set(spec, parent);
    return parent;
  }

  private parentFrom({ parent, owner }: Attribute): ValueType | undefined {
    if (!parent) return { kind: 'user', spec: owner };
    return parent.kind === 'boolean' && !parent.value ? undefined : this.quietTranslator(owner).term(parent).type;
  }

  /** Fails unless a value of one type can be given where the other is asked for. */
  requireFit(given: ValueType, wanted: ValueType, role: string, place: Place): void {
    if (!fits(given, wanted)) fail(place, `expected ${describe(wanted)} as ${role}, found ${describe(given)}`);
  }
}

function fits(given: ValueType, wanted: ValueType): boolean {
  if (wanted.kind === 'any' || given.kind === 'any') return true;
  if (given.kind === 'union') return given.options.some((option) => fits(option, wanted));
  switch (wanted.kind) {
    case 'float':
      return given.kind === 'float' || given.kind === 'integer';
    case 'struct':
      return ['user', 'struct', 'opaque'].includes(given.kind);
    case 'user':
    case 'enum':
      return 'spec' in given ? given.spec === wanted.spec : given.kind === 'struct' && wanted.kind === 'user';
    case 'array':
      return given.kind === 'array'
        ? fits(given.item, wanted.item)
        : given.kind === 'bytes' && wanted.item.kind === 'integer';
    default:
      return given.kind === wanted.kind;
  }
}
