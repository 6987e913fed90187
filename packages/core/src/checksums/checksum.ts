import {
  type AnyComputed,
  type AnySchema,
  callWhileReading,
  callWhileWriting,
  type ChecksumOf,
  type Codec,
  codecOf,
  DEFERS,
  describe,
  type EmitScope,
  type Emitter,
  getField,
  GREEDY,
  guideOf,
  type Infer,
  isFixed,
  NEEDS_BITS,
  NEEDS_BYTES,
  type NeedsOfReference,
  partOf,
  passOf,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireArgument,
  type Scope,
  stretchAt,
  type WriteEmitter,
  writeInPasses,
  type Writer,
  type WriteScope,
} from '../engine';
import { allowIslands, leaveToPlain } from '../islands/islands';
import type { Nested } from '../operands/operand';
import { isSame } from '../operands/same';
import type { Mark } from '../positions/marks';
import { integerFor } from '../references/integers';
import { lineOf, requireWritten, reserve } from '../references/patches';
import { moveBack } from '../references/slot';
import { emitIsCutBy, isCutBy, OpenCut } from '../regions/cut';
import { Sequence } from '../struct/sequence';
import { ValuePart } from '../struct/value';
import { type Algorithm, Digest } from './digest';
import { type SumHole, SumSteps, Unfilled, Unverified } from './pending';
import { PseudoHeader } from './pseudo-header';
import { ChecksumRange } from './range';

class ChecksumPart extends ValuePart {
  private readonly digest: Digest;
  private readonly pseudoHeader: PseudoHeader | undefined;
  private readonly isVerified: boolean;
  private readonly none: number | bigint | undefined;

  constructor(
    codec: Codec,
    algorithm: Algorithm,
    private readonly range: ChecksumRange,
    { ownBytes = 0, pseudoHeader, verify, none }: ChecksumOptions<string, string, readonly unknown[]>,
  ) {
    const { name } = range;
    super(name, codec);
    const { size, needs, traits } = codec;
    requireArgument(
      isFixed(size) && needs.length === 0 && !(traits & NEEDS_BITS),
      'a schema of a fixed number of bytes for a checksum',
      name,
    );
    requireArgument(ownBytes === 'skip' || (ownBytes & 255) === ownBytes, '"skip" or a byte as ownBytes', ownBytes);
    this.digest = new Digest(algorithm, codec, ownBytes);
    this.pseudoHeader = pseudoHeader && new PseudoHeader(pseudoHeader);
    this.isVerified = verify !== false;
    requireArgument(
      none === undefined || typeof none === 'bigint' || Number.isInteger(none),
      'an integer as none',
      none,
    );
    this.none = none === undefined ? none : integerFor(codec, none);
    this.traits |= NEEDS_BYTES | (this.pseudoHeader?.traits ?? 0);
    this.fields = new Map([[name, { codecs: [codec], unusable: 'is a checksum' }]]);
    this.needs = [range, ...(this.pseudoHeader?.needs ?? [])];
  }

  /** With a pseudo-header it belongs to an outer packet, and so the cuts of that count too, if its range takes the rest. */
  private outerCuts<S extends (Scope | ReadScope | WriteScope) & Nested<S>>(scope: S): (boolean | string)[] {
    const takesRest = scope.fields.get(this.range.to ?? this.name)?.codecs.some(({ traits }) => traits & GREEDY);
    const around = (takesRest && this.pseudoHeader?.structsAround(scope)) || [];
    return around.map((each) => each.find(OpenCut)?.isCut ?? false).filter(Boolean);
  }

  /** A sum that would mean "none" is stored as its twin, if it has one. */
  private readonly storable = (sum: unknown): unknown => (sum === this.none ? this.digest.twinOf(sum) : sum);

  override read(reader: Reader, scope: Scope): void {
    const at = reader.index;
    super.read(reader, scope);
    const report = reader.observer?.expectation?.(this);
    if (!report && !(reader.limits.checksums && this.isVerified)) return;
    if (this.outerCuts(scope).length > 0 || getField(scope.object, this.name) === this.none) return;
    const [stored, before] = [getField(scope.object, this.name), this.pseudoHeader?.read(reader)];
    const sumOf = (input: Reader, range: Mark): unknown => {
      const [bytes, start, end] = stretchAt(input, range.start, range.end);
      const compute = (): unknown =>
        this.digest.over(bytes, start, end, at - range.start + start, before?.(end - start));
      return callWhileReading(input, at, compute, null);
    };
    const verify = (input: Reader, range: Mark): void => {
      const computed = sumOf(input, range);
      if (!this.digest.agrees(stored, computed))
        input.fail('checksum', `expected ${this.show(computed)}, found ${this.show(stored)}`, at);
    };
    // Returns false while some of its range is still to come.
    const check = (later: Reader): boolean => {
      const range = this.range.in(scope, at);
      // Bytes that a region lost were part of the sum, so it can be neither checked nor computed.
      if (range === undefined || isCutBy(scope, range.end)) return range !== undefined;
      report?.(stored, () => sumOf(later, range));
      if (!later.limits.checksums || !this.isVerified) return true;
      const lazies = this.range.deferredIn(later, scope, range);
      for (const lazy of lazies) lazy.guard({ piece: this, checkBytes: (input) => verify(input, range) });
      later.path.push(this.name);
      if (lazies.length === 0) verify(later, range);
      later.path.pop();
      return true;
    };
    if (check(reader)) return;
    const state = scope.find(Unverified) ?? scope.add(new Unverified(reader.whole));
    state.waiting = [...state.waiting, check];
  }

  private show(sum: unknown): string {
    const isInteger = typeof sum === 'bigint' || Number.isInteger(sum);
    return isInteger ? `0x${(sum as number).toString(16).padStart(this.size.min * 2, '0')}` : describe(sum);
  }

  override write(writer: Writer, scope: Scope): void {
    const isNone = this.none !== undefined && getField(scope.object, this.name) === this.none;
    if (!writer.limits.checksums || isNone || this.outerCuts(scope).length > 0) {
      super.write(writer, scope);
      return;
    }
    const [before, guide] = [this.pseudoHeader?.bind(writer), guideOf(writer)];
    const [codec, original] = [guide?.keeping(writer, this.codec, this) ?? this.codec, guide?.expectation(this)];
    // An edit leaves a sum alone that it does not touch, unless that has to be right.
    const isKept = (sum: unknown): boolean =>
      original !== undefined &&
      original.stored !== this.none &&
      (this.digest.agrees(original.stored, sum) || (!this.isVerified && isSame(original.expected, sum)));
    const hole: SumHole = {
      isReady: () => before?.isFinal() ?? true,
      at: writer.take(this.size.min),
      whole: writer.whole,
      isOpen: true,
      range: this.range,
      fillIn: (last, { start, end }) => {
        const { index } = last;
        const compute = (): unknown =>
          this.digest.over(hole.whole.bytes, start, end, hole.at, before?.stretches(end - start));
        last.path.push(this.name);
        const sum = isCutBy(scope, end) ? getField(scope.object, this.name) : callWhileWriting(last, compute, null);
        writeInPasses(last, codec, isKept(sum) ? original?.stored : this.storable(sum), false);
        moveBack(last, index, hole, this.size.min);
        last.path.pop();
        hole.isOpen = false;
      },
    };
    passOf(writer).holes.push(hole);
    const state = scope.find(Unfilled) ?? scope.add(new Unfilled(scope));
    state.holes = [...state.holes, hole];
  }

  /** Emits `emit` under the condition that it passes as an ordinary field with this value. */
  private emitExempt(code: Emitter, scope: ReadScope | WriteScope, value: string, emit: () => void): void {
    const reasons = [
      ...this.outerCuts(scope),
      ...(this.none === undefined ? [] : [`${value}===${code.literal(this.none)}`]),
    ];
    if (reasons.length > 0) code.block(`if(${reasons.join('||')})`, emit);
  }

  /** Emits the test for whether the checksum applies, and what `emit` does with its range then. */
  private emitIfActive(
    code: Emitter,
    scope: EmitScope,
    own: string,
    range: Mark<string>,
    emit: () => void,
    also = 'true',
  ): void {
    code.block(`if(${code.limits}.checksums&&${own}>=0&&${also}&&!${emitIsCutBy(scope, range.end)})`, () => {
      code.abortIf(`${range.start}>${range.end}`);
      emit();
    });
  }

  override emitRead(code: ReadEmitter, scope: ReadScope): void {
    const { digest, range } = this;
    // The sum over a deferred region is left to that.
    if (
      this.isVerified &&
      [...scope.fields.values()].some(({ codecs }) => codecs.some(({ traits }) => traits & DEFERS))
    )
      leaveToPlain(code);
    const at = scope.indexVariable();
    code.line(`${at}=${code.index()}`);
    const stored = code.read(this.codec);
    scope.set(this.name, stored);
    if (!this.isVerified) return;
    const before = this.pseudoHeader?.emit(code, scope);
    this.emitExempt(code, scope, stored, () => code.line(`${at}=-1`));
    const steps = scope.state(SumSteps);
    const emitVerify = (isEarly: boolean): void => {
      const covered = range.emitIn(scope, at, 0);
      const emit = (): void => {
        const computed = digest.emit(
          code,
          covered.start,
          covered.end,
          range.to === undefined ? undefined : at,
          before?.(`${covered.end}-${covered.start}`) ?? [],
        );
        code.abortIf(digest.emitDisagrees(code, stored, computed));
        if (isEarly) code.line(`${at}=-1`);
      };
      this.emitIfActive(code, scope, at, covered, emit, isEarly ? covered.isComplete : undefined);
    };
    // An attempt goes on after a later fault but not after this one, so there the order has to be the plain form's.
    if (code.onFailure === undefined) steps.last.push(() => emitVerify(false));
    else {
      steps.early.push((part) => {
        if (
          part === this ||
          (!(part instanceof Sequence) && [...part.fields.keys()].some((name) => range.watches(name)))
        )
          emitVerify(true);
      });
    }
  }

  override emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const { buffer } = code;
    allowIslands(code);
    const [at, line, { min: width }] = [scope.indexVariable(), lineOf(code), this.size];
    const patch = reserve(code, this.codec, at, false);
    const before = this.pseudoHeader?.emit(code, scope);
    const isActive = scope.variable('true');
    this.emitExempt(code, scope, scope.given(this.name), () => code.line(`${isActive}=false`));
    scope.state(SumSteps).last.push(() => {
      const sum = code.variable(scope.given(this.name));
      const covered = this.range.emitIn(scope, at, line);
      requireWritten(code, covered.firstLine, covered.lastLine, at);
      this.emitIfActive(
        code,
        scope,
        at,
        covered,
        () => {
          code.line(
            width > 8
              ? `${buffer}.fill(0,${at},${at}+${width})`
              : `${Array.from({ length: width }, (_, i) => `${buffer}[${at}+${i}]=`).join('')}0`,
          );
          code.line(
            `${sum}=${this.digest.emit(code, covered.start, covered.end, this.digest.ownBytes === 0 ? undefined : at, before?.(`${covered.end}-${covered.start}`) ?? [])}`,
          );
          if (this.none !== undefined) code.line(`${sum}=${code.call(this.storable, sum)}`);
        },
        isActive,
      );
      code.block(`if(${at}>=0)`, () => patch(sum));
    });
  }
}

/** What a pseudo-header is made of: the stored bytes of an earlier field, bytes, or those for the length of the range. */
export type PseudoHeaderItem = string | Uint8Array | ((length: number) => Uint8Array) | AnyComputed<Uint8Array>;

/** What a checksum covers, and how. */
export interface ChecksumOptions<From extends string, To extends string, Header extends readonly unknown[]> {
  /** The first field that it covers. Default: from the start of the struct. */
  readonly from?: From;
  /** The last field that it covers. Default: up to the checksum. */
  readonly to?: To;
  /** What each of its own bytes counts as, if they lie in its range. Default 0. */
  readonly ownBytes?: number | 'skip' | undefined;
  /** Bytes that it covers before its range, as a UDP checksum covers the addresses. */
  readonly pseudoHeader?: Header | undefined;
  /** A stored value that means "no checksum". It is not verified, and encoding keeps it where it is given. */
  readonly none?: number | bigint | undefined;
  /** With `false`, decoding takes whatever is stored. Encoding still fills it in. */
  readonly verify?: boolean | undefined;
}

/**
 * A field that is verified on decode and filled in on encode. It covers the fields `from` … `to` of its struct, before
 * or after it, with its own bytes counted as zero. `from` defaults to the struct's start, and `to` to the byte before
 * the checksum. The algorithm may be any function that returns `{ write(bytes), value }`.
 * @example
 * struct(value('data', u16be), checksum('sum', u8, modularSum(1))).encode({ data: 0x0102 }); // 01 02 03
 */
export function checksum<
  Name extends string,
  S extends AnySchema<unknown, never>,
  From extends string = never,
  To extends string = never,
  const Header extends readonly PseudoHeaderItem[] = [],
>(
  name: Name,
  schema: S,
  algorithm: () => {
    write(bytes: Uint8Array): unknown;
    readonly value: Infer<S> extends number | bigint ? number | bigint : Infer<S>;
  },
  options: ChecksumOptions<From, To, Header> = {},
): ChecksumOf<Name, Infer<S>, NoInfer<From | To>, NeedsOfReference<NoInfer<Header>[number], unknown, 'value'>> {
  return partOf(
    new ChecksumPart(codecOf(schema), algorithm, new ChecksumRange(name, options.from, options.to), options),
  ) as never;
}
