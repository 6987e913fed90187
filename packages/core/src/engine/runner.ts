import { compileDecode, compileDecodePrefix } from '../compile/decoders';
import { compileEncode, compileWrite } from '../compile/encoders';
import { settings } from '../compile/settings';
import { linkOutermost } from './link';
import { type DecodeOptions, type EncodeOptions, type Limits, limitsOf } from './options';
import type { Codec } from './piece';
import { decodePlain, decodePrefixPlain, type Prefix, writePlain } from './plain';
import type { Writer } from './writer';
import { takeOutput } from './writer-pool';

/** The four functions that a codec can be compiled to. */
export interface Compiled {
  decode: (input: unknown, options?: DecodeOptions) => unknown;
  encode: (value: unknown, options?: EncodeOptions) => Uint8Array<ArrayBuffer>;
  /** These two give `undefined` on failure and leave the report to the caller. */
  tryPrefix: (bytes: Uint8Array, limits: Limits) => Prefix | undefined;
  tryWrite: (value: unknown, limits: Limits) => Writer | undefined;
}

/** Runs an outermost codec, choosing between the compiled and the plain form. */
export class Runner {
  /** `null` where compiling was tried in vain. */
  private readonly functions: { [Name in keyof Compiled]?: Compiled[Name] | null } = {};

  constructor(readonly codec: Codec) {
    linkOutermost(codec);
  }

  readonly decodePlain = (input: unknown, options?: DecodeOptions): unknown =>
    decodePlain(this.codec, input, limitsOf(options));

  readonly encodePlain = (value: unknown, options?: EncodeOptions): Uint8Array<ArrayBuffer> => {
    const writer = writePlain(this.codec, value, limitsOf(options));
    return takeOutput(writer, writer.index);
  };

  get decode(): Compiled['decode'] | undefined {
    return this.compiled('decode', () => compileDecode(this.codec, this.decodePlain));
  }

  get encode(): Compiled['encode'] | undefined {
    return this.compiled('encode', () => compileEncode(this.codec, this.encodePlain));
  }

  get tryPrefix(): Compiled['tryPrefix'] | undefined {
    return this.compiled('tryPrefix', () => compileDecodePrefix(this.codec));
  }

  get tryWrite(): Compiled['tryWrite'] | undefined {
    return this.compiled('tryWrite', () => compileWrite(this.codec));
  }

  decodePrefix(bytes: Uint8Array, limits: Limits): Prefix {
    return this.tryPrefix?.(bytes, limits) ?? decodePrefixPlain(this.codec, bytes, limits);
  }

  /** Returns a borrowed writer that holds the bytes. */
  write(value: unknown, limits: Limits): Writer {
    return this.tryWrite?.(value, limits) ?? writePlain(this.codec, value, limits);
  }

  private compiled<Name extends keyof Compiled>(
    name: Name,
    compile: () => Compiled[Name] | undefined,
  ): Compiled[Name] | undefined {
    if (!settings.compile || settings.forbidden) return undefined;
    if (this.functions[name] === undefined) this.functions[name] = compile() ?? null;
    return this.functions[name] ?? undefined;
  }
}
