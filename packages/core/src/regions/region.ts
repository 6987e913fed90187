// A region is a span with a schema inside. These are the steps that `sized` takes as a schema and as a part.
import {
  BasePart,
  type EmitScopeState,
  type Emitter,
  ENDS_EARLY,
  exactly,
  GREEDY,
  guideOf,
  later,
  NEEDS_BYTES,
  passOf,
  type Piece,
  POINTS,
  type ReadEmitter,
  type Reader,
  readerAt,
  readerWithin,
  REGION_BOUND,
  ROOTED,
  SEES_END,
  type Size,
  spend,
  STRETCHES,
  sum,
  TRIES,
  WAITS,
  writeApart,
  type WriteEmitter,
  Writer,
  writerHere,
  writerWithin,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { FixedCount, StoredCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { emitCheckingEnd } from '../lengths/region-end';
import { Slack } from '../lengths/slack';
import { emitWriteSpan } from '../lengths/span';
import { positionAt } from '../positions/layout';
import { lineOf, requireWritten } from '../references/patches';
import { canPatch } from '../references/slot';

/** The traits that a region meets for what is inside it. */
export const MET_BY_REGION = /* @__PURE__ */ (() => REGION_BOUND | NEEDS_BYTES | STRETCHES | WAITS)();

export function boundsOfRegion(extent: Extent, inner: Piece): Size {
  const { min, max } = extent.range;
  const own =
    extent instanceof FixedCount
      ? extent.range
      : { min: Math.max(min, inner.size.min), max: Math.min(max, mayNeedSlack(extent, inner) ? max : inner.size.max) };
  // What points from the start of the input stores its targets outside the region.
  return sum([
    extent.size,
    { min: own.min, max: Math.max(own.min, own.max) },
    inner.traits & ROOTED ? { min: 0, max: Infinity } : exactly(0),
  ]);
}

/** Consumes bytes without looking at them, and returns the position at which they start. */
export function passOver(reader: Reader, count: number): number {
  const { position } = reader;
  reader.require(count);
  reader.seek(position + count);
  return position;
}

/** Consumes `length` bytes and the extent's terminator, and returns a reader for the former. */
export function enterRegion(reader: Reader, extent: Extent, length: number): Reader {
  // An attempt that fails early in the region has still paid for the search.
  if (extent.isSearched && reader.budget.openAttempts > 0) spend(reader, length, reader.position);
  const offset = reader.origin + reader.position;
  const taken = extent.taken(reader, length);
  const start = reader.within ? passOver(reader, taken) : reader.take(taken);
  const inner = readerWithin(reader, start, start + length);
  inner.origin = offset - start;
  if (!reader.hasIndexes) inner.whole = inner;
  return inner;
}

function mayNeedSlack(extent: Extent, inner: Piece): boolean {
  const isRigid = extent instanceof FixedCount || (extent instanceof StoredCount && extent.scaling.scale > 1);
  return isRigid && Boolean(inner.traits & STRETCHES);
}

/** Whether writing the region may take a second pass. */
export function regionRepeats(extent: Extent, inner: Piece): boolean {
  return !canPatch(extent) || mayNeedSlack(extent, inner);
}

/** Writes the extent and what `write` puts in the region, which is said to be `missing` bytes longer than it is. */
export function writeRegion(
  writer: Writer,
  extent: Extent,
  inner: Piece,
  missing: number,
  write: (inner: Writer) => void,
): void {
  const setLength = extent.open(writer);
  const start = writer.index;
  const lesson = mayNeedSlack(extent, inner) ? passOf(writer).recall<Slack>(inner) : undefined;
  let region;
  if (writer.hasIndexes) {
    write((region = prepared(writerWithin(writer), extent, lesson?.[0])));
    region.finishStates(region);
    writer.index = region.index;
  } else region = writeInBits(writer, extent, lesson?.[0], write);
  const length = positionAt(writer, writer.index) - positionAt(writer, start) + missing;
  extent.close?.(writer, start);
  setLength(writer, guideOf(writer)?.lengthOf(extent, length) ?? length);
  if (lesson && !region.find(Slack)?.bytes) learnSlack(writer, extent, length, lesson);
}

function prepared(region: Writer, extent: Extent, known: Slack | undefined): Writer {
  if (known) {
    region.add(new Slack(known.bytes, known.tightLength));
    // Generated code wastes nothing.
    region.standIns = region.standIns?.guide;
  }
  guideOf(region)?.enterRegion(region, extent);
  return region;
}

function writeInBits(writer: Writer, extent: Extent, known: Slack | undefined, write: (inner: Writer) => void): Writer {
  const region = writeApart(new Writer(new Uint8Array(64), writer.limits, writer), (apart) => {
    write(prepared(apart, extent, known));
    apart.finishStates(apart);
  });
  writer.put(region.bytes.subarray(0, region.index));
  return region;
}

function learnSlack(
  writer: Writer,
  extent: Extent,
  length: number,
  [known, learn]: readonly [Slack | undefined, (slack: Slack) => void],
): void {
  const lack = (extent instanceof StoredCount ? extent.roundedUp(length) : extent.range.min) - length;
  if (lack > 0) later(writer, 'remedies', () => learn(new Slack((known?.bytes ?? 0) + lack, known?.tightLength)));
  else if (lack < 0 && !known) later(writer, 'remedies', () => learn(new Slack(0, length + lack)));
}

/** Emits what confines `emit` to the next `length` bytes, all of which it has to use, and passes the terminator. */
export function emitReadRegion<Result>(
  code: ReadEmitter,
  extent: Extent,
  inner: Piece,
  length: string,
  emit: () => Result,
): Result {
  const taken = code.held(extent.emitTaken(code, length));
  const here = code.ensure(length);
  if (extent.isSearched && code.onFailure) code.line(code.call(spend, code.reader, length, 0));
  const [regionStart, end] = [code.variable(here), code.variable(`${here}+${length}`)];
  const points = inner.traits & POINTS;
  const regionReader = points
    ? code.variable(code.call(readerWithin, code.reader, regionStart, end))
    : code.regionReader;
  const result = code.within({ regionStart, end, regionReader, isPrechecked: false }, () => {
    const value = emit();
    if (points) code.moveTo(`${readerAt(code, code.sync())}.finish()`);
    code.failIf(`${code.sync()}!==${end}`);
    return value;
  });
  if (extent.trailer > 0) code.advance(`${taken}-${length}`);
  return result;
}

/** Notes the line after the first part that may have to look at all the bytes behind it. */
class FirstTry implements EmitScopeState {
  line = Infinity;

  afterPart(part: BasePart, code: Emitter): void {
    if (part.traits & TRIES) this.line = Math.min(this.line, lineOf(code));
  }
}

/** Emits the same as `writeRegion`. Generated code has one writer, which keeps the states of one region at a time. */
export function emitWriteRegion(
  code: WriteEmitter,
  extent: Extent,
  inner: Piece,
  missing: string,
  emit: () => void,
): void {
  allowIslands(code);
  if (mayNeedSlack(extent, inner)) code.decline();
  const emitContent = (regionStart: string): void => {
    const { plan, root } = code.program;
    // The plain form of an island notes where `rest` ends, too.
    const notesRest = plan.declined.size > 0 || root.traits & (POINTS | ENDS_EARLY);
    if (!(inner.traits & (notesRest ? SEES_END | GREEDY : SEES_END))) {
      code.within({ regionStart }, emit);
      return;
    }
    const states = `${code.writer}.states`;
    const outer = code.variable(states);
    code.line(`${states}=undefined`);
    const firstLine = lineOf(code);
    const firstTry = inner instanceof BasePart ? code.scope?.add(new FirstTry()) : undefined;
    code.within({ regionStart }, () => {
      // Targets are laid out as the states finish.
      if (inner.traits & (POINTS | WAITS)) emit();
      else emitCheckingEnd(code, emit);
      if (inner.traits & TRIES) requireWritten(code, firstTry?.line ?? firstLine);
      code.line(`if(${states}!==undefined)${writerHere(code)}.finishStates(${code.writer});${states}=${outer}`);
    });
  };
  emitWriteSpan(code, extent, emitContent, missing);
}
