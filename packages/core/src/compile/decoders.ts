import { inputBytes } from '../engine/input';
import { defaultLimits, limitsOf } from '../engine/options';
import type { Codec } from '../engine/piece';
import { Reader } from '../engine/reader';
import type { Compiled } from '../engine/runner';
import { isFixed } from '../engine/size';
import { POINTS } from '../engine/traits';
import { generate, type Program } from './program';
import { ReadEmitter } from './read-emitter';
import { settings } from './settings';

/** Statements that decode `b` and return the result, or throw. */
function emitDecoding(program: Program, codec: Codec, isWhole: boolean): string {
  const code = new ReadEmitter(program, codec, true);
  const isPlainRun = isFixed(codec.size) && !(codec.traits & POINTS);
  if (isPlainRun) code.failIf(`e${isWhole ? '!==' : '<'}${codec.size.min}`);
  const value = code.prechecked(isPlainRun, () => code.read(codec));
  const consumed = codec.traits & POINTS ? `Math.max(${code.index()},${code.reader}.reach,r.inputReach)` : code.index();
  if (isWhole && !isPlainRun) code.failIf(`${consumed}!==e`);
  const reader = code.usesReader ? `,r=new ${program.bind(Reader)}(b,o)` : '';
  return `var p=0,e=b.length${reader};${code.body}return ${isWhole ? value : `{value:${value},bytesRead:${consumed}}`}`;
}

export function compileDecode(codec: Codec, plain: Compiled['decode']): Compiled['decode'] | undefined {
  return generate(codec, (program) => {
    const bind = (value: unknown): string => program.bind(value);
    return `function decode(b,options){
      if(${bind(settings)}.compile)try{
        if(!(b instanceof Uint8Array))b=${bind(inputBytes)}(b);
        var o=options===undefined?${bind(defaultLimits)}:${bind(limitsOf)}(options);
        ${emitDecoding(program, codec, true)}
      }catch{}
      return ${bind(plain)}(b,options)}`;
  }) as Compiled['decode'] | undefined;
}

export function compileDecodePrefix(codec: Codec): Compiled['tryPrefix'] | undefined {
  const emit = (program: Program): string =>
    `function decodePrefix(b,o){try{${emitDecoding(program, codec, false)}}catch{}}`;
  return generate(codec, emit) as Compiled['tryPrefix'] | undefined;
}
