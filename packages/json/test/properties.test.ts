import { Json, JsonError } from '@bitloom/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encoded, ENCODINGS, FORMS, rounded } from './support.js';

const runs = (numRuns: number) => ({ seed: 8259, numRuns });
const RAW = { normalize: false } as const;

const space = fc.constantFrom('', '', ' ', '\n', '\r\n\t');
const number = fc.stringMatching(/^-?(0|[1-9][0-9]{0,22})(\.[0-9]{1,20})?([eE][+-]?[0-9]{1,2})?$/);
const piece = fc.oneof(
  fc.constantFrom('a', 'b', '1', '__proto__', '\\"', '\\\\', '\\/', '\\n', '\\u0061', '\\u0301', '\\uD83D\\ude00'),
  fc.string({ unit: 'binary', maxLength: 3 }).map((text) => JSON.stringify(text).slice(1, -1)),
);
const string = fc.array(piece, { maxLength: 3 }).map((pieces) => `"${pieces.join('')}"`);

/** Texts of the grammar in the spellings that `JSON.stringify` never picks. */
const { text } = fc.letrec<{ text: string }>((tie) => ({
  text: fc
    .tuple(
      space,
      fc.oneof(
        { maxDepth: 4 },
        fc.oneof(number, string, fc.constantFrom('null', 'true', 'false')),
        fc.array(tie('text'), { maxLength: 4 }).map((items) => `[${items.join()}]`),
        fc
          .array(fc.tuple(space, string, space, fc.constant(':'), tie('text')), { maxLength: 4 })
          .map((members) => `{${members.map((parts) => parts.join('')).join()}}`),
      ),
      space,
    )
    .map((parts) => parts.join('')),
}));

function attempt(parse: () => unknown, Refusal: new (...args: never[]) => Error) {
  try {
    return { value: parse() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { error };
  }
}

test('valid texts give what JSON.parse gives, in every encoding', () => {
  fc.assert(
    fc.property(text, fc.constantFrom(...ENCODINGS), (source, encoding) => {
      for (const input of [source, encoded(source, encoding)]) {
        expect(rounded(Json.parse(input, RAW).toJS())).toEqual(JSON.parse(source));
      }
    }),
    runs(1500),
  );
});

test('mutated texts are refused when JSON.parse refuses them, and otherwise only for a stated reason', () => {
  const insertion = fc.constantFrom('', ...Array.from('{}[]",:\\-+.e0u/ \n\0\u00a0'), '\ud800', 'e999', 'null');
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(2), insertion), { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  fc.assert(
    fc.property(text, mutations, (source, edits) => {
      const mutated = edits.reduce((was, [at, cut, added]) => {
        const offset = at % (was.length + 1);
        return was.slice(0, offset) + added + was.slice(offset + cut);
      }, source);
      const theirs = attempt(() => JSON.parse(mutated), SyntaxError);
      const ours = attempt(() => rounded(Json.parse(mutated, RAW).toJS()), JsonError);
      const code = (ours.error as JsonError | undefined)?.code;
      outcomes.add(code);
      if (theirs.error) expect(code).toBeDefined();
      else expect(code ?? ours.value).toEqual(strictFault(mutated) ?? theirs.value);
    }),
    runs(6000),
  );
  expect(outcomes).toEqual(new Set([undefined, 'syntax', 'invalid-text', 'out-of-range']));
});

/** The first thing in a text that `JSON.parse` lets through: a lone surrogate or an overflow. */
function strictFault(source: string) {
  for (const [token] of source.matchAll(/"(\\.|[^"\\])*"|-?\d[\d.eE+-]*/g)) {
    const value: unknown = JSON.parse(token);
    if (typeof value === 'string' && !(value.isWellFormed() && token.isWellFormed())) return 'invalid-text';
    if (value === Infinity || value === -Infinity) return 'out-of-range';
  }
  return undefined;
}

test('whatever the layout, written text reads back to the same digits and order', () => {
  fc.assert(
    fc.property(text, fc.record({ indent: fc.nat(3), ascii: fc.boolean() }), (source, layout) => {
      const compact = Json.parse(source, RAW).serialize();
      expect(JSON.parse(compact)).toEqual(JSON.parse(source));
      for (const [, make] of FORMS)
        expect(Json.parse(make(source, RAW).serialize(layout), RAW).serialize()).toBe(compact);
    }),
    runs(500),
  );
});

test('strings are stored as the platform normalizes them', () => {
  const unit = fc.constantFrom(
    'e',
    '\n',
    '\u0301',
    '\u0323',
    '\u00e9',
    '\u212b',
    '\u1100',
    '\u1161',
    '\ufb01',
    'か',
    '\u3099',
    '\uf900',
  );
  const content = fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(content, fc.constantFrom('NFC', 'NFD', 'NFKC', 'NFKD'), (raw, normalize) => {
      const expected = { [raw.normalize(normalize)]: raw.normalize(normalize) };
      expect(Json.parse(JSON.stringify({ [raw]: raw }), { normalize }).toJS()).toEqual(expected);
      expect(Json.from({ [raw]: raw }, { normalize }).toJS()).toEqual(expected);
    }),
    runs(1000),
  );
});

test('equals, compare and hash are consistent', () => {
  // Few distinct values, so that equal ones with different spellings are common.
  const scalar = fc.constantFrom(
    'null',
    'true',
    '"a"',
    '"～"',
    '"😀"',
    '0',
    '-0.0',
    '1',
    '1.0',
    '9007199254740993',
    '9007199254740992',
    '9007199254740992.0',
  );
  const { small } = fc.letrec<{ small: string }>((tie) => ({
    small: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('small'), { maxLength: 2 }).map((items) => `[${items.join()}]`),
      fc
        .array(fc.tuple(fc.constantFrom('"a"', '"b"'), tie('small')), { maxLength: 2 })
        .map((members) => `{${members.map((member) => member.join(':')).join()}}`),
    ),
  }));
  fc.assert(
    fc.property(fc.array(small, { minLength: 8, maxLength: 8 }), (sources) => {
      const values = sources.map((source) => Json.parse(source));
      values.push(Json.parse(values[0].serialize({ sortKeys: true })).clone());
      expect(values[0].equals(values[8])).toBe(true);
      // In a sorted list, no pair at any distance is out of order unless the order is intransitive.
      values.sort((left, right) => left.compare(right));
      values.forEach((left, position) => {
        for (const right of values.slice(position)) {
          const equal = left.equals(right);
          const found = [left.compare(right), right.compare(left), right.equals(left), left.hash() === right.hash()];
          expect(found).toEqual(equal ? [0, 0, true, true] : [-1, 1, false, false]);
        }
      });
    }),
    runs(400),
  );
});

test.each(FORMS)('edits of an object agree with a list of pairs (%s)', (_, make) => {
  const step = fc.tuple(fc.constantFrom('set', 'insert', 'erase', 'erase', 'range'), fc.nat(7), fc.nat(2));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      let model = [5, 3, 1, 0, 2, 4].map((n): [string, number] => [String(n), n]);
      const textOf = () => `{${model.map(([key, value]) => `"${key}":${value}`).join()}}`;
      const json = make(textOf());
      steps.forEach(([action, n, count], value) => {
        const key = String(n);
        const present = model.find(([name]) => name === key);
        if (action === 'range') {
          const start = Math.min(n, model.length);
          json.eraseRange(start, start + model.splice(start, count).length);
        } else if (action === 'erase') {
          json.erase(key);
          model = model.filter((member) => member !== present);
        } else {
          if (action === 'set') json.set(key, value);
          else json.insert(key, value);
          if (!present) model.push([key, value]);
          else if (action === 'set') present[1] = value;
        }
        if (model.length > 0)
          expect([json.front().toJS(), json.back().toJS()]).toEqual([model[0][1], model.at(-1)?.[1]]);
      });
      expect(json.serialize()).toBe(textOf());
    }),
    runs(300),
  );
});
