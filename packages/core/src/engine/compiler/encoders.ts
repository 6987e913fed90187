import { defaultLimits, type EncodeOptions, type Limits, limitsOf } from '../model/options';
import type { Codec } from '../model/piece';
import { isFixed } from '../model/size';
import { POINTS, SEES_END } from '../model/traits';
import type { Writer } from '../plain/writer';
import { borrowWriter, takeOutput } from '../plain/writer-pool';
import { generate, type Generated, type Program } from './program';
import { settings } from './settings';
import { Source } from './source';
import { WriteEmitter } from './write-emitter';

export type Encode = (value: unknown, options?: EncodeOptions) => Uint8Array<ArrayBuffer>;
/** Gives a borrowed writer that holds the bytes; or `undefined` on failure, and leaves the report to the caller. */
export type TryWrite = (value: unknown, limits: Limits) => Writer | undefined;

/** Statements that leave the bytes of `$x` in the borrowed writer `$w` and their count in `$p`, or throw. */
function emitWriting(program: Program): string {
  const { root } = program;
  const code = new WriteEmitter(new Source(program, root), 'writer');
  code.write(root, code.argument);
  code.sync();
  if (root.traits & SEES_END && !program.plan.declined.has(root)) code.callPlain('$w.finishStates($w)');
  code.failIf('$w.pass?.doubt');
  return `var $w=${program.bind(borrowWriter)}($o),$b=$w.bytes,$v=$w.view,$p=0;${code.source.text}`;
}

/** A value of fixed size goes straight into its result, unless some piece needs a writer. */
function emitEncoding(program: Program): string {
  const { root } = program;
  if (isFixed(root.size) && !(root.traits & (POINTS | SEES_END))) {
    const code = new WriteEmitter(new Source(program, root), 'result');
    code.prechecked(true, () => code.write(root, code.argument));
    if (!code.source.usesCursor) return `var $b=new Uint8Array(${root.size.min}),$p=0;${code.source.text}return $b`;
  }
  return `${emitWriting(program)}return ${program.bind(takeOutput)}($w,$p)`;
}

/** The function calls `plain` for whatever it cannot encode. */
export function compileEncode(codec: Codec, plain: Encode): Generated<Encode> | undefined {
  return generate(codec, (program) => {
    const bind = (value: unknown): string => program.bind(value);
    return `function encode($x,options){
      if(${bind(settings)}.compile)try{
        var $o=options===undefined?${bind(defaultLimits)}:${bind(limitsOf)}(options);
        ${emitEncoding(program)}
      }catch{}
      return ${bind(plain)}($x,options)}`;
  });
}

export function compileTryWrite(codec: Codec): Generated<TryWrite> | undefined {
  return generate(
    codec,
    (program) => `function write($x,$o){try{${emitWriting(program)}$w.index=$p;return $w}catch{}}`,
  );
}
