// The other tests prove little unless Jest still differs from Node in these ways.
import { Buffer } from 'node:buffer';

test("the host's errors are of another realm", () => {
  expect.assertions(2);
  try {
    Buffer.alloc(1).readUInt32BE(0);
  } catch (error) {
    expect(error.name).toBe('RangeError');
    expect(error instanceof Error).toBe(false);
  }
});

test('only the node environment has text codecs', () => {
  const expected = globalThis.environment === 'node' ? 'function' : 'undefined';
  expect([typeof TextDecoder, typeof TextEncoder]).toEqual([expected, expected]);
});
