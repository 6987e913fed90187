import { PackedWriter } from '../bits/plain-bits';
import { ArrayCodec } from '../collections/array-codec';
import { SentinelArray } from '../collections/open-array';
import {
  ALIGNED,
  type Codec,
  DEFERS,
  EncodeError,
  GREEDY,
  type Guide,
  isBytes,
  isObject,
  type Limits,
  type Piece,
  POINTS,
  Runner,
  type StandIns,
  type Writer,
} from '../engine';
import { endRegion } from '../lengths/region-end';
import { LazyValue } from '../operands/lazy-value';
import { isIdentical } from '../operands/same';
import { homeOf, positionOf, regionStartOf } from '../positions/layout';
import { Moves } from '../positions/moves';
import { producers } from '../references/producer';
import { writePart } from '../struct/sequence';
import { closeScope, StructCodec } from '../struct/struct-codec';
import { ValuePart } from '../struct/value';
import { Keeper } from './keeper';
import { keeping } from './kept';
import type { Details, Original, Region } from './original';
import { pairing } from './pairing';

/** The writing of one value, beside the original's. */
export interface Visit {
  readonly node: Original | undefined;
  /** The length of the path here. */
  readonly depth: number;
  oldIndexOf?: (index: number) => number;
  /** How many of its prefixes, and of the paddings of each piece, have been written. */
  used?: Map<Piece | undefined, number>;
}

/** Guides the plain writer along an original. It stands in for every codec. */
export class Editor implements StandIns, Guide {
  readonly guide = this;
  visit: Visit | undefined;
  isInTarget = false;
  /** The structs whose targets all go to new places. */
  readonly moved = new Set<Original>();

  constructor(private readonly limits: Limits) {}

  get(codec: Codec): (writer: Writer, value: unknown) => void {
    return (writer, value) => {
      const outer = this.visit;
      const isInner = writer.path.length === outer?.depth;
      const node = isInner ? outer.node?.children?.get(codec) : this.childAt(writer);
      if (isInner && node === undefined) {
        this.enter(writer, codec, value);
        return;
      }
      this.visit = { node: node?.codec === codec ? node : undefined, depth: writer.path.length };
      try {
        if (this.visit.node) this.rewrite(writer, this.visit.node, value);
        else codec.write(writer, value);
      } finally {
        this.visit = outer;
      }
    };
  }

  private childAt({ path }: Writer): Original | undefined {
    const { visit } = this;
    const key = path[path.length - 1];
    if (path.length - 1 !== visit?.depth) return undefined;
    return visit.node?.children?.get(typeof key === 'number' ? (visit.oldIndexOf?.(key) ?? key) : key);
  }

  private rewrite(writer: Writer, node: Original, value: unknown): void {
    const { codec, stored } = node;
    const { index, position } = writer;
    const moves = stored && writer.hasIndexes && !this.isInTarget ? homeOf(writer).state(Moves) : undefined;
    moves?.addAnchor(writer, node.start, positionOf(writer));
    const isKept = stored !== undefined && node.isPortable && this.canCopy(writer, node, value);
    if (isKept) {
      writer.put(stored);
      if (codec.traits & GREEDY) endRegion(writer, 1);
    } else if (node.packed && isIdentical(value, node.value)) writer.put(node.packed);
    else if (codec.size.max === 0 && producers.has(codec)) {
      // What only follows from other fields goes along with an edit of those.
      codec.write(writer, isIdentical(value, node.value) ? undefined : value);
    } else {
      if (!(value instanceof LazyValue) || node.isPortable) node.unfolded();
      this.enter(writer, codec, value);
      if (stored && writer.hasIndexes && !node.children) this.restore(writer, node, index, value, moves);
      else if (node.floats && writer instanceof PackedWriter && isIdentical(value, node.value))
        restoreBits(writer, position, node.floats);
    }
    moves?.addAnchor(writer, node.end, positionOf(writer));
  }

  private canCopy(writer: Writer, { codec, value: old, start, regionStart }: Original, value: unknown): boolean {
    const isAligned = !(codec.traits & ALIGNED) || positionOf(writer) - regionStartOf(writer) === start - regionStart;
    if (!writer.hasIndexes || !isAligned || writer.scope?.fieldWriter?.inner) return false;
    return (
      isIdentical(value, old) || (codec.kind === 'unknown' && isOpaque(old) && this.encodeAlike(codec, value, old))
    );
  }

  private encodeAlike(codec: Codec, ...values: unknown[]): boolean {
    try {
      const [x, y] = values.map((value) => new Runner(codec).encodePlain(value, this.limits));
      return isIdentical(x, y);
    } catch (error) {
      if (error instanceof EncodeError) return false;
      throw error;
    }
  }

  /** For a value without parts that had to be written again, as one whose length is a field. */
  private restore(writer: Writer, node: Original, index: number, value: unknown, moves: Moves | undefined): void {
    const [stored, written] = [node.stored as Uint8Array, writer.bytes.subarray(index, writer.index)];
    if (written.length === stored.length) {
      const isPlain =
        !(node.codec.traits & (POINTS | DEFERS)) && !producers.has(node.codec) && !node.details?.expectations.size;
      if (isPlain && isIdentical(value, node.value)) written.set(stored);
      return;
    }
    let same = 0;
    while (
      same < Math.min(stored.length, written.length) &&
      stored[stored.length - 1 - same] === written[written.length - 1 - same]
    )
      same++;
    moves?.addAnchor(writer, node.end - same, positionOf(writer) - same);
  }

  private enter(writer: Writer, codec: Codec, value: unknown): void {
    const { visit } = this;
    if (visit?.node && codec instanceof ArrayCodec && Array.isArray(value))
      visit.oldIndexOf = pairing(value, visit.node, codec instanceof SentinelArray);
    if (!(codec instanceof StructCodec) || !isObject(value)) {
      codec.write(writer, value);
      return;
    }
    // A struct's own shortcut would pass by its padding.
    const scope = codec.open(writer, value);
    writePart(writer, codec.body, scope);
    closeScope(writer, scope);
  }

  inTarget<Result>(visit: Visit | undefined, write: () => Result): Result {
    const outer = [this.visit, this.isInTarget] as const;
    [this.visit, this.isInTarget] = [visit, true];
    try {
      return write();
    } finally {
      [this.visit, this.isInTarget] = outer;
    }
  }

  private get details(): Details | undefined {
    return this.visit?.node?.details;
  }

  private next<Item>(items: readonly Item[] | undefined, piece?: Piece): Item | undefined {
    if (items === undefined) return undefined;
    const used = ((this.visit as Visit).used ??= new Map<Piece | undefined, number>());
    const count = used.get(piece) ?? 0;
    used.set(piece, count + 1);
    return items.at(count);
  }

  keeping(writer: Writer, codec: Codec, owner?: Piece): Codec {
    const own = this.visit?.node;
    const node = owner instanceof ValuePart ? own?.children?.get(owner.name) : owner ? own : this.childAt(writer);
    const prefix = owner || writer.path.length !== this.visit?.depth ? undefined : this.next(this.details?.prefixes);
    return keeping(codec, prefix ?? node?.stored ?? node?.packed, prefix ?? node ?? codec, this.limits, !owner);
  }

  pad(writer: Writer, piece: Piece, amount: number): boolean {
    const padding = this.next(this.details?.paddings.get(piece), piece);
    if (isBytes(padding) && padding.length === amount) writer.put(padding);
    else if (writer instanceof PackedWriter && padding?.[1] === amount * 8 && padding[0])
      writer.writeBits(padding[0], amount * 8);
    else return false;
    return true;
  }

  expectation(piece: Piece): ReturnType<Guide['expectation']> {
    return this.details?.expectations.get(piece);
  }

  has(codec: Codec): boolean {
    return this.visit?.node?.children?.has(codec) === true;
  }

  storedBytes(_piece: Piece, bytes: Uint8Array): Uint8Array | undefined {
    const conversion = this.details?.conversion;
    return isIdentical(bytes, conversion?.bytes) ? conversion?.stored : undefined;
  }

  regionOf(piece: Piece): Region | undefined {
    return this.details?.regions.get(piece);
  }

  enterRegion(writer: Writer, piece: Piece): void {
    // The content of a deferred region is read only now.
    this.visit?.node?.unfolded();
    const region = this.regionOf(piece);
    if (region === undefined || region.filled === region.end) return;
    writer.add({ finish: (last: Writer) => (last.root.find(Keeper) as Keeper).addTail(last, region) });
  }

  lengthOf(piece: Piece, length: number): number {
    const region = this.regionOf(piece);
    return region?.stored !== undefined && region.end - region.start === length ? region.stored : length;
  }
}

function restoreBits(writer: PackedWriter, start: number, [bits, width, bytes]: NonNullable<Original['floats']>): void {
  if (writer.position - start !== width / 8 + bytes.length) return;
  writer.seek(start);
  if (width > 0) writer.writeBits(bits, width);
  writer.put(bytes);
}

/** An instance of a class of the user's, whose content cannot be seen. */
function isOpaque(value: unknown): boolean {
  return (
    isObject(value) &&
    !Array.isArray(value) &&
    !(value instanceof LazyValue) &&
    !ArrayBuffer.isView(value) &&
    Object.getPrototypeOf(value) !== Object.prototype
  );
}
