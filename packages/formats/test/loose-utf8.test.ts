import * as b from '@bitloom/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { looseUtf8 } from '../src/shared/loose-utf8';
import { roundTrip } from './support/checks';

const Text = b.string(b.rest, looseUtf8);

it('is UTF-8 for all text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(roundTrip(Text, new TextEncoder().encode(text))).toBe(text);
    }),
  );
});

it('keeps all other bytes', () => {
  // Latin-1, an overlong form, a surrogate, a code beyond U+10FFFF, and a sequence that is cut short.
  expect(roundTrip(Text, hex('e9 c3a9 c080 eda080 f4908080 e282'))).toBe(
    '\udce9é\udcc0\udc80\udced\udca0\udc80\udcf4\udc90\udc80\udc80\udce2\udc82',
  );
  expect(() => Text.encode('\ud83d')).toThrow(b.EncodeError);
});
