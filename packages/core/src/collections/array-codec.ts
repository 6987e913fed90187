import {
  type Checkpoint,
  Codec,
  compareLists,
  GREEDY,
  isFixed,
  type Piece,
  type ReadEmitter,
  type Reader,
  roundedBy,
  SchemaError,
  type Scope,
  type Size,
  type WriteEmitter,
  type Writer,
} from '../engine';

/** Runtimes abort the whole process, with nothing to catch, when an array grows to about 2^27 items. */
export const MAX_ITEMS = 100_000_000;
/** An array that has come this far makes sure that it will end in time, before it fills the memory. */
export const MANY_ITEMS = 0x100000;

/** A run of items, whatever ends it. */
export abstract class ArrayCodec extends Codec {
  constructor(
    readonly item: Codec,
    size: Size,
    others: readonly Piece[] = [],
    traits = 0,
  ) {
    super(size, [item, ...others], traits);
    this.kind = 'list';
    this.validate();
  }

  override validate(): void {
    if (!(this.item.traits & GREEDY)) return;
    throw new SchemaError(
      'invalid-layout',
      'an item that ends with rest leaves the next no bytes; sized() bounds rest',
    );
  }

  /** With `stopAt`, leaves the reader at the start of that item. */
  abstract override read(reader: Reader, stopAt?: number): unknown[];
  protected abstract writeItems(writer: Writer, items: readonly unknown[]): void;
  protected abstract emitWriteItems(code: WriteEmitter, items: string, count: string): void;

  write(writer: Writer, value: unknown): void {
    if (!Array.isArray(value)) writer.wrongType('an array', value);
    this.writeItems(writer, value);
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`!Array.isArray(${value})`);
    this.emitWriteItems(code, value, code.variable(`${value}.length`));
  }

  override rounded(value: unknown): unknown {
    return roundedItems(value as unknown[], () => this.item);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return compareLists(x as unknown[], y as unknown[], (left, right) => this.item.compare(left, right, scope));
  }

  protected readItem(reader: Reader, index: number, checkpoint: Checkpoint | undefined): unknown {
    if (checkpoint === undefined && this.item.size.min > 0) return reader.field(index, this.item);
    const start = reader.position;
    checkpoint?.reach(reader, index);
    const item = reader.field(index, this.item);
    if (reader.position === start && ++reader.budget.emptyItems > reader.limits.maxEmptyItems)
      this.tooManyEmpty(reader);
    return item;
  }

  /** Items that take no bytes would let a few bytes of input claim any amount of time and memory. */
  private tooManyEmpty(reader: Reader): never {
    reader.fail(
      'limit',
      `more than ${reader.limits.maxEmptyItems} items that take no bytes; maxEmptyItems raises the limit`,
    );
  }

  protected tooMany(reader: Reader): never {
    reader.fail('limit', `an array cannot hold more than ${MAX_ITEMS} items; typedArray() and bytes() can`);
  }

  protected emitReadItem(code: ReadEmitter): string {
    if (this.item.size.min > 0) return code.read(this.item);
    const start = code.variable(code.index());
    const item = code.read(this.item);
    code.abortIf(`${code.index()}===${start}&&++${code.reader}.budget.emptyItems>${code.limits}.maxEmptyItems`);
    return item;
  }
}

/** Emits a loop over the items, with a name for each and for its index. */
export function emitEach(
  code: WriteEmitter,
  item: Codec,
  items: string,
  count: string,
  emit: (item: string, index: string) => void,
): void {
  code.repeat(count, (i) => {
    // Each place that grows the buffer for the first time costs the optimized code. This one forestalls the others.
    if (!isFixed(item.size) && item.weight > 4) code.ensure(512);
    emit(code.variable(`${items}[${i}]`), i);
  });
}

/** The list itself, unless rounding changes some item. */
export function roundedItems(items: readonly unknown[], codecAt: (index: number) => Codec): readonly unknown[] {
  let copy: unknown[] | undefined;
  items.forEach((item, i) => {
    const rounded = roundedBy(codecAt(i), item);
    if (!Object.is(rounded, item)) (copy ??= [...items])[i] = rounded;
  });
  return copy ?? items;
}
