import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { isBytes, viewOf } from '../engine/input';
import { compareLists, compareScalars } from '../engine/ordering';
import { Codec } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { schemaOf } from '../engine/schema';
import { exactly } from '../engine/size';
import type { Writer } from '../engine/writer';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { emitCopySpan, emitReadSpan } from '../lengths/span';
import type { Length } from '../types/length';
import type { NeedsOf, Schema } from '../types/schema';

class BytesCodec extends Codec {
  constructor(private readonly extent: Extent) {
    super(extent.sizeWith(exactly(1)), [extent]);
    this.kind = 'bytes';
  }

  read(reader: Reader): Uint8Array {
    const length = this.extent.read(reader);
    const at = reader.take(length + this.extent.trailer);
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

  override emitRead(code: ReadEmitter): string {
    const { start, length } = emitReadSpan(code, this.extent);
    // These getters are slow, and a message may have no bytes in it.
    const once = (name: string): string => `(${code.hoist(`void "${name}"`)}??=b.${name})`;
    return `new Uint8Array(${once('buffer')},${once('byteOffset')}+${start},${length})`;
  }

  override emitWrite(code: WriteEmitter, value: string): void {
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
