import {
  type ByteCount,
  expected,
  hexOf,
  type NeedsOfCount,
  plural,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import type { TextUnit } from '../lengths/extent';
import { find, markerBytes } from '../lengths/until';
import { Amount } from '../operands/amount';
import { leniently } from '../operands/lookup';
import type { Encoding } from './encoding';
import { encodingOf, type TextEncoding, unitOf } from './encodings';
import { TextCodec } from './text-codec';

/** A field whose unused end is filled with one code unit. */
class Padding {
  readonly unit: Uint8Array;

  constructor(
    size: number,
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
  readonly fill = (bytes: Uint8Array, start: number, end: number, size: number): boolean => {
    const { unit } = this;
    for (let at = end; at < start + size; at++) bytes[at] = unit[(at - end) % unit.length];
    return this.trim(bytes, start, end) === end;
  };
}

class PaddedText extends TextCodec {
  constructor(
    encoding: Encoding,
    private readonly amount: Amount,
    private readonly padding: Padding,
  ) {
    super(encoding, amount.range, amount);
  }

  read(reader: Reader): string {
    const { position } = reader;
    const size = this.amount.read(reader);
    if (size % this.padding.unit.length !== 0)
      reader.fail('out-of-range', expected('a size in whole code units', size));
    const at = reader.take(size);
    return this.decoded(reader, at, this.padding.trim(reader.bytes, at, at + size), position);
  }

  write(writer: Writer, value: unknown): void {
    const { fill, unit, endsAtFirst } = this.padding;
    const length = this.measured(writer, value);
    const size = this.amount.write(writer);
    if (length > size || size % unit.length !== 0) {
      const detail =
        length > size
          ? `expected at most ${plural(size, 'byte')}, found ${length}`
          : expected('a size in whole code units', size);
      leniently(writer, () => writer.fail('length-mismatch', detail));
      return;
    }
    const at = writer.take(size);
    if (fill(writer.bytes, at, this.encoding.write(value as string, writer.bytes, at), size)) return;
    writer.fail('ambiguous', `the text ${endsAtFirst ? 'holds' : 'ends with'} its pad <${hexOf(unit)}>`);
  }

  /** Returns names for the index of the field, which it consumes, and for its size. */
  private emitTake(code: ReadEmitter | WriteEmitter): [start: string, size: string] {
    const { fixed } = this.amount;
    if (fixed !== undefined) return [code.variable(code.take(fixed)(0)), String(fixed)];
    const size = this.amount.emit(code);
    code.failIf(`${size}%${this.padding.unit.length}!==0`);
    const start = code.variable(code.ensure(size));
    code.advance(size);
    return [start, size];
  }

  emitRead(code: ReadEmitter): string {
    const [start, size] = this.emitTake(code);
    return this.emitDecoded(code, start, code.call(this.padding.trim, code.buffer, start, `${start}+${size}`));
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const length = code.variable(`typeof ${value}==="string"?${code.bind(this.encoding.measure)}(${value}):-1`);
    const [start, size] = this.emitTake(code);
    code.failIf(`${length}<0||${length}>${size}`);
    const end = code.call(this.encoding.write, value, code.buffer, start);
    code.failIf(`!${code.call(this.padding.fill, code.buffer, start, end, size)}`);
  }
}

/**
 * Text in a field of `size` bytes, filled up with `pad` (NUL by default), which decoding strips from the end.
 * With `terminated` the text ends at the first pad, and what follows is ignored, as in a C array of `char`.
 * The size may be an earlier field, which encoding does not fill in, or computed.
 * @example
 * paddedString(4, { pad: ' ' }).encode('ab'); // 61 62 20 20
 */
export function paddedString<const Count extends ByteCount = number>(
  size: Count,
  {
    encoding = 'utf-8',
    pad = 0,
    terminated = false,
  }: {
    readonly encoding?: TextEncoding | undefined;
    readonly pad?: number | string | undefined;
    readonly terminated?: boolean | undefined;
  } = {},
): Schema<string, string, NeedsOfCount<Count>> {
  const amount = new Amount(size, 'a size', 0);
  const chosen = encodingOf(encoding);
  return schemaOf(new PaddedText(chosen, amount, new Padding(amount.fixed ?? 0, pad, unitOf(chosen), terminated)));
}
