import type { Emitter } from '../compile/emitter';
import type { ReadEmitter } from '../compile/read-emitter';
import type { EmitScope, ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { doubt } from '../engine/pass';
import { adopt, type Cell, Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import type { Scope } from '../engine/scope';
import { isFixed } from '../engine/size';
import { ALIGNED, NEEDS_BITS, NEEDS_BYTES, ROOTED } from '../engine/traits';
import { formOf } from '../engine/words';
import type { Writer } from '../engine/writer';
import { SchemaError } from '../errors/errors';
import { plural } from '../errors/wording';
import { endRegion } from '../lengths/rest';
import { sequenceOf } from '../parts/sequence';
import { groupOf } from '../structure/struct';
import type { Checked } from '../types/checks';
import type { GroupOf } from '../types/combine';
import type { Parts } from '../types/part';
import type { NumberSchema } from '../types/schema';
import { BitsCodec } from './bits';
import { ShiftingReader, ShiftingWriter } from './compiled-bits';
import { inWholeBlocks, type Packing, packingOf } from './packing';
import { PackedSink, PackedSource } from './plain-bits';

/** A larger layout runs in the plain form, since its code would have a term for every byte. */
const MAX_COMPILED_BYTES = 512;

class BitField extends Member {
  constructor(
    private readonly packing: Packing,
    private readonly body: Member,
  ) {
    // An alignment's size leaves out the bits up to the next byte.
    const most = body.traits & ALIGNED ? Infinity : body.size.max;
    super({ min: inWholeBlocks(body.size.min, packing), max: inWholeBlocks(most, packing) }, [body], 0, NEEDS_BITS);
    adopt(this, body);
    const last = body.fields.size - 1;
    this.fields = new Map(
      Array.from(body.fields, ([name, field], i) => {
        const cannotBound = (['from', 'to'] as const).filter((end) => i !== (end === 'from' ? 0 : last));
        return [name, { ...field, cannotBound }];
      }),
    );
    this.cells = cellsOf(this, body, packing);
    this.validate();
  }

  override validate(): void {
    if (!(this.body.traits & (NEEDS_BYTES | ROOTED)) && !this.body.hasTasks) return;
    throw new SchemaError(
      'invalid-layout',
      'a bitField() cannot hold a checksum, a pointer, ifRoom() or an array that ends at a byte',
    );
  }

  read(reader: Reader, scope: Scope): void {
    const { bits, bytes, position: start } = reader;
    const { marks } = scope;
    reader.observer?.enterBits(this.packing);
    const source = (reader.bits = new PackedSource(reader, this.packing, this.size.max));
    scope.marks = undefined;
    try {
      this.body.read(reader, scope);
    } finally {
      // A streamed record is read on with the same scope.
      scope.marks = marks;
    }
    reader.bits = bits;
    reader.bytes = bytes;
    reader.seek(start + inWholeBlocks(source.position - start, this.packing));
    reader.observer?.filler('padding', source.position);
    reader.observer?.leaveBits();
  }

  write(writer: Writer, scope: Scope): void {
    const { bits, position: start } = writer;
    const { marks } = scope;
    const sink = (writer.bits = new PackedSink(writer, this.packing));
    scope.marks = undefined;
    writer.packing++;
    this.body.write(writer, scope);
    writer.packing--;
    scope.marks = marks;
    const used = sink.position - start;
    const blocks = sink.finish();
    writer.bits = bits;
    writer.put(blocks);
    if (sink.paddingLimit === Infinity) return;
    const padding = blocks.length - used;
    if (padding >= sink.paddingLimit)
      doubt(writer, 'ambiguous', `${plural(padding * 8, 'bit')} of padding would be read back as data`);
    endRegion(writer, this.packing.blockSize);
  }

  compare(scope: Scope, other: object): number {
    return this.body.compare(scope, other);
  }

  private requireFixed(code: Emitter): void {
    if (!isFixed(this.body.size) || this.size.max > MAX_COMPILED_BYTES) code.decline();
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.requireFixed(code);
    const { bits } = code;
    code.bits = new ShiftingReader(this.packing, code.bytes(this.size.min));
    withoutMarks(scope, () => this.body.emitRead(code, scope));
    code.bits = bits;
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    this.requireFixed(code);
    const { bits } = code;
    const { terms } = (code.bits = new ShiftingWriter(this.packing, code, bits ? undefined : code.index()));
    withoutMarks(scope, () => this.body.emitWrite(code, scope));
    code.bits = bits;
    code.bytes(Array.from({ length: this.size.min }, (_, byte) => terms.get(byte)?.join('|') ?? '0'));
  }
}

/** The fields as cells, if the layout is one word of nothing but `bits` and `signedBits`. */
function cellsOf(member: Member, { cells }: Member, { blockSize, isReversed, order }: Packing): Cell[] | undefined {
  const size = member.size.min;
  const isTurned = isReversed && blockSize > 1;
  if (size > 4 || (isTurned && size > blockSize)) return undefined;
  if (!cells?.every(({ codec, word }) => word === 0 && codec instanceof BitsCodec && codec.kind === 'integer'))
    return undefined;
  const word = formOf(size, (order === 'lsb') !== isTurned);
  let used = 0;
  return cells.map(({ name, codec, isSigned }, i) => {
    const width = codec.size.min * 8;
    const shift = order === 'lsb' ? used : size * 8 - used - width;
    used += width;
    return { name, codec, member, word, size: i === cells.length - 1 ? size : 0, shift, spare: 32 - width, isSigned };
  });
}

function withoutMarks(scope: EmitScope, emit: () => void): void {
  const { marks } = scope;
  scope.marks = undefined;
  emit();
  scope.marks = marks;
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
