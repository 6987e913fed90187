import { TAKES_PARAMETERS } from '../context/traits';
import { PackedReader } from '../bits/plain-bits';
import {
  ADDRESSES,
  type Budget,
  type Codec,
  Fault,
  type FillerKind,
  isClosed,
  isObject,
  LAZY,
  type Limits,
  MISS,
  NEEDS_BITS,
  newBudget,
  type Observer,
  OPAQUE,
  type Piece,
  Reader,
  readOrUndo,
  ROOTED,
  ROUNDS,
  SEES_END,
  STRETCHES,
  WAITS,
} from '../engine';
import { producers } from '../references/producer';
import { compiledReadOf, tryReading } from '../islands/compiled-reads';
import { Details, Original, type Padding, TargetList } from './original';

/** The traits of what means something else, or has to be checked again, in another place. */
const BOUND_TO_PLACE = /* @__PURE__ */ (() => ROOTED | ADDRESSES | WAITS | SEES_END | NEEDS_BITS | TAKES_PARAMETERS)();

function bytesSince(reader: Reader, start: number): Uint8Array {
  const count = reader.position - start;
  reader.seek(start);
  const at = reader.take(count);
  return reader.bytes.subarray(at, at + count);
}

function bitsSince(reader: PackedReader, start: number): NonNullable<Original['floats']> {
  const { position: end } = reader;
  const odd = (end - start) % 1;
  reader.seek(start);
  const bits = odd > 0 ? reader.advance(odd).readBits(odd * 8) : 0;
  reader.seek(end);
  return [bits, odd * 8, bytesSince(reader, start + odd)];
}

/** Builds the tree of an original. What is portable is entered only if an edit turns out to lie inside it. */
export class Surveyor implements Observer {
  private readonly targets = new Map<Uint8Array, TargetList>();
  private last: { readonly end: number; readonly depth: number; readonly unfold: (node: Original) => void } | undefined;

  /** `strict` are the limits with which a part must decode for its bytes to be kept. The reader's own verify nothing. */
  constructor(
    private current: Original,
    private readonly strict: Limits,
  ) {}

  private get details(): Details {
    return (this.current.details ??= new Details());
  }

  private targetsIn(bytes: Uint8Array): TargetList {
    const list = this.targets.get(bytes) ?? new TargetList();
    this.targets.set(bytes, list);
    return list;
  }

  field(reader: Reader, key: string | number | Codec, codec: Codec): unknown {
    const parent = this.current;
    const node = new Original(codec, parent, reader.hasIndexes ? reader.bytes : undefined, reader.index, reader.start);
    (parent.children ??= new Map()).set(key, node);
    const { position } = reader;
    if (!this.passOver(reader, node)) {
      // Nothing is written for a value that takes no bytes, wherever it looks.
      const { observer } = reader;
      if (codec.size.max === 0 && producers.has(codec)) reader.observer = undefined;
      this.current = node;
      try {
        node.value = codec.read(reader);
      } finally {
        [this.current, reader.observer] = [parent, observer];
      }
    }
    node.end = reader.index;
    if (
      !reader.hasIndexes &&
      !isObject(node.value) &&
      isClosed(codec) &&
      !(codec.traits & ~(LAZY | ROUNDS | STRETCHES))
    )
      node.packed = bytesSince(reader, position);
    if (reader instanceof PackedReader && node.value instanceof Float32Array) node.floats = bitsSince(reader, position);
    return node.value;
  }

  content(reader: Reader, codec: Codec): unknown {
    return this.field(reader, codec, codec);
  }

  private passOver(reader: Reader, node: Original): boolean {
    const { codec } = node;
    if (!reader.hasIndexes || !isClosed(codec) || codec.traits & BOUND_TO_PLACE || producers.has(codec)) return false;
    const { limits, end, depth, observer } = reader;
    const isLeaf = codec.weight === 1 && !(codec.traits & (LAZY | OPAQUE));
    reader.observer = undefined;
    reader.limits = this.strict;
    try {
      const value = codec.weight > 2 ? tryReading(reader, compiledReadOf(codec)) : MISS;
      node.value = value !== MISS ? value : isLeaf ? codec.read(reader) : readOrUndo(reader, () => codec.read(reader));
    } catch (thrown) {
      // Its bytes have been written to through a view, so its checksum has to be made anew.
      if (thrown instanceof Fault && thrown.code === 'checksum') return false;
      throw thrown;
    } finally {
      reader.observer = observer;
      reader.limits = limits;
    }
    node.isPortable = true;
    if (isLeaf) return true;
    // Many items share one way to unfold.
    if (this.last?.end !== end || this.last.depth !== depth)
      this.last = { end, depth, unfold: this.unfolder(limits, end, depth) };
    node.unfold = this.last.unfold;
    return true;
  }

  private unfolder(limits: Limits, end: number, depth: number): (node: Original) => void {
    return (node) => {
      const again = new Reader(node.bytes as Uint8Array, limits);
      Object.assign(again, {
        index: node.start,
        start: node.regionStart,
        end,
        depth,
        observer: new Surveyor(node, this.strict),
      });
      node.codec.read(again);
    };
  }

  filler(reader: Reader, kind: FillerKind, start: number): void {
    const isPrefix = kind === 'length' || kind === 'offset' || kind === 'flags';
    if (isPrefix)
      this.details.prefixes.push(
        Number.isInteger(reader.position - start) ? bytesSince(reader, start) : new Uint8Array(),
      );
  }

  padding(reader: Reader, piece: Piece, amount: number): void {
    const { position, index } = reader;
    const { paddings } = this.details;
    const width = amount * 8;
    const isPacked = reader instanceof PackedReader;
    const padding: Padding = !isPacked
      ? reader.bytes.subarray(index, index + amount)
      : [width > 0 && width <= 2 ** 20 ? reader.advance(amount).readBigBits(width) : 0n, width];
    reader.seek(position);
    paddings.set(piece, [...(paddings.get(piece) ?? []), padding]);
  }

  region({ bytes, start, index, end }: Reader, piece: Piece, stored?: number): void {
    this.details.regions.set(piece, { bytes, start, filled: index, end, stored, targets: this.targetsIn(bytes) });
  }

  area({ bytes, start }: Reader, piece: Piece, filled: number, end: number): void {
    this.details.regions.set(piece, { bytes, start, filled, end, targets: this.targetsIn(bytes) });
  }

  target({ bytes, index: end }: Reader, start: number, area: string | undefined, alignment: number): void {
    this.targetsIn(bytes).add({ start, end, area, alignment });
  }

  expectation(piece: Piece): (stored: unknown, expected: () => unknown) => void {
    const { expectations } = this.details;
    return (stored, expected) => {
      try {
        expectations.set(piece, { stored, expected: expected() });
      } catch {
        // Decoding does not ask for it either.
      }
    };
  }

  enterConverted(_reader: Reader, _start: number, stored: Uint8Array, { bytes }: Reader): () => void {
    this.details.conversion = { stored, bytes };
    return () => undefined;
  }

  deferred({ budget }: Reader, extent: Piece, codec: Codec, open: (budget: Budget) => Reader): void {
    const node = this.current;
    node.unfold = () => {
      const [reader, surveyor] = [open(newBudget(budget.inputLength)), new Surveyor(node, this.strict)];
      try {
        surveyor.content(Object.assign(reader, { observer: surveyor }), codec);
        surveyor.region(reader, extent);
      } catch (thrown) {
        // What does not decode can only be replaced as a whole.
        if (!(thrown instanceof Fault)) throw thrown;
        node.children?.delete(codec);
      }
    };
  }

  enterBits(): void {
    // Bits are told by their reader.
  }

  leaveBits(): void {
    // As above.
  }

  jumped(): void {
    // A target is the content of its pointer.
  }

  returning(): void {
    // As above.
  }
}
