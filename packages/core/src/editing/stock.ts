import { doubt, later, passOf, plural, type Writer } from '../engine';
import { lessonOf } from '../operands/lookup';
import { type ByteRange, Coverage } from '../positions/coverage';
import { positionOf, regionStartOf } from '../positions/layout';
import type { Original, Region, Target } from './original';

/** Bytes of the original that hold the targets of pointers: the end of a region, or one name of an area. */
export class Stock {
  /** The position of its first byte in the output. */
  readonly position: number;
  /** Where it ends in this pass, counted as in the original. */
  private readonly keptEnd: number;
  private readonly index: number;
  private readonly targets: readonly Target[];
  private readonly learn: (end: number) => void;
  private readonly overlays: (readonly [start: number, content: Writer])[] = [];
  /** How far the targets go that stay. */
  private usedEnd: number;

  /** Copies the bytes to where the writer stands. */
  constructor(
    private readonly writer: Writer,
    readonly region: Region,
    readonly start: number,
    readonly end: number,
    asker: object,
  ) {
    this.targets = region.targets.within(start, end);
    const [lesson, learn] = lessonOf(writer, asker);
    this.keptEnd = (lesson?.value ?? end) as number;
    this.learn = learn;
    this.usedEnd = start;
    if (this.keptEnd > start) this.keepInPlace();
    this.position = positionOf(writer);
    this.index = writer.index;
    writer.put(region.bytes.subarray(start, Math.min(end, this.keptEnd)));
    writer.fill(Math.max(0, this.keptEnd - end));
    later(writer, 'checks', () => this.trim());
  }

  /** What lies between the targets, other than the zeros that align one. */
  private get undescribed(): ByteRange[] {
    const coverage = new Coverage();
    for (const { start, end, alignment } of this.targets) {
      let first = start;
      while (first > start - alignment + 1 && this.region.bytes[first - 1] === 0) first--;
      coverage.add(first, end);
    }
    return coverage.gaps(this.start, this.end);
  }

  /** Something that the schema knows nothing of may point to its undescribed bytes, so those must stay where they are. */
  private keepInPlace(): void {
    const { writer, region, targets } = this;
    const shift = positionOf(writer) - regionStartOf(writer) - (this.start - region.start);
    const gap = shift === 0 ? undefined : this.undescribed.at(0);
    if (gap === undefined) {
      const alignment = targets.reduce((most, target) => Math.max(most, target.alignment), 1);
      writer.fill(((-shift % alignment) + alignment) % alignment);
    } else if (shift < 0 && targets.length > 0) writer.fill(-shift);
    else
      doubt(
        writer,
        'conflict',
        `the edit would move ${plural(gap.length, 'byte')} at offset ${gap.offset}, which the schema does not describe`,
      );
  }

  holds({ bytes, start, end }: Original): boolean {
    return bytes === this.region.bytes && start >= this.start && end <= this.end;
  }

  /** Whether the target has the end of the stock to itself, and so can grow where it is. */
  endsWith({ start, end }: Original): boolean {
    return end === this.end && this.targets.filter((other) => other.end > start || other.start >= start).length === 1;
  }

  /** Keeps a target in its place. `content` has its bytes, if they have changed. */
  keep(start: number, length: number, content: Writer | undefined): void {
    const { usedEnd, overlays } = this;
    const count = overlays.length;
    passOf(this.writer).undo?.push(() => ([this.usedEnd, overlays.length] = [usedEnd, count]));
    this.usedEnd = Math.max(usedEnd, start + length);
    if (content && start + length <= this.keptEnd) overlays.push([start, content]);
  }

  /** Writes the changed targets over the old ones, once they are final. */
  overlay(): void {
    const { bytes } = this.writer.whole;
    for (const [start, content] of this.overlays)
      bytes.set(content.bytes.subarray(0, content.index), this.index + start - this.start);
  }

  /** Follows the last target when that grows, shrinks or goes. Other bytes at the end stay. */
  private trim(): void {
    const { usedEnd, end, region, targets } = this;
    const oldEnd = targets.reduce((most, target) => Math.max(most, target.end), this.start);
    let wanted = Math.max(usedEnd, end);
    if (usedEnd < oldEnd && oldEnd === end) {
      const last = this.undescribed.findLast(({ offset, length }) =>
        region.bytes.subarray(offset, offset + length).some(Boolean),
      );
      wanted = Math.max(usedEnd, last ? last.offset + last.length : 0);
    }
    if (wanted !== this.keptEnd) this.learn(wanted);
  }
}
