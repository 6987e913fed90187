import {
  type AnySchema,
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
  passOf,
  POINTS,
  type ReadEmitter,
  type Reader,
  readerWithin,
  REGION_BOUND,
  requireArgument,
  requireWholeBytes,
  ROOTED,
  roundedBy,
  type Schema,
  schemaOf,
  type Scope,
  SEES_END,
  spend,
  type StoredLength,
  STRETCHES,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { StoredCount } from '../lengths/counts';
import { extentOf } from '../lengths/length';
import { Slack, takeSlack } from '../lengths/slack';
import { findCopy, noteTarget, Targets } from './targets';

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
  ) {
    const ofBase = base === 'input' ? ROOTED : base === 'struct' ? NEEDS_STRUCT : 0;
    const traits =
      POINTS | NEEDS_BYTES | (base === 'input' ? 0 : STRETCHES) | ofBase | (target.traits & GREEDY ? SEES_END : 0);
    const mostPadding = Math.max(0, offset.scaling.offset) + offset.scaling.scale - Number(!isNullable);
    super(
      { min: offset.size.min, max: offset.size.max + mostPadding + target.size.max },
      [offset, target],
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

  read(reader: Reader): unknown {
    const { index: field } = reader;
    const base = this.baseIn(reader);
    const offset = this.offset.read(reader, 'offset');
    if (offset === 0 && this.isNullable) return null;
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
    const value = this.target.read(there);
    noteTarget(there, start, there.index, field);
    reader.observer?.returning(there);
    reader.index = index;
    return value;
  }

  write(writer: Writer, value: unknown): void {
    if (value === null && this.isNullable) {
      this.offset.write(writer, 0);
      return;
    }
    const base = this.baseIn(writer);
    const setOffset = this.offset.open(writer);
    const isRooted = this.base === 'input';
    const here = { path: [...writer.path], scope: writer.scope, depth: writer.depth };
    (isRooted ? writer.whole : writer.region).state(Targets).add((last) => {
      const { path, scope, depth } = last;
      Object.assign(last, here);
      this.writeTarget(last, value, base, (offset) => {
        last.subject = 'its offset does not fit: ';
        setOffset(last, offset);
        last.subject = '';
      });
      Object.assign(last, { path, scope, depth });
    }, isRooted);
  }

  private writeTarget(writer: Writer, value: unknown, base: number, setOffset: (offset: number) => void): void {
    const { offset: count, target } = this;
    const { index } = writer;
    // An offset of 0 would mean null, and one that counts in words can name only whole ones.
    const least = Number(this.isNullable);
    const isLeaf = !(target.traits & (POINTS | REGION_BOUND));
    if (isLeaf && (writer.find(Slack)?.shares === true || count.roundedUp(index - base) > count.range.max)) {
      const accepts = (at: number): boolean => count.roundedUp(at - base) === at - base;
      const holes = passOf(writer).holes;
      const { length } = holes;
      writer.write(target, value);
      const at = findCopy(writer, index, Math.max(writer.start, base + least), base + count.range.max, accepts);
      writer.index = index;
      holes.length = length;
      if (at >= 0) {
        setOffset(at - base);
        return;
      }
    }
    const offset = count.roundedUp(Math.max(index - base + takeSlack(writer, Infinity), least));
    writer.fill(base + offset - index);
    setOffset(offset);
    writer.write(target, value);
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
    const place =
      base === 'input'
        ? { regionStart: '0', end: `${code.buffer}.length`, regionReader: `${code.reader}.whole` }
        : undefined;
    code.block(this.isNullable ? `if(${offset}!==0)` : '', () => {
      const [back, start] = [code.variable(code.sync()), code.variable(`${from}+${offset}`)];
      code.within({ ...place, isPrechecked: false }, () => {
        code.failIf(`${start}>${code.end}||${start}<${code.regionStart}`);
        code.line(code.call(spend, code.reader, COST_OF_JUMP, 0));
        code.moveTo(start);
        code.line(`${value}=${code.read(this.target)}`);
        code.line(code.call(noteTarget, code.reader, start, code.index(), 0));
      });
      code.moveTo(back);
    });
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

function overWholeInput(reader: Reader): Reader {
  const whole = readerWithin(reader, 0, reader.bytes.length);
  whole.region = reader.whole;
  return whole;
}

/**
 * A value that lies elsewhere, at an offset that is stored here or in an earlier field. Encoding puts the targets
 * after all else in the region (for the base `'input'`, in the output) and computes the offsets. With `nullable`, an
 * offset of 0 is `null`.
 * @example
 * struct(value('name', pointer(u8, cstring, { base: 'input' })), value('id', u8)).encode({ name: 'a', id: 7 });
 * // 02 07 61 00
 */
export function pointer<const Offset extends StoredLength, S extends AnySchema, Nullable extends boolean = false>(
  offset: Offset,
  target: S,
  options: { readonly base: PointerBase; readonly nullable?: Nullable },
): Schema<
  Infer<S> | (true extends Nullable ? null : never),
  Input<S> | (true extends Nullable ? null : never),
  S['~types']['needs'] | NeedsOf<Offset>
> {
  const count = extentOf(offset);
  requireArgument(count instanceof StoredCount, 'a schema or a field as the offset', offset);
  const base = (options as Partial<typeof options> | undefined)?.base;
  requireArgument(
    base !== undefined && ['input', 'region', 'struct', 'field'].includes(base),
    '"input", "region", "struct" or "field" as the base',
    base,
  );
  return schemaOf(new PointerCodec(count, codecOf(target), base, options.nullable === true));
}
