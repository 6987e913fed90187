// An index says where bytes are in a writer's buffer, and a position where they will be in the output.
import { type Cursor, Writer } from '../engine';
import { firstAfter } from './search';

/** Makes the two differ for one `whole` writer. */
export class Layout {
  /** For each index from which on positions are further ahead, that index and the whole lead. */
  private readonly leads: (readonly [index: number, lead: number])[] = [];

  constructor(
    /** The writer into whose output these bytes go. */
    readonly home: Writer,
    private readonly origin = 0,
  ) {}

  /** Notes that `count` bytes of the output, which the buffer does not hold, come before the writer's index. */
  skip(writer: Writer, count: number): void {
    const { leads } = this;
    leads.push([writer.index, (leads.at(-1)?.[1] ?? 0) + count]);
    writer.root.pass?.undo?.push(() => leads.pop());
  }

  positionAt(index: number): number {
    const { leads } = this;
    const low = firstAfter(leads, ([at]) => at <= index);
    return this.origin + index + (low > 0 ? leads[low - 1][1] : 0);
  }
}

export function positionAt({ whole }: Cursor, index: number): number {
  return whole.find(Layout)?.positionAt(index) ?? index;
}

export function positionOf(cursor: Cursor): number {
  return positionAt(cursor, cursor.position);
}

/** The position at which the cursor's region starts. */
export function regionStartOf(cursor: Cursor): number {
  return positionAt(cursor, cursor.start);
}

export function homeOf({ whole }: Writer): Writer {
  return whole.find(Layout)?.home ?? whole;
}

/** A writer with a buffer of its own, for bytes that will lie at the position `origin` of the same output. */
export function writerAt(writer: Writer, origin: number): Writer {
  const apart = new Writer(new Uint8Array(64), writer.limits, writer);
  apart.add(new Layout(homeOf(writer), origin));
  apart.start = regionStartOf(writer) - origin;
  apart.region = writer.region;
  return apart;
}

/** Marks an output in which some bytes have not found room in this pass, so that it is no use reading it. */
export class Misplaced {
  readonly isMisplaced = true;
}
