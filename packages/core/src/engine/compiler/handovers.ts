// Expressions and statements by which generated code lets the plain form work where it stands.
import type { Reader } from '../plain/reader';
import type { ReadEmitter } from './read-emitter';
import type { WriteEmitter } from './write-emitter';

function placed(reader: Reader, index: number, start: number, end: number, depth: number): Reader {
  reader.index = index;
  reader.start = start;
  reader.end = end;
  reader.depth = depth;
  return reader;
}

/** An expression for the reader of the region, set to read on from `index`. */
export function readerAt(code: ReadEmitter, index: string): string {
  return code.call(placed, code.reader, index, code.regionStart, code.end, code.depth);
}

/** An expression for the writer, set to the current index and region. */
export function writerHere(code: WriteEmitter): string {
  return `(${code.writer}.index=${code.index()},$w.start=${code.regionStart},$w.depth=${code.depth},$w)`;
}

/** Emits a statement in which the plain form writes with `code.writer`, and goes on after what that wrote. */
export function callPlain(code: WriteEmitter, statement: string): void {
  code.sync();
  code.line(`${writerHere(code)};${statement};$p=$w.index;$b=$w.bytes;$v=$w.view`);
}
