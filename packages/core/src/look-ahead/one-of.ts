import { attempt, emitAttempt } from '../attempts/attempt';
import {
  type AnySchema,
  Codec,
  codecOf,
  defaultLimits,
  doubt,
  either,
  Fault,
  getField,
  guideOf,
  type Infer,
  type Input,
  isClosed,
  isObject,
  MISS,
  NEEDS_BITS,
  NEEDS_BYTES,
  quote,
  type ReadEmitter,
  type Reader,
  requireArgument,
  roundedBy,
  type Schema,
  type Sealed,
  SchemaError,
  schemaOf,
  TRIES,
  tryWriting,
  WAITS,
  type WriteEmitter,
  Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { compareAny } from '../operands/same';
import { readBack } from '../read-back/output-reader';
import { trySchema } from './tries';

class OneOf extends Codec {
  declare children: readonly Codec[];
  /** The fields that any of the schemas declares. */
  private readonly names: readonly string[];

  constructor(schemas: readonly Codec[]) {
    super(either(schemas.map(({ size }) => size)), schemas, TRIES | WAITS | NEEDS_BYTES);
    const [first] = schemas;
    const isAlike = schemas.every(({ kind }) => kind === first.kind) && first.kind !== 'object';
    this.kind = isAlike ? first.kind : 'unknown';
    this.least = Math.min(...schemas.map(({ least }) => least));
    this.most = Math.max(...schemas.map(({ most }) => most));
    this.names = [...new Set(schemas.flatMap(({ fields }) => [...(fields?.keys() ?? [])]))];
    this.validate();
  }

  override validate(): void {
    if (this.traits & NEEDS_BITS)
      throw new SchemaError('invalid-layout', 'oneOf() tries whole bytes; put a bitField() inside each of its schemas');
  }

  read(reader: Reader): unknown {
    const { children } = this;
    const checkpoint = reader.trail?.enter(reader, this);
    let furthest = checkpoint?.state as { readonly fault: Fault; readonly codec: Codec } | undefined;
    for (let i = checkpoint?.index ?? 0; i < children.length; i++) {
      checkpoint?.reach(reader, i);
      const value = attempt(reader, children[i]);
      if (!(value instanceof Fault)) {
        reader.trail?.leave();
        return value;
      }
      if (furthest === undefined || isFurther(value, furthest.fault)) furthest = { fault: value, codec: children[i] };
      if (checkpoint) checkpoint.state = furthest;
    }
    // An inspection has to show the way to the error.
    if (reader.observer) furthest?.codec.read(reader);
    throw furthest?.fault as Fault;
  }

  /** The schemas that would drop no field of the value which another one has. */
  private candidatesFor(value: unknown): readonly Codec[] {
    const given = isObject(value) ? this.names.filter((name) => getField(value, name) !== undefined) : [];
    return this.children.filter(({ fields }) => !fields || given.every((name) => fields.has(name)));
  }

  write(writer: Writer, value: unknown): void {
    const { index: start } = writer;
    let likeliest: Fault | undefined;
    // An edit stays with the schema that the original has, if it can.
    const guide = guideOf(writer);
    const candidates = this.candidatesFor(value);
    for (const codec of guide
      ? new Set([...candidates.filter((each) => guide.has(each)), ...candidates])
      : candidates) {
      const fault = trySchema(writer, this, codec, value);
      if (fault === undefined) {
        this.requireFirst(writer, start, this.children.indexOf(codec));
        return;
      }
      if (likeliest === undefined || depthOf(fault) > depthOf(likeliest)) likeliest = fault;
    }
    const given = this.names.filter((name) => getField(value, name) !== undefined);
    throw (
      likeliest ?? writer.fault('ambiguous', `none of the schemas has all of the fields ${given.map(quote).join(', ')}`)
    );
  }

  private requireFirst(writer: Writer, start: number, chosen: number): void {
    if (chosen === 0) return;
    readBack(writer, this, start, (reader, last) => {
      const earlier = this.children.slice(0, chosen).findIndex((codec) => !(attempt(reader, codec) instanceof Fault));
      if (earlier >= 0)
        doubt(
          last,
          'ambiguous',
          `it fits schema ${chosen + 1} of oneOf(), but its bytes would decode as schema ${earlier + 1}`,
        );
    });
  }

  override rounded(value: unknown): unknown {
    const accepts = (codec: Codec): boolean => {
      const writer = new Writer(new Uint8Array(64), defaultLimits);
      return isClosed(codec) && !tryWriting(writer, () => codec.write(writer, value));
    };
    const codec = isObject(value) ? undefined : this.children.find(accepts);
    return codec ? roundedBy(codec, value) : value;
  }

  compare(x: unknown, y: unknown): number {
    return compareAny(x, y);
  }

  emitRead(code: ReadEmitter): string {
    const miss = code.bind(MISS);
    const [value, furthest] = [code.variable(miss), code.variable(code.sync())];
    for (const codec of this.children)
      code.block(`if(${value}===${miss})`, () => code.line(`${value}=${emitAttempt(code, codec, furthest)}`));
    code.line(`if(${value}===${miss})${code.failure(furthest)}`);
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/** Where two come equally far, the one with more complete fields has understood more. */
function isFurther(x: Fault, y: Fault): boolean {
  return (x.offset - y.offset || x.reached - y.reached || x.path.length - y.path.length) > 0;
}

/** On encode, a schema that took the value for one of its kind has more to say. */
function depthOf({ path, code }: Fault): number {
  return 2 * path.length + Number(!['wrong-type', 'missing-field', 'unexpected-value'].includes(code));
}

/**
 * The first of several schemas that decodes; if none does, the error is that of the one that got furthest. Encoding
 * takes the first that accepts the value and drops none of its fields, and refuses bytes that an earlier one would read.
 * @example
 * oneOf(struct(magic('N'), value('n', u8)), struct(magic('S'), value('s', cstring))).encode({ s: 'a' }); // 53 61 00
 */
export function oneOf<S extends readonly [AnySchema, ...AnySchema[]]>(
  ...schemas: S
): Schema<Infer<S[number]>, Input<S[number]>, S[number]['~types']['needs']> & Sealed {
  requireArgument(schemas.length > 0, 'at least one schema', 'none');
  return schemaOf(new OneOf(schemas.map(codecOf)));
}
