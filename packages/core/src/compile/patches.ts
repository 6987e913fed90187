// Generated code for bytes that are known only after those behind them.
import type { Codec } from '../engine/piece';
import { isFixed } from '../engine/size';
import type { WriteEmitter } from './write-emitter';

/** Each field that may grow has a statement for each index, so past this many the code would swell. */
const MAX_MOVED_INDEXES = 100;

/**
 * Keeps room for a value that is known only later, stores its index in the variable `at`, and returns what writes
 * it. A value that turns out longer moves the bytes behind it if `canMove`, and is left to the plain form if not.
 */
export function reserve(code: WriteEmitter, codec: Codec, at: string, canMove: boolean): (value: string) => void {
  const width = codec.size.min;
  code.line(`${at}=${code.bits?.start ?? code.take(width)(0)}`);
  code.unwritten.add(at);
  const fillBits = code.bits?.reserve(codec, at);
  return (value) => {
    code.unwritten.delete(at);
    if (fillBits) fillBits(value);
    else patch(code, codec, at, value, canMove);
  };
}

/** A statement noting that at most `slack` more bytes may follow in this region. */
export function emitEndWithin(code: WriteEmitter, slack: number): string {
  return `${code.writer}.mustEndBy=Math.min(w.mustEndBy,${code.index(slack)})`;
}

/** Leaves to the plain form the case that bytes from `start` to `end` are still to be written. */
export function requireWritten(code: WriteEmitter, start: string, end: string): void {
  for (const at of code.unwritten) code.failIf(`${at}>=${start}&&${at}<${end}`);
}

function patch(code: WriteEmitter, codec: Codec, at: string, value: string, canMove: boolean): void {
  const width = codec.size.min;
  code.sync();
  const end = code.variable('p');
  if (isFixed(codec.size) && codec.children.length === 0) {
    code.line(`p=${at}`);
    code.prechecked(true, () => code.write(codec, value));
    code.sync();
    code.line(`p=${end}`);
    return;
  }
  // The value goes behind everything first, to learn its width.
  code.usesWriter = true;
  code.prechecked(false, () => code.write(codec, value));
  code.sync();
  const growth = code.variable(`p-${end}-${width}`);
  code.block(`if(${growth}!==0)`, () => {
    if (!canMove || code.indexes.length > MAX_MOVED_INDEXES) {
      code.line('throw 0');
      return;
    }
    code.ensure(growth);
    code.line(`b.copyWithin(${at}+${width}+${growth},${at}+${width},p);${end}+=${growth}`);
    for (const index of code.indexes) code.line(`if(${index}>${at})${index}+=${growth}`);
  });
  const i = code.program.name();
  code.line(`for(var ${i}=0;${i}<${width}+${growth};${i}++)b[${at}+${i}]=b[${end}+${i}]`);
  code.line(`p=${end}`);
}
