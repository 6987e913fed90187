import {
  type Codec,
  NEEDS_BYTES,
  plural,
  type ReadEmitter,
  type Reader,
  SchemaError,
  SEES_END,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { LazyCodec } from '../extension/lazy';
import { emitEndWithin, endWithin } from '../lengths/region-end';
import { emitEach } from './array-codec';
import { OpenArray } from './open-array';

/** Ends where no further item has room. */
export class RoomyArray extends OpenArray {
  constructor(item: Codec) {
    super(item, 0, SEES_END | NEEDS_BYTES);
  }

  /** The size of a lazy item is known once it is resolved. */
  private get room(): number {
    const { item } = this;
    return (item instanceof LazyCodec ? item.children.at(0) : item)?.size.min ?? 1;
  }

  override validate(): void {
    super.validate();
    if (this.room < 1) throw new SchemaError('invalid-layout', 'whileRoom needs items that take at least a byte');
  }

  protected override endsHere(reader: Reader): boolean {
    return reader.remaining < this.room;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const writeItem = this.itemWriter(writer);
    for (let i = 0; i < items.length; i++) writeItem(i, items[i]);
    const detail = (count: number): string =>
      `the ${plural(count, 'byte')} after its items would be read back as one more`;
    endWithin(writer, this.room - 1, { path: [...writer.path], detail });
  }

  emitRead(code: ReadEmitter): string {
    const head = `while(${code.sync()}+${this.room}<=${code.end})`;
    return this.emitLoop(code, head, (items) => this.emitReadItem(code, items));
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const emitItem = this.itemEmitter(code);
    emitEach(code, this.item, items, count, (item, i) => emitItem(i, item));
    emitEndWithin(code, this.room - 1);
  }
}
