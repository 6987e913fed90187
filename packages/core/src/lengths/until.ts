import {
  doubt,
  exactly,
  hexOf,
  isBytes,
  type LengthRule,
  type ReadEmitter,
  type Reader,
  requireArgument,
  whenFinal,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Extent, Rule, type TextUnit } from './extent';

/** The index of the first terminator that starts a whole number of `step`s from `start`, or -1. */
export function find(bytes: Uint8Array, start: number, end: number, terminator: Uint8Array, step: number): number {
  const first = terminator[0];
  for (let at = start, last = end - terminator.length; at <= last; at += step) {
    if (bytes[at] !== first) continue;
    let matched = 1;
    while (matched < terminator.length && bytes[at + matched] === terminator[matched]) matched++;
    if (matched === terminator.length) return at;
  }
  return -1;
}

class TerminatedExtent extends Extent {
  readonly range = { min: 0, max: Infinity };

  constructor(
    private readonly terminator: Uint8Array,
    private readonly step: number,
  ) {
    super(exactly(terminator.length));
    this.trailer = terminator.length;
  }

  read(reader: Reader): number {
    const { position: start, remaining, trail } = reader;
    const available = Math.floor(remaining);
    const checkpoint = trail?.enter(reader, this);
    const searched = checkpoint?.index ?? 0;
    const length = reader.hasIndexes
      ? this.findInBytes(reader, searched)
      : this.findInCopies(reader, searched, available);
    if (length >= 0) {
      trail?.leave();
      return length;
    }
    checkpoint?.reach(reader, Math.max(0, available - (available % this.step) - this.trailer));
    trail?.starve(Math.floor(start + remaining) + 1);
    reader.seek(start + available);
    reader.fail('end-of-input', `expected the terminator <${hexOf(this.terminator)}>, found the end`, start);
  }

  private findInBytes({ bytes, index, end }: Reader, searched: number): number {
    const at = find(bytes, index + searched, end, this.terminator, this.step);
    return at < 0 ? at : at - index;
  }

  /** Bytes at a bit position have to be copied to be searched, so the window doubles until it holds the end. */
  private findInCopies(reader: Reader, searched: number, available: number): number {
    const start = reader.position;
    for (let window = 16; ; window *= 2) {
      const count = Math.min(window, available - searched);
      reader.seek(start + searched);
      reader.take(count);
      const at = find(reader.bytes, 0, count, this.terminator, this.step);
      reader.seek(start);
      if (at >= 0) return searched + at;
      if (count < window) return -1;
    }
  }

  write(): void {
    // The terminator comes afterwards.
  }

  override close(writer: Writer, start: number): void {
    const end = writer.index;
    writer.put(this.terminator);
    const { terminator, step } = this;
    whenFinal(writer, start, end, (last, bytes) => {
      const at = find(bytes, start, end + terminator.length, terminator, step);
      if (at !== end)
        doubt(last, 'ambiguous', `the data holds its own terminator <${hexOf(terminator)}> at byte ${at - start}`);
    });
  }

  private emitFind(code: ReadEmitter | WriteEmitter, start: string, end: string): string {
    if (this.trailer > 1)
      return code.variable(code.call(find, code.buffer, start, end, code.bind(this.terminator), this.step));
    const at = code.variable(start);
    code.line(`while(${at}<${end}&&${code.buffer}[${at}]!==${this.terminator[0]})${at}++`);
    return code.variable(`${at}<${end}?${at}:-1`);
  }

  emitRead(code: ReadEmitter): string {
    const here = code.sync();
    const at = this.emitFind(code, here, code.end);
    code.line(`if(${at}<0)${code.failure(code.end)}`);
    return code.variable(`${at}-${here}`);
  }

  emitWrite(): void {
    // The terminator comes afterwards.
  }

  override emitClose(code: WriteEmitter, start: string): void {
    const end = code.variable(code.index());
    code.bytes(Array.from(this.terminator, String));
    code.failIf(`${this.emitFind(code, start, code.index())}!==${end}`);
  }
}

export type Terminator = number | bigint | string | Uint8Array;

export class Until extends Rule {
  constructor(readonly terminator: Terminator) {
    super();
  }

  extent(unit: TextUnit | undefined): Extent {
    const { terminator } = this;
    const size = unit?.size ?? 1;
    const bytes = markerBytes(terminator, unit);
    const wanted = `${unit ? 'a code unit, text in the encoding' : 'a byte, ASCII text'} or bytes as the terminator`;
    requireArgument(bytes !== undefined && bytes.length > 0 && bytes.length % size === 0, wanted, terminator);
    return new TerminatedExtent(bytes, size);
  }
}

/** The bytes of a terminator or a pad, or `undefined` if the encoding has none for it. */
export function markerBytes(marker: Terminator, unit: TextUnit | undefined): Uint8Array | undefined {
  if (isBytes(marker)) return new Uint8Array(marker);
  if (typeof marker === 'string') return unit ? unit.encode(marker) : asciiBytes(marker);
  if (typeof marker !== 'number' || marker >>> 0 !== marker) return undefined;
  if (unit === undefined || unit.size === 1) return marker < 256 ? Uint8Array.of(marker) : undefined;
  return marker < (unit.size === 2 ? 0x10000 : 0x110000) ? unit.encode(String.fromCodePoint(marker)) : undefined;
}

function asciiBytes(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  return codes.every((code) => code < 128) ? Uint8Array.from(codes) : undefined;
}

/**
 * The length that ends at a terminator, which is consumed and left out. For text a number is one whole code unit.
 * For an array it is an item, where items have its type, and otherwise the byte at which an item would start.
 * @example
 * string(until('\r\n')).encode('OK'); // 4f 4b 0d 0a
 */
export function until(terminator: number | bigint | string | Uint8Array): LengthRule<'until'> {
  return new Until(terminator) as never;
}
