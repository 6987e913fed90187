import {
  type BitLayout,
  type Budget,
  type Codec,
  COST_OF_JUMP,
  Deferred,
  descend,
  Fault,
  type FillerKind,
  isExhaustion,
  newBudget,
  type Observer,
  type Piece,
  type Reader,
  spend,
} from '../engine';
import { Coverage } from '../positions/coverage';
import { FieldNode } from './field';
import type { InspectOptions } from './inspection';
import type { PackedRun } from './placement';

/** A field that is being read. Positions are in bits. */
interface Frame {
  readonly node: FieldNode;
  readonly children: FieldNode[];
  /** How far its children go. */
  claimed: number;
  /** The count of jumps when it started, or was jumped to. */
  jumps: number;
  /** Where it ends, if it is the target of a pointer. */
  targetEnd: number | undefined;
  hasArea?: true;
  /** The value of a deferred region. */
  content?: { readonly value: unknown } | undefined;
}

/** Builds the tree of fields from what the plain reader reports. */
export class Recorder implements Observer {
  readonly root = new FieldNode('field', undefined, 0, undefined, undefined);
  private run: PackedRun | undefined;
  private jumps = 0;
  private deferredBudget: Budget | undefined;
  /** How many conversions the reader is inside. */
  private conversions = 0;
  readonly coverage = new Coverage();
  /** After an error, the fields that it interrupted. */
  private readonly frames = [this.frameFor(this.root)];

  constructor(
    /** The reader that reported last. */
    private reader: Reader,
    private readonly keepItems: number,
    private readonly enters: InspectOptions['enters'],
  ) {}

  private get position(): number {
    return (this.reader.origin + this.reader.position) * 8;
  }

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  field(reader: Reader, key: string | number, codec: Codec): unknown {
    this.reader = reader;
    const depth = this.open(key);
    const value = codec.read(reader);
    this.close(reader, value, depth);
    return value;
  }

  filler(reader: Reader, kind: FillerKind, start: number, value?: unknown): void {
    this.reader = reader;
    const { frame } = this;
    const from = (this.reader.origin + start) * 8;
    if (from === this.position) return;
    // A prefix with fields of its own is still one prefix.
    if (frame.claimed > from) {
      frame.children.length = frame.children.findLastIndex((node) => node.isPointedTo || node.bitOffset < from) + 1;
    }
    this.claimUpTo(from);
    this.addFiller(kind, from, this.position).value = value;
  }

  area(reader: Reader, _piece: Piece, start: number, end: number): void {
    this.reader = reader;
    this.claimUpTo((reader.origin + start) * 8);
    this.cover((reader.origin + end) * 8, this.position);
    this.frame.hasArea = true;
    this.frame.claimed = this.position;
  }

  enterConverted(reader: Reader, start: number, { length }: Uint8Array, inner: Reader): (value: unknown) => void {
    const { frame, run } = this;
    const from = (reader.origin + start) * 8;
    this.claimUpTo(from);
    const node = new FieldNode('field', undefined, from, frame.node, run);
    node.convertedBytes = inner.bytes;
    node.bitLength = length * 8;
    frame.children.push(node);
    frame.claimed = node.bitEnd;
    const depth = this.frames.push({ ...this.frameFor(node), claimed: 0 }) - 1;
    this.run = undefined;
    this.cover(from, node.bitEnd);
    this.conversions++;
    return (value) => {
      this.close(inner, value, depth);
      this.conversions--;
      this.frame.claimed = node.bitEnd;
      [this.reader, this.run] = [reader, run];
    };
  }

  /** Shows what is in the region, if that decodes. Its budget is apart, since decoding itself spends none there. */
  deferred(reader: Reader, _extent: Piece, codec: Codec, open: (budget: Budget) => Reader): void {
    const budget = (this.deferredBudget ??= newBudget(reader.budget.inputLength));
    if (this.enters && this.conversions === 0) {
      const { origin, start, end } = open(budget);
      if (!this.enters({ offset: origin + start, length: end - start })) {
        this.frame.node.isUnread = true;
        return;
      }
    }
    const enter = (observer: Observer | undefined): Reader => {
      const inner = Object.assign(open(budget), { observer });
      descend(inner);
      spend(inner, COST_OF_JUMP, inner.start);
      this.frame.content = { value: codec.read(inner) };
      return inner;
    };
    try {
      enter(undefined).requireEnd('region');
    } catch (thrown) {
      this.frame.content = undefined;
      if (thrown instanceof Fault || isExhaustion(thrown)) return;
      throw thrown;
    }
    const { length } = this.frames;
    try {
      enter(this);
    } catch (thrown) {
      // Only a limit can be met the second time.
      if (!(thrown instanceof Fault)) throw thrown;
      this.abandon(length);
    }
    this.reader = reader;
  }

  jumped(reader: Reader): void {
    this.reader = reader;
    const { frame } = this;
    frame.node.isPointedTo = true;
    frame.node.bitOffset = frame.claimed = this.position;
    frame.jumps = ++this.jumps;
    frame.targetEnd = undefined;
  }

  returning(reader: Reader): void {
    this.reader = reader;
    // Of pointers to pointers, the innermost returns first.
    this.frame.targetEnd ??= this.position;
  }

  enterBits(reader: Reader, layout: BitLayout): void {
    this.reader = reader;
    this.claimUpTo(this.position);
    this.run = { layout, start: this.position, outer: this.run };
  }

  leaveBits(): void {
    this.run = this.run?.outer;
  }

  /** Completes the field at `depth`, by default the outermost. */
  close(reader: Reader, value: unknown, depth = 0): void {
    this.reader = reader;
    // A custom schema may have caught an error and gone on.
    if (this.frames.length > depth + 1) this.abandon(depth + 1);
    const { node, children, content, targetEnd = this.position } = this.frame;
    if (children.some(({ kind }) => kind === 'field')) this.claimUpTo(targetEnd);
    else if (!this.frame.hasArea) this.cover(node.bitOffset, node.convertedBytes ? node.bitOffset : targetEnd);
    const last = children.at(-1);
    // The item that ends an array is read as any other, and then left out.
    if (last && Array.isArray(value) && last.key === value.length) last.kind = 'terminator';
    node.value = value instanceof Deferred && content ? content.value : value;
    node.isComplete = true;
    this.pop(targetEnd);
    if (depth > 0) this.frame.claimed = this.position;
  }

  /** Ends the fields from `depth` inwards with what was read of them. Returns how far the innermost came. */
  abandon(depth = 0): number | undefined {
    // Inside converted bytes, it came as far as the stored ones.
    const converted = this.frames.findIndex(({ node }) => node.convertedBytes);
    const stop = this.frames.at(converted < 0 ? -1 : converted - 1)?.claimed;
    while (this.frames.length > depth) {
      const { node, claimed } = this.frame;
      this.pop(claimed);
      if (this.frames.length > 0 && !node.isPointedTo && !node.convertedBytes) this.frame.claimed = claimed;
    }
    return stop;
  }

  private cover(start: number, end: number): void {
    if (this.conversions === 0) this.coverage.add(start / 8, end / 8);
  }

  private open(key: string | number): number {
    const { position, frame, keepItems } = this;
    this.claimUpTo(position);
    if (typeof key === 'number' && key > keepItems && frame.children.at(-1)?.key === key - 1) frame.children.pop();
    const node = new FieldNode('field', key, position, frame.node, this.run);
    frame.children.push(node);
    return this.frames.push(this.frameFor(node)) - 1;
  }

  private frameFor(node: FieldNode): Frame {
    return { node, children: [], claimed: node.bitOffset, jumps: this.jumps, targetEnd: undefined };
  }

  private pop(end: number): void {
    const { node, children } = this.frames.pop() as Frame;
    if (!node.convertedBytes) node.bitLength = end - node.bitOffset;
    if (children.length > 0) node.children = children;
  }

  /** Accounts for bytes that were taken without a word. After a jump they are rather the targets of pointers. */
  private claimUpTo(position: number): void {
    const { claimed, jumps } = this.frame;
    if (position > claimed && jumps === this.jumps) this.addFiller('other', claimed, position);
  }

  private addFiller(kind: FieldNode['kind'], start: number, end: number): FieldNode {
    const { frame } = this;
    const node = new FieldNode(kind, undefined, start, frame.node, this.run);
    node.bitLength = end - start;
    node.isComplete = true;
    this.cover(start, end);
    frame.children.push(node);
    frame.claimed = end;
    return node;
  }
}
