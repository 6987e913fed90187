// A switch as `match`, or as one expression.
import type { Switch } from '../description/model';
import { compared } from '../expressions/comparison';
import { atLeast, present, RANKS, stringCode, type Term } from '../expressions/terms';
import { fail } from '../faults/fault';
import type { TypeCall } from '../syntax/syntax';
import type { AttributeWriter } from './attribute';
import type { Formula } from './formula';
import { call, type Code, record } from './layout';

/** A chain of `?` that gives `results[i]` for the first case that fits. */
export function chainOf<Case>(
  formula: Formula,
  choice: Switch<Case>,
  results: readonly string[],
  otherwise: string,
): string {
  const { translator } = formula;
  const on = translator.term(choice.on);
  const tests = choice.cases.map(({ key }) => translator.compare('==', on, translator.term(key), key.place));
  return [...tests.map((test, i) => `${atLeast(RANKS['??'], test)} ? ${results[i]}`), otherwise].join(' : ');
}

function keyOf({ type, code, constant }: Term): string {
  if (type.kind === 'enum') return code.slice(1, -1);
  if (typeof constant === 'object')
    return stringCode(constant.map((byte) => byte.toString(16).padStart(2, '0')).join(''));
  if (constant === '__proto__') return `[${code}]`;
  if (typeof constant === 'string') return /^[a-zA-Z]\w*$/.test(constant) ? constant : code;
  return /^(true|false|\d\w*(?<!n))$/.test(code) ? code : `'${String(constant)}'`;
}

export function matchOf(
  writer: AttributeWriter,
  choice: Switch<TypeCall>,
  caseOf: (type: TypeCall) => Code,
  fallback: Code | undefined,
): Code {
  const formula = writer.innerFormula('before');
  const on = formula.translator.term(choice.on);
  const keys = choice.cases.map(({ key }) => formula.translator.term(key));
  keys.forEach((key, i) => compared('==', on, key, choice.cases[i].key.place));
  if (keys.length === 0) return caseOf(choice.otherwise ?? fail(choice.on.place, 'a switch needs a case'));
  const schemas = choice.cases.map(({ then }) => caseOf(then));
  const last = choice.otherwise ? [caseOf(choice.otherwise)] : fallback === undefined ? [] : [fallback];
  if (keys.some(({ constant }) => constant === undefined)) {
    const numbers = keys.map((_, i) => String(i));
    const tag = formula.computed(chainOf(formula, choice, numbers, '-1'), 'number');
    return call('b.match', tag, record(schemas.map((schema, i) => [numbers[i], schema])), ...last);
  }
  // Of two cases for one value, the first counts.
  const cases = new Map(
    keys.map((key, i) => [String(key.constant), [keyOf(key), schemas[i]] as const] as const).reverse(),
  );
  return call('b.match', tagOf(writer, formula, on, keys), record([...cases.values()].reverse()), ...last);
}

/** Core checks the cases of a tag that is a field's name, and refuses one that the field can never have. */
function tagOf(writer: AttributeWriter, formula: Formula, on: Term, keys: readonly Term[]): Code {
  const { type } = on;
  if (type.kind === 'bytes') return formula.computed(`k.hex(${present(on).code})`);
  const { type: choice, owner } = writer.attribute;
  const name = choice && 'on' in choice && choice.on.kind === 'name' ? choice.on.name : '';
  const bounds = type.kind === 'enum' ? type.code : type.kind === 'integer' ? type : undefined;
  const isPossible = keys.every(
    ({ constant }) => !bounds || (Number(constant) >= bounds.min && Number(constant) <= bounds.max),
  );
  const isPlain = owner.members.get(name)?.kind === 'field' && !on.isOptional && (!bounds || bounds.form === 'number');
  return (
    (isPossible && isPlain && !isLength(writer, name) && formula.referenceFor(on)?.match(/^'.*/)?.[0]) ||
    formula.computed(on.code)
  );
}

/** A tag that is a length too would be worked out from the case, and not be taken as it is given. */
function isLength({ attribute }: AttributeWriter, name: string): boolean {
  return [...attribute.owner.members.values()].some(
    (member) =>
      member.kind === 'field' &&
      [member.size, member.repeat?.kind === 'expr' ? member.repeat.by : undefined].some(
        (length) => typeof length === 'object' && length.kind === 'name' && length.name === name,
      ),
  );
}
