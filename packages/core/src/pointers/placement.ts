// Finds the place of a pointer's target on encode, and writes it there.
import {
  type Codec,
  DEFERS,
  doubt,
  GREEDY,
  hasHole,
  later,
  passOf,
  POINTS,
  REGION_BOUND,
  WAITS,
  type Writer,
} from '../engine';
import { lengthFor } from '../formulas/producing';
import type { StoredCount } from '../lengths/counts';
import { endRegion } from '../lengths/region-end';
import { Slack, takeSlack } from '../lengths/slack';
import { faultOfWriting, lessonOf, type Lookup, PENDING } from '../operands/lookup';
import { isSame } from '../operands/same';
import { Layout, positionOf, regionStartOf } from '../positions/layout';
import type { Mark } from '../positions/marks';
import { findCopy } from './targets';

export interface TargetJob {
  readonly asker: object;
  readonly target: Codec;
  readonly value: unknown;
  readonly count: StoredCount;
  /** The position that the offset counts from, and the least offset that means no null. */
  readonly base: number;
  readonly least: number;
  readonly alignment: number;
  /** The stored offset, where encoding does not choose it. */
  readonly wanted: Lookup | undefined;
  setOffset(writer: Writer, offset: number): void;
}

/** The most padding that a given offset may ask for. */
const MAX_GAP = 0x80000000;

/** Returns the positions of the target. */
export function writeTarget(writer: Writer, job: TargetJob): Mark {
  const { target, value, base } = job;
  const here = positionOf(writer);
  const given = givenOffset(writer, job);
  const shared =
    given === undefined
      ? sharedPlace(writer, job)
      : base + given < here
        ? overlaidPlace(writer, job, base + given)
        : undefined;
  if (shared) {
    job.setOffset(writer, shared.start - base);
    return shared;
  }
  const isAhead = given !== undefined && base + given >= here && base + given - here <= MAX_GAP && given >= job.least;
  const start = isAhead ? base + given : freePlace(writer, job);
  writer.fill(start - here);
  job.setOffset(writer, start - base);
  writer.write(target, value);
  return { start, end: positionOf(writer) };
}

/** An offset that depends on where the target lands is left open; if that is wrong, the next pass knows it. */
function givenOffset(writer: Writer, { asker, count, wanted, base }: TargetJob): number | undefined {
  if (wanted === undefined) return undefined;
  const now = wanted('now');
  if (now !== PENDING) return lengthFor(count, now);
  const [[lesson, learn], pass] = [lessonOf(writer, asker), passOf(writer)];
  const here = positionOf(writer);
  later(writer, 'remedies', () => {
    const final = lengthFor(count, wanted('end'));
    if (final !== lesson?.value && base + (final ?? 0) > here && pass.doubt?.code === 'length-mismatch') learn(final);
  });
  return lesson?.value as number | undefined;
}

function freePlace(writer: Writer, { count, base, least, alignment }: TargetJob): number {
  const regionStart = regionStartOf(writer);
  let offset = Math.max(positionOf(writer) - base + takeSlack(writer, Infinity), least);
  // An offset that counts in words can name only whole ones, and those may never be aligned.
  for (let tries = count.scaling.scale; tries > 0; tries--) {
    offset = count.roundedUp(offset + ((alignment - ((base + offset - regionStart) % alignment)) % alignment));
    if ((base + offset - regionStart) % alignment === 0) break;
  }
  return base + offset;
}

/** Writes the target only to look at its bytes. `find` gives the index at which they are already, or -1. */
function placeOfCopy(writer: Writer, { target, value }: TargetJob, find: (start: number) => number): Mark | undefined {
  if (target.traits & (POINTS | WAITS | DEFERS | (REGION_BOUND & ~GREEDY)) || writer.whole.find(Layout))
    return undefined;
  let place: Mark | undefined;
  const { index } = writer;
  const taken = writer.fault('ambiguous', '');
  const fault = faultOfWriting(writer, () => {
    writer.write(target, value);
    const start = find(index);
    if (start >= 0) place = { start, end: start + writer.index - index };
    throw taken;
  });
  return fault === taken ? place : undefined;
}

/** A region that is too small, or an offset that is, can still be served by equal bytes further up. */
function sharedPlace(writer: Writer, job: TargetJob): Mark | undefined {
  const { count, base, least, alignment, target } = job;
  const isTight =
    writer.region.find(Slack)?.tightLength !== undefined || count.roundedUp(writer.index - base) > count.range.max;
  if (!isTight || target.traits & GREEDY) return undefined;
  const accepts = (at: number): boolean =>
    count.roundedUp(at - base) === at - base && (at - writer.start) % alignment === 0;
  return placeOfCopy(writer, job, (start) =>
    findCopy(writer, start, Math.max(writer.start, base + least), base + count.range.max, accepts),
  );
}

/** A given offset may lead back into what is written, if that is the target's bytes. */
function overlaidPlace(writer: Writer, job: TargetJob, at: number): Mark | undefined {
  if (at < writer.start || (at - job.base < job.least && at === job.base)) return undefined;
  const { whole } = writer;
  let bytes: Uint8Array | undefined;
  const place = placeOfCopy(writer, job, (start) => {
    bytes = writer.bytes.slice(start, writer.index);
    const endsRight = job.target.traits & GREEDY ? at + bytes.length === start : at + bytes.length <= start;
    return endsRight && !hasHole(writer, start, writer.index) ? at : -1;
  });
  if (place === undefined) return undefined;
  if (job.target.traits & GREEDY) endRegion(writer, 1);
  later(writer, 'checks', (last) => {
    if (!isSame(whole.bytes.subarray(at, place.end), bytes))
      doubt(
        last,
        'ambiguous',
        `its offset ${at - job.base} leads to bytes that other fields write; peek(pointer(…)) only reads them`,
      );
  });
  return place;
}
