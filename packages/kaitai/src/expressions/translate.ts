// Checks the types of an expression, and says the same in TypeScript.
import type { Typing } from '../analysis/typing';
import { enumAt, storedAs } from '../description/lookup';
import { isAttribute, type Member, type TypeSpec } from '../description/model';
import { fail, type Place, quoted } from '../faults/fault';
import type { Arithmetic, Comparison, Expression, Of } from '../syntax/syntax';
import { floatOperation, integerOperation, inverted, negated } from './arithmetic';
import { compared } from './comparison';
import { asNumber, itemOf, methodOf } from './methods';
import { camelCase } from './names';
import {
  atLeast,
  atom,
  booleanTerm,
  bytesCode,
  called,
  converted,
  infix,
  inForm,
  integerTerm,
  orElse,
  present,
  property,
  RANKS,
  stringCode,
  type Term,
} from './terms';
import { COUNT, describe, type IntegerType, isNumeric, isStruct, optionsOf, unionOf, type ValueType } from './types';

export type StreamPart = 'position' | 'size' | 'atEnd' | 'region';

/** Gives an expression what lies outside it. Each method returns the name under which it has that. */
export interface Surroundings {
  /** A member of the expression's own type. It is guarded where `and`, `or` or `?` may pass it by. */
  own(member: Member, isGuarded: boolean): string;
  /** Notes the use of a member of some other object. */
  other(member: Member, isThroughLink: boolean): void;
  parent(depth: number, type: ValueType): string;
  root(): string;
  index(place: Place): string;
  item(place: Place): Term;
  stream(what: StreamPart): string;
  /** An expression for what is known about an object beside its members. */
  linkOf(object: Term, needsParent: boolean): string;
  encoding(name: string, place: Place): string;
}

const BOOLEAN = { kind: 'boolean' } as const;
const STRING = { kind: 'string' } as const;
const STREAM = { kind: 'stream' } as const;

function isName(expression: Expression, name: string): boolean {
  return expression.kind === 'name' && expression.name === name;
}

/** How many times `_parent` the expression says, if it says nothing else. */
function depthOf(expression: Expression): number | undefined {
  if (isName(expression, '_parent')) return 1;
  const inner = expression.kind === 'member' && expression.name === '_parent' ? depthOf(expression.object) : undefined;
  return inner && inner + 1;
}

/** The one type of several in which Kaitai finds integers and floats alike, or integers of either form. */
function commonType(types: readonly ValueType[]): ValueType {
  if (types.length > 0 && types.every(isNumeric) && types.some(({ kind }) => kind === 'float'))
    return { kind: 'float' };
  const type = unionOf(types);
  return type.kind === 'integer' && type.form === 'either' ? { ...type, form: 'bigint' } : type;
}

export class Translator {
  /** Above 0 where only some values of what came before lead here. */
  private guards = 0;
  /** Above 0 where TypeScript takes a comparison that came before to have been true. */
  private assumptions = 0;
  private readonly comparisons = new Map<string, Set<string>>();

  constructor(
    private readonly typing: Typing,
    private readonly type: TypeSpec,
    private readonly around: Surroundings,
  ) {}

  term(expression: Expression): Term {
    switch (expression.kind) {
      case 'integer':
        return integerTerm(expression.value, undefined, expression.radix);
      case 'float':
        return atom(String(expression.value), { kind: 'float' });
      case 'boolean':
        return booleanTerm(expression.value);
      case 'string':
        return { ...atom(stringCode(expression.value), STRING), constant: expression.value };
      case 'template':
        return this.template(expression.items);
      case 'list':
        return this.list(expression.items);
      case 'name':
        return this.name(expression);
      case 'label':
        return this.label(expression);
      case 'sizeof': {
        const bits = this.typing.sizes.ofStored(storedAs({ owner: this.type }, expression.type));
        return this.size(bits, expression.type.names.join('::'), expression.place, expression.unit);
      }
      case 'unary':
        return this.unary(expression);
      case 'binary':
        return this.binary(expression);
      case 'choice':
        return this.choice(expression);
      case 'member':
        return this.member(expression);
      case 'index':
        return this.indexed(expression);
      case 'cast':
        return this.cast(expression);
    }
  }

  condition(expression: Expression, role: string): Term {
    const term = this.term(expression);
    if (term.type.kind !== 'boolean')
      fail(expression.place, `expected a boolean as ${role}, found ${describe(term.type)}`);
    return orElse(term, 'false');
  }

  guarded<Result>(translate: () => Result, assumes = true): Result {
    this.guards++;
    this.assumptions += Number(assumes);
    const result = translate();
    this.guards--;
    this.assumptions -= Number(assumes);
    return result;
  }

  compare(operator: Comparison, x: Term, y: Term, place: Place): Term {
    let mayBeNarrowed = false;
    if (operator === '==' || operator === '!=')
      for (const [subject, other] of [
        [x, y],
        [y, x],
      ]) {
        if (subject.constant !== undefined) continue;
        const earlier = this.comparisons.get(subject.code) ?? new Set();
        mayBeNarrowed ||= earlier.size > 0 && (this.assumptions > 0 || earlier.has('!=') || earlier.has(other.code));
        // A choice among constants has only those in its type, and so has a boolean once it is tested.
        mayBeNarrowed ||= subject.rank === RANKS['?'] || (subject.type.kind === 'boolean' && this.guards > 0);
        this.comparisons.set(subject.code, earlier.add(other.code).add(operator));
      }
    return compared(operator, x, y, place, mayBeNarrowed);
  }

  private template(items: readonly Expression[]): Term {
    const terms = items.map((item) => {
      const term = present(this.term(item));
      if (term.type.kind === 'string') return term;
      if (isNumeric(term.type) || term.type.kind === 'enum' || term.type.kind === 'boolean')
        return called('String', [term], STRING);
      return fail(item.place, `cannot put ${describe(term.type)} into a string`);
    });
    const [first = terms[0], ...others] = terms.filter(({ constant }) => constant !== '');
    return others.reduce((left, right) => infix(left, '+', right, STRING), first);
  }

  private list(items: readonly Expression[], wanted?: ValueType): Term {
    const terms = items.map((item) => this.term(item));
    const isByte = ({ type, constant }: Term): boolean =>
      type.kind === 'integer' && type.min >= 0 && (constant === undefined ? type.max === 255 : type.max <= 255);
    if (wanted ? wanted.kind === 'bytes' : terms.length > 0 && terms.every(isByte)) {
      const numbers = terms.map((term, i) => asNumber(term, 'a byte', items[i].place));
      if (numbers.some(({ constant }) => constant === undefined))
        return called('Uint8Array.of', numbers, { kind: 'bytes' });
      const constant = numbers.map((term) => Number(term.constant) & 0xff);
      return { ...atom(bytesCode(constant), { kind: 'bytes' }), constant };
    }
    const item =
      wanted?.kind === 'array' && terms.length === 0 ? wanted.item : commonType(terms.map(({ type }) => type));
    const parts = terms.map((term) => converted(term, item));
    const type = { kind: 'array', item, hasGaps: parts.some(({ isOptional }) => isOptional) } as const;
    const list = {
      ...atom(`[${parts.map(({ code }) => code).join(', ')}]`, type),
      isLink: terms.some(({ isLink }) => isLink),
    };
    return item.kind === 'enum' || terms.length === 0 ? this.asserted(list, type) : list;
  }

  private asserted(term: Term, type: ValueType): Term {
    const name = this.typing.names.codeOf(type, term.isOptional);
    return { ...term, type, constant: undefined, code: `(${atLeast(RANKS.unary, term)} as ${name})`, rank: RANKS.atom };
  }

  private size(bits: number | undefined, name: string, place: Place, unit = 'bytes'): Term {
    if (bits === undefined || !Number.isSafeInteger(bits)) fail(place, `${quoted(name)} has no fixed size`);
    return integerTerm(BigInt(unit === 'bits' ? bits : Math.ceil(bits / 8)));
  }

  private parent(depth: number): Term {
    let type: ValueType = { kind: 'user', spec: this.type };
    for (let step = 0; step < depth; step++) type = this.typing.parentOf(type);
    return { ...atom(this.around.parent(depth, type), type), isLink: true };
  }

  private name({ name, place }: Of<'name'>): Term {
    const { around, type, typing } = this;
    switch (name) {
      case '_':
        return around.item(place);
      case '_index':
        return atom(around.index(place), COUNT);
      case '_parent':
        return this.parent(1);
      case '_root':
        return { ...atom(around.root(), { kind: 'user', spec: type.file.root }), isLink: true };
      case '_io':
        return atom(around.stream('region'), STREAM);
      case '_sizeof':
        return this.size(typing.sizes.ofType(type), type.id, place);
    }
    const member = type.members.get(name) ?? fail(place, `the type ${type.id} has no member ${quoted(name)}`);
    const info = typing.of(member);
    return { code: around.own(member, this.guards > 0), rank: RANKS.atom, ...info };
  }

  private label({ names, place }: Of<'label'>): Term {
    const spec = enumAt(this.type, { names: names.slice(0, -1), place });
    const name = names[names.length - 1];
    const label = spec.labels.find(({ id }) => id === name);
    if (!label) fail(place, `the enum ${spec.id} has no label ${quoted(name)}`);
    const code = stringCode(this.typing.names.of(label));
    return { ...atom(code, { kind: 'enum', spec, code: integerTerm(label.code).type }), constant: label.code };
  }

  private unary({ operator, operand, place }: Of<'unary'>): Term {
    if (operator === 'not') {
      const term = this.condition(operand, 'the operand of not');
      for (const earlier of this.comparisons.values()) earlier.add('!=');
      if (typeof term.constant === 'boolean') return booleanTerm(!term.constant);
      return { code: `!${atLeast(RANKS.unary, term)}`, rank: RANKS.unary, type: BOOLEAN };
    }
    const term = this.term(operand);
    if (operator === '~' ? term.type.kind !== 'integer' : !isNumeric(term.type))
      fail(place, `${operator} does not apply to ${describe(term.type)}`);
    return operator === '+'
      ? term
      : operator === '-'
        ? negated(term, place)
        : inverted(term as Term<IntegerType>, place);
  }

  private binary({ operator, left, right, place }: Of<'binary'>): Term {
    if (operator === 'and' || operator === 'or') {
      const role = `an operand of ${operator}`;
      const first = this.condition(left, role);
      const second = this.guarded(() => this.condition(right, role), operator === 'and');
      if (first.constant !== undefined) return first.constant === (operator === 'and') ? second : first;
      return infix(first, operator === 'and' ? '&&' : '||', second, BOOLEAN);
    }
    const [x, y] = [this.term(left), this.term(right)];
    if (/^([=!]=|[<>]=?)$/.test(operator)) return this.compare(operator as Comparison, x, y, place);
    if (x.type.kind === 'integer' && y.type.kind === 'integer')
      return integerOperation(operator as Arithmetic, x as Term<IntegerType>, y as Term<IntegerType>, place);
    if (isNumeric(x.type) && isNumeric(y.type)) return floatOperation(operator as Arithmetic, x, y, place);
    if (operator === '+' && x.type.kind === 'string' && y.type.kind === 'string')
      return infix(present(x), '+', present(y), STRING);
    return fail(place, `${operator} does not apply to ${describe(x.type)} and ${describe(y.type)}`);
  }

  private choice({ test, then, otherwise }: Of<'choice'>): Term {
    const condition = this.condition(test, 'the condition of ?');
    const given = [this.guarded(() => this.term(then)), this.guarded(() => this.term(otherwise), false)];
    const type = commonType(given.map((term) => term.type));
    const [x, y] = given.map((term) => converted(term, type));
    const code =
      condition.constant === undefined
        ? `${atLeast(RANKS['??'], condition)} ? ${atLeast(RANKS['??'], x)} : ${y.code}`
        : `k.cast<${this.typing.names.codeOf(type, x.isOptional ?? y.isOptional)}>(${(condition.constant ? x : y).code})`;
    return {
      code,
      rank: RANKS['?'],
      type,
      isOptional: [x, y].some((term) => term.isOptional),
      isLink: x.isLink === true || y.isLink,
    };
  }

  /** `pos`, `size` and `eof` of the expression's own stream, which core has references for. */
  private ofOwnStream(name: string): Term | undefined {
    if (name === 'eof') return atom(this.around.stream('atEnd'), BOOLEAN);
    return name === 'pos' || name === 'size'
      ? atom(this.around.stream(name === 'pos' ? 'position' : name), COUNT)
      : undefined;
  }

  /** `_sizeof` looks at what an expression names, and not at its value. */
  private sizeOf(object: Expression): Term {
    const quiet = this.typing.quietTranslator(this.type);
    const holder =
      object.kind === 'member' ? quiet.term(object.object).type : ({ kind: 'user', spec: this.type } as const);
    const name = object.kind === 'member' || object.kind === 'name' ? object.name : 'the value';
    const member = holder.kind === 'user' ? holder.spec.members.get(name) : undefined;
    if (member && isAttribute(member)) return this.size(this.typing.sizes.ofAttribute(member), name, object.place);
    const { type } = quiet.term(object);
    return this.size(type.kind === 'user' ? this.typing.sizes.ofType(type.spec) : undefined, name, object.place);
  }

  private member(expression: Of<'member'>): Term {
    const { name, place } = expression;
    const depth = depthOf(expression);
    if (depth) return this.parent(depth);
    if (name === '_sizeof') return this.sizeOf(expression.object);
    const ofStream = isName(expression.object, '_io') ? this.ofOwnStream(name) : undefined;
    if (ofStream) return ofStream;
    const object = this.term(expression.object);
    if (object.type.kind === 'stream' && (name === 'pos' || name === 'eof'))
      return name === 'pos'
        ? called('k.positionIn', [present(object), this.around.stream('region')], COUNT)
        : called('k.isAtEnd', [present(object), this.around.stream('region')], BOOLEAN);
    const found =
      expression.args === undefined && isStruct(object.type) ? this.ofStruct(present(object), name) : undefined;
    return (
      found ??
      methodOf({
        object,
        name,
        place,
        args: expression.args?.map((arg) => this.term(arg)) ?? [],
        tableOf: (spec) => this.typing.names.of(spec),
        encodingOf: (encoding) => this.around.encoding(encoding, place),
      })
    );
  }

  private ofStruct(object: Term, name: string): Term | undefined {
    const { around, typing } = this;
    if (name === '_io') return atom(`${around.linkOf(object, false)}.stream`, STREAM);
    if (name === '_parent') {
      const type = typing.parentOf(object.type);
      return { ...this.asserted(atom(`${around.linkOf(object, true)}.above(1)`, type), type), isLink: true };
    }
    // A switch of one type gives bytes where no case fits, and Kaitai lets that pass for the type.
    const [type, ...others] = optionsOf(object.type).filter(({ kind }) => kind !== 'bytes');
    if (others.length > 0) return undefined;
    if (type.kind === 'opaque') return called('k.memberOf', [object, stringCode(camelCase(name))], { kind: 'any' });
    if (type.kind !== 'user') return undefined;
    if (name === '_root' && type.spec.file === this.type.file)
      return this.name({ kind: 'name', name, place: type.spec.place });
    const member = type.spec.members.get(name);
    if (!member) return undefined;
    const info = typing.of(member);
    around.other(member, object.isLink === true);
    const holder = type === object.type ? object : this.asserted(object, type);
    return { ...property(holder, typing.names.of(member), info.type), ...info };
  }

  private indexed(expression: Of<'index'>): Term {
    const object = present(this.term(expression.object));
    const item = itemOf(object) ?? fail(expression.place, `${describe(object.type)} has no items`);
    const index = asNumber(this.term(expression.index), 'an index', expression.place);
    return { ...called('k.at', [object, index], item.type), ...item, isLink: object.isLink };
  }

  private cast({ object, type: call, place }: Of<'cast'>): Term {
    const type = this.typing.declared(this.type, call);
    const isList = object.kind === 'list' && (type.kind === 'bytes' || type.kind === 'array');
    const term = isList ? this.list(object.items, type) : this.term(object);
    const { type: own } = term;
    const forced = (wanted: ValueType): Term => ({
      ...called(`k.cast<${this.typing.names.codeOf(wanted, term.isOptional)}>`, [term], wanted),
      isOptional: term.isOptional,
      isLink: term.isLink,
    });
    if (type.kind === 'integer') {
      if (own.kind === 'float')
        return inForm(called('k.truncate', [present(term)], { ...type, form: 'number' }), type.form);
      if (own.kind === 'integer') return inForm(term as Term<IntegerType>, type.form);
      if (own.kind === 'any' || own.kind === 'union')
        return inForm(forced({ ...type, form: 'either' }) as Term<IntegerType>, type.form);
    } else if (type.kind === 'float' && isNumeric(own)) return converted(term, type);
    else if (type.kind === 'bytes' && own.kind === 'array')
      return called('Uint8Array.from', [present(converted(term, { ...own, item: COUNT }))], type);
    else if (
      type.kind === 'array' &&
      (own.kind === 'bytes' || (own.kind === 'array' && isNumeric(own.item) && isNumeric(type.item)))
    )
      return converted(term, type);
    else if (own.kind === type.kind && !['user', 'array', 'opaque'].includes(own.kind)) return term;
    else if (type.kind === 'user' && optionsOf(own).some((each) => each.kind === 'user' && each.spec === type.spec))
      return own.kind === 'user' ? term : this.asserted(term, type);
    else if (
      [own, type].some(({ kind }) => kind === 'any' || kind === 'union') ||
      own.kind === type.kind ||
      (isStruct(type) && (isStruct(own) || own.kind === 'bytes'))
    )
      return forced(type);
    return fail(place, `cannot cast ${describe(own)} to ${describe(type)}`);
  }
}
