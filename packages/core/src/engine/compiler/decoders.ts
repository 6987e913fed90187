import { inputBytes } from '../model/binary';
import type { DecodeOptions, Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { isFixed } from '../model/size';
import { POINTS } from '../model/traits';
import type { Prefix } from '../plain/entry-points';
import { Reader } from '../plain/reader';
import { withFallback } from './fallback';
import { generate, type Generated, type Program } from './program';
import { MISS, ReadEmitter } from './read-emitter';
import { Source } from './source';

export type Decode = (input: unknown, options?: DecodeOptions) => unknown;
/** Gives `undefined` on failure, and leaves the report to the caller. */
export type TryPrefix = (bytes: Uint8Array, limits: Limits) => Prefix | undefined;

/** Reads from the index, within a region, and leaves the reader's index after the value. Gives `MISS` on failure, with
 * that index where it failed, or at -1 if only the plain form can tell why. */
export type ReadAt = (
  reader: Reader,
  bytes: Uint8Array,
  index: number,
  end: number,
  start: number,
  depth: number,
  limits: Limits,
) => unknown;

/** Statements that decode `$b` and return the result, or throw. */
function emitDecoding(program: Program, isWhole: boolean): string {
  const { root } = program;
  const code = new ReadEmitter(new Source(program, root, true));
  const isOneRun = isFixed(root.size) && !(root.traits & POINTS);
  if (isOneRun) code.failIf(`$e${isWhole ? '!==' : '<'}${root.size.min}`);
  const value = code.prechecked(isOneRun, () => code.read(root));
  const consumed = root.traits & POINTS ? `(${code.reader}.index=${code.index()},$r.finish())` : code.index();
  if (isWhole && !isOneRun) code.failIf(`${consumed}!==$e`);
  const reader = code.source.usesCursor ? `,$r=new ${program.bind(Reader)}($b,$o)` : '';
  return `var $p=0,$e=$b.length${reader};${code.source.text}return ${isWhole ? value : `{value:${value},bytesRead:${consumed}}`}`;
}

/** The function calls `plain` for whatever it cannot decode. */
export function compileDecode(codec: Codec, plain: Decode): Generated<Decode> | undefined {
  return generate(codec, (program) => {
    const input = `if(!($b instanceof Uint8Array))$b=${program.bind(inputBytes)}($b);`;
    return withFallback(program, 'decode', '$b', plain, input + emitDecoding(program, true));
  });
}

export function compileTryPrefix(codec: Codec): Generated<TryPrefix> | undefined {
  return generate(codec, (program) => `function decodePrefix($b,$o){try{${emitDecoding(program, false)}}catch{}}`);
}

export function compileReadAt(codec: Codec): Generated<ReadAt> | undefined {
  return generate(codec, (program) => {
    const code = new ReadEmitter(new Source(program, codec));
    const miss = program.bind(MISS);
    code.onFailure = (reached) => `{$r.index=${reached};return ${miss}}`;
    const value = code.read(codec);
    return `function readAt($r,$b,$p,$e,$s,$d,$o){try{${code.source.text}$r.index=${code.index()};return ${value}}catch{$r.index=-1;return ${miss}}}`;
  });
}
