import { compileDecode, compileTryPrefix, type Decode, type TryPrefix } from '../compiler/decoders';
import { compileEncode, compileTryWrite, type Encode, type TryWrite } from '../compiler/encoders';
import type { Generated } from '../compiler/program';
import { settings } from '../compiler/settings';
import { inputBytes } from '../model/binary';
import { type DecodeOptions, type EncodeOptions, type Limits, limitsOf } from '../model/options';
import { prepareOutermost } from '../model/outermost';
import type { Codec } from '../model/piece';
import { type Prefix, writePlain } from '../plain/entry-points';
import { Reader } from '../plain/reader';
import type { Writer } from '../plain/writer';
import { takeOutput } from '../plain/writer-pool';

/** The four functions that a codec can be compiled to. */
interface Compiled {
  decode: Decode;
  encode: Encode;
  tryPrefix: TryPrefix;
  tryWrite: TryWrite;
}

/** Runs an outermost codec, choosing between the compiled and the plain form. */
export class Runner {
  /** `null` where compiling was tried in vain. */
  readonly generated: { [Name in keyof Compiled]?: Generated<Compiled[Name]> | null } = {};

  constructor(readonly codec: Codec) {
    prepareOutermost(codec);
  }

  get decode(): Decode | undefined {
    return this.compiled('decode', (codec) => compileDecode(codec, (...args) => this.decodePlain(...args)));
  }

  get encode(): Encode | undefined {
    return this.compiled('encode', (codec) => compileEncode(codec, (...args) => this.encodePlain(...args)));
  }

  get tryPrefix(): TryPrefix | undefined {
    return this.compiled('tryPrefix', compileTryPrefix);
  }

  get tryWrite(): TryWrite | undefined {
    return this.compiled('tryWrite', compileTryWrite);
  }

  decodePlain(input: unknown, options?: DecodeOptions): unknown {
    return new Reader(inputBytes(input), limitsOf(options)).run(this.codec, true);
  }

  encodePlain(value: unknown, options?: EncodeOptions): Uint8Array<ArrayBuffer> {
    const writer = writePlain(this.codec, value, limitsOf(options));
    return takeOutput(writer, writer.index);
  }

  decodePrefix(bytes: Uint8Array, limits: Limits): Prefix {
    return this.tryPrefix?.(bytes, limits) ?? this.decodePrefixPlain(bytes, limits);
  }

  decodePrefixPlain(bytes: Uint8Array, limits: Limits): Prefix {
    const reader = new Reader(bytes, limits);
    return { value: reader.run(this.codec, false), bytesRead: reader.index };
  }

  /** Returns a borrowed writer that holds the bytes. */
  write(value: unknown, limits: Limits): Writer {
    return this.tryWrite?.(value, limits) ?? this.writePlain(value, limits);
  }

  writePlain(value: unknown, limits: Limits): Writer {
    return writePlain(this.codec, value, limits);
  }

  private compiled<Name extends keyof Compiled>(
    name: Name,
    compile: (codec: Codec) => Runner['generated'][Name],
  ): Compiled[Name] | undefined {
    if (!settings.compile || settings.forbidden) return undefined;
    const { generated } = this;
    if (generated[name] === undefined) generated[name] = compile(this.codec) ?? null;
    return generated[name]?.run;
  }
}
