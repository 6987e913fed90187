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
  guideOf,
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
import { type Guard, LazyValue } from '../operands/lazy-value';
import { assume, faultOfWriting, lessonOf, type Lookup, noteOf, PENDING } from '../operands/lookup';
import { isSame } from '../operands/same';
import { reserve } from '../references/patches';
import { canPatch, moveBack } from '../references/slot';
import { declareProducer, emitLate, emitPublish, publish } from './producing';
import { emitWhenReadable, whenReadable } from './verification';

/** The check of a derived field, left to the deferred values among its references. */
class LateCheck implements Guard {
  declare readonly piece: DerivedCodec;
  declare readonly values: readonly unknown[];
  declare readonly stored: unknown;
  declare private readonly offset: number;

  /** `offset` is that of the field, or -1 if it is not to be verified. */
  constructor(piece: DerivedCodec, values: readonly unknown[], stored: unknown, offset: number) {
    this.piece = piece;
    this.values = values;
    this.stored = stored;
    this.offset = offset;
  }

  checkValue(input: Reader, value: unknown, loaded: LazyValue): void {
    const { values, offset } = this;
    // The last one to be loaded completes the check.
    if (offset < 0 || values.some((each) => each instanceof LazyValue && each !== loaded && !each.isLoaded)) return;
    const known = values.map((each) => (each === loaded ? value : each instanceof LazyValue ? each.get() : each));
    this.piece.verify(input, offset, this.stored, known);
  }
}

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

  /** Whether decoding has to look at its references. */
  private isWatched({ limits, observer }: Reader): boolean {
    return (this.isVerified && limits.checksums) || observer?.expectation !== undefined || this.mayBeDeferred;
  }

  private get mayBeDeferred(): boolean {
    return this.formula.children.some(({ mayBeDeferred }) => mayBeDeferred);
  }

  verify(reader: Reader, offset: number, stored: unknown, values: unknown[]): void {
    const at = offset - reader.origin;
    const result = callWhileReading(reader, at, this.resultFor, values);
    if (!this.agrees(stored, result)) reader.fail('checksum', expected(describe(result), stored), at);
  }

  /** Leaves the check to the deferred values among these, if there are any. */
  private readonly guard = (isChecked: boolean, offset: number, stored: unknown, values: unknown[]): boolean => {
    let guard: Guard | undefined;
    for (const value of values)
      if (value instanceof LazyValue)
        value.guard((guard ??= new LateCheck(this, values, stored, isChecked ? offset : -1)));
    return guard !== undefined;
  };

  read(reader: Reader): unknown {
    const { scope, start, position, end, origin } = reader;
    const stored = this.inner.read(reader);
    if (!this.isWatched(reader)) return stored;
    const [isChecked, report] = [this.isVerified && reader.limits.checksums, reader.observer?.expectation?.(this)];
    whenReadable(reader, { scope, start, position, end }, this.formula, (last, values) => {
      if (this.guard(isChecked, origin + position, stored, values)) return;
      if (isChecked) this.verify(last, origin + position, stored, values);
      report?.(stored, () => this.resultFor(values));
    });
    return stored;
  }

  /** What to store for these values of its references. */
  private resultOn(writer: Writer): (values: unknown) => unknown {
    const [original, path] = [guideOf(writer)?.expectation(this), [...writer.path]];
    return (found) => {
      const values = found as unknown[];
      const lazies = values.filter((value) => value instanceof LazyValue);
      const isUnchanged = ({ piece, values: before }: Guard): boolean =>
        piece === this &&
        values.every((value, i) => (value instanceof LazyValue ? value === before?.[i] : isSame(value, before?.[i])));
      const known = lazies.some(({ isLoaded }) => isLoaded) ? undefined : lazies.at(0)?.guards.find(isUnchanged);
      if (known) return known.stored;
      const here = Object.assign(Object.create(writer) as Writer, { path });
      const result = this.resultFor(values.map((value) => (value instanceof LazyValue ? value.force(here) : value)));
      // An edit leaves a field alone that does not depend on it, even if that was never right.
      return original && !this.isVerified && isSame(result, original.expected) ? original.stored : result;
    };
  }

  private lookupOn(writer: Writer, given: unknown): Lookup {
    const lookup = this.formula.bind(writer, given, this.resultOn(writer));
    const original = guideOf(writer)?.expectation(this);
    // Where its own width counts, several values may be right, and an edit has to find the one that is there.
    return original ? (moment) => (moment === 'guess' ? original.stored : lookup(moment)) : lookup;
  }

  write(writer: Writer, given: unknown): void {
    const inner = guideOf(writer)?.keeping(writer, this.inner, this) ?? this.inner;
    // As a checksum, it then passes as an ordinary field.
    const isKept = this.isVerified && !writer.limits.checksums && given !== undefined;
    const lookup = isKept ? () => roundedBy(inner, given) : this.lookupOn(writer, given);
    const canWait = lookup('now') === PENDING && canPatch(inner) && isClosed(inner) && writer.hasIndexes;
    if (canWait && !noteOf(writer, this)[0]) this.leaveHole(writer, inner, lookup);
    else {
      const value = assume(writer, this, lookup);
      const fault = faultOfWriting(writer, () => writer.write(inner, value));
      if (fault) writer.fill(inner.size.min);
      passOf(writer).doubt ??= fault;
    }
    publish(writer, lookup);
  }

  private leaveHole(writer: Writer, inner: Codec, lookup: Lookup): void {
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
    const verify = this.isVerified || this.mayBeDeferred ? emitWhenReadable(code, this.formula) : undefined;
    const offset = this.mayBeDeferred ? code.variable(`${code.reader}.origin+${code.index()}`) : '0';
    const stored = code.read(this.inner);
    verify?.([stored, offset], ([value, at], values) => {
      const [list, isChecked] = [`[${values.join()}]`, this.isVerified ? `${code.limits}.checksums` : 'false'];
      const isLeft = this.mayBeDeferred ? code.call(this.guard, isChecked, at, value, list) : 'false';
      code.abortIf(`!${isLeft}&&${isChecked}&&!${code.call(this.agrees, value, code.call(this.resultFor, list))}`);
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
    if (this.mayBeDeferred) code.decline();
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
 * A deferred field arrives loaded. Its parameters are `number`s unless they are given other types.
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
