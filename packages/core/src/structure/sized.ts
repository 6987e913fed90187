import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { requireWholeBytes } from '../engine/link';
import { Codec, describeLike, Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { objectOf, SchemaObject, schemaOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { REGION_BOUND } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { emitWriteSpan } from '../lengths/span';
import { sequenceOf } from '../parts/sequence';
import type { GroupOf } from '../types/combine';
import type { ShortfallOf } from '../types/field';
import type { Length, StoredLength } from '../types/length';
import type { Note, Noted, Noting } from '../types/notes';
import type { AnyPart } from '../types/part';
import type { AnySchema, Infer, Input, NeedsOf, Schema } from '../types/schema';
import {
  emitReadRegion,
  emitWriteRegion,
  enterReadRegion,
  enterWriteRegion,
  leaveReadRegion,
  leaveWriteRegion,
  MET_BY_REGION,
  regionSize,
} from './region';
import { SizedMember } from './sized-part';
import { groupOf } from './struct';

class SizedCodec extends Codec {
  constructor(
    private readonly extent: Extent,
    private readonly inner: Codec,
  ) {
    super(regionSize(extent, inner), [extent, inner], extent.traits & REGION_BOUND, MET_BY_REGION);
    describeLike(this, inner);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.inner);
  }

  read(reader: Reader): unknown {
    const { extent } = this;
    const outer = enterReadRegion(reader, extent.read(reader));
    const value = this.inner.read(reader);
    leaveReadRegion(reader, outer);
    if (extent.trailer > 0) reader.take(extent.trailer);
    return value;
  }

  write(writer: Writer, value: unknown): void {
    const setLength = this.extent.open(writer);
    const start = writer.index;
    const outer = enterWriteRegion(writer);
    this.inner.write(writer, value);
    leaveWriteRegion(writer, outer);
    const length = writer.index - start;
    this.extent.close?.(writer, start);
    setLength(length);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  override emitRead(code: ReadEmitter): string {
    const value = emitReadRegion(code, this.inner, this.extent.emitRead(code), () => code.read(this.inner));
    code.take(this.extent.trailer);
    return value;
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    emitWriteSpan(code, this.extent, (start) =>
      emitWriteRegion(code, this.inner, start, () => code.write(this.inner, value)),
    );
  }
}

/**
 * A region of `length` bytes that its content must fill. A stored length is computed on encode, and `rest` inside
 * ends where the region does. Given a part, it is a part too, whose fields stay in the struct around it.
 * @example
 * sized(u8, array(u16be, rest)).encode([1, 2, 3]); // 06 00 01 00 02 00 03
 */
export function sized<const L extends Length, P extends AnyPart>(length: L, part: P): GroupOf<[P], NeedsOf<L>>;
export function sized<const L extends Length, S extends AnySchema, Notes extends Note = never>(
  length: L,
  schema: S & Noted<Notes>,
): Schema<Infer<S>, Input<S>, S['~types']['needs'] | NeedsOf<L>> & Noting<Notes>;
/**
 * A region whose stored length may be wrong.
 *
 * With `shortfall`, the region may be cut off by the end of what encloses it, as a packet is by a snapshot length.
 * The field of that name counts the missing bytes, and checksums that reach the cut pass as ordinary fields.
 *
 * With `enforce: false`, decoding ignores the length and goes to the end, as for a file whose writer never came back
 * to fill it in. Encoding still computes it.
 */
export function sized<const L extends StoredLength, P extends AnyPart, Name extends string = never>(
  length: L,
  part: P,
  options:
    | { readonly shortfall: Name; readonly enforce?: undefined }
    | { readonly enforce: boolean; readonly shortfall?: undefined },
): GroupOf<[P, ShortfallOf<NoInfer<Name>>], NeedsOf<L>>;
export function sized(
  length: Length,
  content: unknown,
  options?: { readonly shortfall?: string | undefined; readonly enforce?: boolean | undefined },
): unknown {
  const extent = extentOf(length);
  if (content instanceof Member || (content instanceof SchemaObject && content.member)) {
    return groupOf(new SizedMember(extent, sequenceOf([content]), options?.shortfall, options?.enforce !== false));
  }
  requireArgument(options === undefined, 'a part, such as alias(…), with these options', content);
  return schemaOf(new SizedCodec(extent, objectOf(content).codec));
}
