import { emitEndWithin } from '../compile/patches';
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { endWithin } from '../engine/pass';
import type { Reader } from '../engine/reader';
import { exactly } from '../engine/size';
import { GREEDY, NEEDS_BYTES, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import type { LengthRule } from '../types/length';
import { Extent, Rule } from './extent';

export class RestExtent extends Extent {
  readonly range = { min: 0, max: Infinity };

  /** `reserved` bytes at the end are left for what follows. */
  constructor(readonly reserved: number) {
    super(exactly(0), [], reserved === 0 ? GREEDY : SEES_END | NEEDS_BYTES);
  }

  read(reader: Reader): number {
    reader.require(this.reserved);
    return Math.floor(reader.remaining) - this.reserved;
  }

  write(): void {
    // Nothing announces the rest.
  }

  override close(writer: Writer): void {
    this.end(writer, 1);
  }

  end(writer: Writer, itemSize: number): void {
    if (this.reserved === 0) {
      endRegion(writer, itemSize);
      return;
    }
    endWithin(writer, this.reserved);
    writer.mustReach = Math.max(writer.mustReach, writer.index + this.reserved);
  }

  emitRead(code: ReadEmitter): string {
    const length = code.variable(`${code.end}-(${code.index(this.reserved)})`);
    if (this.reserved > 0) code.failIf(`${length}<0`);
    return length;
  }

  emitWrite(code: WriteEmitter): void {
    if (code.bits) code.decline();
  }

  override emitClose(code: WriteEmitter): void {
    if (this.reserved === 0) return;
    code.line(`${emitEndWithin(code, this.reserved)};w.mustReach=Math.max(w.mustReach,${code.index(this.reserved)})`);
  }
}

/** Notes that whatever follows, `itemSize` bytes of a bit field's padding included, would be read back as data. */
export function endRegion(writer: Writer, itemSize: number): void {
  if (writer.bits) writer.bits.paddingLimit = itemSize;
  else endWithin(writer, 0);
}

export class Rest extends Rule {
  constructor(readonly reserved = 0) {
    super();
  }

  extent(): RestExtent {
    return new RestExtent(this.reserved);
  }
}

/**
 * The length that goes to the end of the input or of the enclosing `sized` region. Nothing may follow it there.
 * @example
 * array(u16be, rest).decode(Uint8Array.of(0, 1, 0, 2)); // [1, 2]
 */
export const rest: LengthRule<'rest'> = /* @__PURE__ */ new Rest() as never;
