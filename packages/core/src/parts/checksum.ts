import { type Algorithm, Digest } from '../checksums/digest';
import type { Emitter } from '../compile/emitter';
import { requireWritten, reserve } from '../compile/patches';
import type { ReadEmitter } from '../compile/read-emitter';
import type { EmitScope, ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { callWhileReading, callWhileWriting } from '../engine/callbacks';
import { watch } from '../engine/pass';
import type { Codec } from '../engine/piece';
import { getField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { codecOf, partOf } from '../engine/schema';
import type { Mark, Scope, Task } from '../engine/scope';
import { isFixed } from '../engine/size';
import { moveBack } from '../engine/slots';
import { NEEDS_BITS, NEEDS_BYTES } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import { describe } from '../errors/wording';
import type { ChecksumOf } from '../types/field';
import type { AnySchema, Infer } from '../types/schema';
import { backwards, circular, RangeBound } from './checksum-range';
import { ValueMember } from './value';

class ChecksumMember extends ValueMember {
  override hasTasks = true;
  private readonly digest: Digest;

  constructor(
    name: string,
    codec: Codec,
    algorithm: Algorithm,
    private readonly from: string | undefined,
    private readonly to: string | undefined,
  ) {
    super(name, codec);
    const { size, needs, traits } = codec;
    requireArgument(
      isFixed(size) && needs.length === 0 && !(traits & NEEDS_BITS),
      'a schema of a fixed number of bytes for a checksum',
      name,
    );
    this.digest = new Digest(algorithm, codec);
    this.traits |= NEEDS_BYTES;
    this.cells = undefined;
    this.fields = new Map([[name, { codecs: [codec], unusable: 'is a checksum', covers: { from, to } }]]);
    this.needs = [
      ...(from === undefined ? [] : [new RangeBound(from, 'from', name)]),
      ...(to === undefined ? [] : [new RangeBound(to, 'to', name)]),
    ];
  }

  /** The covered bytes, or `undefined` while some are still to come. */
  private rangeIn({ marks, start: ofStruct }: Scope, own: number): Mark | undefined {
    const first = this.from === undefined ? undefined : marks?.get(this.from);
    const last = this.to === undefined ? undefined : marks?.get(this.to);
    if (first?.end === -1 || last?.end === -1) return undefined;
    const range = { start: first?.start ?? ofStruct, end: last?.end ?? own };
    if (range.start <= range.end) return range;
    throw backwards(this.name);
  }

  private readonly agree = (stored: unknown, computed: unknown): boolean =>
    stored === computed || (typeof stored === 'object' && this.codec.compare(stored, computed, undefined) === 0);

  override read(reader: Reader, scope: Scope): void {
    const at = reader.index;
    super.read(reader, scope);
    if (!reader.limits.checksums) return;
    const run = (): boolean => {
      const range = this.rangeIn(scope, at);
      if (range === undefined || isCut(scope, range)) return range !== undefined;
      reader.path.push(this.name);
      const stored = getField(scope.object, this.name);
      const computed = callWhileReading(
        reader,
        at,
        () => this.digest.over(reader.bytes, range.start, range.end, at),
        null,
      );
      if (!this.agree(stored, computed))
        reader.fail('checksum', `expected ${this.show(computed)}, found ${this.show(stored)}`, at);
      reader.path.pop();
      return true;
    };
    if (!run()) (scope.tasks ??= []).push({ at: -1, run });
  }

  private show(sum: unknown): string {
    const isInteger = typeof sum === 'bigint' || Number.isInteger(sum);
    return isInteger ? `0x${(sum as number).toString(16).padStart(this.size.min * 2, '0')}` : describe(sum);
  }

  override write(writer: Writer, scope: Scope): void {
    if (!writer.limits.checksums) {
      super.write(writer, scope);
      return;
    }
    const at = writer.take(this.size.min);
    let state: 'waiting' | 'running' | 'done' = 'waiting';
    const task: Task = {
      at,
      run: () => {
        if (state === 'running') throw circular(this.name);
        if (state === 'done') return true;
        state = 'running';
        const range = this.rangeIn(scope, at) as Mark;
        for (const other of scope.tasks ?? [])
          if (other !== task && other.at >= range.start && other.at < range.end) other.run();
        this.fillIn(writer, scope, range, at);
        state = 'done';
        return true;
      },
    };
    (scope.tasks ??= []).push(task);
  }

  private fillIn(writer: Writer, scope: Scope, range: Mark, at: number): void {
    const { index } = writer;
    writer.path.push(this.name);
    watch(writer, range.start, range.end);
    const compute = (): unknown => this.digest.over(writer.bytes, range.start, range.end, at);
    this.codec.write(
      writer,
      isCut(scope, range) ? getField(scope.object, this.name) : callWhileWriting(writer, compute, null),
    );
    moveBack(writer, index, at, this.size.min);
    writer.path.pop();
  }

  /** Emits the test for whether the checksum applies, and what `emit` does with its range then. */
  private emitIfActive(code: Emitter, scope: EmitScope, own: string, emit: (start: string, end: string) => void): void {
    const start = (this.from === undefined ? undefined : scope.marks?.get(this.from)?.start) ?? scope.start;
    const end = (this.to === undefined ? undefined : scope.marks?.get(this.to)?.end) ?? own;
    const isWhole = scope.cutAt ? `&&(${scope.cutAt}<0||${end}<${scope.cutAt})` : '';
    code.block(`if(o.checksums&&${own}>=0${isWhole})`, () => {
      code.failIf(`${start}>${end}`);
      emit(start, end);
    });
  }

  override emitRead(code: ReadEmitter, scope: ReadScope): void {
    const at = scope.indexVariable();
    code.line(`${at}=${code.index()}`);
    const stored = code.read(this.codec);
    scope.set(this.name, stored);
    scope.tasks.push(() =>
      this.emitIfActive(code, scope, at, (start, end) => {
        const computed = this.digest.emit(code, start, end, this.to === undefined ? undefined : at);
        code.failIf(
          this.codec.kind === 'integer'
            ? `(${computed})!==${stored}`
            : `!${code.bind(this.agree)}(${stored},${computed})`,
        );
      }),
    );
  }

  override emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const at = scope.indexVariable();
    const patch = reserve(code, this.codec, at, false);
    scope.tasks.push(() => {
      const sum = code.variable(code.property(scope.object, this.name));
      code.unwritten.delete(at);
      this.emitIfActive(code, scope, at, (start, end) => {
        requireWritten(code, start, end);
        code.line(
          this.size.min > 8
            ? `b.fill(0,${at},${at}+${this.size.min})`
            : `${Array.from({ length: this.size.min }, (_, i) => `b[${at}+${i}]=`).join('')}0`,
        );
        code.line(`${sum}=${this.digest.emit(code, start, end)}`);
      });
      code.block(`if(${at}>=0)`, () => patch(sum));
    });
  }
}

/** Bytes that a region lost were part of the sum, so it can be neither checked nor computed. */
function isCut({ cutAt }: Scope, { end }: Mark): boolean {
  return cutAt >= 0 && end >= cutAt;
}

/**
 * A field that is verified on decode and computed on encode. It covers the fields `from` … `to` of its struct, before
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
>(
  name: Name,
  schema: S,
  algorithm: () => {
    write(bytes: Uint8Array): unknown;
    readonly value: Infer<S> extends number | bigint ? number | bigint : Infer<S>;
  },
  range?: { readonly from?: From; readonly to?: To },
): ChecksumOf<Name, Infer<S>, NoInfer<From | To>> {
  return partOf(new ChecksumMember(name, codecOf(schema), algorithm, range?.from, range?.to)) as never;
}
