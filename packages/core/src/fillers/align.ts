import {
  ALIGNED,
  type Cursor,
  type EmitScope,
  type Emitter,
  type NoFields,
  type Part,
  partOf,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireInteger,
  type Scope,
  SEES_END,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { emitIsCutBy, isCutBy } from '../regions/cut';
import { Filler } from './filler';
import { skipPadding } from './padding';

class Align extends Filler {
  constructor(
    private readonly unit: number,
    private readonly fill: number,
    private readonly optionalAtEnd: boolean,
  ) {
    super({ min: 0, max: unit - 1 }, [], ALIGNED | (optionalAtEnd ? SEES_END : 0));
  }

  /** After a region that was cut short, the padding is among what is missing. */
  private gap({ position, start }: Cursor, scope: Scope): number {
    return isCutBy(scope, position) ? 0 : (this.unit - ((position - start) % this.unit)) % this.unit;
  }

  read(reader: Reader, scope: Scope): void {
    if (this.optionalAtEnd && reader.remaining === 0) return;
    skipPadding(reader, this.gap(reader, scope));
  }

  write(writer: Writer, scope: Scope): void {
    writer.fill(this.gap(writer, scope), this.fill);
  }

  private emitGap(code: Emitter, scope: EmitScope): string {
    const { unit } = this;
    const gap = `(${unit}-(${code.index()}-${code.regionStart})%${unit})%${unit}`;
    return code.variable(`${emitIsCutBy(scope, code.index())}?0:${gap}`);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const gap = this.emitGap(code, scope);
    if (this.unit === 1) return;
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
export function align(
  bytes: number,
  {
    fill = 0,
    optionalAtEnd = false,
  }: { readonly fill?: number | undefined; readonly optionalAtEnd?: boolean | undefined } = {},
): Part<NoFields> {
  requireInteger(bytes, 'a number of bytes', 1);
  requireInteger(fill, 'a fill byte', 0, 255);
  return partOf(new Align(bytes, fill, optionalAtEnd));
}
