import {
  type AnySchema,
  type BeyondItem,
  type Codec,
  codecOf,
  type Infer,
  type Input,
  type Length,
  type NeedsOf,
  requireArgument,
  type Schema,
  SchemaError,
  schemaOf,
  type Tested,
  type ThroughRule,
} from '../engine';
import { extentOf } from '../lengths/length';
import { Rest } from '../lengths/rest';
import { Through } from '../lengths/through';
import { markerBytes, type Terminator, Until } from '../lengths/until';
import { WhileRoom } from '../lengths/while-room';
import { Before } from '../look-ahead/before';
import type { ArrayCodec } from './array-codec';
import { CountedArray } from './counted-array';
import { MarkedArray } from './marked-array';
import { RestArray, SentinelArray, TerminatedArray, ThroughArray } from './open-array';
import { RoomyArray } from './roomy-array';

export function arrayCodecOf(item: Codec, length: unknown): ArrayCodec {
  if (length instanceof Rest) return new RestArray(item, length.extent());
  if (length instanceof Through) return new ThroughArray(item, length.test);
  if (length instanceof WhileRoom) return new RoomyArray(item);
  if (length instanceof Before) {
    const { last, optionalAtEnd = false } = length.options;
    if (last)
      throw new SchemaError(
        'invalid-argument',
        'items up to a last occurrence need sized(before(…), array(item, rest))',
      );
    return new MarkedArray(item, length.markerFor(undefined), optionalAtEnd);
  }
  return length instanceof Until ? terminated(item, length) : new CountedArray(item, extentOf(length));
}

/** The terminator as a value of a numeric item. */
export function sentinelFor({ kind, least, most }: Codec, terminator: Terminator): number | bigint {
  const isNumber =
    typeof terminator === 'bigint' ||
    (typeof terminator === 'number' && (kind === 'float' || Number.isInteger(terminator)));
  requireArgument(isNumber && terminator >= least && terminator <= most, 'an item as the terminator', terminator);
  return kind === 'bigint' ? BigInt(terminator) : Number(terminator);
}

function terminated(item: Codec, { terminator, options }: Until): ArrayCodec {
  if (options.keep) throw new SchemaError('invalid-argument', 'an array keeps its last item with through(test)');
  const optionalAtEnd = options.optionalAtEnd === true;
  const { kind } = item;
  if (kind === 'integer' || kind === 'float' || kind === 'bigint')
    return new SentinelArray(item, sentinelFor(item, terminator), optionalAtEnd);
  if (typeof terminator === 'string' && (kind === 'string' || kind === 'name-or-code'))
    return new SentinelArray(item, terminator, optionalAtEnd);
  const bytes = markerBytes(terminator, undefined);
  requireArgument(bytes?.length === 1, 'an item or one byte as the terminator', terminator);
  return new TerminatedArray(item, bytes[0], optionalAtEnd);
}

/**
 * Items one after another. The length counts items, and is checked against the bytes left before anything is
 * allocated. For a length in bytes use `sized(length, array(item, rest))`.
 * @example
 * array(u16be, u8).encode([1, 2]); // 02 00 01 00 02
 */
export function array<S extends AnySchema, const L extends Length = never>(
  item: S,
  length: L | ThroughRule<NoInfer<Tested<S>>>,
): Schema<Infer<S>[], readonly Input<S>[], BeyondItem<S['~types']['needs'], Infer<S>, S> | NeedsOf<L>> {
  return schemaOf(arrayCodecOf(codecOf(item), length));
}
