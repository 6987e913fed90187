import { detailOf } from '../engine/callbacks';
import { descend } from '../engine/depth';
import { isBytes, viewOf } from '../engine/input';
import { requireClosed, requireWholeBytes } from '../engine/link';
import { defaultLimits } from '../engine/options';
import { compareLists, compareScalars } from '../engine/ordering';
import { Codec } from '../engine/piece';
import { writePlain } from '../engine/plain';
import type { Reader } from '../engine/reader';
import { codecOf, schemaOf } from '../engine/schema';
import { exactly, type Size } from '../engine/size';
import { NEEDS_BYTES, POINTS, REGION_BOUND } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { takeOutput } from '../engine/writer-pool';
import { isObject, requireArgument, requireFunction } from '../errors/arguments';
import { DecodeError, EncodeError, SchemaError } from '../errors/errors';
import { expected, plural } from '../errors/wording';
import type { CustomCodec, CustomInput, CustomOutput } from '../types/custom';
import type { Opaque } from '../types/notes';
import type { Schema } from '../types/schema';

const usable = new WeakSet<Codec>();

/** What a custom schema does is hidden from the schemas around it, so it may ask nothing of them. */
function selfContained(schema: unknown, isInBitField: boolean): Codec {
  const codec = codecOf(schema);
  if (!usable.has(codec)) {
    requireClosed(codec);
    codec.linker?.(codec);
    usable.add(codec);
  }
  if (codec.traits & (REGION_BOUND | POINTS)) {
    throw new SchemaError(
      'invalid-layout',
      'a schema used by custom() cannot hold a pointer, and needs sized() around rest or align',
    );
  }
  if (!isInBitField) requireWholeBytes(codec);
  else if (codec.traits & NEEDS_BYTES)
    throw new SchemaError('invalid-layout', 'this schema cannot be inside a bitField()');
  return codec;
}

function inputOf(reader: Reader, start: number): CustomInput {
  return {
    byte() {
      const at = reader.take(1);
      return reader.bytes[at];
    },
    bytes(count) {
      if (!Number.isInteger(count) || count < 0) reader.fail('out-of-range', expected('a length of 0 or more', count));
      const at = reader.take(count);
      return viewOf(reader.bytes, at, count);
    },
    read(schema, key) {
      const codec = selfContained(schema, reader.bits !== undefined);
      return key === undefined ? codec.read(reader) : reader.field(key, codec);
    },
    fail: (detail, code = 'invalid-value') => reader.fail(code, detail, start),
  };
}

function outputOf(writer: Writer): CustomOutput {
  return {
    byte(value) {
      if (typeof value !== 'number' || (value & 255) !== value) writer.fail('out-of-range', expected('a byte', value));
      writer.fill(1, value);
    },
    bytes(value) {
      if (!isBytes(value)) writer.wrongType('a Uint8Array', value);
      writer.put(value);
    },
    write(schema, value, key) {
      const codec = selfContained(schema, writer.bits !== undefined);
      if (key === undefined) codec.write(writer, value);
      else writer.field(key, codec, value);
    },
    fail: (detail, code = 'invalid-value') => writer.fail(code, detail),
  };
}

class Custom extends Codec {
  constructor(
    private readonly definition: CustomCodec<unknown, unknown>,
    size: Size,
  ) {
    super(size);
  }

  read(reader: Reader): unknown {
    const start = reader.position;
    let value: unknown;
    descend(reader);
    try {
      value = this.definition.read(inputOf(reader, start));
    } catch (cause) {
      if (cause instanceof DecodeError || reader.trail?.isStarving) throw cause;
      reader.fail('invalid-value', detailOf(cause), start, { cause });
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
      if (cause instanceof EncodeError) throw cause;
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
export function custom<Out, In = Out>(definition: CustomCodec<Out, In>): Schema<Out, In> & Opaque {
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
