import * as b from '@bitloom/core';
import { hex } from './forms';

export const Note = b.struct(b.value('id', b.u16be), b.value('text', b.string(b.u8)));

export const notes = [
  { id: 1, text: 'né' },
  { id: 2, text: '' },
  { id: 3, text: 'z' },
];

export const noteBytes = hex('0001 03 6ec3a9  0002 00  0003 01 7a');

export async function collect<Value>(source: AsyncIterable<Value>) {
  const values: Value[] = [];
  for await (const value of source) values.push(value);
  return values;
}

/** What a stream that has to fail gave before it did, and its error. */
export async function untilError<Value>(source: AsyncIterable<Value>) {
  const values: Value[] = [];
  try {
    for await (const value of source) values.push(value);
  } catch (error) {
    return { values, error };
  }
  throw new Error('expected the stream to fail');
}

/** Lets all pending promises run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
