import {
  type AnySchema,
  callWhileReading,
  Codec,
  codecOf,
  compareFields,
  type DefaultValues,
  describe,
  describeLike,
  emitRounded,
  expected,
  type Infer,
  type Input,
  isClosed,
  isObject,
  later,
  type NeedsOfAll,
  passOf,
  type Produced,
  type ReadEmitter,
  type Reader,
  type References,
  roundedBy,
  schemaOf,
  type Scope,
  type WriteEmitter,
  writeInPasses,
  type Writer,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { Formula } from '../operands/formula';
import { assume, faultOfWriting, lessonOf, type Lookup, noteOf, PENDING } from '../operands/lookup';
import { isSame } from '../operands/same';
import { reserve } from '../references/patches';
import { canPatch, moveBack } from '../references/slot';
import { declareProducer, emitLate, emitPublish, publish } from './producing';
import { emitWhenReadable, whenReadable } from './verification';

class DerivedCodec extends Codec {
  constructor(
    private readonly inner: Codec,
    private readonly formula: Formula,
    private readonly isVerified: boolean,
  ) {
    super(inner.size, [formula, inner]);
    describeLike(this, inner);
    this.holdsStruct = false;
    this.implied = undefined;
    declareProducer(this);
  }

  override yieldsBigint(): boolean | undefined {
    return this.inner.yieldsBigint?.();
  }

  /** What decoding will see of the function's result. */
  private readonly stored = (result: unknown): unknown => roundedBy(this.inner, result);

  private readonly resultFor = (values: unknown): unknown => this.stored(this.formula.apply(values));

  private readonly agrees = (stored: unknown, result: unknown): boolean =>
    stored === result ||
    (isObject(stored) && isObject(result)
      ? this.inner.compare(stored, result, undefined) === 0
      : isSame(stored, result));

  read(reader: Reader): unknown {
    const { scope, start, position, end } = reader;
    const stored = this.inner.read(reader);
    if (!this.isVerified || !reader.limits.checksums) return stored;
    const offset = reader.origin + position;
    whenReadable(reader, { scope, start, position, end }, this.formula, (last, values) => {
      const at = offset - last.origin;
      const result = callWhileReading(last, at, this.resultFor, values);
      if (!this.agrees(stored, result)) last.fail('checksum', expected(describe(result), stored), at);
    });
    return stored;
  }

  write(writer: Writer, given: unknown): void {
    const { inner } = this;
    // As a checksum, it then passes as an ordinary field.
    const isKept = this.isVerified && !writer.limits.checksums && given !== undefined;
    const lookup = isKept ? () => roundedBy(inner, given) : this.formula.bind(writer, given, this.resultFor);
    const canWait = lookup('now') === PENDING && canPatch(inner) && isClosed(inner) && writer.hasIndexes;
    if (canWait && !noteOf(writer, this)[0]) this.leaveHole(writer, lookup);
    else {
      const value = assume(writer, this, lookup);
      const fault = faultOfWriting(writer, () => writer.write(inner, value));
      if (fault) writer.fill(inner.size.min);
      passOf(writer).doubt ??= fault;
    }
    publish(writer, lookup);
  }

  private leaveHole(writer: Writer, lookup: Lookup): void {
    const { inner } = this;
    const { index: at, whole, scope } = writer;
    const here = [...writer.path];
    const [hole, [, learn]] = [{ at, whole, isOpen: true }, lessonOf(writer, this)];
    let isFilled = false;
    const fillIn = (last: Writer, value: unknown): void => {
      if (isFilled || value === PENDING) return;
      isFilled = true;
      // Its bytes have been taken away, as from a region that is converted.
      if (!hole.isOpen) learn(value);
      else {
        const { index, path } = last;
        last.path = here;
        const fault = faultOfWriting(last, () => writeInPasses(last, inner, value, false));
        passOf(last).doubt ??= fault;
        moveBack(last, index, hole, inner.size.min);
        last.path = path;
        hole.isOpen = false;
      }
    };
    writer.fill(inner.size.min);
    passOf(writer).holes.push(hole);
    // Filling it in early spares the checksums around it from waiting too.
    if (scope?.fields.size) scope.add({ finish: (last: Writer) => last.hasIndexes && fillIn(last, lookup('now')) });
    later(writer, 'values', (last) => fillIn(last, lookup('end')));
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return compareFields(this.inner, x, y, scope as Scope);
  }

  emitRead(code: ReadEmitter): string {
    allowIslands(code);
    const verify = this.isVerified ? emitWhenReadable(code, this.formula) : undefined;
    const stored = code.read(this.inner);
    verify?.(stored, (value, values) => {
      const result = code.call(this.resultFor, `[${values.join()}]`);
      code.abortIf(`${code.limits}.checksums&&!${code.call(this.agrees, value, result)}`);
    });
    return stored;
  }

  emitWrite(code: WriteEmitter, given: string): void {
    const { inner, formula } = this;
    const final = (result: string): string => {
      const value = this.isVerified ? `!${code.limits}.checksums&&${given}!==undefined?${given}:${result}` : result;
      return code.variable(emitRounded(code, inner, `(${value})`));
    };
    allowIslands(code);
    const now = formula.emitWrite(code, false);
    if (now !== undefined) {
      const value = final(now());
      code.write(inner, value);
      emitPublish(code, value);
      return;
    }
    if (!canPatch(inner) || !isClosed(inner)) code.decline();
    emitLate(code, this, formula, (at) => {
      const patch = reserve(code, inner, at, false);
      return (result) => patch(final(result));
    });
  }
}

/**
 * A stored value that encoding fills in from other fields, which may come later. Used as a length or an offset, it is
 * checked against the data. With `verify`, decoding checks it too, unless `checksums` is off. The function must be pure.
 * Its parameters are `number`s unless they are given other types.
 * @example
 * const File = struct(value('size', derived(u8, [endOf('name')], (end) => end)), value('name', cstring));
 * File.encode({ name: 'a' }); // 03 61 00
 */
export function derived<S extends AnySchema, const R extends References, Values extends unknown[] = DefaultValues<R>>(
  schema: S,
  references: R,
  derive: (...values: Values) => NoInfer<Input<S>>,
  options?: { readonly verify?: boolean | undefined },
): Produced<Infer<S>, Input<S>, S['~types']['needs'] | NeedsOfAll<R, NoInfer<Values>, 'source'>> {
  const formula = new Formula(references, derive as (...values: unknown[]) => unknown, 'any');
  return schemaOf(new DerivedCodec(codecOf(schema), formula, options?.verify === true)) as never;
}
