import {
  type Codec,
  DEFERS,
  GREEDY,
  Interruption,
  type Limits,
  MISS,
  newBudget,
  POINTS,
  type ReadAt,
  Reader,
  ROOTED,
  SEES_END,
  type State,
  WAITS,
} from '../engine';
import { RecordTrail } from '../streams/record-trail';
import { compiledReadOf, tryReading } from '../islands/compiled-reads';
import { SourceFailure } from './store';
import type { Window, Windows } from './windows';

/** A region without pointers and deferred parts is all needed, and is fetched in one piece up to this size. */
const MOST_AT_ONCE = 0x2000000;

const FEW_DEFERRED = 256;

/** The end of a file is known, so only a fetch makes it wait. */
class FetchTrail extends RecordTrail {
  override starve(): void {
    // Bytes past the end will not arrive.
  }
}

/** Reads a store, of which only some windows are in memory. Its indexes are offsets, except for what `take` returns. */
export class SparseReader extends Reader {
  declare trail: FetchTrail;
  private window: Window | undefined;

  private constructor(
    private readonly fetching: Fetching,
    limits: Limits,
    outer?: SparseReader,
  ) {
    super(new Uint8Array(), limits, outer);
    this.trail = fetching.trail;
    this.end = fetching.windows.store.size;
  }

  /** A reader of the whole store. */
  static over(windows: Windows, limits: Limits, isPlain: boolean): SparseReader {
    return Object.assign(new SparseReader(new Fetching(windows, isPlain), limits), {
      budget: newBudget(windows.store.size),
    });
  }

  /** What the last try waits for, if it gave up for lack of bytes. */
  get awaited(): Promise<unknown> | undefined {
    return this.trail.isStarving ? this.fetching.awaited : undefined;
  }

  /** Goes back to the start, for a try that goes on from where the last one gave up. */
  restart(): void {
    this.index = this.depth = this.path.length = 0;
    this.end = this.fetching.windows.store.size;
    this.scope = this.window = undefined;
    this.trail.attach(this);
  }

  override within(start: number, end: number): Reader {
    const reader = new SparseReader(this.fetching, this.limits, this);
    reader.index = reader.start = start;
    reader.end = Math.min(end, reader.end);
    reader.whole = this.whole;
    reader.window = this.window;
    reader.states = this.fetching.regionStates.get(start)?.get(reader.end);
    return reader;
  }

  /** A region gets a new reader with each try, and has to keep what it has learnt. */
  override add<S extends object>(state: S): S {
    const { regionStates } = this.fetching;
    super.add(state);
    if (this.whole !== this)
      regionStates.set(
        this.start,
        (regionStates.get(this.start) ?? new Map<number, State[] | undefined>()).set(this.end, this.states),
      );
    return state;
  }

  private windowOf(start: number, end: number): Window {
    const { window, fetching: run } = this;
    if (window && window.start <= start && end <= window.end) return window;
    const { failure } = run;
    let found;
    try {
      if (failure) throw failure.thrown;
      found = run.windows.find(start, end) ?? run.windows.fetch(start, end);
    } catch (thrown) {
      run.failure = { thrown };
      if (!(thrown instanceof SourceFailure)) throw new Interruption(thrown);
      this.fail('source', thrown.message, start, 'cause' in thrown ? { cause: thrown.cause } : undefined);
    }
    if (!(found instanceof Promise)) return (this.window = found);
    // The next try comes to the same place, and reports a failure with its path.
    run.awaited = found.catch((thrown: unknown) => (run.failure = { thrown }));
    return this.trail.giveUp();
  }

  override take(count: number): number {
    const { index } = this;
    if (count > this.end - index) this.require(count);
    if (count === 0) return 0;
    const window = this.windowOf(index, index + count);
    this.bytes = window.bytes;
    this.index = index + count;
    return index - window.start;
  }

  override stretch(start: number, end: number): readonly [Uint8Array, number, number] {
    const window = this.windowOf(start, end);
    return [window.bytes, start - window.start, end - window.start];
  }

  protected override shortage(amount: number, left: number, wanted: string | undefined): string {
    const detail = super.shortage(amount, left, wanted).replace(/ in the region$/, '');
    return this.end < this.fetching.windows.store.size ? `${detail} in the region` : detail;
  }

  override field(key: string | number, codec: Codec): unknown {
    this.path.push(key);
    const value = this.readQuickly(codec);
    this.path.pop();
    return value;
  }

  /** Leaves a value that lies within one window to generated code. */
  readQuickly(codec: Codec): unknown {
    const { traits } = codec;
    const { index, end, fetching: run } = this;
    if (codec.weight < 3 || traits & ROOTED || (traits & POINTS && traits & WAITS) || index === end)
      return codec.read(this);
    // Generated code keeps no path, and a source that has failed cannot be read again to find one.
    if (traits & DEFERS && ++run.deferring < FEW_DEFERRED) return codec.read(this);
    const read = run.readOf(codec);
    if (read === undefined || run.missed.get(codec) === index) return codec.read(this);
    const isAllNeeded = traits & GREEDY && !(traits & (DEFERS | POINTS)) && end - index <= MOST_AT_ONCE;
    const window = this.windowOf(index, isAllNeeded ? end : index + 1);
    const isWhole = end <= window.end;
    if (isWhole || !(traits & (GREEDY | SEES_END))) {
      const local = run.readerOf(window, this);
      local.limits = isWhole ? this.limits : (run.partialLimits ??= { ...this.limits, isPartial: true });
      local.index = index - window.start;
      local.start = this.start - window.start;
      local.end = Math.min(end, window.end) - window.start;
      local.depth = this.depth;
      const value = tryReading(local, read);
      if (value !== MISS) {
        this.index = local.index + window.start;
        return value;
      }
      run.local = undefined;
    }
    run.missed.set(codec, index);
    return codec.read(this);
  }
}

/** What all readers of one value share. */
class Fetching {
  readonly trail = new FetchTrail();
  readonly regionStates = new Map<number, Map<number, State[] | undefined>>();
  /** Where generated code last failed to read each codec. */
  readonly missed = new Map<Codec, number>();
  awaited: Promise<unknown> | undefined;
  failure: { readonly thrown: unknown } | undefined;
  /** How many values with deferred regions have been begun. */
  deferring = 0;
  partialLimits: Limits | undefined;
  local: Reader | undefined;
  private lastCodec: Codec | undefined;
  private lastRead: ReadAt | undefined;

  constructor(
    readonly windows: Windows,
    private readonly isPlain: boolean,
  ) {}

  readOf(codec: Codec): ReadAt | undefined {
    if (codec !== this.lastCodec && !this.isPlain) [this.lastCodec, this.lastRead] = [codec, compiledReadOf(codec)];
    return this.lastRead;
  }

  readerOf({ bytes, start }: Window, outer: Reader): Reader {
    if (this.local?.bytes === bytes) return this.local;
    const local = (this.local = new Reader(bytes, outer.limits));
    local.origin = start;
    local.budget = outer.budget;
    local.add(new Excerpt(outer.whole));
    return local;
  }
}

/** Marks a reader whose bytes are a window of another's input. */
export class Excerpt {
  constructor(readonly whole: Reader) {}
}
