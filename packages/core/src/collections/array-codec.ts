import { Conditional } from '../conditions/conditional';
import {
  type Checkpoint,
  Codec,
  compareLists,
  ENDS_EARLY,
  GREEDY,
  isFixed,
  LAZY,
  type Piece,
  type ReadEmitter,
  type Reader,
  roundedBy,
  SchemaError,
  type Scope,
  SEES_END,
  type Size,
  TRIES,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { RestExtent } from '../lengths/rest';
import { ItemNeed } from '../operands/item-operands';
import { Operand } from '../operands/operand';
import { ItemContext } from './item-context';

/** Runtimes abort the whole process, with nothing to catch, when an array grows to about 2^27 items. */
export const MAX_ITEMS = 100_000_000;
/** An array that has come this far makes sure that it will end in time, before it fills the memory. */
export const MANY_ITEMS = 0x100000;

/** A run of items, whatever ends it. */
export abstract class ArrayCodec extends Codec {
  protected readonly context: ItemContext | undefined;

  constructor(
    readonly item: Codec,
    size: Size,
    others: readonly Piece[] = [],
    traits = 0,
  ) {
    super(size, [item, ...others], traits);
    this.kind = 'list';
    this.context = ItemContext.of(item);
    const own = item.needs.filter((need) => !(need instanceof ItemNeed));
    this.needs = [...new Set([...own, ...others.flatMap(({ needs }) => needs)])];
    this.validate();
  }

  override validate(): void {
    if (!(this.item.traits & GREEDY)) return;
    this.traits |= SEES_END | ENDS_EARLY;
    if (!this.hasSeveral?.() || !alwaysTakesRest(this.item)) return;
    throw new SchemaError(
      'invalid-layout',
      'an item that ends with rest leaves the next no bytes; sized() bounds rest',
    );
  }

  /** Whether it has more than one item for certain. */
  protected hasSeveral?(): boolean;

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

  protected readItem(
    reader: Reader,
    items: readonly unknown[],
    index: number,
    checkpoint: Checkpoint | undefined,
  ): unknown {
    const { context } = this;
    if ((checkpoint ?? context) === undefined && this.item.size.min > 0) return reader.field(index, this.item);
    const start = reader.position;
    checkpoint?.reach(reader, index);
    const item = context ? context.read(reader, index, items[index - 1]) : reader.field(index, this.item);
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

  /** Returns what writes the items, one after another. */
  protected itemWriter(writer: Writer): (index: number, value: unknown) => void {
    return this.context?.writerOn(writer) ?? ((index, value) => writer.field(index, this.item, value));
  }

  protected itemEmitter(code: WriteEmitter): (index: string, value: string) => void {
    return this.context?.emitterOn(code) ?? ((_, value) => code.write(this.item, value));
  }

  /** `items` holds those before it. */
  protected emitReadItem(code: ReadEmitter, items: string, index = `${items}.length`): string {
    const emit = (): string =>
      this.context?.emitRead(code, index, `(${index}>0?${items}[${index}-1]:undefined)`) ?? code.read(this.item);
    if (this.item.size.min > 0) return emit();
    const start = code.variable(code.index());
    const item = emit();
    code.abortIf(`${code.index()}===${start}&&++${code.reader}.budget.emptyItems>${code.limits}.maxEmptyItems`);
    return item;
  }
}

/** False where a condition or a choice lies on the way to `rest`. */
function alwaysTakesRest(piece: Piece): boolean {
  if (piece instanceof RestExtent) return true;
  const isCertain =
    !(piece instanceof Conditional) &&
    !(piece.traits & TRIES) &&
    !piece.children.some((child) => child instanceof Operand);
  return (
    isCertain &&
    !(piece.traits & LAZY) &&
    piece.children.some((child) => child.traits & GREEDY && alwaysTakesRest(child))
  );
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
