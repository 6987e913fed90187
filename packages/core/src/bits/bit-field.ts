import {
  ALIGNED,
  BasePart,
  type Checked,
  doubt,
  type GroupOf,
  guideOf,
  isFixed,
  NEEDS_BITS,
  NEEDS_BYTES,
  type NumberSchema,
  type Parts,
  plural,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  ROOTED,
  SchemaError,
  type Scope,
  writeApart,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { endRegion, RegionEnd } from '../lengths/region-end';
import { isArea } from '../pointers/area-field';
import { declareWord } from '../struct/flat';
import { sequenceOf } from '../struct/sequence';
import { groupOf } from '../struct/struct';
import { PackedReadEmitter, PackedWriteEmitter } from './compiled-bits';
import { inWholeBlocks, type Packing, packingOf } from './packing';
import { PackedReader, PackedWriter } from './plain-bits';

/** A larger layout runs in the plain form, since its code would have a term for every byte. */
const MAX_COMPILED_BYTES = 512;

class BitField extends BasePart {
  constructor(
    private readonly packing: Packing,
    private readonly body: BasePart,
  ) {
    // An alignment's size leaves out the bits up to the next byte.
    const most = body.traits & ALIGNED ? Infinity : body.size.max;
    super({ min: inWholeBlocks(body.size.min, packing), max: inWholeBlocks(most, packing) }, [body], 0, NEEDS_BITS);
    this.fields = body.fields;
    const last = body.fields.size - 1;
    this.fields = new Map(
      Array.from(body.fields, ([name, field], i) => {
        const hiddenEdges = (['start', 'end'] as const).filter((edge) => i !== (edge === 'start' ? 0 : last));
        return [name, { ...field, hiddenEdges }];
      }),
    );
    const { blockSize, isReversed, order } = packing;
    const isTurned = isReversed && blockSize > 1;
    if (this.size.max <= (isTurned ? Math.min(4, blockSize) : 4))
      declareWord(this, body, (order === 'lsb') !== isTurned, order === 'lsb');
    this.validate();
  }

  override validate(): void {
    // An area is filled when its struct is complete, and by then the bits are packed.
    if ([...this.fields.values()].some(isArea))
      throw new SchemaError('invalid-layout', 'an area in a bitField() needs a struct() of its own there');
    if (!(this.body.traits & (NEEDS_BYTES | ROOTED)) && !this.body.needs.some(({ isLocal }) => isLocal)) return;
    throw new SchemaError(
      'invalid-layout',
      'a bitField() cannot hold a checksum, a pointer, ifRoom() or an array that ends at a byte, nor what looks ahead or is deferred',
    );
  }

  read(reader: Reader, scope: Scope): void {
    const start = reader.position;
    reader.observer?.enterBits(reader, this.packing);
    const packed = new PackedReader(reader, this.packing, this.size.max);
    this.body.read(packed, scope);
    const end = start + inWholeBlocks(packed.position - start, this.packing);
    reader.observer?.padding?.(packed, this, end - packed.position);
    reader.seek(end);
    reader.observer?.filler(reader, 'padding', packed.position);
    reader.observer?.leaveBits();
  }

  write(writer: Writer, scope: Scope): void {
    const packed = writeApart(new PackedWriter(writer), (inner) => this.body.write(inner, scope));
    const end = packed.find(RegionEnd);
    const used = packed.position - writer.position;
    const padding = inWholeBlocks(used, this.packing) - used;
    end?.check(packed);
    guideOf(writer)?.pad(packed, this, padding);
    writer.put(packed.pack(this.packing));
    if (end === undefined) return;
    if (padding >= end.itemSize)
      doubt(writer, 'ambiguous', `${plural(padding * 8, 'bit')} of padding would be read back as data`);
    endRegion(writer, this.packing.blockSize);
  }

  compare(scope: Scope, other: object): number {
    return this.body.compare(scope, other);
  }

  private get hasCode(): boolean {
    return isFixed(this.body.size) && this.size.max <= MAX_COMPILED_BYTES;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    allowIslands(code);
    if (!this.hasCode) code.decline();
    new PackedReadEmitter(code, this.packing, code.bytes(this.size.min)).readPart(this.body, scope);
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    allowIslands(code);
    if (!this.hasCode) code.decline();
    const packed = new PackedWriteEmitter(code, this.packing);
    packed.writePart(this.body, scope);
    code.bytes(Array.from({ length: this.size.min }, (_, byte) => packed.terms.get(byte)?.join('|') ?? '0'));
  }
}

type BlockSchema =
  NumberSchema<number, Uint8Array | Uint16Array | Uint32Array | Float64Array> | NumberSchema<bigint, BigUint64Array>;

/**
 * Parts packed into blocks of an unsigned integer, from its high bit down, or with `order: 'lsb'` from its low bit up.
 * The last block is padded with zeros. Byte schemas work inside at any bit position.
 * @example
 * bitField(u16be, value('flags', bits(3)), value('offset', bits(13))).encode({ flags: 2, offset: 1 }); // 40 01
 */
export function bitField<P extends Parts>(
  block: BlockSchema | { readonly block: BlockSchema; readonly order?: 'msb' | 'lsb' | undefined },
  ...parts: Checked<P>
): GroupOf<P> {
  return groupOf(new BitField(packingOf(block), sequenceOf(parts))) as never;
}
