import { inputBytes } from './input';
import type { Limits } from './options';
import type { Codec } from './piece';
import { Reader } from './reader';
import type { Writer } from './writer';
import { borrowWriter } from './writer-pool';

export interface Prefix {
  value: unknown;
  bytesRead: number;
}

export function decodePlain(codec: Codec, input: unknown, limits: Limits): unknown {
  const reader = new Reader(inputBytes(input), limits);
  const value = reader.run(codec);
  reader.requireEnd(reader.consumed, 'input');
  return value;
}

export function decodePrefixPlain(codec: Codec, input: unknown, limits: Limits): Prefix {
  const reader = new Reader(inputBytes(input), limits);
  return { value: reader.run(codec), bytesRead: reader.consumed };
}

/** Returns a borrowed writer that holds the bytes. */
export function writePlain(codec: Codec, value: unknown, limits: Limits): Writer {
  const writer = borrowWriter(limits);
  writer.run(codec, value, true);
  return writer;
}
