// The schema of a field or a parsed instance, from the inside out: type, bounds, choice, test, repetition, place.
import type { BitRuns } from '../analysis/bit-runs';
import { enumOf, isBounded, isPartial, typeOfStored } from '../analysis/typing';
import { type Stored, storedAs } from '../description/lookup';
import { type Attribute, callsOf, type Member, membersOf, type Order, type TypeSpec } from '../description/model';
import { asNumber } from '../expressions/methods';
import { pascalCase } from '../expressions/names';
import { atom, bytesCode, called, converted, orElse, present, stringCode, type Term } from '../expressions/terms';
import { describe, type IntegerType, isStruct } from '../expressions/types';
import { fail } from '../faults/fault';
import type { Expression, TypeCall } from '../syntax/syntax';
import { bounded } from './bounds';
import { matchOf } from './choice';
import { Formula, type Pass, type Spot } from './formula';
import { call, type Code, record } from './layout';
import { validated } from './validation';

/** What the schemas of one module share. */
export interface Module extends Pass {
  readonly runs: BitRuns;
  /** The fields that encoding fills in. */
  readonly derived: Set<Member>;
  /** The types that some attribute gives a region of their own. */
  readonly padded: Set<TypeSpec>;
  readonly imports: Set<'zlib'>;
  /** An expression for the schema of a type, at the place that is being written. */
  schemaOf(type: TypeSpec): string;
}

export function packed(order: Order, schema: Code): Code {
  return call('k.packed', order === 'le' ? "'lsb'" : "'msb'", schema);
}

/** Whether it may take all that is left of its stream. */
function takesRest(attribute: Attribute, seen = new Set<TypeSpec>()): boolean {
  return attribute.repeat?.kind === 'eos' || itemTakesRest(attribute, seen);
}

function itemTakesRest(attribute: Attribute, seen = new Set<TypeSpec>()): boolean {
  if (attribute.size === 'eos') return true;
  return callsOf(attribute).some((each) => {
    const stored = storedAs(attribute, each);
    if (isBounded(attribute) || stored.kind !== 'user') return !isBounded(attribute) && stored.kind === 'opaque';
    if (seen.has(stored.type)) return false;
    const last = membersOf(stored.type, 'field').at(-1);
    return last !== undefined && takesRest(last, seen.add(stored.type));
  });
}

export class AttributeWriter {
  private usesOwnStream = false;
  /** What expressions inside an item's bounds need to know of the stream outside. */
  private readonly outerValues = new Map<string, Code>();
  private readonly io: Expression | undefined;

  constructor(
    readonly module: Module,
    readonly attribute: Attribute,
  ) {
    const { io } = attribute;
    this.io = io?.kind === 'name' && io.name === '_io' ? undefined : io;
  }

  /** For an expression that is worked out where the bytes are. By default it describes one item. */
  formula(spot: Spot = {}): Formula {
    const ownStream = this.io && (() => void (this.usesOwnStream = true));
    return new Formula(this.module, this.attribute, { index: this.attribute.repeat !== undefined, ownStream, ...spot });
  }

  /** For one that may be worked out inside the item's bounds. Kaitai does so outside, before or after their bytes. */
  innerFormula(when: 'before' | 'after'): Formula {
    const { size } = this.attribute;
    if (this.io || !isBounded(this.attribute)) return this.formula();
    const ownStream = (needsPosition: boolean): string | undefined => {
      this.outerValues.set('_io', 'b.region');
      if (!needsPosition || when === 'before' || size === undefined) return undefined;
      const formula = this.formula();
      const left = (): string => `${formula.stream('size')} - ${formula.stream('position')}`;
      const passed = size === 'eos' ? left() : asNumber(formula.translator.term(size), 'size', size.place).code;
      this.outerValues.set('_size', formula.computed(passed));
      return "b.parameter<number>('_size')";
    };
    return this.formula({ ownStream });
  }

  /** A size, a count or an offset. With `mayDerive`, a field that is one is filled in on encode. */
  amount(expression: Expression, role: string, formula: Formula, mayDerive = false): Code {
    const { plan, derived } = this.module;
    const term = formula.translator.term(expression) as Term<IntegerType>;
    asNumber(term, role, expression.place);
    if (typeof term.constant === 'bigint' && term.constant >= 0 && term.type.form === 'number') return term.code;
    const field = expression.kind === 'name' ? this.attribute.owner.members.get(expression.name) : undefined;
    if (mayDerive && field?.kind === 'field' && isPlainInteger(field) && plan?.canDerive(field, this.attribute)) {
      derived.add(field);
      return formula.referenceFor(term) as string;
    }
    // Kaitai's JavaScript reads no bytes for a size that is absent, and no items for a count below 0.
    const value = role === 'pos' ? present(term) : orElse(term, '0');
    const isClamped = role === 'repeat-expr' && term.type.min < 0;
    const count = isClamped ? called('Math.max', ['0', asNumber(value, role, expression.place)], term.type) : value;
    return formula.computed(count.code);
  }

  private number(stored: Stored & { kind: 'integer' | 'float' }): Code {
    const name = `b.${stored.kind === 'float' ? 'f' : stored.isSigned ? 'i' : 'u'}${8 * stored.bytes}`;
    if (stored.bytes === 1) return name;
    return stored.order === 'chosen' ? `k.ordered(${name}le, ${name}be)` : name + stored.order;
  }

  private bits({ bits, order }: Stored & { kind: 'bits' }): Code {
    const schema = bits === 1 && !this.attribute.enum ? 'b.bit' : `b.${bits > 53 ? 'bigBits' : 'bits'}(${bits})`;
    if (this.module.runs.orderOf(this.attribute)) return schema;
    return bits % 8 === 0 && bits <= 48
      ? `b.uint(${bits / 8}, '${order === 'le' ? 'little' : 'big'}')`
      : packed(order, schema);
  }

  private labelled(schema: Code, stored: Stored): Code {
    const [spec, type] = [enumOf(this.attribute), typeOfStored(stored, this.attribute)];
    if (!spec || type.kind !== 'enum') return schema;
    const [{ min, max }, table] = [type.code, this.module.typing.names.of(spec)];
    const isWhole = spec.labels.every(({ code }) => code >= min && (max > 2 ** 53 ? code <= max - 1 : code <= max));
    return call(
      'k.enumOf',
      schema,
      table,
      ...(isWhole ? [] : [`${BigInt(min)}n`, `${BigInt(max) - BigInt(max > 2 ** 53)}n`]),
    );
  }

  private instance(type: TypeSpec, { args, place }: TypeCall): Code {
    const { typing, runs } = this.module;
    const parameters = membersOf(type, 'parameter');
    if (args.length !== parameters.length)
      fail(place, `the type ${type.id} has ${parameters.length} parameters, and ${args.length} are given`);
    const entries = parameters.map((parameter, i): [string, Code] => {
      const [formula, wanted] = [this.innerFormula('after'), typing.of(parameter).type];
      const given = formula.translator.term(args[i]);
      typing.requireFit(given.type, wanted, `the parameter ${parameter.id}`, place);
      const term = converted(given, wanted);
      return [typing.names.of(parameter), formula.referenceFor(term) ?? formula.computed(term.code)];
    });
    const { parent } = this.attribute;
    if (parent && !(parent.kind === 'boolean' && !parent.value)) {
      const formula = this.formula();
      const term = present(formula.translator.term(parent));
      if (!isStruct(term.type))
        fail(parent.place, `expected a struct or false as parent, found ${describe(term.type)}`);
      entries.push(['_link', formula.computed(formula.linkOf(term, false))]);
    }
    const [name, order] = [this.module.schemaOf(type), runs.looseOrderOf(type)];
    const schema = entries.length > 0 ? call('b.bind', record(entries), name) : name;
    return order && !runs.orderOf(this.attribute) ? packed(order, schema) : schema;
  }

  private opaque(id: string, { args }: TypeCall): Code {
    const name = this.module.typing.names.imported(id, pascalCase(id));
    const entries = args.map((arg, i): [string, Code] => {
      const formula = this.innerFormula('after');
      return [String(i), formula.computed(formula.translator.term(arg).code)];
    });
    return entries.length > 0 ? call('b.bind', record(entries), name) : name;
  }

  /** The schema of a type that finds its own end. */
  private unbounded(stored: Stored, type: TypeCall | undefined): Code | undefined {
    switch (stored.kind) {
      case 'integer':
      case 'float':
        return this.labelled(this.number(stored), stored);
      case 'bits':
        return this.labelled(this.bits(stored), stored);
      case 'user':
        if (isBounded(this.attribute)) this.module.padded.add(stored.type);
        return this.instance(stored.type, type as TypeCall);
      case 'opaque':
        return this.opaque(stored.id, type as TypeCall);
      default:
        return undefined;
    }
  }

  private single(type: TypeCall | undefined): Code {
    const { attribute } = this;
    const stored = storedAs(attribute, type);
    const schema = this.unbounded(stored, type);
    const isStructured = stored.kind === 'user' || stored.kind === 'opaque';
    if (schema === undefined || (isStructured && isBounded(attribute))) return bounded(this, stored, schema);
    if (attribute.process) fail(attribute.place, 'process needs bytes to work on: give size, size-eos or terminator');
    if (isBounded(attribute) && attribute.type === type)
      this.module.warn(attribute.place, 'a number has a size of its own, so size and terminator are ignored');
    return schema;
  }

  private item(): Code {
    const { attribute } = this;
    const { type, contents } = attribute;
    if (contents) return call('k.contents', bytesCode(contents));
    if (type === undefined || !('on' in type)) return this.single(type);
    const stored = callsOf(attribute).map((each) => storedAs(attribute, each));
    // Structs share one region, which is then declared once.
    if (isBounded(attribute) && stored.every(({ kind }) => kind === 'user')) {
      const caseOf = (each: TypeCall): Code => this.unbounded(storedAs(attribute, each), each) as Code;
      return bounded(
        this,
        stored[0],
        matchOf(this, type, caseOf, isPartial(attribute) ? 'b.bytes(b.rest)' : undefined),
      );
    }
    const fallback = isBounded(attribute) ? (): Code => this.single(undefined) : (): Code => 'k.nothing';
    return matchOf(this, type, (each) => this.single(each), isPartial(attribute) ? fallback() : undefined);
  }

  /** What `_` is in the attribute's tests. */
  get itemTerm(): Term {
    const { type, isOptional } = this.module.typing.itemOf(this.attribute);
    return { ...atom('item', type), isOptional };
  }

  /** A function of one item, or where it has references, a `computed` that gives one. */
  test(formula: Formula, body: string, more = ''): Code {
    const { type, isOptional } = this.itemTerm;
    const isUsed = more !== '' || /\bitem\b/.test(body);
    const test = {
      head: `(${isUsed ? `item: ${this.module.typing.names.codeOf(type, isOptional)}` : ''}${more}) => `,
      body,
    };
    return formula.hasReferences ? formula.computed(test) : test;
  }

  private repeated(single: Code): Code {
    const { attribute, module } = this;
    const { repeat } = attribute;
    if (!repeat) return single;
    let item = itemTakesRest(attribute) ? call('b.mayEnd', single) : single;
    if (module.plan?.growing.has(attribute)) {
      module.usage.linked.add(attribute.owner);
      module.usage.registered.add(attribute.owner);
      item = call('k.growing', stringCode(module.typing.names.of(attribute)), item);
    }
    if (repeat.kind === 'eos') return call('b.array', item, 'b.rest');
    if (repeat.kind === 'expr')
      return call('b.array', item, this.amount(repeat.by, 'repeat-expr', this.formula({ index: false }), true));
    const formula = this.formula({ item: this.itemTerm, index: 'index' });
    const { code } = formula.translator.condition(repeat.by, 'repeat-until');
    return call(
      'k.repeatUntil',
      item,
      this.test(formula, code, /(?<!\.)\bindex\b/.test(code) ? ', index: number' : ''),
    );
  }

  private placed(schema: Code): Code {
    const { attribute, module, io } = this;
    const [order, outside] = [module.runs.orderOf(attribute), (): Formula => new Formula(module, attribute)];
    const items = [
      attribute.pos ? this.amount(attribute.pos, 'pos', outside()) : 'b.position',
      order ? packed(order, schema) : schema,
    ];
    if (io) {
      const formula = outside();
      const term = present(formula.translator.term(io));
      if (term.type.kind !== 'stream') fail(io.place, `expected a stream as io, found ${describe(term.type)}`);
      if (!attribute.pos) items[0] = formula.computed(`k.positionIn(${term.code}, ${formula.stream('region')})`);
      items.push(record([['region', formula.computed(term.code)]]));
    }
    const view = call('b.view', ...items);
    return this.usesOwnStream ? call('b.bind', '{ _io: b.region }', view) : view;
  }

  schema(): Code {
    const { attribute } = this;
    this.module.typing.of(attribute);
    const item = this.item();
    const bound = this.outerValues.size > 0 ? call('b.bind', record([...this.outerValues]), item) : item;
    const schema = this.repeated(validated(this, bound));
    if (attribute.kind === 'view') return this.placed(schema);
    const isFollowed = membersOf(attribute.owner, 'field').at(-1) !== attribute;
    return isFollowed && takesRest(attribute) ? call('b.mayEnd', schema) : schema;
  }
}

function isPlainInteger(field: Attribute): boolean {
  if (!field.type || 'on' in field.type || field.contents) return false;
  const stored = storedAs(field, field.type);
  return stored.kind === 'integer' && !stored.isSigned && stored.order !== 'chosen';
}
