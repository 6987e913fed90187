import {
  ALIGNED,
  type ByteCount,
  type Cursor,
  type EmitScope,
  type NeedsOfCount,
  type NoFields,
  type Part,
  partOf,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireInteger,
  type Scope,
  SEES_END,
  STRETCHES,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { cutHeeders } from '../islands/cuts';
import { allowIslands } from '../islands/islands';
import { endRegion } from '../lengths/region-end';
import { leavesOut, noteLeftOut } from '../lengths/slack';
import { Amount } from '../operands/amount';
import { positionOf, regionStartOf } from '../positions/layout';
import { emitIsCutBy, isCutBy } from '../regions/cut';
import { Filler } from './filler';
import { fillPadding, skipPadding } from './padding';

class Align extends Filler {
  constructor(
    private readonly unit: Amount,
    private readonly fill: number,
    private readonly optionalAtEnd: boolean,
  ) {
    super({ min: 0, max: unit.range.max - 1 }, [unit], ALIGNED | (optionalAtEnd ? SEES_END | STRETCHES : 0));
    cutHeeders.add(this);
  }

  /** After a region that was cut short, the padding is among what is missing. */
  private gap(cursor: Cursor, scope: Scope, unit: number): number {
    return isCutBy(scope, cursor.position) ? 0 : (unit - ((positionOf(cursor) - regionStartOf(cursor)) % unit)) % unit;
  }

  read(reader: Reader, scope: Scope): void {
    const unit = this.unit.read(reader);
    const gap = this.gap(reader, scope, unit);
    if (this.optionalAtEnd && reader.remaining === 0 && gap > 0) noteLeftOut(reader, this.unit);
    else skipPadding(reader, this, gap);
  }

  write(writer: Writer, scope: Scope): void {
    const gap = this.gap(writer, scope, this.unit.write(writer));
    if (this.optionalAtEnd && gap > 0 && leavesOut(writer, this.unit)) endRegion(writer, 1);
    else fillPadding(writer, this, gap, this.fill);
  }

  private emitGap(code: ReadEmitter | WriteEmitter, scope: EmitScope): string {
    const unit = this.unit.emit(code);
    const gap = `(${unit}-(${code.index()}-${code.regionStart})%${unit})%${unit}`;
    return code.variable(`${emitIsCutBy(scope, code.index())}?0:${gap}`);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const gap = this.emitGap(code, scope);
    if (this.unit.fixed === 1) return;
    code.block(this.optionalAtEnd ? `if(${code.sync()}<${code.end})` : '', () => {
      code.prechecked(false, () => code.ensure(gap));
      code.advance(gap);
    });
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    allowIslands(code);
    const gap = this.emitGap(code, scope);
    const here = code.ensure(gap);
    code.line(`while(${gap}-->0)${code.buffer}[${here}++]=${this.fill}`);
  }
}

/**
 * Padding up to the next multiple of `bytes`, counted from the start of the enclosing `sized` region or of the input.
 * With `optionalAtEnd`, decoding accepts input that ends where the padding would start.
 * @example
 * struct(value('a', u8), align(4), value('b', u8)).encode({ a: 1, b: 2 }); // 01 00 00 00 02
 */
export function align<const Count extends ByteCount = number>(
  bytes: Count,
  {
    fill = 0,
    optionalAtEnd = false,
  }: { readonly fill?: number | undefined; readonly optionalAtEnd?: boolean | undefined } = {},
): Part<NoFields, NoFields, NeedsOfCount<Count>> {
  const unit = new Amount(bytes, 'a number of bytes', 1);
  requireInteger(fill, 'a fill byte', 0, 255);
  return partOf(new Align(unit, fill, optionalAtEnd));
}
