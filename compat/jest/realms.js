import { Buffer } from 'node:buffer';
import { runInNewContext } from 'node:vm';

/** Each way that bytes reach a test, as a name and a function from an array of numbers. */
export const byteForms = Object.entries({
  "the test's own Uint8Array": (numbers) => Uint8Array.from(numbers),
  'a Buffer': (numbers) => Buffer.from(numbers),
  'a Uint8Array of another realm': runInNewContext('(numbers) => Uint8Array.from([0, ...numbers]).subarray(1)'),
  'a DataView of another realm': runInNewContext('(numbers) => new DataView(Uint8Array.from(numbers).buffer)'),
  'an ArrayBuffer of another realm': runInNewContext('(numbers) => Uint8Array.from(numbers).buffer'),
});

/** Short and long, since codecs hand long text to the host. Node's own encoder gives the expected bytes. */
export const texts = Object.entries({
  'short ASCII': 'abc',
  'short UTF-8': '\u00e9\u20ac\u{1f600}',
  'long ASCII': 'abc'.repeat(100_000),
  'long UTF-8': 'a\u00e9\u20ac\u{1f600}'.repeat(50_000),
});

export const utf8Of = (text) => Uint8Array.from(Buffer.from(text));

export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
