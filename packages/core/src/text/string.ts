import {
  exactly,
  isFixed,
  type Length,
  type NeedsOf,
  type ReadEmitter,
  type Reader,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { FixedCount, PrefixCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { emitReadSpan, emitWriteSpan } from '../lengths/span';
import { until } from '../lengths/until';
import { canPatch } from '../references/slot';
import type { Encoding } from './encoding';
import { encodingOf, type TextEncoding, unitOf } from './encodings';
import { TextCodec } from './text-codec';

/** Fixed text up to this size, such as a chunk's type, is handled character by character in generated code. */
const MAX_UNROLLED = 16;

export class StringCodec extends TextCodec {
  /** Whether its length is a bare integer of whole bytes. */
  private readonly hasPlainPrefix: boolean;
  /** Whether that is `u8`, which holds the length as it is. */
  private readonly hasBytePrefix: boolean;

  constructor(
    encoding: Encoding,
    private readonly extent: Extent,
  ) {
    super(encoding, extent.sizeWith(exactly(1)), extent);
    this.hasPlainPrefix = extent instanceof PrefixCount && extent.weight === 2 && canPatch(extent);
    this.hasBytePrefix =
      extent instanceof PrefixCount &&
      extent.scaling.scale === 1 &&
      extent.scaling.offset === 0 &&
      extent.size.max === 1 &&
      extent.range.max === 255;
  }

  read(reader: Reader): string {
    const { extent } = this;
    const length = extent.read(reader);
    const { position } = reader;
    const at = reader.take(extent.taken(reader, length));
    return this.decoded(reader, at, at + length, position);
  }

  write(writer: Writer, value: unknown): void {
    const { extent } = this;
    if (this.hasPlainPrefix && typeof value === 'string' && this.writeUnmeasured(writer, value)) return;
    const length = this.measured(writer, value);
    extent.write(writer, length);
    const at = writer.take(length);
    this.encoding.write(value as string, writer.bytes, at);
    extent.close?.(writer, at);
  }

  /** One pass over short text will do, with the prefix written afterwards. Returns whether it was valid. */
  private writeUnmeasured(writer: Writer, text: string): boolean {
    const { extent, encoding } = this;
    const most = text.length * encoding.growth;
    if (!(most <= 255)) return false;
    const at = writer.take(extent.size.min + most);
    const end = encoding.write(text, writer.bytes, at + extent.size.min);
    writer.index = at;
    if (end < 0) return false;
    if (this.hasBytePrefix) writer.bytes[at] = end - at - 1;
    else extent.write(writer, end - at - extent.size.min);
    writer.index = end;
    return true;
  }

  /** The length, if it is fixed and short and the encoding has characters of one byte. */
  private get unrolled(): number | undefined {
    const { extent, encoding } = this;
    const isShort = extent instanceof FixedCount && extent.length > 0 && extent.length <= MAX_UNROLLED;
    return isShort && encoding.directBelow > 0 ? extent.length : undefined;
  }

  emitRead(code: ReadEmitter): string {
    const { unrolled, encoding } = this;
    if (unrolled === undefined) {
      const { start, length } = emitReadSpan(code, this.extent);
      return this.emitDecoded(code, start, `${start}+${length}`);
    }
    const bytes = code.bytes(unrolled).map((byte) => code.variable(byte));
    const other = `${code.bind(encoding.decode)}(Uint8Array.of(${bytes.join()}),0,${unrolled})`;
    const text = code.variable(
      `(${bytes.join('|')})<${encoding.directBelow}?String.fromCharCode(${bytes.join()}):${other}`,
    );
    code.failIf(`typeof ${text}!=="string"`);
    return text;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const { extent, encoding, unrolled } = this;
    const write = (at: string): string => code.call(encoding.write, value, code.buffer, at);
    code.failIf(`typeof ${value}!=="string"`);
    if (unrolled !== undefined && encoding.growth === 1) {
      const units = Array.from({ length: unrolled }, (_, i) => code.variable(`${value}.charCodeAt(${i})`));
      code.failIf(`${value}.length!==${unrolled}||(${units.join('|')})>=${encoding.directBelow}`);
      code.bytes(units);
    } else if (extent instanceof FixedCount) {
      code.failIf(`${code.bind(encoding.measure)}(${value})!==${extent.length}`);
      code.line(write(code.take(extent.length)(0)));
    } else if ((isFixed(extent.size) || extent instanceof PrefixCount) && encoding.growth < Infinity) {
      emitWriteSpan(code, extent, () => {
        const here = code.ensure(`${value}.length*${encoding.growth}`);
        code.failIf(`(${here}=${write(here)})<0`);
      });
    } else {
      const length = code.variable(`${code.bind(encoding.measure)}(${value})`);
      code.failIf(`${length}<0`);
      extent.emitWrite(code, length);
      const start = code.variable(code.ensure(length));
      code.moveTo(write(start));
      extent.emitClose?.(code, start);
    }
  }
}

/**
 * Text whose length counts bytes. Invalid text is an error both ways; a byte order mark and NULs are data.
 * @example
 * string(u8).encode('né'); // 03 6e c3 a9
 */
export function string<const L extends Length>(
  length: L,
  encoding: TextEncoding = 'utf-8',
): Schema<string, string, NeedsOf<L>> {
  const chosen = encodingOf(encoding);
  return schemaOf(new StringCodec(chosen, extentOf(length, unitOf(chosen))));
}

/** UTF-8 text that ends with a NUL: `'hi'` is `68 69 00`. For another encoding use `string(until(0), encoding)`. */
export const cstring: Schema<string> = /* @__PURE__ */ string(/* @__PURE__ */ until(0));
