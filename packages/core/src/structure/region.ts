// A region is a span with a schema inside. These are the steps that `sized` takes as a schema and as a part.
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import type { Piece } from '../engine/piece';
import { exactly, type Size, sum } from '../engine/size';
import { NEEDS_BYTES, POINTS, REGION_BOUND, ROOTED, SEES_END } from '../engine/traits';
import { FixedCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';

/** The traits that a region meets for what is inside it. */
export const MET_BY_REGION = REGION_BOUND | NEEDS_BYTES;

export function regionSize(extent: Extent, inner: Piece): Size {
  const { min, max } = extent.range;
  const own =
    extent instanceof FixedCount
      ? extent.range
      : { min: Math.max(min, inner.size.min), max: Math.min(max, inner.size.max) };
  // What points from the start of the input stores its targets outside the region.
  return sum([
    extent.size,
    { min: own.min, max: Math.max(own.min, own.max) },
    inner.traits & ROOTED ? { min: 0, max: Infinity } : exactly(0),
  ]);
}

/** Emits what confines `emit` to the next `length` bytes, all of which it has to use. */
export function emitReadRegion<Result>(code: ReadEmitter, inner: Piece, length: string, emit: () => Result): Result {
  code.ensure(length);
  const { regionStart, end } = code;
  code.regionStart = code.variable('p');
  code.end = code.variable(`p+${length}`);
  const outerReach = inner.traits & POINTS ? code.variable(`${code.reader}.reach`) : undefined;
  if (outerReach) code.line('r.reach=0');
  const result = code.prechecked(false, emit);
  code.sync();
  if (outerReach) code.line(`p=Math.max(p,r.reach);r.reach=${outerReach}`);
  code.failIf(`p!==${code.end}`);
  Object.assign(code, { regionStart, end });
  return result;
}

/** Emits what writes a region that starts at the index in the variable `start`. */
export function emitWriteRegion(code: WriteEmitter, inner: Piece, start: string, emit: () => void): void {
  const { regionStart } = code;
  code.regionStart = start;
  const outerEnd = inner.traits & SEES_END ? code.variable(`${code.writer}.mustEndBy`) : undefined;
  if (outerEnd) code.line('w.mustEndBy=Infinity');
  emit();
  if (outerEnd) code.line(`if(${code.index()}>w.mustEndBy)throw 0;w.mustEndBy=${outerEnd}`);
  code.regionStart = regionStart;
}
