import type { Limits } from '../model/options';
import { Writer } from './writer';

/** A buffer past this size goes to the garbage collector, so that one large message pins no memory. */
const MAX_KEPT_BYTES = 2 ** 22;

let idle: Writer | undefined;

/** An encode inside a user's callback finds none idle and gets its own. One that failed is never given back. */
export function borrowWriter(limits: Limits): Writer {
  const writer = idle ?? new Writer(new Uint8Array(1024), limits);
  idle = undefined;
  writer.limits = limits;
  return writer;
}

export function returnWriter(writer: Writer): void {
  writer.index = writer.start = writer.depth = 0;
  writer.states = writer.pass = undefined;
  if (writer.bytes.length <= MAX_KEPT_BYTES) idle = writer;
}

/** Gives the writer back and returns a copy of its first `length` bytes. */
export function takeOutput(writer: Writer, length: number): Uint8Array<ArrayBuffer> {
  const { bytes } = writer;
  returnWriter(writer);
  if (length > 24) return bytes.slice(0, length);
  const output = new Uint8Array(length);
  for (let i = 0; i < length; i++) output[i] = bytes[i];
  return output;
}
