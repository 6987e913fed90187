import type { EncodeOptions, Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { isFixed } from '../model/size';
import { POINTS, SEES_END } from '../model/traits';
import type { Writer } from '../plain/writer';
import { borrowWriter, takeOutput } from '../plain/writer-pool';
import { withFallback } from './fallback';
import { generate, type Generated, type Program } from './program';
import { Source } from './source';
import { WriteEmitter } from './write-emitter';

export type Encode = (value: unknown, options?: EncodeOptions) => Uint8Array<ArrayBuffer>;
/** Gives a borrowed writer that holds the bytes; or `undefined` on failure, and leaves the report to the caller. */
export type TryWrite = (value: unknown, limits: Limits) => Writer | undefined;

/** Statements that leave the bytes of `$x` in the borrowed writer `$w` and their count in `$p`, or throw. */
function emitWriting(program: Program): string {
  const { root } = program;
  const code = new WriteEmitter(new Source(program, root, true));
  code.write(root, code.argument);
  code.sync();
  // An island has finished them itself.
  if (root.traits & SEES_END && !program.plan.declined.has(root))
    code.line('$w.index=$p;$w.start=0;$w.finishStates($w)');
  code.failIf('$w.pass?.doubt');
  return `var $w=${program.bind(borrowWriter)}($o),$b=$w.bytes,$v=$w.view,$p=0;${code.source.text}`;
}

/** A value of fixed size goes straight into its result, unless some piece needs a writer. */
function emitEncoding(program: Program): string {
  const { root } = program;
  if (isFixed(root.size) && !(root.traits & (POINTS | SEES_END))) {
    const code = new WriteEmitter(new Source(program, root, true));
    code.within({ isPrechecked: true, hasView: false }, () => code.write(root, code.argument));
    if (!code.source.usesCursor) return `var $b=new Uint8Array(${root.size.min}),$p=0;${code.source.text}return $b`;
  }
  return `${emitWriting(program)}return ${program.bind(takeOutput)}($w,$p)`;
}

/** The function calls `plain` for whatever it cannot encode. */
export function compileEncode(codec: Codec, plain: Encode): Generated<Encode> | undefined {
  return generate(codec, (program) => withFallback(program, 'encode', '$x', plain, emitEncoding(program)));
}

export function compileTryWrite(codec: Codec): Generated<TryWrite> | undefined {
  return generate(
    codec,
    (program) => `function write($x,$o){try{${emitWriting(program)}$w.index=$p;return $w}catch{}}`,
  );
}
