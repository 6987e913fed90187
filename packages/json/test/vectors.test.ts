import { JsonError, type Json } from '@bitloom/json';
import { describe, expect, test } from 'vitest';
import { hasSharedFiles, readSharedJson } from '../../../test-support/shared-files.js';
import { build, ON_TEXT, ON_VALUES, shown, type Case } from './vector-operations.js';

const cases = hasSharedFiles ? (readSharedJson('vectors/json-container.json') as { cases: Case[] }).cases : [];

const nameOf = ({ op, input, args }: Case) => [op, input, ...args].join(' ');

const LESS = { result: { eq: false, ne: true, lt: true, le: true, gt: false, ge: false } };
const EQUAL = { result: { eq: true, ne: false, lt: false, le: true, gt: false, ge: true } };
const GREATER = { result: { eq: false, ne: true, lt: false, le: false, gt: true, ge: true } };
const THROWS = { result: 'throws' };
const value = (type: string, json: string) => ({ result: { type, json } });
const verbatim = (text: string): [string, Partial<Case>] => [
  `construct_string ${text}`,
  { result: { stored: text, json: JSON.stringify(text) } },
];

/** Cases without a quirk where the design asks for something else. docs/json.md gives the reasons. */
const BY_DESIGN = new Map<string, Partial<Case>>([
  ['clear 1.5', { after: { type: 'float', json: '0.0' } }],
  ['front {"b":1,"a":2}', value('unsigned', '1')],
  ['back {"b":1,"a":2}', value('unsigned', '2')],
  ['keys {"b":0,"a":0,"B":0,"10":0,"2":0,"":0}', { result: ['b', 'a', 'B', '10', '2', ''] }],
  ['keys {"😀":0,"～":0,"é":0,"z":0}', { result: ['😀', '～', 'é', 'z'] }],
  ['parse 1', value('unsigned', '1')],
  ['parse 1e2 any', value('float', '1e2')],
  ['parse -0 any', value('signed', '-0')],
  ['parse [18446744073709551616]', value('array', '[18446744073709551616]')],
  ['parse [-9223372036854775809]', value('array', '[-9223372036854775809]')],
]);

/** The quirks that are not copied. */
const CORRECTED = new Map<string, Partial<Case>>([
  ['compare -1 1', LESS],
  ['compare 1 -1', GREATER],
  ['compare -1 18446744073709551615', LESS],
  ['compare signed:5 9223372036854775808', LESS],
  ['compare 0.0 1e-20', LESS],
  ['compare 1e-30 1e-20', LESS],
  ['compare 0.1 double:0.1', EQUAL],
  ['compare double:nan double:nan', THROWS],
  ['compare double:inf double:inf', THROWS],
  ['same_hash 1 signed:1', { result: true }],
  ['same_hash 1 1.0', { result: true }],
  ['to_number "inf" f64', THROWS],
  ['to_number "nan" f64', THROWS],
  ['to_number 300 u8', THROWS],
  ['to_number -1 u32', THROWS],
  ['to_number 18446744073709551615 i64', THROWS],
  ['to_number 1e30 i32', THROWS],
  ['to_string 1234567.5', { result: '1234567.5' }],
  ['measure "é"', { result: { size: 1, empty: false } }],
  ['measure "😀"', { result: { size: 1, empty: false } }],
  ['capacity "abc"', { result: 3 }],
  ['resize_stored_hex "é" 1', { result: 'c3a9' }],
  ['contains {"a":1} \\u0061', { result: false }],
  ['contains {"a\\"b":1} a"b', { result: true }],
  ['merge null [1]', { after: { type: 'null', json: 'null' } }],
  ...['3.141592653589793', '1234567.0', '1.0', '-0.0', '1e-7', '1e21'].map((text): [string, Partial<Case>] => [
    `serialize ${text}`,
    { result: text },
  ]),
  ['serialize double:nan', THROWS],
  ['serialize double:inf', THROWS],
  ...['a\\nb', '\\u00e9', '\\ud83d\\ude00', '\\"', 'C:\\temp', 'C:\\dir', 'a\\', '\\ud800', '\\u12'].map(verbatim),
  ...['a"b', 'a\nb', 'a\0b'].map(verbatim),
  ['rewrap_string "a\\nb"', value('string', '"a\\nb"')],
  ['rewrap_string "a\\\\nb"', value('string', '"a\\\\nb"')],
  ['parse [\v1]', { result: 'rejected' }],
  ['parse [1e400]', { result: 'rejected' }],
]);

/** The case with what Json does in place of what was recorded. */
function replay(recorded: Case): Case {
  const { op, input, args } = recorded;
  let json: Json | undefined;
  let other: Json | undefined;
  const replayed = { ...recorded };
  try {
    const onText = ON_TEXT[op];
    if (onText) replayed.result = onText(input, args);
    else replayed.result = ON_VALUES[op]((json = build(input)), args, () => (other = build(args[0])));
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    replayed.result = op === 'parse' ? 'rejected' : 'throws';
  }
  if ('after' in recorded) replayed.after = json && shown(json);
  if ('otherAfter' in recorded) replayed.otherAfter = other && shown(other);
  return replayed;
}

describe.skipIf(!hasSharedFiles)('the results of libfly', () => {
  test.each(cases.map((recorded) => [JSON.stringify(nameOf(recorded)), recorded] as const))('%s', (_, recorded) => {
    const departure = (recorded.quirk ? CORRECTED : BY_DESIGN).get(nameOf(recorded));
    expect(replay(recorded)).toEqual({ ...recorded, ...departure });
  });

  test('each listed departure is one', () => {
    for (const [name, departure] of [...BY_DESIGN, ...CORRECTED]) {
      const recorded = cases.find((candidate) => nameOf(candidate) === name);
      expect(recorded, name).toBeDefined();
      expect({ ...recorded, ...departure }, name).not.toEqual(recorded);
    }
  });
});
