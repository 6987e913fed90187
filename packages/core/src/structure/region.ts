// A region is a span with a schema inside. These are the steps that `sized` takes as a schema and as a part.
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { finishRegion } from '../engine/pass';
import type { Piece } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { exactly, type Size, sum } from '../engine/size';
import { NEEDS_BYTES, POINTS, REGION_BOUND, ROOTED, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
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

type OuterOfReader = Pick<Reader, 'bytes' | 'index' | 'end' | 'regionStart' | 'reach' | 'bits' | 'trail' | 'origin'>;

/** Consumes `length` bytes and confines reading to them, until `leaveReadRegion`. */
export function enterReadRegion(reader: Reader, length: number): OuterOfReader {
  const offset = reader.origin + reader.position;
  const start = reader.take(length);
  const { bytes, index, end, regionStart, reach, bits, trail, origin } = reader;
  reader.origin = offset - start;
  reader.index = reader.regionStart = start;
  reader.end = start + length;
  reader.reach = 0;
  reader.bits = reader.trail = undefined;
  return { bytes, index, end, regionStart, reach, bits, trail, origin };
}

export function leaveReadRegion(reader: Reader, outer: OuterOfReader): void {
  reader.requireEnd(Math.max(reader.index, reader.reach), 'region');
  reader.bytes = outer.bytes;
  reader.index = outer.index;
  reader.end = outer.end;
  reader.regionStart = outer.regionStart;
  reader.reach = outer.reach;
  reader.bits = outer.bits;
  reader.trail = outer.trail;
  reader.origin = outer.origin;
}

type OuterOfWriter = Pick<Writer, 'regionStart' | 'mustEndBy' | 'mustReach' | 'targets' | 'bits'>;

export function enterWriteRegion(writer: Writer): OuterOfWriter {
  const { regionStart, mustEndBy, mustReach, targets, bits } = writer;
  writer.regionStart = writer.index;
  writer.mustEndBy = Infinity;
  writer.mustReach = 0;
  writer.targets = writer.bits = undefined;
  return { regionStart, mustEndBy, mustReach, targets, bits };
}

export function leaveWriteRegion(writer: Writer, outer: OuterOfWriter): void {
  finishRegion(writer);
  writer.regionStart = outer.regionStart;
  writer.mustEndBy = outer.mustEndBy;
  writer.mustReach = outer.mustReach;
  writer.targets = outer.targets;
  writer.bits = outer.bits;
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
  const outer =
    inner.traits & SEES_END
      ? ['mustEndBy', 'mustReach'].map((name) => code.variable(`${code.writer}.${name}`))
      : undefined;
  if (outer) code.line('w.mustEndBy=Infinity;w.mustReach=0');
  emit();
  if (outer) {
    code.failIf(`${code.index()}>w.mustEndBy||${code.index()}<w.mustReach`);
    code.line(`w.mustEndBy=${outer[0]};w.mustReach=${outer[1]}`);
  }
  code.regionStart = regionStart;
}
