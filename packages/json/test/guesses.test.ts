import { Json } from '@bitloom/json';
import { expect, test } from 'vitest';
import { errorOf, seededRandom } from './support.js';

// The parser guesses the text before each value from the objects that it has seen.

test('objects that resemble earlier ones are read as they are', () => {
  const below = seededRandom(4);
  const gap = () => (below(8) > 0 ? '' : [' ', '\n  ', '/* } */', '// "a":\n'][below(4)]);
  const value = (levels: number): string => {
    if (levels === 0 || below(4) === 0) return ['1', 'null', '"a"', '[]'][below(4)];
    if (below(6) === 0) return `[${value(levels - 1)}]`;
    const keys = ['a', 'ab', 'b', '\\u0063'].filter(() => below(4) > 0);
    return `{${keys.map((key) => `${gap()}"${key}"${gap()}:${gap()}${value(levels - 1)}${gap()}`).join()}${gap()}}`;
  };
  const text = `[${Array.from({ length: 300 }, () => value(4)).join()}]`;
  expect(Json.parse(text, { comments: true }).toJS()).toEqual(JSON.parse(text.replace(/\/\*.*?\*\/|\/\/.*/g, '')));
});

test.each([
  ['{,"a":1}', 2],
  ['{"a":1"b":2}', 7],
  ['{"a":1,"b":}', 12],
  ['{"a":1,"b"', 11],
  ['{"a":}', 6],
  // This ends in the guess, which starts inside the string.
  ['{"a":"x,"b":', 10],
])('%s is refused after objects that it resembles', (last, column) => {
  const text = `[${'{"a":1,"b":2},'.repeat(4)}\n${last}`;
  expect(errorOf(() => Json.parse(text))).toMatchObject({ code: 'syntax', line: 2, column });
});
