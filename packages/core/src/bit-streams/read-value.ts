import { BitReader, type PullSource } from '@bitloom/bitstream';
import {
  type AnySchema,
  DecodeError,
  DEFERS,
  errorOf,
  Fault,
  GREEDY,
  type Infer,
  isObject,
  limitsOf,
  objectOf,
  Reader,
  requireArgument,
  ROOTED,
  SEES_END,
} from '../engine';
import { GrowingRecord } from '../streams/growing-record';
import { maxRecordBytesOf, type StreamOptions } from '../streams/record-decoder';
import { LookAhead } from './look-ahead';
import { hasLooseBits, LooseBits } from './loose-bits';

function readerOf(source: unknown): BitReader {
  if (isObject(source) && 'peekBytes' in source) return source as unknown as BitReader;
  requireArgument(isObject(source) && 'read' in source, 'a BitReader or a pull source', source);
  return new BitReader(source as unknown as PullSource, { readAhead: 0 });
}

/**
 * Reads one value from a `BitReader` at any bit position, or from a pull source, and takes no more than it needs. The
 * schema may have `bits` outside a bit field. After an error a `BitReader` stands where it stood.
 * @example
 * const reader = new BitReader(Uint8Array.of(0xab, 0xc0));
 * readValue(bits(4), reader); // 0xa
 * readValue(u8, reader); // 0xbc
 */
export function readValue<S extends AnySchema<unknown, never>>(
  schema: S,
  source: BitReader | PullSource,
  options?: StreamOptions,
): Infer<S> {
  const reader = readerOf(source);
  const object = objectOf(schema);
  const { codec } = object;
  const usedBits = reader.position % 8;
  const bits = hasLooseBits(codec) ? new LooseBits(codec, reader.order, usedBits) : undefined;
  const ahead = new LookAhead(reader, bits ? usedBits : 0);
  const [limits, most] = [limitsOf(options), maxRecordBytesOf(options)];
  const origin = Math.floor(reader.position / 8);

  ahead.growTo(Math.min(most, Math.ceil(codec.size.min + (bits ? usedBits / 8 : 0))));
  // What depends on the end of the input has to see it.
  while (codec.traits & (GREEDY | SEES_END | ROOTED) && !ahead.hasEnded) {
    if (ahead.bytes.length > most)
      throw new DecodeError('limit', `more than ${most} bytes are left; maxRecordBytes raises the limit`, [], origin);
    ahead.growTo(Math.min(2 * ahead.bytes.length, most) + 1);
  }
  let result =
    bits || codec.traits & DEFERS
      ? undefined
      : object.runner.tryPrefix?.(ahead.bytes, ahead.hasEnded ? limits : { ...limits, isPartial: true });
  for (let record; result === undefined;) {
    record ??= new GrowingRecord(bits ?? codec, limits, origin);
    if (bits && ahead.hasEnded) ahead.addOddBits();
    if (bits) bits.spareBits = ahead.spareBits;
    const outcome = record.tryOn(ahead.bytes, ahead.hasEnded, most);
    if (outcome instanceof Fault) throw errorOf(outcome, new Reader(ahead.bytes, limits), ahead.bytes);
    if ((result = outcome) === undefined) ahead.growTo(record.needed);
  }
  reader.discardBits(bits ? bits.bitsRead : result.bytesRead * 8);
  return result.value;
}
