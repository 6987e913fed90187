// Arrays whose count is found only by reading them.
import {
  callWhileReading,
  callWhileWriting,
  type Codec,
  describe,
  doubt,
  emitRounded,
  Fault,
  isClosed,
  isFixed,
  LAZY,
  type Limits,
  NEEDS_BYTES,
  type Piece,
  POINTS,
  type ReadEmitter,
  Reader,
  rewinderOf,
  roundedBy,
  ROUNDS,
  SchemaError,
  SEES_END,
  STRETCHES,
  whenFinal,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { endRegion } from '../lengths/region-end';
import type { RestExtent } from '../lengths/rest';
import { leavesOut, noteLeftOut } from '../lengths/slack';
import { ArrayCodec, emitEach, MANY_ITEMS, MAX_ITEMS } from './array-codec';
import { chaining, type Gathering, pushing, reserving } from './gathering';
import { withView } from './views';

export abstract class OpenArray extends ArrayCodec {
  constructor(item: Codec, least: number, traits = 0, others: readonly Piece[] = []) {
    super(item, { min: least, max: Infinity }, others, traits);
  }

  /** Asked before each item. */
  protected endsHere?(reader: Reader): boolean;
  /** Asked after each item. The item that ends the array may be kept in it or dropped. */
  protected endsWith?(reader: Reader, item: unknown, index: number, start: number): 'kept' | 'dropped' | undefined;

  read(reader: Reader, stopAt?: number): unknown[] {
    const checkpoint = reader.trail?.enter(reader, this);
    const items = (checkpoint?.state as unknown[] | undefined) ?? [];
    if (checkpoint) checkpoint.state = items;
    while (items.length !== stopAt) {
      const start = reader.position;
      checkpoint?.reach(reader, items.length);
      if (this.endsHere?.(reader)) break;
      if (items.length === MANY_ITEMS) this.requireFewEnough(reader);
      if (items.length === MAX_ITEMS) this.tooMany(reader);
      const item = this.readItem(reader, items, items.length, checkpoint);
      const ending = this.endsWith?.(reader, item, items.length, start);
      if (ending !== 'dropped') items.push(item);
      if (ending) break;
    }
    reader.trail?.leave();
    return items;
  }

  /** Whether the region ends where a terminator would be. */
  protected isCutOff(reader: Reader): boolean {
    if (reader.remaining === 0) noteLeftOut(reader, this);
    return reader.remaining === 0;
  }

  private get mostSafeBytes(): number {
    return (MAX_ITEMS - MANY_ITEMS) * Math.max(this.item.size.min, 1 / 8);
  }

  /** Where the bytes left could hold too many items, counts those that follow without keeping them. */
  requireFewEnough(reader: Reader): void {
    const { budget, observer, trail } = reader;
    if (reader.remaining <= this.mostSafeBytes || this.context || reader.within) return;
    const [rewind, spent] = [rewinderOf(reader), { ...budget }];
    let count = MANY_ITEMS;
    reader.observer = reader.trail = undefined;
    try {
      for (; count <= MAX_ITEMS && !this.endsHere?.(reader); count++) {
        const start = reader.position;
        const item = this.item.size.min > 0 ? this.item.read(reader) : this.readItem(reader, [], count, undefined);
        if (this.endsWith?.(reader, item, count, start)) break;
      }
    } catch (thrown) {
      // It is met again where the items are kept.
      if (!(thrown instanceof Fault)) throw thrown;
    }
    rewind();
    Object.assign(budget, spent);
    Object.assign(reader, { observer, trail });
    if (count > MAX_ITEMS) this.tooMany(reader);
  }

  protected gatheringIn(code: ReadEmitter): Gathering {
    // An array holds numbers unboxed, which a chain cannot.
    return this.item.kind === 'integer' || this.item.kind === 'float' ? pushing(code) : chaining(code);
  }

  protected emitLoop(
    code: ReadEmitter,
    head: string,
    emit: (items: string) => string,
    emitAfter?: (item: string, count: string) => void,
  ): string {
    const gathering = this.context ? pushing(code) : this.gatheringIn(code);
    const emitStep = (): void => {
      const item = code.held(emit(gathering.items));
      const count = gathering.add(item);
      emitAfter?.(item, count);
      code.block(`if(${count}>=${MANY_ITEMS})`, () => {
        code.abortIf(`${count}>${MAX_ITEMS}`);
        // The plain form can count the others, unless they refer to fields that only this code has.
        const isRoomy = `${count}===${MANY_ITEMS}&&${code.end}-${code.sync()}>${this.mostSafeBytes}`;
        if (this.context) return;
        if (!isClosed(this.item)) code.abortIf(isRoomy);
        else
          code.line(
            `if(${isRoomy})${code.call(requireFewEnoughIn, code.bind(this), code.buffer, code.sync(), code.regionStart, code.end, code.limits)}`,
          );
      });
    };
    withView(code, () => code.block(head, emitStep));
    gathering.finish?.();
    return gathering.items;
  }

  /** Notes a fault of the item at `index`. */
  protected ambiguous(writer: Writer, index: number, detail: string): void {
    writer.path.push(index);
    doubt(writer, 'ambiguous', detail);
    writer.path.pop();
  }
}

/** A reader of its own spares the common case the making of one. */
function requireFewEnoughIn(
  array: OpenArray,
  bytes: Uint8Array,
  index: number,
  start: number,
  end: number,
  limits: Limits,
): void {
  array.requireFewEnough(Object.assign(new Reader(bytes, limits), { index, start, end }));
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

  protected override endsHere(reader: Reader): boolean {
    return reader.isAtEnd(this.item.size.min);
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const writeItem = this.context?.writerOn(writer);
    for (let i = 0; i < items.length; i++) {
      const start = writer.position;
      if (writeItem) writeItem(i, items[i]);
      else writer.field(i, this.item, items[i]);
      if (writer.position === start) this.ambiguous(writer, i, 'an item that takes no bytes would be lost');
    }
    this.extent.end(writer, Math.max(this.item.size.min, 1 / 8));
  }

  protected override gatheringIn(code: ReadEmitter): Gathering {
    const { size, traits } = this.item;
    if (!isFixed(size) || size.min < 1 || traits & LAZY) return super.gatheringIn(code);
    return reserving(code, code.variable(`Math.ceil((${code.end}-${code.sync()})/${size.min})`));
  }

  emitRead(code: ReadEmitter): string {
    const { reserved } = this.extent;
    const here = reserved > 0 ? code.ensure(reserved) : code.sync();
    const end = reserved > 0 ? code.variable(`${code.end}-${reserved}`) : code.end;
    return code.within({ end }, () =>
      this.emitLoop(code, `while(${here}<${end})`, (items) => this.emitReadItem(code, items)),
    );
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const emitItem = this.itemEmitter(code);
    emitEach(code, this.item, items, count, (item, i) => {
      const start = code.variable(code.sync());
      emitItem(i, item);
      if (this.item.size.min === 0) code.failIf(`${code.index()}===${start}`);
    });
    this.extent.emitClose(code);
  }
}

/** The traits of an array whose terminator may be missing at the end. */
const MAY_JUST_END = /* @__PURE__ */ (() => SEES_END | STRETCHES | NEEDS_BYTES)();

/** Ends with an item that has a certain value. */
export class SentinelArray extends OpenArray {
  /** What the sentinel decodes to. */
  private readonly stored: unknown;

  constructor(
    item: Codec,
    private readonly sentinel: unknown,
    private readonly optionalAtEnd: boolean,
  ) {
    super(item, optionalAtEnd ? 0 : item.size.min, optionalAtEnd ? MAY_JUST_END : 0);
    this.stored = roundedBy(item, sentinel);
  }

  protected override endsHere(reader: Reader): boolean {
    return this.optionalAtEnd && this.isCutOff(reader);
  }

  protected override endsWith(_reader: Reader, item: unknown): 'dropped' | undefined {
    return item === this.stored ? 'dropped' : undefined;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const writeItem = this.itemWriter(writer);
    for (let i = 0; i < items.length; i++) {
      writeItem(i, items[i]);
      if (roundedBy(this.item, items[i] ?? this.item.implied) === this.stored)
        this.ambiguous(writer, i, `the array holds its own terminator ${describe(this.sentinel)}`);
    }
    if (this.optionalAtEnd && leavesOut(writer, this)) endRegion(writer, 1);
    else writeItem(items.length, this.sentinel);
  }

  emitRead(code: ReadEmitter): string {
    return this.emitLoop(code, this.optionalAtEnd ? `while(${code.sync()}<${code.end})` : 'for(;;)', (items) => {
      const item = this.emitReadItem(code, items);
      code.sync();
      code.line(`if(${item}===${code.literal(this.stored)})break`);
      return item;
    });
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const sentinel = code.variable(code.literal(this.sentinel));
    const emitItem = this.itemEmitter(code);
    emitEach(code, this.item, items, count, (item, i) => {
      emitItem(i, item);
      const final = emitRounded(code, this.item, `${item}??${code.literal(this.item.implied)}`);
      code.failIf(`(${final})===${code.literal(this.stored)}`);
    });
    emitItem(count, sentinel);
  }
}

/** Ends with a certain byte where an item would start. */
export class TerminatedArray extends OpenArray {
  constructor(
    item: Codec,
    private readonly terminator: number,
    private readonly optionalAtEnd: boolean,
  ) {
    super(item, Number(!optionalAtEnd), optionalAtEnd ? MAY_JUST_END : NEEDS_BYTES);
  }

  protected override endsHere(reader: Reader): boolean {
    if (this.optionalAtEnd && this.isCutOff(reader)) return true;
    reader.require(1, 'an item or the terminator');
    if (reader.byte() !== this.terminator) {
      reader.index--;
      return false;
    }
    reader.observer?.filler(reader, 'terminator', reader.index - 1);
    return true;
  }

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    const writeItem = this.itemWriter(writer);
    for (let i = 0; i < items.length; i++) {
      const start = writer.index;
      writeItem(i, items[i]);
      const detail = `the item is empty or starts with the terminator ${this.terminator}`;
      writer.path.push(i);
      if (writer.index === start) doubt(writer, 'ambiguous', detail);
      else {
        whenFinal(writer, start, start + 1, (last, bytes) => {
          if (bytes[start] === this.terminator) doubt(last, 'ambiguous', detail);
        });
      }
      writer.path.pop();
    }
    if (this.optionalAtEnd && leavesOut(writer, this)) endRegion(writer, 1);
    else writer.fill(1, this.terminator);
  }

  emitRead(code: ReadEmitter): string {
    const here = code.sync();
    const head = `while(${here}<${code.end}&&${code.buffer}[${here}]!==${this.terminator})`;
    const items = this.emitLoop(code, head, (items) => this.emitReadItem(code, items));
    if (this.optionalAtEnd) code.advance(`${here}<${code.end}?1:0`);
    else code.take(1);
    return items;
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    const emitItem = this.itemEmitter(code);
    emitEach(code, this.item, items, count, (item, i) => {
      const start = code.variable(code.sync());
      emitItem(i, item);
      code.failIf(`${code.index()}===${start}||${code.buffer}[${start}]===${this.terminator}`);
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

  protected override endsWith(reader: Reader, item: unknown, index: number, start: number): 'kept' | undefined {
    reader.path.push(index);
    const isLast = callWhileReading(reader, start, this.test, item);
    reader.path.pop();
    return isLast ? 'kept' : undefined;
  }

  /** Whether an item ends the array when it is decoded, or `undefined` if that is not what it was given for. */
  private readonly ends = (item: unknown): boolean | undefined => {
    const [ends, rounded] = [Boolean(this.test(item)), roundedBy(this.item, item)];
    return Object.is(rounded, item) || Boolean(this.test(rounded)) === ends ? ends : undefined;
  };

  protected writeItems(writer: Writer, items: readonly unknown[]): void {
    if (items.length === 0) writer.fail('ambiguous', 'expected a last item that ends the array, found no item');
    const writeItem = this.itemWriter(writer);
    for (let i = 0; i < items.length; i++) {
      writeItem(i, items[i]);
      writer.path.push(i);
      const ends = callWhileWriting(writer, this.ends, items[i]);
      if (ends === undefined) writer.fail('ambiguous', 'rounding changes whether this item ends the array');
      if (ends !== (i === items.length - 1)) {
        writer.fail(
          'ambiguous',
          ends ? 'this item ends the array, but more follow' : 'the last item does not end the array',
        );
      }
      writer.path.pop();
    }
  }

  emitRead(code: ReadEmitter): string {
    const emitAfter = (item: string): void => {
      code.sync();
      code.line(`if(${code.call(this.test, item)})break`);
    };
    return this.emitLoop(code, 'for(;;)', (items) => this.emitReadItem(code, items), emitAfter);
  }

  protected emitWriteItems(code: WriteEmitter, items: string, count: string): void {
    code.failIf(`${count}===0`);
    const emitItem = this.itemEmitter(code);
    emitEach(code, this.item, items, count, (item, i) => {
      emitItem(i, item);
      const ends = this.item.traits & ROUNDS ? code.call(this.ends, item) : `!!${code.call(this.test, item)}`;
      code.failIf(`${ends}!==(${i}===${count}-1)`);
    });
  }
}
