import { atom, infix, RANKS, stringCode, type Term } from '../expressions/terms';
import { describe } from '../expressions/types';
import { fail } from '../faults/fault';
import type { Comparison, Expression } from '../syntax/syntax';
import type { AttributeWriter } from './attribute';
import { call, type Code } from './layout';

const BOOLEAN = { kind: 'boolean' } as const;

function joined(terms: readonly Term[], operator: '&&' | '||'): Term {
  return terms.reduce((left, right) => infix(left, operator, right, BOOLEAN));
}

/** The schema of one item, with the test of `valid`. */
export function validated(writer: AttributeWriter, schema: Code): Code {
  const { valid, place } = writer.attribute;
  if (!valid) return schema;
  const item = writer.itemTerm;
  const formula = writer.formula({ item });
  const { translator } = formula;
  const wanted: string[] = [];
  const test = (operator: Comparison, words: string, expression: Expression | undefined): Term[] => {
    if (!expression) return [];
    const term = translator.term(expression);
    wanted.push(words + (term.constant !== undefined && term.code.length < 40 ? term.code : 'what other fields say'));
    return [translator.compare(operator, item, term, expression.place)];
  };
  const tests = [
    ...test('==', '', valid.eq),
    ...test('>=', 'at least ', valid.min),
    ...test('<=', 'at most ', valid.max),
  ];
  if (valid.anyOf)
    tests.push(
      joined(
        valid.anyOf.flatMap((expression) => test('==', '', expression)),
        '||',
      ),
    );
  if (valid.expr) tests.push(translator.condition(valid.expr, 'the expr of valid'));
  if (valid.inEnum) {
    if (item.type.kind !== 'enum') fail(place, `in-enum needs an enum, and this is ${describe(item.type)}`);
    tests.push({ ...atom("typeof item === 'string'", BOOLEAN), rank: RANKS['==='] });
    wanted.push(`a label of ${item.type.spec.id}`);
  }
  const words = wanted.join(valid.anyOf ? ' or ' : ' and ').replaceAll("'", '"');
  const message = `expected ${words.length > 0 && words.length < 80 ? words : 'a value that passes its test'}`;
  // The test is for what is there, and a switch without a fitting case has nothing.
  const body = joined(tests, '&&');
  const code = item.isOptional ? infix(atom('item === undefined', BOOLEAN), '||', body, BOOLEAN).code : body.code;
  return call('k.valid', schema, writer.test(formula, code), stringCode(message));
}
