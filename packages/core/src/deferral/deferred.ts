import {
  ADDRESSES,
  type AnySchema,
  Codec,
  codecOf,
  DecodeError,
  type Deferred,
  DEFERS,
  doubt,
  type Infer,
  type Input,
  type Length,
  NEEDS_BYTES,
  NEEDS_STRUCT,
  type NeedsOf,
  newBudget,
  type ReadEmitter,
  type Reader,
  requireWholeBytes,
  ROOTED,
  type Schema,
  SchemaError,
  schemaOf,
  type Scope,
  type Sealed,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { allowIslands, leaveToPlain } from '../islands/islands';
import { noteUntraced, Untraced } from '../islands/untraced';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { RestExtent } from '../lengths/rest';
import { readOperand } from '../operands/formula';
import { deferredCodecs, LazyValue } from '../operands/lazy-value';
import { isIdentical } from '../operands/same';
import { Surroundings } from '../operands/surroundings';
import { Reach } from '../pointers/targets';
import { Gaps } from '../positions/gaps';
import { positionOf } from '../positions/layout';
import { noteMove } from '../positions/moves';
import { boundsOfRegion, MET_BY_REGION, passOver, regionRepeats, writeRegion } from '../regions/region';
import { Excerpt } from '../sources/sparse-reader';
import { BytesCodec } from '../text/bytes';
import { type Content, DeferredRegion, Errands, forceSteps } from './deferred-region';
import { awaiting, inputOf, perform, Reading, regionOf, type Steps } from './reading';

/** Bytes in memory are worth a chunk of their own in the output from this size on. */
const LEAST_GAP = 0x10000;
const NO_VALUES: readonly unknown[] = [];

class DeferredCodec extends Codec implements Content {
  readonly surroundings: Surroundings;

  constructor(
    private readonly extent: Extent,
    readonly inner: Codec,
  ) {
    const surroundings = new Surroundings(inner.needs, 'deferred()');
    const traits = (extent.traits & MET_BY_REGION) | surroundings.traits | DEFERS | NEEDS_BYTES;
    super(boundsOfRegion(extent, inner), [extent, surroundings, inner], traits, MET_BY_REGION);
    this.surroundings = surroundings;
    deferredCodecs.add(this);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.inner);
    if (this.inner.traits & NEEDS_STRUCT)
      throw new SchemaError('invalid-layout', 'a pointer in a deferred region cannot count from a struct outside it');
  }

  override repeats(): boolean {
    return regionRepeats(this.extent, this.inner);
  }

  read(reader: Reader): unknown {
    const { extent, surroundings } = this;
    const length = extent.read(reader);
    const values = surroundings.children.length > 0 ? (readOperand(reader, surroundings) as unknown[]) : NO_VALUES;
    const start = passOver(reader, extent.taken(reader, length));
    const { whole, origin, depth, path } = reader;
    if (this.inner.traits & ROOTED) reachEnd(reader);
    const isTraced = !whole.find(Untraced) && !whole.find(Excerpt);
    const region = new DeferredRegion(
      this,
      Reading.of(reader),
      origin + start,
      length,
      values,
      depth,
      isTraced ? [...path] : undefined,
    );
    reader.observer?.deferred(reader, extent, this.inner, (budget) => {
      const job = { ...region.job, budget };
      return regionOf(inputOf(new Reading(job)), job);
    });
    return region;
  }

  write(writer: Writer, given: unknown): void {
    const region = given instanceof DeferredRegion ? given : undefined;
    if (region && this.canCopy(writer, region)) {
      this.surroundings.keepLengths(writer, region.values);
      this.copy(writer, region);
      return;
    }
    const value = region ? region.force(writer) : given;
    if (region && !region.isLoaded) {
      doubt(writer, 'invalid-value', 'its deferred bytes have not arrived');
      return;
    }
    writeRegion(writer, this.extent, this.inner, 0, (inner) => {
      const start = positionOf(inner);
      inner.write(this.inner, value);
      if (region && positionOf(inner) - start === region.length) noteMove(writer, region.offset, region.length, start);
    });
  }

  /** Whether its stored bytes still say what is wanted, wherever they go. */
  private canCopy(writer: Writer, region: DeferredRegion): boolean {
    if (region.content.inner !== this.inner || (region.length > 0 && this.inner.traits & (ROOTED | ADDRESSES)))
      return false;
    if (region.values.length > 0 && !this.surroundings.holdsFor(writer, region.values)) return false;
    if (!region.isLoaded) return true;
    // What was loaded may have been edited.
    const { job } = region;
    try {
      return (
        job.store.bytes !== undefined &&
        isIdentical(
          region.get(),
          region.read(undefined, { ...job, budget: newBudget(job.budget.inputLength) }).next().value,
        )
      );
    } catch (error) {
      if (error instanceof DecodeError) return false;
      throw error;
    }
  }

  private copy(writer: Writer, region: DeferredRegion): void {
    const { extent } = this;
    const { store, start } = region.job;
    const { offset, length } = region;
    extent.write(writer, length);
    const { index } = writer;
    noteMove(writer, offset, length, positionOf(writer));
    const gaps = extent.isSearched || length < (store.bytes ? LEAST_GAP : 1) ? undefined : Gaps.of(writer);
    if (gaps)
      gaps.leave(writer, length, {
        pieces: (signal) => region.pieces(signal),
        read: (from, to) => store.bytes?.subarray(start + from, start + to),
      });
    else writer.put(storedBytesOf(writer, region));
    extent.close?.(writer, index);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    if (x instanceof LazyValue && y instanceof LazyValue && !x.isLoaded && !y.isLoaded && x.isTwin(y)) return 0;
    const [left, right] = [x, y].map((value) => (value instanceof LazyValue ? value.get() : value));
    return this.inner.compare(left, right, scope);
  }

  emitRead(code: ReadEmitter): string {
    allowIslands(code);
    const length = this.extent.emitRead(code);
    const values = this.surroundings.children.length > 0 ? this.surroundings.emitValue(code) : code.bind(NO_VALUES);
    const taken = code.held(this.extent.emitTaken(code, length));
    const start = code.variable(code.prechecked(false, () => code.ensure(taken)));
    code.advance(taken);
    if (this.inner.traits & ROOTED) code.line(code.call(reachEnd, code.reader));
    const { root } = code.program;
    const reading = `(${code.source.hoist('void "reading"')}??=${code.call(readingOf, code.reader, code.bind(root))})`;
    return `new ${code.bind(DeferredRegion)}(${code.bind(this)},${reading},${code.reader}.origin+${start},${length},${values},${code.depth})`;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/** Its pointers may lead anywhere, so no bytes of the input can be called left over. */
function reachEnd({ whole }: Reader): void {
  whole.state(Reach).index = whole.within ? whole.within(0, Infinity).end : whole.bytes.length;
}

function readingOf(reader: Reader, root: Codec): Reading {
  noteUntraced(reader, root);
  return Reading.of(reader);
}

/** A checksum over them is verified first, since a new one would vouch for damage. */
function storedBytesOf(writer: Writer, region: DeferredRegion): Uint8Array {
  const errands = writer.root.find(Errands);
  const known = errands?.fetched.get(region);
  if (known) return known;
  function* fetch(): Steps<Uint8Array> {
    const { job, guards } = region;
    const before = (input: Reader): void => guards.forEach((guard) => guard.checkBytes?.(input));
    const bytes = (yield* perform(
      new Reading({ ...job, codec: new BytesCodec(new RestExtent(0)), scope: undefined }),
      job.signal,
      { before, isPlain: true },
    )) as Uint8Array;
    errands?.fetched.set(region, bytes);
    return bytes;
  }
  const { store, start, end } = region.job;
  if (store.bytes && !region.guards.some((guard) => guard.checkBytes !== undefined))
    return store.bytes.subarray(start, end);
  return (
    (forceSteps(writer, fetch(), () => awaiting(fetch())) as Uint8Array | undefined) ?? new Uint8Array(region.length)
  );
}

/**
 * A region that decoding passes over, and that is read when its value is asked for. Encoding takes a value or the
 * `Deferred`, whose bytes it copies unless they were loaded and edited. The schema may refer to earlier fields.
 * @example
 * const Entry = struct(value('id', u8), value('body', deferred(u8, cstring)));
 * Entry.decode(Uint8Array.of(7, 2, 0x61, 0)).body.get(); // 'a'
 */
export function deferred<const L extends Length, S extends AnySchema>(
  length: L,
  schema: S,
): Schema<Deferred<Infer<S>>, Input<S> | Deferred<Input<S>>, S['~types']['needs'] | NeedsOf<L>> & Sealed {
  return schemaOf(new DeferredCodec(extentOf(length), codecOf(schema)));
}
