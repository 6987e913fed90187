import { type Codec, DEFERS, doubt, later, passOf, type Piece, POINTS, WAITS, type Writer } from '../engine';
import { lengthFor } from '../formulas/producing';
import { RegionEnd } from '../lengths/region-end';
import { faultOfWriting } from '../operands/lookup';
import { isIdentical } from '../operands/same';
import { type TargetJob, writeTarget } from '../pointers/placement';
import { TargetKeeper } from '../pointers/target-keeper';
import { homeOf, writerAt } from '../positions/layout';
import type { Mark } from '../positions/marks';
import { Moves, noteMove } from '../positions/moves';
import type { Editor } from './editor';
import type { Original, Region } from './original';
import { Stock } from './stock';

/** Keeps the targets of pointers where the original has them, during one pass. */
export class Keeper extends TargetKeeper {
  private stocks: readonly Stock[] = [];

  constructor(private readonly editor: Editor) {
    super();
  }

  /** A region has ended in the output, apart from its targets. */
  addTail(writer: Writer, region: Region): void {
    const hole = { at: writer.index, whole: writer.whole, isOpen: true };
    const stock = this.addStock(writer, region, region.filled, region.end, region);
    passOf(writer).holes.push(hole);
    writer.add({
      check: () =>
        later(writer, 'bytes', () => {
          stock.overlay();
          hole.isOpen = false;
        }),
    });
  }

  private addStock(writer: Writer, region: Region, start: number, end: number, asker: object): Stock {
    const [stock, { stocks }] = [new Stock(writer, region, start, end, asker), this];
    this.stocks = [...stocks, stock];
    passOf(writer).undo?.push(() => (this.stocks = stocks));
    if (!this.editor.isInTarget) homeOf(writer).state(Moves).addAnchor(writer, start, stock.position);
    return stock;
  }

  fillArea(
    apart: Writer,
    piece: Piece,
    names: readonly string[],
    index: number,
    asker: object,
  ): (() => void) | undefined {
    const region = this.editor.regionOf(piece);
    if (region === undefined) return undefined;
    const targets = region.targets.within(region.filled, region.end);
    // A name has the bytes from its first target on, up to those of the next name.
    const startOf = (i: number): number =>
      i === 0
        ? region.filled
        : i === names.length
          ? region.end
          : Math.min(startOf(i + 1), targets.find(({ area }) => area === names[i])?.start ?? Infinity);
    const stock = this.addStock(apart, region, startOf(index), startOf(index + 1), asker);
    return () => stock.overlay();
  }

  follow(target: Codec): (writer: Writer, job: TargetJob) => Mark {
    const { editor } = this;
    const { visit } = editor;
    const found = visit?.node?.children?.get(target);
    // A region in a bit field is read from a copy, so its offsets are none of the original.
    const old = found?.isInBits ? undefined : found;
    return (writer, job) =>
      editor.inTarget(visit, () => {
        const place = (old && this.keep(writer, job, old)) ?? writeTarget(writer, job);
        if (old) noteMove(writer, old.start, Math.min(old.end - old.start, place.end - place.start), place.start);
        return place;
      });
  }

  /** Returns the place of the target, if it can stay. */
  private keep(writer: Writer, job: TargetJob, old: Original): Mark | undefined {
    const { editor } = this;
    const struct = old.parent?.parent;
    if (struct && editor.moved.has(struct)) return undefined;
    const stock = this.stocks.findLast((each) => each.holds(old));
    const start = stock
      ? stock.position + old.start - stock.start
      : old.start + homeOf(writer).state(Moves).shiftInOrder(old.start);
    const given = lengthFor(job.count, job.wanted?.('now'));
    const room = stock?.endsWith(old) ? Infinity : old.end - old.start;
    const offset = start - job.base;
    const isStorable = offset < 0 || (offset >= job.least && job.count.roundedUp(offset) === offset);
    const content = (given ?? offset) === offset && isStorable ? tryAt(writer, job, start, room) : undefined;
    if (content === undefined) {
      // Its offset follows from the other targets of its struct, so they all move.
      if (given !== undefined && struct) {
        editor.moved.add(struct);
        passOf(writer).hasLearnt = true;
      }
      return undefined;
    }
    const bytes = (): Uint8Array => content.bytes.subarray(0, content.index);
    const isChanged = Boolean(job.target.traits & (POINTS | DEFERS | WAITS)) || !isIdentical(bytes(), old.stored);
    stock?.keep(old.start, content.index, isChanged ? content : undefined);
    const home = homeOf(writer);
    later(writer, 'checks', (last) => {
      if (!isIdentical(bytes(), home.bytes.subarray(start, Math.min(home.index, start + content.index))))
        doubt(
          last,
          'conflict',
          `its bytes at offset ${old.start} are shared with another field, and the two no longer agree`,
        );
    });
    job.setOffset(writer, offset);
    return { start, end: start + content.index };
  }
}

/** Writes the target apart, as if at this position. Takes that back if it needs more room. */
function tryAt(writer: Writer, { target, value }: TargetJob, position: number, room: number): Writer | undefined {
  const content = writerAt(writer, position);
  const { holes } = passOf(writer);
  const { length } = holes;
  const tooLong = writer.fault('conflict', '');
  // What takes the rest of its region goes on doing so, and says nothing about the bytes that are written now.
  const end = writer.region.state(RegionEnd);
  // eslint-disable-next-line @typescript-eslint/no-misused-spread -- only the fields are put back
  const before = { ...end };
  const fault = faultOfWriting(writer, () => {
    content.write(target, value);
    if (content.index > room) throw tooLong;
  });
  Object.assign(end, before);
  if (fault && fault !== tooLong) throw fault;
  // They stay open, and are filled in before these bytes go anywhere.
  holes.length = length;
  return fault ? undefined : content;
}
