import { requireArgument } from '../../errors/arguments';
import { DecodeError, EncodeError, SchemaError } from '../../errors/errors';
import { isExhaustion } from '../../errors/exhaustion';
import { expected, plural } from '../../errors/wording';
import type { Need, Part } from '../../types/part';
import type { ByteSink, DecodeResult, Schema, StandardSchemaProps } from '../../types/schema';
import type { Decode } from '../compiler/decoders';
import type { Encode } from '../compiler/encoders';
import { asBytes, inputBytes } from '../model/binary';
import { type DecodeOptions, type EncodeOptions, limitsOf } from '../model/options';
import { BasePart, type Codec } from '../model/piece';
import type { Size } from '../model/size';
import type { Prefix } from '../plain/entry-points';
import { returnWriter } from '../plain/writer-pool';
import { Runner } from './runner';

/** What users hold: the methods of every schema, over one codec. */
export class SchemaObject {
  readonly size: Size;
  /** Set where the schema can be a part too. */
  readonly part: BasePart | undefined;
  #codec: Codec | (() => Codec);
  #runner: Runner | undefined;

  /** A group that is only ever used as a part may be no valid struct, so its codec is made on demand. */
  constructor(size: Size, codec: Codec | (() => Codec), part?: BasePart) {
    this.size = { min: size.min, max: size.max };
    this.part = part;
    this.#codec = codec;
  }

  get codec(): Codec {
    return typeof this.#codec === 'function' ? (this.#codec = this.#codec()) : this.#codec;
  }

  get runner(): Runner {
    return (this.#runner ??= new Runner(this.codec));
  }

  // These two give way to the compiled functions, so that a caller's optimized code reaches those directly.
  decode: Decode = (input, options) => {
    const { runner } = this;
    const { decode } = runner;
    if (decode === undefined) return runner.decodePlain(input, options);
    Reflect.set(this, 'decode', decode);
    return decode(input, options);
  };

  encode: Encode = (value, options) => {
    const { runner } = this;
    const { encode } = runner;
    if (encode === undefined) return runner.encodePlain(value, options);
    Reflect.set(this, 'encode', encode);
    return encode(value, options);
  };

  decodePrefix(input: unknown, options?: DecodeOptions): Prefix {
    return this.runner.decodePrefix(inputBytes(input), limitsOf(options));
  }

  safeDecode(input: unknown, options?: DecodeOptions): DecodeResult<unknown> {
    try {
      return { ok: true, value: this.decode(input, options) };
    } catch (error) {
      if (error instanceof DecodeError) return { ok: false, error };
      throw error;
    }
  }

  encodeInto(value: unknown, target: unknown, offset = 0, options?: EncodeOptions): number {
    const bytes = asBytes(target);
    if (!bytes) throw new EncodeError('wrong-type', expected('a view or an ArrayBuffer as the target', target), []);
    if (!Number.isInteger(offset) || offset < 0) {
      throw new EncodeError('out-of-range', expected('an offset of 0 or more', offset), []);
    }
    const writer = this.runner.write(value, limitsOf(options));
    const { index: length, bytes: source } = writer;
    returnWriter(writer);
    if (offset + length > bytes.length) {
      const detail = `expected room for ${plural(length, 'byte')} at offset ${offset}, found a target of ${bytes.length}`;
      throw new EncodeError('target-too-small', detail, []);
    }
    if (length > 64) bytes.set(source.subarray(0, length), offset);
    else for (let i = 0; i < length; i++) bytes[offset + i] = source[i];
    return length;
  }

  write(value: unknown, sink: ByteSink, options?: EncodeOptions): void {
    requireArgument(typeof (sink as Partial<ByteSink> | null)?.write === 'function', 'a sink with write()', sink);
    sink.write(this.encode(value, options));
  }

  sizeOf(value: unknown, options?: EncodeOptions): number {
    const writer = this.runner.write(value, limitsOf(options));
    const length = writer.index;
    returnWriter(writer);
    return length;
  }

  equals(x: unknown, y: unknown): boolean {
    return this.compare(x, y) === 0;
  }

  compare(x: unknown, y: unknown): number {
    try {
      return this.runner.codec.compare(x, y, undefined);
    } catch (error) {
      throw isExhaustion(error) ? new EncodeError('limit', 'the values nest too deep to compare', []) : error;
    }
  }

  get '~standard'(): StandardSchemaProps<unknown> {
    return {
      version: 1,
      vendor: 'bitloom',
      validate: (input) => {
        const result = this.safeDecode(input);
        if (result.ok) return { value: result.value };
        return { issues: [{ message: result.error.message, path: result.error.path }] };
      },
    };
  }
}

/** Gives a codec its public face. The static types come from the combinator's signature. */
export function schemaOf<Out, In, Needs extends Need = never>(codec: Codec): Schema<Out, In, Needs> {
  return new SchemaObject(codec.size, codec) as never;
}

export function partOf<Out, In, Needs extends Need = never>(part: BasePart): Part<Out, In, Needs> {
  return part as never;
}

export function objectOf(schema: unknown): SchemaObject {
  if (schema instanceof BasePart)
    throw new SchemaError('invalid-argument', 'expected a schema, found a part; use struct()');
  requireArgument(schema instanceof SchemaObject, 'a schema', schema);
  return schema;
}

export function codecOf(schema: unknown): Codec {
  return objectOf(schema).codec;
}

/** The inside of a part or a group. */
export function basePartOf(given: unknown): BasePart {
  const part = given instanceof SchemaObject ? given.part : given;
  if (given instanceof SchemaObject && !part) {
    throw new SchemaError('invalid-argument', 'expected a part, found a schema; use value()');
  }
  requireArgument(part instanceof BasePart, 'a part', given);
  return part;
}
