import type { Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { errorOf } from './fault';
import type { Writer } from './writer';
import { borrowWriter } from './writer-pool';

export interface Prefix {
  value: unknown;
  bytesRead: number;
}

/** Returns a borrowed writer that holds the bytes. */
export function writePlain(codec: Codec, value: unknown, limits: Limits): Writer {
  const writer = borrowWriter(limits);
  try {
    codec.write(writer, value);
    writer.finishStates(writer);
    writer.pass?.settle(writer, codec, value);
  } catch (error) {
    throw errorOf(error, writer);
  }
  return writer;
}
