import { OpenArray } from '../collections/open-array';
import {
  type AnyComputed,
  type AnySchema,
  type BeyondItem,
  callWhileReading,
  callWhileWriting,
  type Codec,
  codecOf,
  doubt,
  type Infer,
  type Input,
  type NeedsOf,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { operandOf, readOperand } from '../operands/formula';
import { whenKnown } from '../operands/lookup';
import type { Operand } from '../operands/operand';

type Test<Item = unknown> = (item: Item, index: number) => boolean;

class ComputedThroughArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly test: Operand,
  ) {
    super(item, item.size.min, 0, [test]);
  }

  protected override endsWith(reader: Reader, item: unknown, index: number, start: number): 'kept' | undefined {
    reader.path.push(index);
    const test = readOperand(reader, this.test) as Test;
    const isLast = callWhileReading(reader, start, (item) => test(item, index), item);
    reader.path.pop();
    return isLast ? 'kept' : undefined;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    if (items.length === 0) writer.fail('ambiguous', 'expected a last item that ends the array, found no item');
    const writeItem = this.itemWriter(writer);
    items.forEach((item, i) => {
      writeItem(i, item);
      writer.path.push(i);
      whenKnown(writer, this.test.bind(writer), (last, test) => {
        const ends = callWhileWriting(last, (item) => (test as Test | undefined)?.(item, i), item);
        if (ends && i < items.length - 1) doubt(last, 'ambiguous', 'this item ends the array, but more follow');
        if (!ends && i === items.length - 1) doubt(last, 'ambiguous', 'the last item does not end the array');
      });
      writer.path.pop();
    });
  }

  emitRead(code: ReadEmitter): string {
    const emitAfter = (item: string, count: string): void => {
      code.sync();
      code.line(`if(${this.test.emitValue(code)}(${item},${count}-1))break`);
    };
    return this.emitLoop(code, 'for(;;)', (items) => this.emitReadItem(code, items), emitAfter);
  }

  protected emitWriteItems(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/**
 * As `array(item, through(test))`, with a test that depends on references. They are looked up after each item.
 * @example
 * arrayThrough(u8, computed([position, regionSize], (at, size) => (byte: number) => byte === 0 || at === size));
 */
export function arrayThrough<S extends AnySchema, T extends AnyComputed<Test<Infer<S>>>>(
  item: S,
  test: T,
): Schema<Infer<S>[], readonly Input<S>[], BeyondItem<S['~types']['needs'], Infer<S>> | NeedsOf<T>> {
  return schemaOf(new ComputedThroughArray(codecOf(item), operandOf(test)));
}
