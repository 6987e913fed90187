// Arrays whose count is found only by reading them.
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { callWhileReading, callWhileWriting } from '../engine/callbacks';
import { doubt, watch } from '../engine/pass';
import type { Codec } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { NEEDS_BYTES, POINTS, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { SchemaError } from '../errors/errors';
import { describe } from '../errors/wording';
import type { RestExtent } from '../lengths/rest';
import { ArrayCodec, emitEach, MAX_ITEMS } from './array-codec';

abstract class OpenArray extends ArrayCodec {
  constructor(item: Codec, least: number, traits = 0) {
    super(item, { min: least, max: Infinity }, [], traits);
  }

  /** Asked before each item. */
  protected endsHere?(reader: Reader): boolean;
  /** Asked after each item, once it is among `items`. */
  protected endsWith?(reader: Reader, items: unknown[], start: number): boolean;

  read(reader: Reader, stopAt?: number): unknown[] {
    const checkpoint = reader.trail?.enter(this);
    const items = (checkpoint?.state as unknown[] | undefined) ?? [];
    if (checkpoint) checkpoint.state = items;
    while (items.length !== stopAt) {
      const start = reader.position;
      if (checkpoint) checkpoint.position = start;
      if (this.endsHere?.(reader)) break;
      if (items.length === MAX_ITEMS) this.tooMany(reader);
      items.push(this.readItem(reader, items.length, checkpoint));
      if (this.endsWith?.(reader, items, start)) break;
    }
    reader.trail?.leave();
    return items;
  }

  protected emitLoop(code: ReadEmitter, head: string, emit: (keep: (item: string) => void) => void): string {
    const items = code.variable('[]');
    code.loop(head, () => emit((item) => code.failIf(`${items}.push(${item})>${MAX_ITEMS}`)));
    return items;
  }

  /** Notes a fault of the item at `index`. */
  protected ambiguous(writer: Writer, index: number, detail: string): void {
    writer.path.push(index);
    doubt(writer, 'ambiguous', detail);
    writer.path.pop();
  }
}

export class RestArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly extent: RestExtent,
  ) {
    super(item, 0, extent.traits);
    if (extent.reserved > 0 && item.traits & (SEES_END | POINTS)) {
      throw new SchemaError(
        'invalid-layout',
        'items that point or look at the end need sized(from(rest, …), array(item, rest))',
      );
    }
  }

  override read(reader: Reader, stopAt?: number): unknown[] {
    const { reserved } = this.extent;
    reader.require(reserved);
    reader.end -= reserved;
    const items = super.read(reader, stopAt);
    reader.end += reserved;
    return items;
  }

  protected override endsHere({ remaining, bits }: Reader): boolean {
    // What is left of a bit field's last block is padding.
    return remaining === 0 || (bits !== undefined && remaining < this.item.size.min && remaining < bits.blockSize);
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    for (let i = 0; i < items.length; i++) {
      const start = writer.position;
      writer.field(i, this.item, items[i]);
      if (writer.position === start) this.ambiguous(writer, i, 'an item that takes no bytes would be lost');
    }
    this.extent.end(writer, Math.max(this.item.size.min, 1 / 8));
  }

  override emitRead(code: ReadEmitter): string {
    const { end } = code;
    const { reserved } = this.extent;
    if (reserved > 0) {
      code.ensure(String(reserved));
      code.end = code.variable(`${end}-${reserved}`);
    }
    const items = this.emitLoop(code, `while(p<${code.end})`, (keep) => keep(this.emitReadItem(code)));
    code.end = end;
    return items;
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    emitEach(code, this.item, items, count, (item) => {
      const start = code.variable('p');
      code.write(this.item, item);
      if (this.item.size.min === 0) code.failIf(`${code.index()}===${start}`);
    });
    this.extent.emitClose(code);
  }
}

/** Ends with an item that has a certain value. */
export class SentinelArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly sentinel: unknown,
  ) {
    super(item, item.size.min);
  }

  protected override endsWith(_reader: Reader, items: unknown[]): boolean {
    const isEnd = items.at(-1) === this.sentinel;
    if (isEnd) items.pop();
    return isEnd;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    for (let i = 0; i < items.length; i++) {
      writer.field(i, this.item, items[i]);
      if ((items[i] ?? this.item.implied) === this.sentinel)
        this.ambiguous(writer, i, `the array holds its own terminator ${describe(this.sentinel)}`);
    }
    writer.field(items.length, this.item, this.sentinel);
  }

  override emitRead(code: ReadEmitter): string {
    return this.emitLoop(code, 'for(;;)', (keep) => {
      const item = this.emitReadItem(code);
      code.sync();
      code.line(`if(${item}===${code.literal(this.sentinel)})break`);
      keep(item);
    });
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const sentinel = code.variable(code.literal(this.sentinel));
    emitEach(code, this.item, items, count, (item) => {
      code.failIf(`${item}===${sentinel}||${item}===undefined`);
      code.write(this.item, item);
    });
    code.write(this.item, sentinel);
  }
}

/** Ends with a certain byte where an item would start. */
export class TerminatedArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly terminator: number,
  ) {
    super(item, 1, NEEDS_BYTES);
  }

  protected override endsHere(reader: Reader): boolean {
    reader.require(1, 'an item or the terminator');
    if (reader.bytes[reader.index] !== this.terminator) return false;
    reader.index++;
    reader.observer?.filler('terminator', reader.index - 1);
    return true;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    for (let i = 0; i < items.length; i++) {
      const start = writer.index;
      writer.field(i, this.item, items[i]);
      watch(writer, start, start + 1);
      if (writer.index > start && writer.bytes[start] !== this.terminator) continue;
      this.ambiguous(writer, i, `the item is empty or starts with the terminator ${this.terminator}`);
    }
    writer.fill(1, this.terminator);
  }

  override emitRead(code: ReadEmitter): string {
    const items = this.emitLoop(code, `while(p<${code.end}&&b[p]!==${this.terminator})`, (keep) =>
      keep(this.emitReadItem(code)),
    );
    code.take(1);
    return items;
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    emitEach(code, this.item, items, count, (item) => {
      const start = code.variable('p');
      code.write(this.item, item);
      code.failIf(`${code.index()}===${start}||b[${start}]===${this.terminator}`);
    });
    code.bytes([String(this.terminator)]);
  }
}

/** Ends with the first item that passes a test. */
export class ThroughArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly test: (item: unknown) => unknown,
  ) {
    super(item, item.size.min);
  }

  protected override endsWith(reader: Reader, items: unknown[], start: number): boolean {
    reader.path.push(items.length - 1);
    const isLast = callWhileReading(reader, start, this.test, items.at(-1));
    reader.path.pop();
    return Boolean(isLast);
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    if (items.length === 0) writer.fail('ambiguous', 'expected a last item that ends the array, found no item');
    for (let i = 0; i < items.length; i++) {
      writer.path.push(i);
      this.item.write(writer, items[i]);
      const ends = Boolean(callWhileWriting(writer, this.test, items[i]));
      if (ends !== (i === items.length - 1)) {
        writer.fail(
          'ambiguous',
          ends ? 'this item ends the array, but more follow' : 'the last item does not end the array',
        );
      }
      writer.path.pop();
    }
  }

  override emitRead(code: ReadEmitter): string {
    return this.emitLoop(code, 'for(;;)', (keep) => {
      const item = this.emitReadItem(code);
      keep(item);
      code.sync();
      code.line(`if(${code.bind(this.test)}(${item}))break`);
    });
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    code.failIf(`${count}===0`);
    emitEach(code, this.item, items, count, (item, i) => {
      code.write(this.item, item);
      code.failIf(`!${code.bind(this.test)}(${item})===(${i}===${count}-1)`);
    });
  }
}
