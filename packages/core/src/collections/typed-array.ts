import {
  asBytes,
  Codec,
  codecOf,
  compareLists,
  compareScalars,
  defaultLimits,
  exactly,
  host,
  isViewOf,
  type Length,
  type NeedsOf,
  type NumberSchema,
  plural,
  type ReadEmitter,
  Reader,
  requireArgument,
  Runner,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Count } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { RestExtent } from '../lengths/rest';
import { emitCopySpan } from '../lengths/span';
import { Until } from '../lengths/until';
import { FloatCodec } from '../numbers/float';
import { WholeBytesInteger } from '../numbers/whole-bytes';
import { sentinelFor } from './array';
import { emitEach } from './array-codec';

type Elements = { [index: number]: unknown; readonly length: number } & ArrayBufferView;
type ElementsClass = (new (length: number) => Elements) & { readonly BYTES_PER_ELEMENT: number };

function classFor(item: FloatCodec | WholeBytesInteger): ElementsClass {
  const { width } = item;
  if (item instanceof FloatCodec) return width === 8 ? Float64Array : Float32Array;
  if (width === 5 || width === 6) return Float64Array;
  const classes = item.isSigned
    ? [Int8Array, Int16Array, Int32Array, BigInt64Array]
    : [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
  return classes[Math.ceil(Math.log2(width))];
}

const IS_LITTLE = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** Fills `memory` with the items of `width` bytes from `start` on, each with its bytes reversed. */
function copyReversed(bytes: Uint8Array, start: number, width: number, memory: ArrayBufferLike): void {
  const length = memory.byteLength;
  if (length <= 64) {
    const target = new Uint8Array(memory);
    for (let i = 0; i < length; i++) target[i] = bytes[start + (i ^ (width - 1))];
    return;
  }
  const swap = length >= 4096 && host.Buffer?.prototype[width === 2 ? 'swap16' : width === 4 ? 'swap32' : 'swap64'];
  if (swap) {
    const target = new Uint8Array(memory);
    target.set(bytes.subarray(start, start + length));
    swap.call(target);
    return;
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, length);
  if (width === 2) copyHalves(view, new Int16Array(memory));
  else copyWords(view, new Int32Array(memory), width >> 3);
}

function copyHalves(view: DataView, halves: Int16Array): void {
  for (let i = 0, { length } = halves; i < length; i++) halves[i] = view.getInt16(2 * i, !IS_LITTLE);
}

/** With a `swap` of 1, the two words of each pair change places too. */
function copyWords(view: DataView, words: Int32Array, swap: number): void {
  for (let i = 0, { length } = words; i < length; i++) words[i ^ swap] = view.getInt32(4 * i, !IS_LITTLE);
}

class TypedArrayCodec extends Codec {
  private readonly elements: ElementsClass;
  /** Whether the stored bytes are those of the array's memory, or their mirror image. */
  private readonly layout: 'same' | 'reversed' | 'other';
  /** What one item counts for in the extent: a count is in items, and the rest or a terminated run in bytes. */
  private readonly weightOfItem: number;

  constructor(
    private readonly item: FloatCodec | WholeBytesInteger,
    private readonly extent: Extent,
  ) {
    super(extent.sizeWith(exactly(extent instanceof Count ? item.width : 1)), [extent]);
    this.kind = 'list';
    this.elements = classFor(item);
    this.weightOfItem = extent instanceof Count ? 1 : item.width;
    const order = item instanceof FloatCodec ? (item.littleEndian ? 'little' : 'big') : item.order;
    const native = IS_LITTLE ? 'little' : 'big';
    const isCopy = item.width === this.elements.BYTES_PER_ELEMENT && order !== 'pdp';
    this.layout = !isCopy ? 'other' : order === native || item.width === 1 ? 'same' : 'reversed';
  }

  private readonly fromBytes = (bytes: Uint8Array, start: number, count: number): Elements => {
    const { item, layout } = this;
    const elements = new this.elements(count);
    if (layout === 'other') {
      const reader = new Reader(bytes, defaultLimits);
      reader.index = start;
      for (let i = 0; i < count; i++) elements[i] = item.read(reader);
    } else if (layout === 'reversed') copyReversed(bytes, start, item.width, elements.buffer);
    else if (count > 0) new Uint8Array(elements.buffer).set(bytes.subarray(start, start + elements.byteLength));
    return elements;
  };

  private readonly storedBytes = (elements: Elements): Uint8Array => {
    const memory = asBytes(elements) as Uint8Array;
    if (this.layout === 'same') return memory;
    const stored = new Uint8Array(memory.length);
    copyReversed(memory, 0, this.item.width, stored.buffer);
    return stored;
  };

  private readonly accepts = (value: unknown): value is Elements =>
    value instanceof this.elements || isViewOf(value, this.elements.name);

  read(reader: Reader): Elements {
    const { extent, item } = this;
    const stored = extent.read(reader) / this.weightOfItem;
    // In a bit field, what is left over is padding.
    const count = reader.hasIndexes ? Math.ceil(stored) : Math.floor(stored);
    reader.require(count * item.width, plural(count, 'item'));
    const at = reader.take(extent.taken(reader, count * item.width));
    return this.fromBytes(reader.bytes, at, count);
  }

  write(writer: Writer, value: unknown): void {
    const { extent, item, layout } = this;
    if (!this.accepts(value)) writer.wrongType(`an instance of ${this.elements.name}`, value);
    extent.write(writer, value.length * this.weightOfItem);
    const start = writer.index;
    if (layout === 'other') for (let i = 0; i < value.length; i++) writer.field(i, item, value[i]);
    else writer.put(this.storedBytes(value));
    if (extent instanceof RestExtent) extent.end(writer, item.width);
    else extent.close?.(writer, start);
  }

  compare(x: unknown, y: unknown): number {
    return compareLists(x as Elements, y as Elements, compareScalars);
  }

  emitRead(code: ReadEmitter): string {
    const { extent, item, weightOfItem } = this;
    const stored = extent.emitRead(code);
    const count = weightOfItem === 1 ? stored : code.variable(`Math.ceil(${stored}/${weightOfItem})`);
    const length = code.variable(extent.emitTaken(code, `${count}*${item.width}`));
    const elements = code.variable(code.call(this.fromBytes, code.buffer, code.ensure(length), count));
    code.advance(length);
    return elements;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const { extent, item, layout } = this;
    code.failIf(`!${code.bind(this.accepts)}(${value})`);
    const count = code.variable(`${value}.length`);
    if (layout !== 'other') {
      emitCopySpan(code, extent, code.variable(`${code.bind(this.storedBytes)}(${value})`), count);
      return;
    }
    extent.emitWrite(code, count);
    const start = code.variable(code.ensure(`${count}*${item.width}`));
    emitEach(code, item, value, count, (element) => code.prechecked(true, () => code.write(item, element)));
    extent.emitClose?.(code, start);
  }
}

/**
 * Numbers in the matching typed array, which is faster and smaller than `array` for many. The length counts items.
 * The array owns its memory, whatever the byte order and alignment of the input.
 * @example
 * typedArray(i16le, rest).decode(Uint8Array.of(0x01, 0x00, 0xff, 0xff)); // Int16Array [1, -1]
 */
export function typedArray<Elements, const L extends Length>(
  number: NumberSchema<number, Elements> | NumberSchema<bigint, Elements>,
  length: L,
): Schema<Elements, Elements, NeedsOf<L>> {
  const item = codecOf(number);
  const isNumber = item instanceof FloatCodec || (item instanceof WholeBytesInteger && item.width <= 8);
  requireArgument(isNumber, 'a float or an integer of 1 to 8 bytes, such as u16le', number);
  const unit = { size: item.width, encode: () => undefined };
  if (!(length instanceof Until)) return schemaOf(new TypedArrayCodec(item, extentOf(length, unit)));
  const terminator = new Runner(item).encodePlain(sentinelFor(item, length.terminator));
  return schemaOf(new TypedArrayCodec(item, extentOf(new Until(terminator, length.options), unit)));
}
