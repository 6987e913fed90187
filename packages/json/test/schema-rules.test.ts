import * as b from '@bitloom/core';
import { Json } from '@bitloom/json';
import { json } from '@bitloom/json/schema';
import { expect, test } from 'vitest';
import { thrownBy } from '../../../test-support/thrown';
import { nestedText } from './support.js';

test.each([
  ['invalid-text', '"\\ud83d"', { loneSurrogates: 'keep' }],
  ['out-of-range', '[3e500]', { hugeFloats: 'keep' }],
  ['limit', nestedText(1001), { maxDepth: 1001 }],
  ['key-collision', '{"\u00e9":1,"e\u0301":2}', { normalize: false }],
] as const)('a document that would decode as %s is encoded only under its own options', (code, text, options) => {
  const document = Json.parse(text, options);
  expect(thrownBy(b.EncodeError, () => json(b.rest).encode(document)).cause).toMatchObject({ code });
  const lenient = json(b.rest, 'json', options);
  expect(lenient.decode(lenient.encode(document)).serialize()).toBe(text);
});
