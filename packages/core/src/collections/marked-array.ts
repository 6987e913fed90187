import {
  type Codec,
  doubt,
  type ReadEmitter,
  type Reader,
  readerAt,
  SEES_END,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import type { Marker } from '../look-ahead/marker';
import { readBack } from '../read-back/output-reader';
import { positionOf } from '../positions/layout';
import { OpenArray } from './open-array';

/** Ends before a marker, which is looked for where each item would start. */
export class MarkedArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly marker: Marker,
    private readonly optionalAtEnd: boolean,
  ) {
    super(item, 0, optionalAtEnd ? SEES_END : 0, [marker]);
  }

  protected override endsHere(reader: Reader): boolean {
    return (this.optionalAtEnd && reader.remaining === 0) || this.marker.isAt(reader, reader.position);
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const writeItem = this.itemWriter(writer);
    const { index: first } = writer;
    const starts = items.map((item, i) => {
      const start = positionOf(writer);
      writeItem(i, item);
      if (positionOf(writer) === start) this.ambiguous(writer, i, 'an item that takes no bytes would be lost');
      return start;
    });
    const [end, { marker }] = [positionOf(writer), this];
    readBack(writer, marker, first, (reader, last) => {
      const early = starts.findIndex((start) => marker.isAt(reader, start));
      if (early >= 0) this.ambiguous(last, early, `the item starts with ${marker.wording}`);
      reader.seek(end);
      if (!this.endsHere(reader)) doubt(last, 'ambiguous', `the items are not followed by ${marker.wording}`);
    });
  }

  emitRead(code: ReadEmitter): string {
    const ends = code.call((reader: Reader) => this.endsHere(reader), readerAt(code, code.sync()));
    return this.emitLoop(code, `while(!${ends})`, (items) => this.emitReadItem(code, items));
  }

  protected emitWriteItems(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}
