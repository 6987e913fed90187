import { Buffer } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import * as b from '@bitloom/core';
import { byteForms, hexOf, texts, utf8Of } from './realms.js';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const errors = Object.entries({
  "the test's realm": new Error('no such memory bank'),
  'another realm': runInNewContext('new Error("no such memory bank")'),
  "the test's realm, as a RangeError": new RangeError('no such memory bank'),
  Node: thrownBy(() => Buffer.alloc(1).readUInt32BE(0)),
});

describe.each([true, false])('compile: %s', (compile) => {
  beforeAll(() => b.configure({ compile }));

  test.each(texts)('decodes and encodes %s', (_, text) => {
    const Text = b.string(b.rest);
    expect(Text.decode(utf8Of(text)) === text).toBe(true);
    expect(hexOf(Text.encode(text)) === hexOf(utf8Of(text))).toBe(true);
  });

  test.each([0, 1000])('refuses bad text after %i good characters', (count) => {
    const good = 'a'.repeat(count);
    const bytes = Uint8Array.of(...utf8Of(good), 0xe9, 0x22);
    expect(thrownBy(() => b.string(b.rest).decode(bytes)).code).toBe('invalid-text');
    expect(thrownBy(() => b.string(b.rest).encode(`${good}\ud800`)).code).toBe('invalid-text');
  });

  test.each(errors)("a callback's error from %s keeps its message and is the cause", (_, cause) => {
    const fail = () => {
      throw cause;
    };
    const Bank = b.transform(b.u8, { decode: fail, encode: fail });
    for (const error of [thrownBy(() => Bank.decode(Uint8Array.of(1))), thrownBy(() => Bank.encode(1))]) {
      expect(error.code).toBe('invalid-value');
      expect(error.message).toContain(cause.message);
      expect(error.cause).toBe(cause);
    }
  });

  test.each(byteForms)('decodes %s', (_, bytesOf) => {
    const { id, data } = b.struct(b.value('id', b.u16be), b.value('data', b.bytes(b.u8))).decode(bytesOf([1, 2, 1, 7]));
    expect([id, hexOf(data)]).toEqual([0x102, '07']);
  });

  test.each(byteForms.filter(([name]) => /Uint8Array|a Buffer/.test(name)))('encodes, and into, %s', (_, bytesOf) => {
    expect(hexOf(b.bytes(b.u8).encode(bytesOf([7, 8])))).toBe('020708');
    const target = bytesOf([0, 0]);
    b.u16be.encodeInto(0x102, target);
    expect(hexOf(target)).toBe('0102');
  });

  test('endless nesting is a limit', () => {
    const Tree = b.lazy(() => b.array(Tree, b.u8));
    expect(thrownBy(() => Tree.decode(new Uint8Array(1_000_000).fill(1))).code).toBe('limit');
  });
});
