import { runInNewContext } from 'node:vm';
import { Json } from '@bitloom/json';
import { run } from '../out/json.js';
import { byteForms, texts, utf8Of } from './realms.js';

test("runs the consumer's program", () => expect(run).not.toThrow());

describe.each(byteForms)('%s', (_, bytesOf) => {
  test('is parsed', () => expect(Json.parse(bytesOf([0x22, 0xc3, 0xa9, 0x22])).to('string')).toBe('\u00e9'));

  test('of Latin-1 is invalid text', () => {
    expect(() => Json.parse(bytesOf([0x22, 0xe9, 0x22]))).toThrow(expect.objectContaining({ code: 'invalid-text' }));
  });
});

test.each(texts)('parses the bytes of %s, and serializes it', (_, text) => {
  const source = JSON.stringify([text]);
  expect(Json.parse(utf8Of(source)).serialize() === source).toBe(true);
});

test('copies the values of another realm', () => {
  const value = runInNewContext(
    '({ list: [1], map: new Map([["a", 2]]), set: new Set([3]), bytes: Uint8Array.of(4) })',
  );
  expect(Json.from(value).serialize()).toBe('{"list":[1],"map":{"a":2},"set":[3],"bytes":[4]}');
});
