import {
  exactly,
  hexOf,
  plural,
  type ReadEmitter,
  type Reader,
  requireArgument,
  requireInteger,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import type { TextUnit } from '../lengths/extent';
import { find, markerBytes } from '../lengths/until';
import type { Encoding } from './encoding';
import { encodingOf, type TextEncoding, unitOf } from './encodings';
import { TextCodec } from './text-codec';

/** A field of fixed size whose unused end is filled with one code unit. */
class Padding {
  readonly unit: Uint8Array;

  constructor(
    readonly size: number,
    pad: number | string,
    unit: TextUnit,
    readonly endsAtFirst: boolean,
  ) {
    const bytes = markerBytes(pad, unit);
    requireArgument(bytes?.length === unit.size, 'one code unit as the pad', pad);
    requireArgument(size % unit.size === 0, 'a size in whole code units', size);
    this.unit = bytes;
  }

  /** The index at which the padding before `end` starts. */
  readonly trim = (bytes: Uint8Array, start: number, end: number): number => {
    const { unit } = this;
    if (this.endsAtFirst) {
      const first = find(bytes, start, end, unit, unit.length);
      return first < 0 ? end : first;
    }
    for (; end > start; end -= unit.length) {
      for (let i = 0; i < unit.length; i++) if (bytes[end - unit.length + i] !== unit[i]) return end;
    }
    return start;
  };

  /** Pads the data from `start` to `end`. Returns false if it would come back shorter. */
  readonly fill = (bytes: Uint8Array, start: number, end: number): boolean => {
    const { unit, size } = this;
    for (let at = end; at < start + size; at++) bytes[at] = unit[(at - end) % unit.length];
    return this.trim(bytes, start, end) === end;
  };
}

class PaddedText extends TextCodec {
  constructor(
    encoding: Encoding,
    private readonly padding: Padding,
  ) {
    super(encoding, exactly(padding.size));
  }

  read(reader: Reader): string {
    const { position } = reader;
    const at = reader.take(this.padding.size);
    return this.decoded(reader, at, this.padding.trim(reader.bytes, at, at + this.padding.size), position);
  }

  write(writer: Writer, value: unknown): void {
    const { size, fill, unit, endsAtFirst } = this.padding;
    const length = this.measured(writer, value);
    if (length > size) writer.fail('length-mismatch', `expected at most ${plural(size, 'byte')}, found ${length}`);
    const at = writer.take(size);
    if (fill(writer.bytes, at, this.encoding.write(value as string, writer.bytes, at))) return;
    writer.fail('ambiguous', `the text ${endsAtFirst ? 'holds' : 'ends with'} its pad <${hexOf(unit)}>`);
  }

  emitRead(code: ReadEmitter): string {
    const { size, trim } = this.padding;
    const start = code.variable(code.take(size)(0));
    return this.emitDecoded(code, start, code.call(trim, code.buffer, start, `${start}+${size}`));
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const { size, fill } = this.padding;
    const length = code.variable(`typeof ${value}==="string"?${code.bind(this.encoding.measure)}(${value}):-1`);
    code.failIf(`${length}<0||${length}>${size}`);
    const start = code.variable(code.take(size)(0));
    code.failIf(`!${code.call(fill, code.buffer, start, code.call(this.encoding.write, value, code.buffer, start))}`);
  }
}

/**
 * Text in a field of `size` bytes, filled up with `pad` (NUL by default), which decoding strips from the end.
 * With `terminated` the text ends at the first pad, and what follows is ignored, as in a C array of `char`.
 * @example
 * paddedString(4, { pad: ' ' }).encode('ab'); // 61 62 20 20
 */
export function paddedString(
  size: number,
  {
    encoding = 'utf-8',
    pad = 0,
    terminated = false,
  }: {
    readonly encoding?: TextEncoding | undefined;
    readonly pad?: number | string | undefined;
    readonly terminated?: boolean | undefined;
  } = {},
): Schema<string> {
  requireInteger(size, 'a size', 0);
  const chosen = encodingOf(encoding);
  return schemaOf(new PaddedText(chosen, new Padding(size, pad, unitOf(chosen), terminated)));
}
