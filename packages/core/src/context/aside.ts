import {
  type AnySchema,
  BasePart,
  Codec,
  codecOf,
  describe,
  doubt,
  errorOf,
  exactly,
  expected,
  Fault,
  type Infer,
  type Input,
  isClosed,
  type Part,
  partOf,
  type ReadEmitter,
  type Reader,
  readerWithin,
  readOrUndo,
  type ReadScope,
  requireArgument,
  requireClosed,
  ROUNDS,
  type Scope,
  setField,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { declareProducer, publish } from '../formulas/producing';
import { leaveToPlain } from '../islands/islands';
import { type Formula, formulas } from '../operands/formula';
import { whenKnown } from '../operands/lookup';
import { isSame } from '../operands/same';
import { GrowingObject, objectNeed } from './enclosing';
import { Postponement } from '../postponed/postponement';

/** The value of an aside. Unlike a computed field, it is worked out on encode only if something asks for it. */
class AsideCodec extends Codec {
  constructor(
    readonly inner: Codec,
    readonly formula: Formula | undefined,
    readonly isVerified: boolean,
  ) {
    super(exactly(0), [inner], 0, ROUNDS);
    if (formula) declareProducer(this);
  }

  read(reader: Reader): unknown {
    try {
      return readOrUndo(reader, () => this.inner.read(reader));
    } catch (thrown) {
      if (thrown instanceof Fault && !reader.trail?.isStarving) return FAILED;
      throw thrown;
    }
  }

  write(writer: Writer, given: unknown): void {
    if (this.formula === undefined) {
      if (given !== undefined) this.inner.write(writer, given);
      return;
    }
    const lookup = this.formula.bind(writer, given);
    if (this.isVerified && given !== undefined)
      whenKnown(writer, lookup, (last, value) => {
        if (!isSame(given, value)) doubt(last, 'unexpected-value', expected(describe(value), given));
      });
    publish(writer, lookup);
  }

  compare(): number {
    return 0;
  }

  emitRead(code: ReadEmitter): string {
    return code.read(this.inner);
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/** Stands in an inspection for a value that could not be read. */
const FAILED = /* @__PURE__ */ Object.freeze({});

/** What generated code has for a schema that it reads by a call. */
type Generated = (...args: [Reader, Uint8Array, number, number, number, number, Reader['limits']]) => unknown;

/** A place to go on reading from, after the decode has passed it. */
class Bookmark {
  private readonly scope: Scope | undefined;
  private readonly path: Reader['path'];

  constructor(
    private readonly part: Aside,
    private readonly reader: Reader,
    private readonly index: number,
    private readonly start: number,
    private readonly end: number,
    private readonly generated?: Generated,
  ) {
    this.scope = reader.scope;
    this.path = reader.path.length > 0 ? [...reader.path] : NO_PATH;
  }

  private resume(): Reader {
    const reader = readerWithin(this.reader, this.start, this.end);
    reader.index = this.index;
    reader.scope = this.scope;
    reader.depth = 0;
    reader.path = [];
    reader.observer = undefined;
    return reader;
  }

  read(): unknown {
    const { generated, index, start, end, part } = this;
    if (generated) {
      const reader = this.resume();
      try {
        return generated(reader, reader.bytes, index, end, start, 0, reader.limits);
      } catch {
        // The plain form makes the error.
      }
    }
    const reader = this.resume();
    reader.path = [...this.path, part.name];
    try {
      return part.codec.inner.read(reader);
    } catch (thrown) {
      throw errorOf(thrown, reader, reader.bytes);
    }
  }
}

const NO_PATH: Reader['path'] = [];

export class Aside extends BasePart {
  private readonly postponement: Postponement;

  constructor(
    readonly name: string,
    readonly codec: AsideCodec,
    private readonly isLazy: boolean,
  ) {
    super(exactly(0), [codec]);
    this.postponement = new Postponement(name, codec.formula === undefined);
    if (isLazy) this.needs = [objectNeed];
    else this.fields = new Map([[name, { codecs: [codec] }]]);
  }

  private readonly postpone = (object: object, ...place: [Reader, number, number, number, Generated?]): void =>
    this.postponement.define(object, new Bookmark(this, ...place));

  read(reader: Reader, { object }: Scope): void {
    const value = this.isLazy ? FAILED : reader.field(this.name, this.codec);
    if (value === FAILED) this.postpone(object, reader, reader.index, reader.start, reader.end);
    else setField(object, this.name, value);
  }

  /** What the object has for it, without reading anything. */
  givenIn(object: object): unknown {
    return this.postponement.knownIn(object);
  }

  write(writer: Writer, { object, fieldWriter }: Scope): void {
    if (fieldWriter && !this.isLazy) fieldWriter.write(writer, this.name, this.codec, this.givenIn(object));
    else writer.field(this.name, this.codec, this.givenIn(object));
  }

  /** It says nothing that the bytes of the other fields do not. */
  compare(): number {
    return 0;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const { inner } = this.codec;
    // Generated code would take a failure of this for one of the attempt around it.
    if (code.onFailure) leaveToPlain(code);
    if (!this.isLazy) {
      scope.set(this.name, code.read(inner));
      return;
    }
    // This has the schema's function made, to be called later.
    if (isClosed(inner)) code.block('if(0)', () => code.readByCall(inner));
    const [object, generated] = [scope.find(GrowingObject) as GrowingObject, code.program.functionNames.get(inner)];
    code.line(
      code.call(
        this.postpone,
        object.name,
        code.reader,
        code.index(),
        code.regionStart,
        code.end,
        generated ?? 'void 0',
      ),
    );
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const isIdle = this.codec.formula && !this.codec.isVerified && !scope.fieldWriter;
    if (!isIdle) leaveToPlain(code);
  }
}

/** How `aside` reads and checks its value. */
export interface AsideOptions {
  /** It is read when it is first asked for. It is then no field: it can refer to none, and none to it. */
  readonly lazy?: boolean | undefined;
  /** Encoding refuses a `computed` value that is given and disagrees. Otherwise it ignores what is given. */
  readonly verify?: boolean | undefined;
}

/**
 * A property that takes no bytes, such as a `computed` or a `view`, and without which the data still decodes. If it
 * is lazy or cannot be read, it is a getter that is not enumerable, and that throws the `DecodeError` if there is one.
 * @example
 * const Entry = struct(value('at', u8), aside('target', view('at', u8)));
 * Entry.decode(Uint8Array.of(9)); // { at: 9 }, whose `target` throws end-of-input
 */
export function aside<Name extends string, S extends AnySchema>(
  name: Name,
  schema: S,
  options?: AsideOptions,
): Part<{ [Key in Name]: Infer<S> }, { [Key in Name]?: Input<S> }, S['~types']['needs']> {
  const [inner, isLazy] = [codecOf(schema), options?.lazy === true];
  requireArgument(typeof name === 'string', 'a string as the name of a field', name);
  requireArgument(inner.size.max === 0, 'a schema that takes no bytes', inner.size);
  if (isLazy) requireClosed(inner, 'a lazy aside()');
  return partOf(new Aside(name, new AsideCodec(inner, formulas.get(schema), options?.verify === true), isLazy));
}
