import { defaultLimits, limitsOf } from '../engine/options';
import type { Codec } from '../engine/piece';
import type { Compiled } from '../engine/runner';
import { isFixed } from '../engine/size';
import { POINTS, SEES_END } from '../engine/traits';
import { borrowWriter, takeOutput } from '../engine/writer-pool';
import { generate, type Program } from './program';
import { settings } from './settings';
import { WriteEmitter } from './write-emitter';

/** Statements that leave the bytes of `value` in the borrowed writer `w` and their count in `p`, or throw. */
function emitWriting(program: Program, codec: Codec): string {
  const code = new WriteEmitter(program, codec, 'writer');
  // Targets are laid out after all else, which takes the plain form's view of the whole value.
  if (codec.traits & POINTS) code.decline();
  code.write(codec, 'value');
  code.sync();
  if (codec.traits & SEES_END) code.failIf('p>w.mustEndBy||p<w.mustReach');
  return `var w=${program.bind(borrowWriter)}(o),b=w.bytes,v=w.view,p=0;${code.body}`;
}

/** A value of fixed size goes straight into its result, unless some piece needs a writer. */
function emitEncoding(program: Program, codec: Codec): string {
  if (isFixed(codec.size) && !(codec.traits & POINTS)) {
    const code = new WriteEmitter(program, codec, 'result');
    code.prechecked(true, () => code.write(codec, 'value'));
    if (!code.usesWriter) return `var b=new Uint8Array(${codec.size.min}),p=0;${code.body}return b`;
  }
  return `${emitWriting(program, codec)}return ${program.bind(takeOutput)}(w,p)`;
}

export function compileEncode(codec: Codec, plain: Compiled['encode']): Compiled['encode'] | undefined {
  return generate(codec, (program) => {
    const bind = (value: unknown): string => program.bind(value);
    return `function encode(value,options){
      if(${bind(settings)}.compile)try{
        var o=options===undefined?${bind(defaultLimits)}:${bind(limitsOf)}(options);
        ${emitEncoding(program, codec)}
      }catch{}
      return ${bind(plain)}(value,options)}`;
  }) as Compiled['encode'] | undefined;
}

export function compileWrite(codec: Codec): Compiled['tryWrite'] | undefined {
  const emit = (program: Program): string =>
    `function write(value,o){try{${emitWriting(program, codec)}w.index=p;return w}catch{}}`;
  return generate(codec, emit) as Compiled['tryWrite'] | undefined;
}
