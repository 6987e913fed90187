import {
  type AnySchema,
  type ByteCount,
  Codec,
  codecOf,
  COST_OF_JUMP,
  type Cursor,
  GREEDY,
  type Infer,
  type Input,
  isFixed,
  NEEDS_BYTES,
  NEEDS_STRUCT,
  type NeedsOf,
  type NeedsOfCount,
  POINTS,
  readContent,
  type ReadEmitter,
  type Reader,
  readerWithin,
  requireArgument,
  requireWholeBytes,
  ROOTED,
  roundedBy,
  type Schema,
  schemaOf,
  type Scope,
  type Sealed,
  SEES_END,
  spend,
  type StoredLength,
  STRETCHES,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { lengthFor, wantedBy } from '../formulas/producing';
import { leaveToPlain } from '../islands/islands';
import { PrefixCount, StoredCount } from '../lengths/counts';
import { extentOf } from '../lengths/length';
import { Amount } from '../operands/amount';
import { leniently } from '../operands/lookup';
import { homeOf, positionAt, regionStartOf } from '../positions/layout';
import { Places, PlaceVariables } from '../positions/places';
import { pinStructStart, structStartOf } from '../positions/struct-start';
import { Areas } from './area';
import { type TargetJob, writeTarget } from './placement';
import { TargetKeeper } from './target-keeper';
import { noteTarget, Targets } from './targets';

/**
 * What an offset counts from: the start of the whole input, of the enclosing `sized` region, of the enclosing struct,
 * or the place of the pointer itself.
 */
export type PointerBase = 'input' | 'region' | 'struct' | 'field';

class PointerCodec extends Codec {
  constructor(
    private readonly offset: StoredCount,
    private readonly target: Codec,
    private readonly base: PointerBase,
    private readonly isNullable: boolean,
    private readonly area: string | undefined,
    private readonly alignment: Amount,
  ) {
    const ofBase = base === 'input' ? ROOTED : base === 'struct' ? NEEDS_STRUCT : 0;
    const traits =
      POINTS |
      WAITS |
      NEEDS_BYTES |
      (base === 'input' ? 0 : STRETCHES) |
      ofBase |
      (target.traits & GREEDY ? SEES_END : 0);
    const mostPadding =
      Math.max(0, offset.scaling.offset) + offset.scaling.scale * alignment.range.max - Number(!isNullable);
    super(
      // An offset that encoding does not choose may lie anywhere.
      {
        min: offset.size.min,
        max: offset instanceof PrefixCount ? offset.size.max + mostPadding + target.size.max : Infinity,
      },
      [offset, alignment, target],
      traits,
      GREEDY,
    );
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.target);
  }

  override repeats(): boolean {
    return !isFixed(this.offset.size);
  }

  override rounded(value: unknown): unknown {
    return value === null && this.isNullable ? value : roundedBy(this.target, value);
  }

  private baseIn({ start, scope, index }: Cursor): number {
    const { base } = this;
    return base === 'input' ? 0 : base === 'region' ? start : base === 'field' ? index : (scope as Scope).start;
  }

  private basePositionIn(writer: Writer): number {
    if (this.base === 'input') return 0;
    return this.base === 'struct'
      ? structStartOf(writer, writer.scope as Scope)
      : positionAt(writer, this.baseIn(writer));
  }

  read(reader: Reader): unknown {
    const { index: field } = reader;
    const base = this.baseIn(reader);
    const offset = this.offset.read(reader, 'offset');
    const mark = Places.ofTarget(reader, this);
    if (offset === 0 && this.isNullable) {
      mark?.({ start: reader.start, end: reader.start });
      return null;
    }
    const { index } = reader;
    const there = this.base === 'input' ? overWholeInput(reader) : reader;
    const start = base + offset;
    if (start < there.start)
      reader.fail('out-of-range', `expected an offset of at least ${there.start - base}, found ${offset}`, field);
    if (start > there.end) {
      reader.trail?.starve(start);
      reader.fail('end-of-input', `expected an offset of at most ${there.end - base}, found ${offset}`, field);
    }
    spend(reader, COST_OF_JUMP, field);
    there.index = start;
    reader.observer?.jumped(there);
    const value = readContent(there, this.target);
    reader.observer?.target?.(there, start, this.area, this.alignment.fixed ?? 1);
    noteTarget(there, start, there.index, field);
    mark?.({ start, end: there.index });
    reader.observer?.returning(there);
    reader.index = index;
    return value;
  }

  write(writer: Writer, value: unknown): void {
    const { offset, area } = this;
    const mark = Places.ofTarget(writer, this);
    const regionStart = regionStartOf(writer);
    if (value === null && this.isNullable) {
      offset.write(writer, 0);
      mark?.({ start: regionStart, end: regionStart });
      return;
    }
    const isRooted = this.base === 'input';
    if (this.target.traits & NEEDS_STRUCT) pinStructStart(writer);
    const base = this.basePositionIn(writer);
    const setOffset = offset.open(writer);
    const wanted = wantedBy(offset, writer);
    const job: TargetJob = {
      asker: this,
      target: this.target,
      value,
      count: offset,
      base,
      least: Number(this.isNullable),
      alignment: this.alignment.write(writer),
      wanted,
      setOffset(last, distance) {
        last.subject = 'its offset does not fit: ';
        leniently(last, () => setOffset(last, distance));
        last.subject = '';
      },
    };
    const home = isRooted ? homeOf(writer) : writer.region;
    const here = { path: [...writer.path], scope: writer.scope, depth: writer.depth, region: home };
    const place = writer.root.find(TargetKeeper)?.follow(this.target) ?? writeTarget;
    const write = (last: Writer): void => {
      const { path, scope, depth, region, start } = last;
      Object.assign(last, here, { start: isRooted ? start - regionStartOf(last) : start });
      const positions = place(last, job);
      mark?.(positions);
      Object.assign(last, { path, scope, depth, region, start });
    };
    const fixed = lengthFor(offset, wanted?.('now'));
    if (area !== undefined) Areas.add(writer, area, isRooted, write);
    else if (fixed === undefined) home.state(Targets).add(write, isRooted);
    else home.state(Targets).addFixed(write, base + fixed);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    const hasNull = this.isNullable && (x === null || y === null);
    return hasNull ? Number(x !== null) - Number(y !== null) : this.target.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    const { base } = this;
    const from =
      base === 'input'
        ? '0'
        : base === 'region'
          ? code.regionStart
          : base === 'field'
            ? code.variable(code.index())
            : (code.scope ?? code.decline()).start;
    const offset = this.offset.emitRead(code, 'offset');
    const value = code.variable('null');
    const mark = PlaceVariables.ofTarget(code, this);
    const emitMark = (start: string, end: string): void => {
      if (mark) code.line(`if(${mark.end}<0){${mark.start}=${start};${mark.end}=${end}}`);
    };
    const place =
      base === 'input'
        ? { regionStart: '0', end: `${code.buffer}.length`, regionReader: `${code.reader}.whole` }
        : undefined;
    code.block(this.isNullable ? `if(${offset}!==0)` : '', () => {
      const [back, start] = [code.variable(code.sync()), code.variable(`${from}+${offset}`)];
      code.within({ ...place, isPrechecked: false }, () => {
        if (code.onFailure) code.abortIf(`${start}>${code.end}&&${code.limits}.isPartial`);
        code.failIf(`${start}>${code.end}||${start}<${code.regionStart}`);
        code.line(code.call(spend, code.reader, COST_OF_JUMP, 0));
        code.moveTo(start);
        code.line(`${value}=${code.read(this.target)}`);
        code.line(code.call(noteTarget, code.reader, start, code.index(), 0));
        emitMark(start, code.index());
      });
      code.moveTo(back);
    });
    if (this.isNullable) emitMark(code.regionStart, code.regionStart);
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

function overWholeInput(reader: Reader): Reader {
  const whole = readerWithin(reader, 0, reader.within ? Infinity : reader.bytes.length);
  whole.region = reader.whole;
  return whole;
}

/**
 * A value that lies elsewhere, at an offset that is stored here or in an earlier field. Encoding puts the targets
 * after all else in the region (for the base `'input'`, in the output), or in the `area` of that name, each at a
 * multiple of `align`, and fills in the offsets. With `nullable`, an offset of 0 is `null`.
 * @example
 * struct(value('name', pointer(u8, cstring, { base: 'input' })), value('id', u8)).encode({ name: 'a', id: 7 });
 * // 02 07 61 00
 */
export function pointer<
  const Offset extends StoredLength,
  S extends AnySchema,
  Nullable extends boolean = false,
  const Align extends ByteCount = never,
>(
  offset: Offset,
  target: S,
  options: {
    readonly base: PointerBase;
    readonly nullable?: Nullable;
    readonly area?: string | undefined;
    readonly align?: Align | undefined;
  },
): Schema<
  Infer<S> | (true extends Nullable ? null : never),
  Input<S> | (true extends Nullable ? null : never),
  S['~types']['needs'] | NeedsOf<Offset> | NeedsOfCount<NoInfer<Align>>
> &
  Sealed {
  const count = extentOf(offset);
  requireArgument(count instanceof StoredCount, 'a schema or a field as the offset', offset);
  const base = (options as Partial<typeof options> | undefined)?.base;
  requireArgument(
    base !== undefined && ['input', 'region', 'struct', 'field'].includes(base),
    '"input", "region", "struct" or "field" as the base',
    base,
  );
  const { nullable, area, align = 1 } = options;
  requireArgument(area === undefined || typeof area === 'string', 'the name of an area', area);
  return schemaOf(
    new PointerCodec(count, codecOf(target), base, nullable === true, area, new Amount(align, 'an alignment', 1)),
  );
}
