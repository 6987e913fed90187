// The parts of one type's struct.
import { enumOf } from '../analysis/typing';
import type { User } from '../analysis/usage';
import type { Attribute, Member, Order, Switch, TypeSpec, ValueInstance } from '../description/model';
import { atLeast, called, RANKS, stringCode } from '../expressions/terms';
import { fail } from '../faults/fault';
import { AttributeWriter, type Module } from './attribute';
import { chainOf } from './choice';
import { Formula } from './formula';
import { call, type Code } from './layout';

function valueOf(module: Module, member: ValueInstance): Code {
  const { names } = module.typing;
  const [formula, spec, typed] = [new Formula(module, member), enumOf(member), module.typing.of(member)];
  const { translator } = formula;
  const condition = member.if && translator.condition(member.if, 'if');
  const term = condition ? translator.guarded(() => translator.term(member.value)) : translator.term(member.value);
  const { code } = spec && term.type.kind !== 'enum' ? called('k.labelOf', [names.of(spec), term], typed.type) : term;
  const body = condition ? `${atLeast(RANKS['??'], condition)} ? ${code} : undefined` : code;
  // Without it, a label would be just a string.
  const returns = body.includes("'") || typed.isLink ? names.codeOf(typed.type, typed.isOptional) : undefined;
  if (!module.plan?.isLast(member)) return formula.computed(body, returns);
  module.usage.linked.add(member.owner);
  return formula.computed({ head: `()${returns ? `: ${returns}` : ''} => `, body });
}

function conditionOf(module: Module, attribute: Attribute): Code | undefined {
  if (!attribute.if) return undefined;
  const formula = new Formula(module, attribute);
  const term = formula.translator.condition(attribute.if, 'if');
  const name = attribute.kind === 'field' ? formula.referenceFor(term) : undefined;
  return name?.startsWith("'") ? name : formula.computed(term.code);
}

function byteOrderOf(module: Module, type: TypeSpec, choice: Switch<Order>): Code {
  const formula = new Formula(module, type);
  const orders = choice.cases.map(({ then }) => `'${then}'`);
  const chain = chainOf(formula, choice, orders, choice.otherwise ? `'${choice.otherwise}'` : 'undefined');
  return call('k.byteOrder', formula.computed(chain));
}

function schemaOf(module: Module, member: Member): Code {
  const { names } = module.typing;
  if (member.kind === 'value') return valueOf(module, member);
  if (member.kind === 'parameter')
    return `b.parameter<${names.codeOf(module.typing.of(member).type)}>(${stringCode(names.of(member))})`;
  const [condition, schema] = [conditionOf(module, member), new AttributeWriter(module, member).schema()];
  return condition ? call('k.optional', condition, schema) : schema;
}

function partOf(module: Module, user: User): Code {
  if (!('owner' in user)) return byteOrderOf(module, user, user.endian as Switch<Order>);
  const { plan } = module;
  const name = stringCode(module.typing.names.of(user));
  if (user.kind === 'field') {
    const [condition, field] = [
      conditionOf(module, user),
      call('b.value', name, new AttributeWriter(module, user).schema()),
    ];
    return condition ? call('b.when', condition, field) : field;
  }
  if (plan?.isLast(user)) return call('k.late', name, schemaOf(module, user));
  const options = [plan?.lazy.has(user) && 'lazy', user.kind !== 'view' && plan?.isRelied(user) && 'verify'].filter(
    Boolean,
  );
  const flags = options.length > 0 ? [`{ ${options.map((option) => `${String(option)}: true`).join(', ')} }`] : [];
  return call('b.aside', name, schemaOf(module, user), ...flags);
}

/** Puts each run of bit integers into a `bitField`. */
function grouped(module: Module, users: readonly User[], parts: readonly Code[]): Code[] {
  const { runs, usage, plan, typing } = module;
  const result: Code[] = [];
  let run: { items: Code[]; last: Attribute; at: number; bits: number } | undefined;
  /** Instances after the run's last field, which are part of it only if another follows. */
  let waiting: { user: User; part: Code }[] = [];
  const needsBytes = (user: User): boolean =>
    usage.of(user).usesStream || !('kind' in user) || user.kind === 'view' || plan?.lazy.has(user) === true;
  users.forEach((user, i) => {
    if (!('kind' in user) || user.kind !== 'field') return void waiting.push({ user, part: parts[i] });
    let goesOn = run !== undefined && runs.continues(run.last, user);
    if (run && goesOn) {
      const lazy = waiting.filter((each) => 'kind' in each.user && plan?.lazy.has(each.user));
      result.splice(run.at, 0, ...lazy.map(({ part }) => part));
      run.at += lazy.length;
      waiting = waiting.filter((each) => !lazy.includes(each));
      goesOn = !waiting.some((each) => needsBytes(each.user));
      if (!goesOn && run.bits % 8 > 0)
        fail(
          user.place,
          'it starts inside a byte and depends on an instance that reads the stream, which is not supported',
        );
    }
    (run && goesOn ? run.items : result).push(...waiting.map(({ part }) => part));
    waiting = [];
    const order = runs.orderOf(user);
    if (!goesOn) run = undefined;
    if (!order) return void result.push(parts[i]);
    if (!run) {
      run = {
        items: [order === 'le' ? "{ block: b.u8, order: 'lsb' }" : 'b.u8'],
        last: user,
        at: result.length,
        bits: 0,
      };
      result.push({ open: 'b.bitField(', items: run.items, close: ')' });
    }
    run.items.push(parts[i]);
    run.last = user;
    run.bits += user.if ? NaN : (typing.sizes.ofAttribute(user) ?? NaN);
  });
  return [...result, ...waiting.map(({ part }) => part)];
}

export function partsOf(module: Module, type: TypeSpec): Code[] {
  const users = module.plan?.orderOf(type) ?? [
    ...(typeof type.endian === 'object' ? [type] : []),
    ...type.members.values(),
  ];
  const parts = users.map((user) => partOf(module, user));
  return module.runs.looseOrderOf(type) ? parts : grouped(module, users, parts);
}
