// A span is a run of bytes that an extent delimits: the shared half of bytes, text and regions.
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { FixedCount } from './counts';
import type { Extent } from './extent';

/** Emits what consumes a span, and returns names for its start and its length. */
export function emitReadSpan(code: ReadEmitter, extent: Extent): { start: string; length: string } {
  const length = extent.emitRead(code);
  if (extent instanceof FixedCount) return { start: code.variable(code.take(extent.length)(0)), length };
  code.sync();
  const start = code.variable('p');
  code.line(`p+=${length}${extent.trailer > 0 ? `+${extent.trailer}` : ''}`);
  code.failIf(`p>${code.end}`);
  return { start, length };
}

/** Emits a span whose length is known only once `emit` has written it. */
export function emitWriteSpan(code: WriteEmitter, extent: Extent, emit: (start: string) => void, extra = '0'): void {
  const setLength = extent.emitOpen(code);
  const start = code.variable(code.index());
  code.prechecked(false, () => emit(start));
  code.sync();
  const length = code.variable(`p-${start}${extra === '0' ? '' : `+${extra}`}`);
  extent.emitClose?.(code, start);
  setLength(length);
}

/** A call to `set` costs more than copying this many bytes one by one. */
const MAX_LOOPED = 16;

/** Emits a span that holds the `Uint8Array` named `source`. */
export function emitCopySpan(code: WriteEmitter, extent: Extent, source: string, count?: string): void {
  const length = code.variable(`${source}.length`);
  extent.emitWrite(code, count ?? length);
  if (extent instanceof FixedCount && count === undefined && extent.length <= MAX_LOOPED) {
    code.bytes(Array.from({ length: extent.length }, (_, i) => `${source}[${i}]`));
    return;
  }
  code.ensure(length);
  const [start, i] = [code.variable('p'), code.program.name()];
  code.line(
    `if(${length}>${MAX_LOOPED})b.set(${source},p);else for(var ${i}=0;${i}<${length};${i}++)b[p+${i}]=${source}[${i}]`,
  );
  code.line(`p+=${length}`);
  extent.emitClose?.(code, start);
}
