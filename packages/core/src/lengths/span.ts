// A span is a run of bytes that an extent delimits: the shared half of bytes, text and regions.
import type { ReadEmitter, WriteEmitter } from '../engine';
import { lineOf, requireWritten } from '../references/patches';
import { FixedCount } from './counts';
import type { Extent } from './extent';

/** Emits what consumes a span, and returns names for its start and its length. */
export function emitReadSpan(code: ReadEmitter, extent: Extent): { start: string; length: string } {
  const length = extent.emitRead(code);
  if (extent instanceof FixedCount) return { start: code.variable(code.take(extent.length)(0)), length };
  const taken = extent.emitTaken(code, length);
  const start = code.variable(code.prechecked(false, () => code.ensure(taken)));
  code.advance(taken);
  return { start, length };
}

/** Emits a span whose length is known only once `emit` has written it. */
export function emitWriteSpan(code: WriteEmitter, extent: Extent, emit: (start: string) => void, extra = '0'): void {
  const setLength = extent.emitOpen(code);
  const start = code.variable(code.index());
  const firstLine = lineOf(code);
  code.prechecked(false, () => emit(start));
  const length = code.variable(`${code.sync()}-${start}${extra === '0' ? '' : `+${extra}`}`);
  // The search for a terminator looks at these bytes.
  if (extent.isSearched) requireWritten(code, firstLine);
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
  const start = code.variable(code.ensure(length));
  code.block(`if(${length}>${MAX_LOOPED})`, () => code.line(`${code.buffer}.set(${source},${start})`));
  code.block('else', () => code.repeat(length, (i) => code.line(`${code.buffer}[${start}+${i}]=${source}[${i}]`)));
  code.advance(length);
  extent.emitClose?.(code, start);
}
