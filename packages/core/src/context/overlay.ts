// Encodes views. Their bytes belong to something else, so a changed one is laid over those once they are written.
import {
  type Codec,
  doubt,
  Fault,
  later,
  type Pass,
  passOf,
  plural,
  readerWithin,
  type Scope,
  tryWriting,
  type Writer,
} from '../engine';
import { asRead, outputOf, UNREADABLE } from '../read-back/output-reader';
import { lessonOf, type Lookup } from '../operands/lookup';
import { isSame } from '../operands/same';
import { homeOf, positionOf, writerAt } from '../positions/layout';
import { OutputRegion } from './region';

/** Bytes of the output that no field describes. */
interface Leftover {
  readonly whole: Writer;
  readonly index: number;
  readonly start: number;
  /** The position from which on they are zeros that were added for views. */
  readonly addedFrom: number;
  readonly end: number;
  readonly growTo: (length: number) => void;
  wanted: number;
}

const leftovers = /* @__PURE__ */ new WeakMap<Pass, Map<object, Leftover[]>>();

/** The most zeros that an offset may ask for. */
const MAX_GROWTH = 2 ** 30;

/** Lets views have what was written since `index`, and adds the zeros that they asked for in an earlier pass. */
export function offerLeftover(writer: Writer, asker: object, index: number): void {
  const [[lesson, learn], pass, { whole }] = [lessonOf(writer, asker), passOf(writer), writer];
  const [addedFrom, length] = [positionOf(writer), writer.index - index];
  writer.fill(Math.max(0, ((lesson?.value ?? 0) as number) - length));
  const byHome = leftovers.get(pass) ?? new Map<object, Leftover[]>();
  const list = byHome.get(whole) ?? [];
  leftovers.set(pass, byHome.set(whole, list));
  const end = positionOf(writer);
  list.push({ whole, index, start: addedFrom - length, addedFrom, end, growTo: learn, wanted: 0 });
  pass.undo?.push(() => list.pop());
}

/** One view while it is encoded. */
interface Job {
  readonly target: Codec;
  readonly given: unknown;
  readonly region: OutputRegion;
  readonly start: number;
  readonly scope: Scope | undefined;
}

/** What the output has in the view's place: whether that is the given value, and where it ends if it decodes at all. */
function lookAt(writer: Writer, { target, given, region, start, scope }: Job): { isGiven: boolean; end?: number } {
  const end = region.start + region.size;
  if (start > end) return { isGiven: false };
  const reader = readerWithin(outputOf(homeOf(region.writer), end, writer.limits), region.start, end);
  Object.assign(reader, { index: start, scope: asRead(scope, writer) });
  try {
    const found = target.read(reader);
    return { isGiven: target.compare(found, given, reader.scope) === 0, end: reader.index };
  } catch (thrown) {
    if (thrown === UNREADABLE) return { isGiven: true };
    if (thrown instanceof Fault) return { isGiven: false };
    throw thrown;
  }
}

function hasBytes(writer: Writer, { region, start }: Job, bytes: Uint8Array): boolean {
  const [home, end] = [homeOf(region.writer), start + bytes.length];
  return end <= region.start + region.size && isSame(outputOf(home, end, writer.limits).bytes.subarray(start), bytes);
}

function layOver(writer: Writer, job: Job, bytes: Uint8Array, oldEnd: number | undefined): void {
  const { region, start } = job;
  const [end, regionEnd] = [start + bytes.length, region.start + region.size];
  const leftover = leftovers
    .get(region.pass)
    ?.get(homeOf(region.writer))
    ?.findLast((each) => each.start <= start && (end <= each.end || each.end === regionEnd));
  if (!leftover) doubt(writer, 'unexpected-value', 'it disagrees with the fields that write its bytes');
  else if (oldEnd !== undefined && end > oldEnd && oldEnd < leftover.addedFrom) {
    const detail = `it needs ${plural(end - oldEnd, 'byte')} more than it had, which may belong to something else`;
    doubt(writer, 'length-mismatch', detail);
  } else if (end - leftover.end > MAX_GROWTH) doubt(writer, 'out-of-range', 'its offset is too far past the end');
  else if (end > leftover.end) leftover.growTo((leftover.wanted = Math.max(leftover.wanted, end - leftover.start)));
  else copyInto(writer, job, bytes, leftover);
}

function copyInto(writer: Writer, job: Job, bytes: Uint8Array, leftover: Leftover): void {
  // All views have to see the old bytes first, or one that was left alone would pass for changed.
  later(writer, 'bytes', () => leftover.whole.bytes.set(bytes, leftover.index + job.start - leftover.start));
  later(writer, 'checks', (last) => {
    if (!hasBytes(last, job, bytes) && !lookAt(last, job).isGiven)
      doubt(last, 'ambiguous', 'another changed value lies in the same bytes');
  });
}

export function writeView(writer: Writer, target: Codec, given: unknown, offset: number, where: Lookup): void {
  const { scope, depth } = writer;
  later(writer, 'values', (last) => {
    const region = where('end');
    if (!(region instanceof OutputRegion) || region.pass !== passOf(last)) {
      doubt(last, 'invalid-value', 'it lies in a region that is not being written');
      return;
    }
    const job = { target, given, region, start: region.start + offset, scope };
    // Also a value that is unchanged is written, since a view inside it may have changed.
    const apart = region.writerFor(writerAt(region.writer, job.start));
    Object.assign(apart, { path: last.path, scope, depth, root: last, standIns: undefined });
    const fault = tryWriting(apart, () => apart.write(target, given));
    later(last, 'bytes', () => {
      const bytes = apart.bytes.subarray(0, apart.index);
      if (!fault && hasBytes(last, job, bytes)) return;
      const { isGiven, end } = lookAt(last, job);
      if (isGiven) return;
      if (fault) region.pass.doubt ??= fault;
      else layOver(last, job, bytes, end);
    });
  });
}
