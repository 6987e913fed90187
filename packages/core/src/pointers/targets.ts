import { type Codec, hasHole, type Hole, type Reader, spend, type Writer } from '../engine';
import { Slot } from '../references/slot';

/** A target that waits for its place, with the one that was added before it. */
export interface Waiting {
  readonly write: (writer: Writer) => void;
  readonly previous: Waiting | undefined;
}

interface Fixed extends Waiting {
  readonly position: number;
  readonly previous: Fixed | undefined;
}

/** The targets that go at the end of a region that is being written. */
export class Targets {
  private own: Waiting | undefined;
  /** Those that count from the start of the input, wherever their pointers are. */
  private rooted: Waiting | undefined;
  /** Those whose place is set beforehand. They go first, from the lowest up. */
  private fixed: Fixed | undefined;

  addFixed(write: Waiting['write'], position: number): void {
    this.fixed = { write, position, previous: this.fixed };
  }

  add(write: Waiting['write'], isRooted: boolean): void {
    if (isRooted) this.rooted = { write, previous: this.rooted };
    else this.own = { write, previous: this.own };
  }

  /** Depth first, so that a cyclic value meets the limit on depth before it fills the memory. */
  finish(writer: Writer): void {
    const stack: Waiting[] = [];
    for (;;) {
      for (const last of [this.rooted, this.own]) for (let each = last; each; each = each.previous) stack.push(each);
      const fixed = [];
      for (let each = this.fixed; each; each = each.previous) fixed.push(each);
      for (const each of fixed.sort((x, y) => y.position - x.position)) stack.push(each);
      this.own = this.rooted = this.fixed = undefined;
      const next = stack.pop();
      if (next === undefined) return;
      next.write(writer);
    }
  }
}

/** How far pointers have led in a region that is being read. All bytes up to there count as used. */
export class Reach {
  index = 0;

  finish(reader: Reader): void {
    reader.index = Math.max(reader.index, this.index);
  }
}

/** Returns what forgets where pointers have led since. */
export function keepReach({ region, whole }: Reader): () => void {
  const kept = [region, whole].map((owner) => [owner.state(Reach), owner.state(Reach).index] as const);
  return () => kept.forEach(([reach, index]) => (reach.index = index));
}

/** Accounts for a target that was read from `start` to `end`, through the pointer at `field`. */
export function noteTarget(reader: Reader, start: number, end: number, field: number): void {
  spend(reader, end - start, field);
  const reach = reader.region.state(Reach);
  if (end > reach.index) reach.index = end;
}

/** The index of an earlier copy of the bytes that were written since `start`, which `accepts` that index; or -1. */
export function findCopy(
  writer: Writer,
  start: number,
  from: number,
  to: number,
  accepts: (at: number) => boolean,
): number {
  const { bytes, index } = writer;
  const target = bytes.subarray(start, index);
  if (hasHole(writer, start, index)) return -1;
  const holes = writer.root.pass?.holes.filter(({ isOpen, whole }) => isOpen && whole === writer.whole) ?? [];
  const widthOf = (hole: Hole): number => (hole instanceof Slot ? (hole.codec as Codec).size.min : 8);
  const isFinal = (at: number): boolean =>
    holes.every((hole) => hole.at >= at + target.length || hole.at + widthOf(hole) <= at);
  for (let at = from; at <= to && at + target.length <= start; at++) {
    if (target.every((byte, i) => bytes[at + i] === byte) && accepts(at) && isFinal(at)) return at;
  }
  return -1;
}
