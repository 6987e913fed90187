// These bytes are a promise: data that one release wrote must be read by every later one.
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { contextPins } from './wire-format/context';
import { numberPins } from './wire-format/numbers';
import { partPins } from './wire-format/parts';
import { sequencePins } from './wire-format/sequences';
import { structurePins } from './wire-format/structure';
import { vocabularyPins } from './wire-format/vocabulary';

const pins = Object.entries({
  ...numberPins,
  ...sequencePins,
  ...structurePins,
  ...partPins,
  ...vocabularyPins,
  ...contextPins,
});

const withoutWireFormat = [
  ...['DecodeError', 'EncodeError', 'SchemaError', 'compile', 'configure', 'generatedSources', 'inspect', 'isCase'],
  ...['DecoderStream', 'EncoderStream', 'decodeStream', 'readValue', 'writeValue'],
  ...['Deferred', 'PushDecoder', 'afterHeader', 'decodeFrom', 'encodeTo', 'patch'],
];

describe('the wire format', () => {
  test.each(pins)('of %s', (_, pin) => pin());

  test('is pinned for every export that has one', () => {
    expect([...pins.map(([name]) => name), ...withoutWireFormat].sort()).toEqual(Object.keys(b).sort());
    expect(pins.filter(([name, pin]) => !new RegExp(`\\.${name}\\b`).test(String(pin)))).toEqual([]);
  });
});
