import {
  Codec,
  compareLists,
  compareScalars,
  exactly,
  isBytes,
  type Length,
  type NeedsOf,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  viewOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { emitCopySpan, emitReadSpan } from '../lengths/span';

export class BytesCodec extends Codec {
  constructor(readonly extent: Extent) {
    super(extent.sizeWith(exactly(1)), [extent]);
    this.kind = 'bytes';
  }

  read(reader: Reader): Uint8Array {
    const length = this.extent.read(reader);
    const at = reader.take(this.extent.taken(reader, length));
    return viewOf(reader.bytes, at, length);
  }

  write(writer: Writer, value: unknown): void {
    if (!isBytes(value)) writer.wrongType('a Uint8Array', value);
    this.extent.write(writer, value.length);
    const start = writer.index;
    writer.put(value);
    this.extent.close?.(writer, start);
  }

  compare(x: unknown, y: unknown): number {
    return compareLists(x as Uint8Array, y as Uint8Array, compareScalars);
  }

  emitRead(code: ReadEmitter): string {
    const { start, length } = emitReadSpan(code, this.extent);
    // This getter is slow, and a message may have no bytes in it.
    const memory = `${code.source.hoist('void "buffer"')}??=${code.buffer}.buffer`;
    return `new Uint8Array(${memory},${code.source.hoist(`${code.buffer}.byteOffset`)}+${start},${length})`;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`!(${value} instanceof Uint8Array||${code.bind(isBytes)}(${value}))`);
    emitCopySpan(code, this.extent, value);
  }
}

/**
 * Raw bytes. They decode to a view of the input, not a copy, so they change when it does.
 * @example
 * bytes(u8).decode(Uint8Array.of(0x02, 0xca, 0xfe)); // Uint8Array [0xca, 0xfe]
 */
export function bytes<const L extends Length>(length: L): Schema<Uint8Array, Uint8Array, NeedsOf<L>> {
  return schemaOf(new BytesCodec(extentOf(length)));
}
