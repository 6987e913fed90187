// Something that ends data without being part of it: some bytes, or a schema that decodes.
import { attempt } from '../attempts/attempt';
import {
  Codec,
  DEFERS,
  exactly,
  Fault,
  GREEDY,
  hexOf,
  LAZY,
  MISS,
  NEEDS_BYTES,
  OPAQUE,
  Piece,
  POINTS,
  type Reader,
  requireClosed,
  requireWholeBytes,
  SchemaError,
  SEES_END,
  spend,
  TRIES,
  WAITS,
} from '../engine';
import { Magic } from '../fillers/magic';
import { compiledReadOf } from '../islands/compiled-reads';
import { Sequence } from '../struct/sequence';
import { StructCodec } from '../struct/struct-codec';
import { ValuePart } from '../struct/value';

/** The bytes with which everything that the piece decodes begins, as far as that is plain to see. */
function leadOf(piece: Piece): Uint8Array {
  if (piece instanceof Magic) return piece.bytes;
  const isThrough = piece instanceof StructCodec || piece instanceof Sequence || piece instanceof ValuePart;
  const first = isThrough ? piece.children.at(0) : undefined;
  return first ? leadOf(first) : new Uint8Array();
}

/** How many bytes are searched at a time, since a reader may have to fetch them. */
const WINDOW = 0x10000;

export class Marker extends Piece {
  private readonly lead: Uint8Array;
  private readonly codec: Codec | undefined;

  constructor(marker: Uint8Array | Codec) {
    const codec = marker instanceof Codec ? marker : undefined;
    super(
      exactly(0),
      codec ? [codec] : [],
      NEEDS_BYTES | WAITS | (codec && codec.traits & GREEDY ? SEES_END : 0),
      GREEDY,
    );
    if (codec) requireClosed(codec, 'before()');
    this.codec = codec;
    this.lead = marker instanceof Codec ? leadOf(marker) : marker;
    this.validate();
  }

  override validate(): void {
    if (this.codec) requireWholeBytes(this.codec);
    if (this.traits & POINTS) throw new SchemaError('invalid-layout', 'before() cannot look for a pointer');
  }

  get wording(): string {
    const { codec, lead } = this;
    if (codec && lead.length === 0) return 'the schema that ends the data';
    return `${codec ? 'a record that starts with ' : ''}<${hexOf(lead)}>`;
  }

  /** Whether it starts at this position. The reader stays where it is. */
  isAt(reader: Reader, at: number): boolean {
    const { lead, codec } = this;
    const { position, observer } = reader;
    const available = Math.min(lead.length, reader.end - at);
    reader.seek(at);
    const index = reader.take(available);
    let isThere = lead.every((byte, i) => i >= available || reader.bytes[index + i] === byte);
    if (isThere && available < lead.length) {
      reader.trail?.starve(at + lead.length);
      if (reader.limits.isPartial) reader.fail('end-of-input', 'the marker may be cut off');
    }
    isThere &&= available === lead.length;
    reader.seek(at);
    if (isThere && codec && this.isQuickMiss(reader, codec)) isThere = false;
    if (isThere && codec) {
      reader.observer = undefined;
      try {
        isThere = !(attempt(reader, codec) instanceof Fault);
      } finally {
        reader.observer = observer;
      }
      // Its bytes are read again by whatever follows.
      if (isThere && reader.position - at > 64) spend(reader, reader.position - at, at);
    }
    reader.seek(position);
    return isThere;
  }

  /** Whether generated code finds after a few bytes that the schema does not decode here. */
  private isQuickMiss(reader: Reader, codec: Codec): boolean {
    const { index, start, end, depth, limits } = reader;
    const isPlain =
      (reader.trail ?? limits.maxRereadBytes) !== undefined ||
      codec.traits & (LAZY | OPAQUE | DEFERS | TRIES) ||
      !reader.hasIndexes;
    const read = isPlain ? undefined : compiledReadOf(codec);
    const isMiss =
      read?.(reader, reader.bytes, index, end, start, depth, limits) === MISS &&
      reader.index >= 0 &&
      reader.index - index <= 64;
    Object.assign(reader, { index, start, end, depth });
    return isMiss;
  }

  /**
   * The first of the positions `from`, `from + step` and so on as far as `to` at which it starts, or -1. A negative
   * `step` goes backwards. `reach` is told how far the search has come.
   */
  find(reader: Reader, from: number, to: number, step: number, reach?: (at: number) => void): number {
    const { position } = reader;
    const first = this.lead.at(0);
    for (let at = from, size = 256; (to - at) * step >= 0; size = Math.min(WINDOW, size * 4)) {
      const far = step > 0 ? Math.min(to, at + size) : Math.max(to, at - size);
      const [low, high] = [Math.min(at, far), Math.min(Math.max(at, far) + 1, reader.end)];
      reach?.(at);
      reader.seek(low);
      const index = reader.take(high - low);
      const stretch = reader.bytes.subarray(index, index + high - low);
      reader.seek(position);
      for (; (far - at) * step >= 0; at += step) {
        if (first !== undefined && step === 1) {
          const found = stretch.indexOf(first, at - low);
          at = found < 0 ? far : low + found;
        }
        if (first !== undefined && stretch[at - low] !== first) continue;
        reach?.(at);
        if (this.isAt(reader, at)) return at;
      }
    }
    return -1;
  }
}
