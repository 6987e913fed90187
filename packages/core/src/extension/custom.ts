import {
  type Codec,
  codecOf,
  compareLists,
  compareScalars,
  type Cursor,
  type CustomCodec,
  type CustomInput,
  type CustomOutput,
  DecodeError,
  defaultLimits,
  descend,
  detailOf,
  EncodeError,
  errorOf,
  exactly,
  expected,
  Fault,
  isBytes,
  isObject,
  NEEDS_BYTES,
  OPAQUE,
  origins,
  plural,
  POINTS,
  Reader,
  readOrUndo,
  REGION_BOUND,
  requireArgument,
  requireClosed,
  requireFunction,
  requireWholeBytes,
  type Schema,
  SchemaError,
  schemaOf,
  type Sealed,
  type Size,
  takeOutput,
  viewOf,
  WAITS,
  writeOrUndo,
  writePlain,
  type Writer,
} from '../engine';
import { PlainCodec } from '../islands/islands';
import { samplesAsBigint } from './sampling';

const usable = new WeakSet<Codec>();

/** What a custom schema does is hidden from the schemas around it, so it may ask nothing of them. */
function selfContained(schema: unknown, { hasIndexes }: Cursor): Codec {
  const codec = codecOf(schema);
  if (!usable.has(codec)) {
    requireClosed(codec, 'custom()');
    codec.resolver?.(codec);
    usable.add(codec);
  }
  if (codec.traits & (REGION_BOUND | POINTS)) {
    throw new SchemaError(
      'invalid-layout',
      'a schema used by custom() cannot hold a pointer, and needs sized() around rest or align',
    );
  }
  if (hasIndexes) requireWholeBytes(codec);
  else if (codec.traits & NEEDS_BYTES)
    throw new SchemaError('invalid-layout', 'this schema cannot be inside a bitField()');
  return codec;
}

/** Users' code gets errors where the plain form has faults. Each stands for its fault again if it comes back. */
const shown = new WeakMap<object, Fault>();

function reported<Result>(cursor: Cursor, run: () => Result): Result {
  try {
    return run();
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    const error = errorOf(thrown, cursor, cursor instanceof Reader ? cursor.bytes : undefined) as Error;
    shown.set(error, thrown);
    throw error;
  }
}

/** The bytes that `input.bytes` gave last, and their position. */
interface Lent {
  bytes?: Uint8Array;
  position: number;
}

function inputOf(reader: Reader, start: number, lent: Lent): CustomInput {
  return {
    byte: () => reported(reader, () => reader.byte()),
    bytes: (count) =>
      reported(reader, () => {
        if (!Number.isInteger(count) || count < 0)
          reader.fail('out-of-range', expected('a length of 0 or more', count));
        lent.position = reader.position;
        const at = reader.take(count);
        return (lent.bytes = viewOf(reader.bytes, at, count));
      }),
    read(schema, key) {
      const codec = selfContained(schema, reader);
      return reported(reader, () =>
        readOrUndo(reader, () => (key === undefined ? codec.read(reader) : reader.field(key, codec))),
      );
    },
    fail: (detail, code = 'invalid-value') => reported(reader, () => reader.fail(code, detail, start)),
  };
}

function outputOf(writer: Writer): CustomOutput {
  return {
    byte(value) {
      if (typeof value !== 'number' || (value & 255) !== value)
        reported(writer, () => writer.fail('out-of-range', expected('a byte', value)));
      writer.fill(1, value);
    },
    bytes(value) {
      if (!isBytes(value)) reported(writer, () => writer.wrongType('a Uint8Array', value));
      writer.put(value);
    },
    write(schema, value, key) {
      const codec = selfContained(schema, writer);
      if (codec.traits & WAITS)
        throw new SchemaError('invalid-layout', 'custom() can write peek(), oneOf() and before() only inside sized()');
      const write = (): void => (key === undefined ? codec.write(writer, value) : writer.field(key, codec, value));
      reported(writer, () => writeOrUndo(writer, write));
    },
    fail: (detail, code = 'invalid-value') => reported(writer, () => writer.fail(code, detail)),
  };
}

/** The position of bytes that a custom schema decoded by itself, if they are part of the input or a copy of such. */
function positionOf(input: Uint8Array, reader: Reader, { bytes, position }: Lent): number | undefined {
  if (input.buffer === bytes?.buffer && !reader.hasIndexes) return position + input.byteOffset - bytes.byteOffset;
  const index = input.byteOffset - reader.bytes.byteOffset;
  if (input.buffer === reader.bytes.buffer && index >= 0 && index <= reader.bytes.length) return index;
  return bytes && compareLists(input, bytes, compareScalars) === 0 ? position : undefined;
}

/** The fault of an error that another call of the library threw inside a custom schema, counted from the outside. */
function faultWithin(cursor: Cursor, error: DecodeError | EncodeError, offset?: number): Fault {
  const { detail = error.message, options = { cause: error } } = origins.get(error)?.fault ?? {};
  const { reached } = cursor.fault('limit', '');
  return new Fault(error.code, detail, [...cursor.path, ...error.path], options, offset, reached);
}

class Custom extends PlainCodec {
  constructor(
    private readonly definition: CustomCodec<unknown, unknown>,
    size: Size,
  ) {
    super(size, [], OPAQUE);
  }

  override yieldsBigint(): boolean | undefined {
    return samplesAsBigint(this);
  }

  read(reader: Reader): unknown {
    const start = reader.position;
    const lent: Lent = { position: start };
    let value: unknown;
    descend(reader);
    try {
      value = this.definition.read(inputOf(reader, start, lent));
    } catch (cause) {
      if (reader.trail?.isStarving) throw cause;
      if (!(cause instanceof DecodeError)) reader.fail('invalid-value', detailOf(cause), start, { cause });
      const input = origins.get(cause)?.input;
      const position = input && positionOf(input, reader, lent);
      const offset = Math.floor(reader.origin + (position === undefined ? start : position + cause.offset));
      throw shown.get(cause) ?? faultWithin(reader, cause, offset);
    }
    reader.depth--;
    this.requireSize(reader.position - start);
    return value;
  }

  write(writer: Writer, value: unknown): void {
    const start = writer.position;
    if (value === undefined) writer.wrongType('a value', value);
    descend(writer);
    try {
      this.definition.write(outputOf(writer), value);
    } catch (cause) {
      if (cause instanceof EncodeError) throw shown.get(cause) ?? faultWithin(writer, cause);
      writer.fail('invalid-value', detailOf(cause), { cause });
    }
    writer.depth--;
    this.requireSize(writer.position - start);
  }

  /** Bounds checks elsewhere rely on the declared size. */
  private requireSize(taken: number): void {
    const { min, max } = this.size;
    if (taken >= min && taken <= max) return;
    throw new SchemaError(
      'invalid-layout',
      `a custom schema took ${plural(taken, 'byte')}, but its size says ${min} to ${max}`,
    );
  }

  compare(x: unknown, y: unknown): number {
    if (this.definition.compare) return Math.sign(this.definition.compare(x, y));
    if (!isObject(x) && !isObject(y)) return compareScalars(x, y);
    const [left, right] = [x, y].map((value) => {
      const writer = writePlain(this, value, defaultLimits);
      return takeOutput(writer, writer.index);
    });
    return compareLists(left, right, compareScalars);
  }
}

/**
 * A schema from two functions, for what the others cannot say. Its errors have paths and offsets, it shows in
 * `inspect`, and it works in streams and bit fields. Both functions must be pure: they may run more than once.
 * @example
 * const bcd = custom({
 *   size: 1,
 *   read: (input) => Number(input.byte().toString(16)),
 *   write: (output, n: number) => output.byte(parseInt(String(n), 16)),
 * });
 * bcd.encode(42); // 42
 */
export function custom<Out, In = Out>(definition: CustomCodec<Out, In>): Schema<Out, In> & Sealed {
  requireArgument(isObject(definition), '{ read, write, size }', definition);
  requireFunction(definition.read, 'read');
  requireFunction(definition.write, 'write');
  const { size = {} } = definition;
  const { min = 0, max = Infinity } = typeof size === 'number' ? exactly(size) : size;
  requireArgument(
    Number.isInteger(min * 8) && min >= 0 && max >= min,
    'a number of bytes or { min, max } as the size',
    size,
  );
  return schemaOf(new Custom(definition as CustomCodec<unknown, unknown>, { min, max }));
}
