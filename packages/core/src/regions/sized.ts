import {
  type AnyPart,
  type AnySchema,
  BasePart,
  Codec,
  describeLike,
  type GroupOf,
  type Infer,
  type Input,
  type Length,
  type NeedsOf,
  type Note,
  type Noted,
  type Noting,
  objectOf,
  readContent,
  type ReadEmitter,
  type Reader,
  requireWholeBytes,
  roundedBy,
  type Schema,
  SchemaError,
  SchemaObject,
  schemaOf,
  type Scope,
  type ShortfallOf,
  type StoredLength,
  type WriteEmitter,
  type Writer,
} from '../engine';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { produceLike } from '../references/producer';
import { sequenceOf } from '../struct/sequence';
import { groupOf } from '../struct/struct';
import {
  boundsOfRegion,
  emitReadRegion,
  emitWriteRegion,
  enterRegion,
  MET_BY_REGION,
  regionRepeats,
  writeRegion,
} from './region';
import { SizedPart } from './sized-part';

class SizedCodec extends Codec {
  constructor(
    private readonly extent: Extent,
    private readonly inner: Codec,
  ) {
    super(boundsOfRegion(extent, inner), [extent, inner], extent.traits & MET_BY_REGION, MET_BY_REGION);
    describeLike(this, inner);
    produceLike(this, inner);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.inner);
  }

  override repeats(): boolean {
    return regionRepeats(this.extent, this.inner);
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  override yieldsBigint(): boolean | undefined {
    return this.inner.yieldsBigint?.();
  }

  read(reader: Reader): unknown {
    const region = enterRegion(reader, this.extent, this.extent.read(reader));
    const value = readContent(region, this.inner);
    region.observer?.region?.(region, this.extent);
    region.requireEnd('region');
    return value;
  }

  write(writer: Writer, value: unknown): void {
    writeRegion(writer, this.extent, this.inner, 0, (region) => region.write(this.inner, value));
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    const { extent, inner } = this;
    return emitReadRegion(code, extent, inner, extent.emitRead(code), () => code.read(inner));
  }

  emitWrite(code: WriteEmitter, value: string): void {
    emitWriteRegion(code, this.extent, this.inner, '0', () => code.write(this.inner, value));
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
  if (content instanceof BasePart || (content instanceof SchemaObject && content.part)) {
    return groupOf(new SizedPart(extent, sequenceOf([content]), options?.shortfall, options?.enforce !== false));
  }
  if (options !== undefined && content instanceof SchemaObject)
    throw new SchemaError('invalid-argument', 'expected a part, such as alias(…), with these options, found a schema');
  return schemaOf(new SizedCodec(extent, objectOf(content).codec));
}
