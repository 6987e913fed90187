import {
  ADDRESSES,
  type AnyComputed,
  type AnySchema,
  callWhileReading,
  callWhileWriting,
  Codec,
  codecOf,
  DEFERS,
  describeLike,
  ENDS_EARLY,
  expected,
  Fault,
  guideOf,
  type Infer,
  type Input,
  isBytes,
  isClosed,
  isObject,
  type Length,
  NEEDS_STRUCT,
  type NeedsOf,
  type Note,
  type Noted,
  type Noting,
  POINTS,
  readApart,
  readContent,
  type ReadEmitter,
  Reader,
  readerAt,
  requireArgument,
  requireWholeBytes,
  ROOTED,
  roundedBy,
  type Schema,
  SchemaError,
  schemaOf,
  type Scope,
  writeApart,
  type WriteEmitter,
  Writer,
} from '../engine';
import { allowIslands, leaveToPlain } from '../islands/islands';
import { extentOf } from '../lengths/length';
import { Formula, formulas, readOperand } from '../operands/formula';
import { assume, leniently, noteOf, PENDING } from '../operands/lookup';
import { isIdentical, isSame } from '../operands/same';
import { MET_BY_REGION } from '../regions/region';
import { BytesCodec } from '../text/bytes';

/** Turns stored bytes into those that a schema describes, and back. Both functions must be pure. */
export interface Conversion {
  /** It should stop as soon as it has more than `maxBytes`, and return those: they are then refused. */
  decode(stored: Uint8Array, maxBytes: number): Uint8Array;
  /** Gives the bytes to store. */
  encode(bytes: Uint8Array): Uint8Array;
}

function bytesFrom(result: unknown): Uint8Array {
  if (isBytes(result)) return result;
  throw new TypeError(expected('a Uint8Array from the conversion', result));
}

/** `undefined` where Node's zlib refuses to go past `maxOutputLength`, which is its way to stop. */
function decodedBy(conversion: Conversion, stored: Uint8Array, maxBytes: number): Uint8Array | undefined {
  try {
    return bytesFrom(conversion.decode(stored, maxBytes));
  } catch (error) {
    if (isObject(error) && error.code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

function convertsTo(conversion: Conversion, stored: Uint8Array, bytes: Uint8Array): boolean {
  try {
    return isIdentical(conversion.decode(stored, bytes.length), bytes);
  } catch {
    // They were stored for another conversion.
    return false;
  }
}

class ConvertedCodec extends Codec {
  constructor(
    readonly stored: BytesCodec,
    private readonly conversion: Formula,
    readonly inner: Codec,
  ) {
    super(
      stored.size,
      [stored, conversion, inner],
      stored.traits | conversion.traits,
      MET_BY_REGION | POINTS | ROOTED | ADDRESSES,
    );
    describeLike(this, inner);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.inner);
    // Its pointers do not show outside, but their targets may still follow data that takes the rest.
    if (this.inner.traits & POINTS) this.traits |= ENDS_EARLY;
    if (this.inner.traits & NEEDS_STRUCT)
      throw new SchemaError('invalid-layout', 'a pointer in converted bytes cannot count from a struct outside them');
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  /** A reader of the converted bytes. Those that are stored start at the position `at`. */
  private readonly open = (reader: Reader, at: number, stored: Uint8Array, conversion: Conversion): Reader => {
    const { budget, limits } = reader;
    const most = limits.maxConvertedBytes ?? 32 * budget.inputLength + 2 ** 28;
    const room = most - (budget.convertedBytes ?? 0);
    const bytes = callWhileReading(reader, at, () => decodedBy(conversion, stored, room), null);
    if (bytes === undefined || bytes.length > room)
      reader.fail('limit', `more than ${most} converted bytes; maxConvertedBytes raises the limit`, at);
    budget.convertedBytes = most - room + bytes.length;
    // They earn pointers in them what as many bytes of input would.
    if (limits.maxRereadBytes === undefined) budget.rereadBytes -= bytes.length;
    const inner = new Reader(bytes, limits, reader);
    inner.origin = 0;
    return inner;
  };

  read(reader: Reader): unknown {
    const conversion = readOperand(reader, this.conversion) as Conversion;
    const stored = this.stored.read(reader);
    const at = Math.max(reader.start, reader.position - stored.length - this.stored.extent.trailer);
    const inner = this.open(reader, at, stored, conversion);
    const leave = reader.observer?.enterConverted(reader, at, stored, inner);
    try {
      const value = readContent(inner, this.inner);
      inner.observer?.region?.(inner, this);
      inner.requireEnd('converted bytes');
      leave?.(value);
      return value;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      const { offset, reached } = reader.fault('limit', '', undefined, at);
      const detail = `${thrown.detail} (at byte ${thrown.offset} of the converted bytes)`;
      throw new Fault(thrown.code, detail, thrown.path, thrown.options, offset, reached);
    }
  }

  write(writer: Writer, value: unknown): void {
    const values = assume(writer, this.conversion, this.conversion.bindValues(writer));
    const inner = writeApart(new Writer(new Uint8Array(256), writer.limits, writer), (apart) => {
      guideOf(apart)?.enterRegion(apart, this);
      apart.write(this.inner, value);
      apart.finishStates(apart);
    });
    // Some bytes may be filled in only when the pass ends, which is too late for this one.
    const written = (): Uint8Array => inner.bytes.subarray(0, inner.index);
    const bytes = assume(writer, this, (moment) => (moment === 'now' ? PENDING : written().slice())) as Uint8Array;
    const [last, note] = noteOf(writer, this.stored);
    const [input, output] = (last?.value ?? []) as unknown[];
    const original = guideOf(writer)?.storedBytes(this, bytes);
    leniently(writer, () => {
      const convert = (): Uint8Array => {
        const conversion = this.conversion.apply(values) as Conversion;
        return original && convertsTo(conversion, original, bytes) ? original : bytesFrom(conversion.encode(bytes));
      };
      const stored = isSame(input, [values, bytes]) ? output : callWhileWriting(writer, convert, null);
      note([[values, bytes], stored]);
      this.stored.write(writer, stored);
    });
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    allowIslands(code);
    if (!isClosed(this.inner) || this.inner.traits & DEFERS || !code.hasIndexes) code.decline();
    const conversion = this.conversion.emitValue(code);
    const stored = code.read(this.stored);
    return readApart(
      code,
      this.inner,
      code.variable(code.call(this.open, readerAt(code, code.sync()), 0, stored, conversion)),
    );
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/**
 * A schema over bytes that are stored in another form, such as deflated or escaped. The length is that of the stored
 * bytes, and the schema must fill the converted ones. A `computed` conversion can depend on earlier fields. The option
 * `maxConvertedBytes` bounds what one input may convert to.
 * @example
 * const flip = (bytes: Uint8Array) => bytes.map((byte) => byte ^ 0xff);
 * converted(u8, { decode: flip, encode: flip }, cstring).encode('a'); // 02 9e ff
 */
export function converted<
  const L extends Length,
  C extends Conversion | AnyComputed<Conversion>,
  S extends AnySchema,
  Notes extends Note = never,
>(
  length: L,
  conversion: C,
  schema: S & Noted<Notes>,
): Schema<Infer<S>, Input<S>, NeedsOf<L> | NeedsOf<C> | S['~types']['needs']> & Noting<Notes> {
  let formula = formulas.get(conversion);
  if (formula === undefined) {
    const { decode, encode } = (isObject(conversion) ? conversion : {}) as Partial<Conversion>;
    requireArgument(
      typeof decode === 'function' && typeof encode === 'function',
      '{ decode, encode } or computed(…)',
      conversion,
    );
    formula = new Formula([], () => conversion, 'earlier');
  }
  return schemaOf(new ConvertedCodec(new BytesCodec(extentOf(length)), formula, codecOf(schema)));
}
