// Reading back what is being written, for the pieces whose bytes depend on what follows them.
import {
  Fault,
  Interruption,
  isClosed,
  later,
  type Limits,
  passOf,
  type Piece,
  Reader,
  readerWithin,
  ROOTED,
  type Scope,
  type Writer,
} from '../engine';
import { ItemScope } from '../operands/item-operands';
import { lookUpSlot } from '../operands/lookup';
import { homeOf, Misplaced, positionAt, positionOf, regionStartOf } from '../positions/layout';
import { Places } from '../positions/places';
import { RegionSize } from '../positions/region-size';
import { structStartOf } from '../positions/struct-start';
import type { Slots } from '../references/slot';

/** A scope of the writer as decoding will see it. */
export function asRead(scope: Scope | undefined, writer: Writer): Scope | undefined {
  if (scope === undefined) return undefined;
  const [fields, object] = [new Map(scope.fields), {}];
  for (const [path, slot] of (scope.fieldWriter as Slots | undefined)?.slots ?? []) {
    if (scope instanceof ItemScope) break;
    if (!fields.has(path)) fields.set(path, { codecs: [] });
    Object.defineProperty(object, path, { get: () => lookUpSlot(slot, 'end') });
  }
  const states = scope.states?.filter((state) => state instanceof Places);
  const own = { fields, object, states, parent: asRead(scope.parent, writer), start: structStartOf(writer, scope) };
  return Object.assign(Object.create(scope) as Scope, own);
}

/** Runs `check` when the pass ends, with a reader of the final bytes that stands at the index `at`. */
export function readBack(
  writer: Writer,
  piece: Piece,
  at: number,
  check: (reader: Reader, writer: Writer) => void,
): void {
  const { scope, depth } = writer;
  const [home, start, position] = [homeOf(writer), regionStartOf(writer), positionAt(writer, at)];
  const region = writer.region.state(RegionSize);
  const whole = piece.traits & ROOTED ? home.state(RegionSize) : region;
  later(writer, 'checks', (last) => {
    if (home.find(Misplaced)) return;
    // A piece that is written by itself, as a length may be, sees no further.
    const end = region.end ?? positionOf(last);
    const input = outputOf(home, Math.max(end, whole.end ?? 0), last.limits);
    const reader = readerWithin(input, start, end);
    Object.assign(reader, {
      index: position,
      depth,
      path: [...last.path],
      scope: isClosed(piece) ? undefined : asRead(scope, writer),
    });
    try {
      check(reader, last);
    } catch (thrown) {
      if (thrown instanceof Interruption && thrown.reason === UNREADABLE) return;
      if (!(thrown instanceof Fault)) throw thrown;
      const code = thrown.code === 'limit' ? 'limit' : 'ambiguous';
      passOf(last).doubt ??= new Fault(
        code,
        `the bytes in its place would not decode: ${thrown.detail}`,
        thrown.path,
        thrown.options,
      );
    }
  });
}

/** Thrown for bytes of the output that are not at hand, which then go unchecked. */
export const UNREADABLE = /* @__PURE__ */ new Error('these bytes are not in memory');

/** Gives a reader of the first `length` bytes of an output that is not all in its writer's buffer. */
export abstract class ScatteredOutput {
  abstract readerOf(home: Writer, length: number, limits: Limits): Reader;
}

export function outputOf(home: Writer, length: number, limits: Limits): Reader {
  return (
    home.find(ScatteredOutput)?.readerOf(home, length, limits) ?? new Reader(home.bytes.subarray(0, length), limits)
  );
}
