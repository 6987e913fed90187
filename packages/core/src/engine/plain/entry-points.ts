import { inputBytes } from '../model/binary';
import type { Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { errorOf } from './fault';
import { Reader } from './reader';
import type { Writer } from './writer';
import { borrowWriter } from './writer-pool';

export interface Prefix {
  value: unknown;
  bytesRead: number;
}

export function decodePlain(codec: Codec, input: unknown, limits: Limits): unknown {
  return new Reader(inputBytes(input), limits).run(codec, true);
}

export function decodePrefixPlain(codec: Codec, bytes: Uint8Array, limits: Limits): Prefix {
  const reader = new Reader(bytes, limits);
  return { value: reader.run(codec, false), bytesRead: reader.index };
}

/** Returns a borrowed writer that holds the bytes. */
export function writePlain(codec: Codec, value: unknown, limits: Limits): Writer {
  const writer = borrowWriter(limits);
  try {
    writer.run(codec, value, true);
  } catch (error) {
    throw errorOf(error, writer);
  }
  return writer;
}
