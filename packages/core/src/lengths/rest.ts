import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { endWithin } from '../engine/pass';
import type { Reader } from '../engine/reader';
import { exactly } from '../engine/size';
import { GREEDY } from '../engine/traits';
import type { Writer } from '../engine/writer';
import type { LengthRule } from '../types/length';
import { Extent, Rule } from './extent';

export class RestExtent extends Extent {
  readonly range = { min: 0, max: Infinity };

  constructor() {
    super(exactly(0), [], GREEDY);
  }

  read(reader: Reader): number {
    return Math.floor(reader.remaining);
  }

  write(): void {
    // Nothing announces the rest.
  }

  override close(writer: Writer): void {
    endRegion(writer, 1);
  }

  emitRead(code: ReadEmitter): string {
    return code.variable(`${code.end}-(${code.index()})`);
  }

  emitWrite(code: WriteEmitter): void {
    if (code.bits) code.decline();
  }
}

/** Notes that whatever follows, `itemSize` bytes of a bit field's padding included, would be read back as data. */
export function endRegion(writer: Writer, itemSize: number): void {
  if (writer.bits) writer.bits.paddingLimit = itemSize;
  else endWithin(writer, 0);
}

export class Rest extends Rule {
  extent(): Extent {
    return new RestExtent();
  }
}

/**
 * The length that goes to the end of the input or of the enclosing `sized` region. Nothing may follow it there.
 * @example
 * array(u16be, rest).decode(Uint8Array.of(0, 1, 0, 2)); // [1, 2]
 */
export const rest: LengthRule<'rest'> = /* @__PURE__ */ new Rest() as never;
