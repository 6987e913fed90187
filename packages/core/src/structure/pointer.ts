import type { ReadEmitter } from '../compile/read-emitter';
import { requireWholeBytes } from '../engine/link';
import { passOf } from '../engine/pass';
import { Codec } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { COST_OF_JUMP, budgetOf, spend } from '../engine/rereading';
import { codecOf, schemaOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { GREEDY, NEEDS_BYTES, NEEDS_STRUCT, POINTS, ROOTED, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import { StoredCount } from '../lengths/counts';
import { extentOf } from '../lengths/length';
import type { StoredLength } from '../types/length';
import type { Opaque } from '../types/notes';
import type { AnySchema, Infer, Input, NeedsOf, Schema } from '../types/schema';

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
    const traits = POINTS | NEEDS_BYTES | ofBase | (target.traits & GREEDY ? SEES_END : 0);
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

  private baseIn({ regionStart, scope, index }: Reader | Writer): number {
    const { base } = this;
    return base === 'input' ? 0 : base === 'region' ? regionStart : base === 'field' ? index : (scope as Scope).start;
  }

  read(reader: Reader): unknown {
    const { index: field, end, regionStart, reach } = reader;
    const base = this.baseIn(reader);
    const offset = this.offset.read(reader, 'offset');
    if (offset === 0 && this.isNullable) return null;
    const { index } = reader;
    const isRooted = this.base === 'input';
    if (isRooted) Object.assign(reader, { end: reader.bytes.length, regionStart: 0, reach: 0 });
    const start = base + offset;
    if (start < reader.regionStart) {
      reader.fail(
        'out-of-range',
        `expected an offset of at least ${reader.regionStart - base}, found ${offset}`,
        field,
      );
    }
    if (start > reader.end) {
      reader.trail?.starve(start);
      reader.fail('end-of-input', `expected an offset of at most ${reader.end - base}, found ${offset}`, field);
    }
    spend(reader, COST_OF_JUMP, field);
    reader.index = start;
    reader.observer?.jumped();
    const value = this.target.read(reader);
    spend(reader, reader.index - start, field);
    reader.reach = Math.max(reader.reach, reader.index);
    if (isRooted)
      Object.assign(reader, { inputReach: Math.max(reader.inputReach, reader.reach), end, regionStart, reach });
    reader.observer?.returning();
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
    (isRooted ? passOf(writer).targets : (writer.targets ??= [])).push(() => {
      const { path, scope, depth, index } = writer;
      Object.assign(writer, here);
      // An offset of 0 would mean null, and one that counts in words can name only whole ones.
      const offset = this.offset.roundedUp(Math.max(index - base, Number(this.isNullable)));
      writer.fill(base + offset - index);
      writer.subject = 'its offset does not fit: ';
      setOffset(offset);
      writer.subject = '';
      this.target.write(writer, value);
      Object.assign(writer, { path, scope, depth });
    });
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    const hasNull = this.isNullable && (x === null || y === null);
    return hasNull ? Number(x !== null) - Number(y !== null) : this.target.compare(x, y, scope);
  }

  override emitRead(code: ReadEmitter): string {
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
    code.block(this.isNullable ? `if(${offset}!==0)` : '', () => {
      const { end, regionStart } = code;
      const [back, start, reach] = ['p', `${from}+${offset}`, `${code.reader}.reach`].map((initial) =>
        code.variable(initial),
      );
      const emitSpend = (bytes: string): void =>
        code.failIf(`(r.rereadBytes+=${bytes})>${code.bind(budgetOf)}(o,b.length)`);
      if (base === 'input') {
        Object.assign(code, { end: 'b.length', regionStart: '0' });
        code.line('r.reach=0');
      }
      code.failIf(`(p=${start})>${code.end}||p<${code.regionStart}`);
      emitSpend(String(COST_OF_JUMP));
      code.line(`${value}=${code.prechecked(false, () => code.read(this.target))}`);
      code.sync();
      emitSpend(`p-${start}`);
      code.line(
        base === 'input'
          ? `r.inputReach=Math.max(r.inputReach,r.reach,p);r.reach=${reach}`
          : 'r.reach=Math.max(r.reach,p)',
      );
      code.line(`p=${back}`);
      Object.assign(code, { end, regionStart });
    });
    return value;
  }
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
> &
  Opaque {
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
