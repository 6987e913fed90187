import type { BitOrder } from '@bitloom/bitstream';
import { PackedReader, PackedWriter } from '../bits/plain-bits';
import {
  type Codec,
  NEEDS_BITS,
  NEEDS_BYTES,
  type Reader,
  requireClosed,
  ROOTED,
  SchemaError,
  writeApart,
  type Writer,
} from '../engine';
import { PlainCodec } from '../islands/islands';
import { RegionEnd } from '../lengths/region-end';

/** Whether the schema has bits outside any bit field, which a bit stream then packs. */
export function hasLooseBits(codec: Codec): boolean {
  requireClosed(codec);
  codec.resolver?.(codec);
  if (!(codec.traits & NEEDS_BITS)) return false;
  if (!(codec.traits & (NEEDS_BYTES | ROOTED))) return true;
  throw new SchemaError('invalid-layout', 'beside a checksum, a pointer or ifRoom(), bits must be inside a bitField()');
}

/** One use of such a schema, as if in a bit field that starts with the current byte and has no padding. */
export class LooseBits extends PlainCodec {
  /** On decode: the bits at the end of the bytes that are no data. */
  spareBits = 0;
  bitsRead = 0;
  written: PackedWriter | undefined;

  constructor(
    private readonly inner: Codec,
    private readonly order: BitOrder,
    /** The bits of the first byte that came before the value. */
    private readonly usedBits: number,
  ) {
    super(inner.size, [inner]);
  }

  read(reader: Reader): unknown {
    const { order, usedBits } = this;
    const packed = new PackedReader(reader, { block: 'u8', order, blockSize: 1, isReversed: false }, Infinity);
    packed.end -= this.spareBits / 8;
    packed.seek(usedBits / 8);
    const value = this.inner.read(packed);
    this.bitsRead = packed.position * 8 - usedBits;
    return value;
  }

  write(writer: Writer, value: unknown): void {
    const packed = new PackedWriter(writer);
    packed.start = -this.usedBits / 8;
    this.written = writeApart(packed, () => this.inner.write(packed, value));
    packed.find(RegionEnd)?.check(packed);
  }

  compare(x: unknown, y: unknown): number {
    return this.inner.compare(x, y, undefined);
  }
}
