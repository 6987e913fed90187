import {
  type Codec,
  type Emitter,
  isFixed,
  LAZY,
  plural,
  POINTS,
  type ReadEmitter,
  type Reader,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { FixedCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { ArrayCodec, emitEach, MANY_ITEMS, MAX_ITEMS } from './array-codec';
import { withAndWithoutView, withView } from './views';

/** In a loop over items this small, asking for the view at each number shows in the time. */
const MAX_TIGHT_WEIGHT = 40;

export class CountedArray extends ArrayCodec {
  constructor(
    item: Codec,
    private readonly count: Extent,
  ) {
    super(item, count.sizeWith(item.size), [count]);
  }

  protected override hasSeveral(): boolean {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- this runs before the fields are set
    return (this.children[1] as Extent).range.min > 1;
  }

  /**
   * The longest array that is allocated before its items are read. Runtimes make a slow kind past 2^25, and in a
   * recursive schema every level could claim the same bytes.
   */
  private get mostAtOnce(): number {
    return this.item.size.min === 0 || this.item.traits & LAZY ? 256 : 2 ** 25;
  }

  read(reader: Reader, stopAt?: number): unknown[] {
    const announced = this.count.read(reader);
    const count = stopAt ?? announced;
    const checkpoint = reader.trail?.enter(reader, this);
    const items = (checkpoint?.state as unknown[] | undefined) ?? this.allocate(reader, count);
    if (checkpoint) checkpoint.state = items;
    else if ((reader.observer ?? this.context) === undefined && this.item.size.min > 0) {
      const { path } = reader;
      const last = path.push(0) - 1;
      for (let i = 0; i < count; i++) items[(path[last] = i)] = this.item.read(reader);
      path.pop();
      return items;
    }
    for (let i = checkpoint?.index ?? 0; i < count; i++) {
      if (i === MANY_ITEMS && count > MAX_ITEMS) this.tooMany(reader);
      items[i] = this.readItem(reader, items, i, checkpoint);
    }
    reader.trail?.leave();
    return items;
  }

  private allocate(reader: Reader, count: number): unknown[] {
    const { min } = this.item.size;
    if (count * min > reader.remaining) reader.require(count * min, plural(count, 'item'));
    // Items without a least size are counted as they are read, which tells a false count from one of empty items.
    if (min > 0 && count > MAX_ITEMS) this.tooMany(reader);
    return count <= this.mostAtOnce ? new Array<unknown>(count) : [];
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const { length } = items;
    this.count.write(writer, length);
    if (writer.standIns ?? this.context) {
      const writeItem = this.itemWriter(writer);
      for (let i = 0; i < length; i++) writeItem(i, items[i]);
      return;
    }
    const { path } = writer;
    const last = path.push(0) - 1;
    for (let i = 0; i < length; i++) this.item.write(writer, items[(path[last] = i)]);
    path.pop();
  }

  /** The count, if it is so small that code for each item beats a loop. A bit field has no loops. */
  private unrolledIn(code: Emitter): number | undefined {
    const { count, item } = this;
    if (!(count instanceof FixedCount) || item.size.min === 0 || this.context) return undefined;
    return count.length * item.weight <= (code.hasIndexes ? 8 : 256) ? count.length : undefined;
  }

  /** Whether one check of the bounds serves all items. */
  private get isOneRun(): boolean {
    return isFixed(this.item.size) && !(this.item.traits & (POINTS | WAITS));
  }

  emitRead(code: ReadEmitter): string {
    const unrolled = this.unrolledIn(code);
    if (unrolled !== undefined) return `[${Array.from({ length: unrolled }, () => code.read(this.item)).join()}]`;
    const count = this.count.emitRead(code);
    const { min } = this.item.size;
    if (min > 0) code.ensure(`${count}*${min}`);
    const { max } = this.count.range;
    const mayBeTooMany = max > MAX_ITEMS;
    if (mayBeTooMany && min > 0) code.abortIf(`${count}>${MAX_ITEMS}`);
    const items = code.variable(
      `new Array(${max <= this.mostAtOnce ? count : `${count}<=${this.mostAtOnce}?${count}:0`})`,
    );
    const emitLoop = (): void =>
      code.repeat(count, (i) => {
        if (mayBeTooMany && min === 0) code.abortIf(`${i}===${MANY_ITEMS}&&${count}>${MAX_ITEMS}`);
        code.line(`${items}[${i}]=${code.prechecked(this.isOneRun, () => this.emitReadItem(code, items, i))}`);
      });
    if (this.isOneRun && min > 1 && this.item.weight <= MAX_TIGHT_WEIGHT) withAndWithoutView(code, emitLoop);
    else withView(code, emitLoop);
    return items;
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const { item, isOneRun } = this;
    this.count.emitWrite(code, count);
    const unrolled = this.unrolledIn(code);
    if (unrolled !== undefined) {
      for (let i = 0; i < unrolled; i++) code.write(item, code.variable(`${items}[${i}]`));
      return;
    }
    if (isOneRun) code.ensure(`${count}*${item.size.min}`);
    const emitItem = this.itemEmitter(code);
    emitEach(code, item, items, count, (value, i) => code.prechecked(isOneRun, () => emitItem(i, value)));
  }
}
