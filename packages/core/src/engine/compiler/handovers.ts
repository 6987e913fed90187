// Expressions and statements by which generated code lets the plain form work where it stands.
import type { Codec } from '../model/piece';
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

/** Reads all the bytes of `reader`, which are others than those of this code. Returns the name of the value. */
export function readApart(code: ReadEmitter, codec: Codec, reader: string): string {
  const [bytes, index, value] = [code.variable('$b'), code.variable(code.sync()), code.variable()];
  const { onFailure: outer } = code;
  const changes = {
    regionStart: '0',
    // An island moves the reader's own end.
    end: code.variable(`${reader}.end`),
    regionReader: reader,
    onFailure: outer && (() => outer(index)),
  };
  code.block('try', () =>
    code.within(changes, () => {
      code.line(`$b=${reader}.bytes;$p=0`);
      code.line(`${value}=${code.readByCall(codec)}`);
      code.failIf(`${readerAt(code, code.sync())}.finish()!==${code.end}`);
    }),
  );
  code.block('finally', () => code.line(`$b=${bytes};$p=${index}`));
  return value;
}
