import {
  exactly,
  GREEDY,
  type LengthRule,
  NEEDS_BYTES,
  type ReadEmitter,
  type Reader,
  SEES_END,
  type WriteEmitter,
  type Writer,
  writerHere,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { Extent, Rule } from './extent';
import { emitEndRegion, endRegion, endWithin } from './region-end';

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
    if (this.reserved === 0) endRegion(writer, itemSize);
    else leaveExactly(writer, this.reserved);
  }

  emitRead(code: ReadEmitter): string {
    const length = code.variable(`${code.end}-(${code.index(this.reserved)})`);
    if (this.reserved > 0) code.failIf(`${length}<0`);
    return length;
  }

  emitWrite(): void {
    // Nothing announces the rest.
  }

  override emitClose(code: WriteEmitter): void {
    if (this.reserved === 0) emitEndRegion(code);
    else {
      allowIslands(code);
      code.line(code.call(leaveExactly, writerHere(code), this.reserved));
    }
  }
}

function leaveExactly(writer: Writer, count: number): void {
  const end = endWithin(writer, count);
  end.earliest = Math.max(end.earliest, writer.index + count);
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
